//! The tagger's features, shared by the search and the trainer.

use bytemuck::{Pod, Zeroable};

use crate::languages::Language;
use crate::lexicon::{Lexicon, Word};
use crate::line::{Line, Node};
use crate::support::hash::{keyed, mix};
use crate::text::{Kind, Unit};

/// The properties of one word that the features use. The default stands for the edge of the line.
#[derive(Clone, Copy, Default)]
pub struct Facts {
    identity: u64,
    /// The ids of the first two units. `tail` has the ids of the last two, last first.
    head: [u16; 2],
    tail: [u16; 2],
    /// The kind, and the shapes of the first and last unit.
    outline: u16,
    len: u8,
    /// Whether white space precedes the word. This is the only fact that depends on the context.
    spaced: bool,
    /// The word's record in the lexicon.
    word: Word,
}

impl Facts {
    /// Collects the facts of a word. An elongated word has the facts of its stem. `word_of` reads
    /// an entry of the lexicon, so that the trainer can hide some of the lexicon's data.
    #[inline]
    pub fn of(
        language: &Language,
        lexicon: &Lexicon,
        line: &Line,
        node: &Node,
        word_of: impl Fn(u32) -> Option<Word>,
    ) -> Self {
        let (units, mut ids) = (&line.units[node.units()], &line.ids[node.units()]);
        let mut entry = lexicon.entry(ids);
        let mut last = &units[units.len() - 1];
        let stem: Vec<u16>;
        if entry.is_none()
            && let dropped @ 1.. = language.elongation(lexicon, line, node.units()).dropped
        {
            let kept = (0..ids.len().min(32)).filter(|unit| dropped >> unit & 1 == 0);
            last = &units[kept.clone().next_back().unwrap_or(0)];
            stem = kept.map(|unit| ids[unit]).collect();
            (ids, entry) = (&stem, lexicon.entry(&stem));
        }
        let id = |index: usize| ids.get(index).copied().unwrap_or(0);
        // Whether a letter is a repeat depends on the word before, so that is left out of its
        // shape.
        let shape = |unit: &Unit| u16::from(unit.shape - u8::from(unit.is_repeat()));
        Self {
            identity: ids.iter().fold(0, |hash, &id| mix(hash, id.into())),
            head: [id(0), id(1)],
            tail: [id(ids.len() - 1), id(ids.len().wrapping_sub(2))],
            outline: (units[0].kind as u16) << 8 | shape(&units[0]) << 4 | shape(last),
            len: ids.len().min(6) as u8,
            spaced: is_spaced(line, node),
            word: entry.and_then(word_of).unwrap_or_default(),
        }
    }
}

/// The features that depend on a single word: for each of the five words, from left to right, their
/// indexes in the result of `features`.
pub const OF_ONE_WORD: [&[usize]; 5] =
    [&[3], &[1, 19], &[0, 7, 8, 9, 10, 11, 13, 14, 15, 16], &[2, 20], &[4]];
/// The indexes of the remaining features, which depend on two words or on spacing.
pub const OF_CONTEXT: [usize; 5] = [5, 6, 12, 17, 18];

/// Returns the feature keys for the middle of five words. Trained models depend on their order.
#[inline(always)]
pub fn features([far_left, left, this, right, far_right]: [&Facts; 5]) -> [u64; 21] {
    let pair = |[a, b]: [u16; 2]| u64::from(a) << 16 | u64::from(b);
    let tags = |facts: &Facts| u64::from(facts.word.tag_set) << 8 | u64::from(facts.word.tag);
    let class = |facts: &Facts, which: usize| u64::from(facts.word.classes[which]);
    let values = [
        this.identity,
        left.identity,
        right.identity,
        far_left.identity,
        far_right.identity,
        mix(left.identity, this.identity),
        mix(this.identity, right.identity),
        this.head[0].into(),
        pair(this.head),
        this.tail[0].into(),
        pair(this.tail),
        u64::from(this.outline) << 8 | u64::from(this.len),
        u64::from(this.spaced) << 9
            | u64::from(right.spaced) << 8
            | u64::from(this.word.seen.min(2)),
        tags(this) << 1 | u64::from(this.word.seen > 2),
        class(this, 0),
        class(this, 1),
        class(this, 2),
        mix(this.identity, right.word.tag.into()),
        mix(this.identity, left.word.tag.into()),
        class(left, 1) << 16 | u64::from(left.outline >> 8),
        class(right, 1) << 16 | u64::from(right.outline >> 8),
    ];
    keyed(1, values)
}

/// The subset of a word's `Facts` that the `OF_CONTEXT` features read.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub struct Brief {
    identity: u64,
    tag: u32,
    seen: u32,
}

impl Brief {
    #[inline(always)]
    pub fn of(facts: &Facts) -> Self {
        Self { identity: facts.identity, tag: facts.word.tag.into(), seen: facts.word.seen.into() }
    }

    /// Expands the brief to `Facts`, with defaults for the fields that it lacks.
    #[inline(always)]
    pub fn facts(self, spaced: bool) -> Facts {
        let word = Word { tag: self.tag as u8, seen: self.seen as u8, ..Word::default() };
        Facts { identity: self.identity, spaced, word, ..Facts::default() }
    }
}

/// Whether white space precedes a word.
#[inline]
pub fn is_spaced(line: &Line, word: &Node) -> bool {
    line.units[word.start as usize - 1].kind == Kind::Space
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_feature_is_listed_once_and_reads_only_its_word() {
        let mut listed = [OF_ONE_WORD.concat(), OF_CONTEXT.to_vec()].concat();
        listed.sort_unstable();
        assert!(listed.into_iter().eq(0..features([&Facts::default(); 5]).len()));

        let word = bytemuck::cast([7u16; 8]);
        let (head, tail) = ([1, 2], [3, 4]);
        let facts = Facts { identity: 6, head, tail, outline: 0x777, len: 2, spaced: false, word };
        let (whole, brief) =
            (features([&facts; 5]), features([&Brief::of(&facts).facts(false); 5]));
        assert!(OF_CONTEXT.iter().all(|&feature| whole[feature] == brief[feature]));
        for (place, own) in OF_ONE_WORD.into_iter().enumerate() {
            let mut five = [Facts::default(); 5];
            five[place] = Facts { spaced: true, ..facts };
            let (alone, among_likes) = (features(five.each_ref()), features([&facts; 5]));
            assert!(own.iter().all(|&feature| alone[feature] == among_likes[feature]));
        }
    }
}
