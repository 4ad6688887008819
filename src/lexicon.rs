//! The words of a model, and how they are found among the units of a line.

pub mod tags;
pub mod trie;

use std::hint::select_unpredictable;

use bytemuck::{Pod, Zeroable};

use crate::lattice::semi_markov::MAX_SPAN;
use crate::support::prefetch::prefetch;
use crate::support::table::Table;
use crate::text::Unit;
use trie::{Slot, Trie};

/// An id that no unit has, and which therefore ends every walk through the trie.
pub const END: u16 = u16::MAX;
/// How many `END`s follow the ids of a line, so that a walk can look ahead.
const PADDING: usize = 2;
/// The tag of a word that has none.
pub const NO_TAG: u8 = u8::MAX;
/// The maximum number of tags in a model, since a set of tags is a 64-bit mask.
pub const MAX_TAGS: usize = 64;

/// The lexicon's record of one word.
#[derive(Clone, Copy, Default, Pod, Zeroable)]
#[repr(C)]
pub struct Word {
    /// Word classes from the word lists and raw text, for the tagger.
    pub classes: [u16; 3],
    /// The word's possible tags, as an index into `Lexicon::tag_sets`.
    pub tag_set: u16,
    /// The word's negative log-probability, -log(f/N), in hundredths.
    pub cost: u16,
    /// The word's most frequent tag, or `NO_TAG`.
    pub tag: u8,
    /// The word's count in the training corpora, capped at 255.
    pub seen: u8,
    /// Among the longer words that begin with this word, the share whose remainder is a real word
    /// too, out of 256.
    pub as_first: u8,
    /// Like `as_first`, for the longer words that end with this word.
    pub as_last: u8,
    /// A mask of `role` bits.
    pub roles: u8,
    /// Pads the record to an even size.
    pub reserved: u8,
}

/// Thresholds on `Word::cost`, by a word's frequency in running text.
pub mod cost {
    /// Once in 65 million words, which means that the word occurs at all in the raw corpora.
    pub const OCCURS: u16 = 1800;
    /// Once in 3 million.
    pub const IN_USE: u16 = 1500;
    /// Once in 150,000.
    pub const COMMON: u16 = 1190;
    /// Once in 5,000.
    pub const VERY_COMMON: u16 = 850;
}

/// The properties of one unit that the rules of word formation use.
#[derive(Clone, Copy, Default, Pod, Zeroable)]
#[repr(C)]
pub struct UnitTraits {
    /// A mask of `role` bits.
    pub roles: u8,
    /// The id of the syllable's onset. This and `rhyme` are both 0 if the unit is not a syllable.
    pub onset: u8,
    /// The id of the syllable's rhyme.
    pub rhyme: u8,
    /// The number of the syllable's tone.
    pub tone: u8,
}

/// Bit flags for the roles that a listed word can have.
pub mod role {
    pub const FAMILY_NAME: u8 = 1;
    pub const PREFIX: u8 = 2;
    pub const SUFFIX: u8 = 4;
    pub const NAME: u8 = 8;
    pub const SIMPLE: u8 = 16;
    /// A name that is seldom the start of a longer one: a country, a town or a firm.
    pub const STANDALONE: u8 = 32;
}

/// The lexicon's tables. The trie's entries are numbered in this order: the known words, the
/// candidates that only raw text suggests, and the n-grams that only carry weights.
#[derive(Clone, Copy, Default)]
pub struct Lexicon<'a> {
    /// From a unit's key to its id. Frequent units have low ids, and unknown ones have 0.
    pub alphabet: Table<'a>,
    /// The clean spelling of each unit, one to a line, in order of id.
    pub spellings: &'a [u8],
    /// The traits of each unit, indexed by id.
    pub traits: &'a [UnitTraits],
    /// Maps sequences of unit ids to entries.
    pub trie: Trie<'a>,
    /// The known words, by entry.
    pub words: &'a [Word],
    /// The masks that `Word::tag_set` points to.
    pub tag_sets: &'a [u64],
}

