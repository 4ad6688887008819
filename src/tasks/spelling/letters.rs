//! A letter-level model of the speller's words, for text too damaged to be scanned into units.

use rustc_hash::FxHashMap;

use crate::support::hash::mix;

/// The boundary symbol before the first letter of a word and after its last.
pub const RIM: u32 = 0;
/// The log-probability of an unseen letter bigram.
const UNSEEN: f32 = -10.0;

/// The word prefixes and letter bigrams. They take a few milliseconds to build, so the file does
/// not store them.
pub struct LetterModel {
    /// Maps the hash of each prefix of a word to its id if it is a word itself, and otherwise to 0.
    prefixes: FxHashMap<u64, u32>,
    /// The log-probability of a letter given the previous one, for scoring unknown words.
    pairs: FxHashMap<[u32; 2], f32>,
}

impl LetterModel {
    /// Builds the model from each word's id and letters.
    pub fn of<'a>(words: impl Iterator<Item = (u32, &'a [u32])>) -> Self {
        let (mut prefixes, mut pairs) = (FxHashMap::default(), FxHashMap::<_, f32>::default());
        let mut totals = FxHashMap::<_, f32>::default();
        for (id, letters) in words {
            let (mut hash, mut before) = (0, RIM);
            for &c in letters {
                hash = mix(hash, c.into());
                prefixes.entry(hash).or_insert(0);
            }
            prefixes.insert(hash, id);
            for &c in letters.iter().chain([&RIM]) {
                *totals.entry(before).or_default() += 1.0;
                *pairs.entry([std::mem::replace(&mut before, c), c]).or_default() += 1.0;
            }
        }
        pairs.iter_mut().for_each(|([before, _], count)| *count = (*count / totals[before]).ln());
        Self { prefixes, pairs }
    }

    /// Extends a prefix by one letter. Returns the new hash and its word id (0 if it is not a
    /// word), or `None` if no word starts that way.
    #[inline]
    pub fn step(&self, prefix: u64, letter: u32) -> Option<(u64, u32)> {
        let hash = mix(prefix, letter.into());
        Some((hash, *self.prefixes.get(&hash)?))
    }

    #[inline]
    pub fn pair(&self, before: u32, letter: u32) -> f32 {
        self.pairs.get(&[before, letter]).copied().unwrap_or(UNSEEN)
    }
}
