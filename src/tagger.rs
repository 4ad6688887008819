//! The tagger of every method that has none of its own: a linear-chain CRF over the words.

use fearless_simd::{i16x16, prelude::*};

use crate::error::Result;
use crate::languages::Language;
use crate::lattice::band::{Row, widen};
use crate::lattice::chain::{Chain, Scores};
use crate::lexicon::table::{Table, mix};
use crate::lexicon::{Lexicon, NO_TAG, Word};
use crate::line::{Line, Node};
use crate::model::file::{Sections, damaged};
use crate::tags::Bounds;
use crate::text::{Kind, Unit, kind_of};

/// How many steps of an integer weight make one unit of log-probability.
pub const SCALE: f32 = 24.0;
/// What a tag gains when the user or the word's kind dictates it, and loses when the kind bars it.
const DICTATED: i16 = 8192;

/// What the features know of one word. The default stands for the edge of the line.
#[derive(Clone, Copy, Default)]
pub struct Facts {
    identity: u64,
    /// The first two units, and the last two from the end.
    head: [u16; 2],
    tail: [u16; 2],
    /// The kind, and the shapes of the first and last unit.
    outline: u16,
    len: u8,
    spaced: bool,
    /// What the lexicon has on it.
    pub word: Word,
    /// Its entry, if it is known.
    pub entry: Option<u32>,
}

impl Facts {
    /// The facts of a word. An elongated word has those of its stem.
    #[inline]
    pub fn of(language: &dyn Language, lexicon: &Lexicon, line: &Line, node: &Node) -> Self {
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
        // A letter is a repeat or not by the word before it, which says nothing of this one.
        let shape = |unit: &Unit| u16::from(unit.shape - u8::from(unit.is_repeat()));
        Self {
            identity: ids.iter().fold(0, |hash, &id| mix(hash, id.into())),
            head: [id(0), id(1)],
            tail: [id(ids.len() - 1), id(ids.len().wrapping_sub(2))],
            outline: (units[0].kind as u16) << 8 | shape(&units[0]) << 4 | shape(last),
            len: ids.len().min(6) as u8,
            spaced: line.units[node.start as usize - 1].kind == Kind::Space,
            word: entry
                .and_then(|entry| lexicon.words.get(entry as usize))
                .copied()
                .unwrap_or_default(),
            entry,
        }
    }
}

/// The keys of the features of the middle one of five words.
#[inline(always)]
pub fn features([far_left, left, this, right, far_right]: &[Facts; 5]) -> [u64; 21] {
    let pair = |[a, b]: [u16; 2]| u64::from(a) << 16 | u64::from(b);
    let tags = |facts: &Facts| u64::from(facts.word.tag_set) << 8 | u64::from(facts.word.tag);
    let class = |facts: &Facts, which: usize| u64::from(facts.word.classes[which]);
    let mut keys = [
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
    keys.iter_mut().zip(1..).for_each(|(key, template)| *key = mix(template, *key));
    keys
}

/// Buffers that are reused from line to line.
#[derive(Default)]
pub struct Scratch {
    facts: Vec<Facts>,
    chain: Chain,
}

/// The tagger's tables.
pub struct Tagger<'a> {
    tags: usize,
    /// From a feature's key to its row.
    index: Table<'a>,
    /// The weights of each feature for each tag, in blocks of 16. Those of row 0 are zero.
    rows: &'a [Row],
    steps: &'a [Scores],
    /// The tag that each kind of token gets for certain, or `NO_TAG`.
    by_kind: &'a [u8],
    /// For each kind, in blocks: what each tag starts from, which rules out those beyond its bounds.
    openings: Vec<Scores>,
}

impl<'a> Tagger<'a> {
    pub(crate) fn read(
        sections: &Sections<'a>,
        tags: usize,
        bounds: Bounds,
    ) -> Result<Option<Self>> {
        if tags == 0 {
            return Ok(None);
        }
        let rows = sections.get("tagger.rows")?;
        if rows.is_empty() {
            return Err(damaged("it has tags but no tagger"));
        }
        let blocks = tags.div_ceil(16);
        let opening = |index: usize| {
            let allowed = bounds.of_kind(Kind::ALL[index / blocks]) >> (index % blocks * 16);
            std::array::from_fn(|tag| if allowed >> tag & 1 == 1 { 0 } else { -DICTATED })
        };
        Ok(Some(Self {
            openings: (0..Kind::ALL.len() * blocks).map(opening).collect(),
            tags,
            index: Table(sections.get("tagger.index")?),
            rows,
            steps: sections.exactly("tagger.steps", tags * blocks)?,
            by_kind: sections.exactly("tagger.by_kind", Kind::NAMES.len())?,
        }))
    }

    /// The tag that a token gets by its kind alone, or `NO_TAG`.
    pub fn tag_by_kind(&self, kind: Kind) -> u8 {
        Some(self.by_kind[kind as usize])
            .filter(|&tag| usize::from(tag) < self.tags)
            .unwrap_or(NO_TAG)
    }

    /// Tags the words that have no tag yet.
    #[inline(always)]
    pub fn tag<S: Simd>(
        &self,
        simd: S,
        language: &dyn Language,
        lexicon: &Lexicon,
        line: &Line,
        words: &mut [Node],
        scratch: &mut Scratch,
    ) {
        let Scratch { facts, chain } = scratch;
        facts.clear();
        facts.extend([Facts::default(); 2]);
        facts.extend(words.iter().map(|word| Facts::of(language, lexicon, line, word)));
        facts.extend([Facts::default(); 2]);
        let blocks = self.tags.div_ceil(16);
        chain.scores.clear();
        for (word, five) in words.iter().zip(facts.windows(5).filter_map(<[_]>::first_chunk)) {
            let rows = features(five).map(|key| self.index.get(key) as usize * blocks);
            let (first, kind) = (chain.scores.len(), kind_of(&line.units[word.units()]));
            for block in 0..blocks {
                let mut scores =
                    i16x16::load_array_ref(simd, &self.openings[kind as usize * blocks + block]);
                for row in rows {
                    scores += widen(simd, self.rows.get(row + block).unwrap_or(&[0; 16]));
                }
                chain.scores.push(scores.to_array());
            }
            let by_kind = self.tag_by_kind(kind);
            let dictated =
                if word.tag == NO_TAG && word.units().len() == 1 { by_kind } else { word.tag };
            if usize::from(dictated) < self.tags {
                chain.scores[first..].as_flattened_mut()[usize::from(dictated)] = DICTATED;
            }
        }
        chain.search(simd, self.steps, self.tags, |word, tag| {
            words[word].tag = if words[word].tag == NO_TAG { tag } else { words[word].tag };
        });
    }
}