/// The trie's matches that start at one unit.
#[derive(Clone, Copy)]
pub struct Match {
    /// The longest matching entry.
    pub entry: u32,
    /// Bit n is set if the n + 1 units from here are a known word.
    pub known: u16,
}

impl Match {
    /// Updates the match after one step of a walk, which found `slot` at `depth` if `hit` is true.
    /// `words` is the number of known words.
    #[inline(always)]
    fn then(self, slot: Slot, hit: bool, depth: usize, words: usize) -> Self {
        let is_known = hit & (((slot.value() ^ Slot::EXACT) as usize) < words);
        Self {
            entry: select_unpredictable(hit, slot.value() & !Slot::EXACT, self.entry),
            known: self.known | u16::from(is_known) << depth,
        }
    }
}

/// The state of an unfinished walk through the trie.
#[derive(Clone, Copy)]
pub struct Walker {
    /// The unit at which the walk started.
    start: u32,
    /// The index of the slot to check next.
    index: u32,
    /// The label that the next slot must have for the walk to continue.
    label: u16,
}

impl Walker {
    /// Creates the walk that leaves `node` by `label`, and prefetches its next slot if `goes_on`.
    #[inline(always)]
    fn new(trie: Trie, start: u32, node: Slot, label: u16, goes_on: bool) -> Self {
        let index = node.child(label);
        prefetch(trie.0, select_unpredictable(goes_on, index, 0) as usize);
        Self { start, index, label }
    }
}

impl Lexicon<'_> {
    /// Replaces `ids` with the ids of the units, followed by `END` as padding.
    #[inline(always)]
    pub fn identify(&self, units: &[Unit], ids: &mut Vec<u16>) {
        let (alphabet, trie, root) = (self.alphabet, self.trie, self.trie.root());
        ids.resize(units.len() + PADDING, END);
        let mut before = root;
        for (unit, id) in units.iter().zip(ids.iter_mut()) {
            *id = alphabet.get(unit.key) as u16;
            // `find` will read the trie node of each pair of units.
            prefetch(trie.0, before.child(*id) as usize);
            before = trie.slot(root.child(*id));
        }
        ids[units.len()..].fill(END);
    }

    /// Replaces `matches` with the match at each unit. All walks advance together, a unit at a
    /// time, so that their cache misses overlap and no branch depends on where one ends.
    #[inline(always)]
    pub fn find(&self, ids: &[u16], walkers: &mut Vec<Walker>, matches: &mut Vec<Match>) {
        let (trie, words) = (self.trie, self.words.len());
        let (root, count) = (trie.root(), ids.len() - PADDING);
        let nothing = Match { entry: root.value(), known: 0 };
        matches.resize(count, nothing);
        if walkers.len() < count {
            walkers.resize(count, Walker { start: 0, index: 0, label: END });
        }
        let (mut live, matches, mut kept) = (&mut walkers[..count], &mut matches[..], 0);
        // Nearly every walk takes at least two steps, so those two bypass the list of walkers.
        for (start, (ids, found)) in (0..).zip(ids.windows(3).zip(matches.iter_mut())) {
            let first = trie.slot(root.child(ids[0]));
            let second = trie.slot(first.child(ids[1]));
            let is_first = first.label() == ids[0];
            let hit = is_first & (second.label() == ids[1]);
            *found = nothing.then(first, is_first, 0, words).then(second, hit, 1, words);
            let goes_on = hit & second.has_children();
            live[kept] = Walker::new(trie, start, second, ids[2], goes_on);
            kept += usize::from(goes_on);
        }
        for depth in 2..MAX_SPAN {
            if kept == 0 {
                break;
            }
            (live, kept) = (&mut live[..kept], 0);
            for at in 0..live.len() {
                let Walker { start, index, label } = live[at];
                let slot = trie.slot(index);
                let (hit, found) = (slot.label() == label, &mut matches[start as usize]);
                *found = found.then(slot, hit, depth, words);
                let id = ids[(start as usize + depth + 1).min(count)];
                let goes_on = hit & slot.has_children();
                live[kept] = Walker::new(trie, start, slot, id, goes_on);
                kept += usize::from(goes_on);
            }
        }
    }

    /// The entry of the known word that these units spell.
    #[inline]
    pub fn entry(&self, ids: &[u16]) -> Option<u32> {
        self.trie.get(ids).filter(|&entry| (entry as usize) < self.words.len())
    }

    /// The known word that these units spell.
    #[inline]
    pub fn word(&self, ids: &[u16]) -> Option<&Word> {
        self.words.get(self.trie.get(ids)? as usize)
    }

    /// The possible tags of a word, as a mask. It is empty if they are not known.
    pub fn tags_of(&self, word: &Word) -> u64 {
        self.tag_sets.get(usize::from(word.tag_set)).copied().unwrap_or(0)
    }

    /// The traits of the unit with an id.
    #[inline]
    pub fn traits_of(&self, id: u16) -> UnitTraits {
        self.traits.get(usize::from(id)).copied().unwrap_or_default()
    }

    /// Lists every known word with its folded spelling, in which `gap` separates the units.
    pub fn list(&self, gap: &str) -> Vec<(String, &Word)> {
        let spellings = String::from_utf8_lossy(self.spellings);
        let spellings: Vec<_> = spellings.split('\n').collect();
        let spell = |id: &u16| spellings.get(usize::from(*id)).copied().unwrap_or_default();
        let words = self.trie.entries(MAX_SPAN).filter_map(|(ids, entry)| {
            let word = self.words.get(entry as usize)?;
            Some((ids.iter().map(spell).collect::<Vec<_>>().join(gap), word))
        });
        words.collect()
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::support::testing::seeded;

    #[test]
    fn the_list_has_the_known_words_and_not_the_n_grams() {
        let slots = Trie::build(vec![(&[1, 2], 0, 0), (&[2], 1, 0)], 2).unwrap();
        let (words, spellings) = (&[Word::default()], "\nsinh\nviên".as_bytes());
        let lexicon = Lexicon { trie: Trie(&slots), words, spellings, ..Lexicon::default() };
        let listed: Vec<_> = lexicon.list(" ").into_iter().map(|(word, _)| word).collect();
        assert_eq!(listed, ["sinh viên"]);
    }

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn the_matches_are_those_of_brute_force(
            keys in prop::collection::btree_set(prop::collection::vec(1..4u16, 1..7), 1..40),
            line in prop::collection::vec(0..4u16, 1..30),
        ) {
            // The first half of the keys are known words, and the others only carry weights.
            let keys = Vec::from_iter(keys);
            let slots = Trie::build(keys.iter().zip(0..).map(|(key, entry)| (&key[..], entry, 0)).collect(), 99).unwrap();
            let words = vec![Word::default(); keys.len() / 2];
            let (lexicon, mut matches) = (Lexicon { trie: Trie(&slots), words: &words, ..Lexicon::default() }, Vec::new());
            lexicon.find(&[&line[..], &[END; PADDING]].concat(), &mut Vec::new(), &mut matches);
            prop_assert_eq!(matches.len(), line.len());
            for (start, found) in matches.iter().enumerate() {
                let here = keys.iter().enumerate().filter(|(_, key)| line[start..].starts_with(key));
                let longest = here.clone().max_by_key(|(_, key)| key.len());
                prop_assert_eq!(found.entry as usize, longest.map_or(99, |(entry, _)| entry));
                let known = here.filter(|(entry, _)| *entry < words.len());
                prop_assert_eq!(found.known, known.map(|(_, key)| 1 << (key.len() - 1)).sum::<u16>());
            }
        }
    }
}
