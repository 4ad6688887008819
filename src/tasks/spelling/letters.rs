//! The words of the tables letter by letter, for reading text that cannot be cut into units yet.

use rustc_hash::FxHashMap;

use crate::support::hash::mix;

/// What stands before the first letter of a word and after its last.
pub const RIM: u32 = 0;
/// The log-probability of a letter after one that it never follows.
const UNSEEN: f32 = -10.0;

/// It takes a few milliseconds to make, and so is not stored.
pub struct LetterModel {
    /// By the hash of each prefix of a word: its id if it is a word, or else 0.
    prefixes: FxHashMap<u64, u32>,
    /// The log-probability of a letter after another, in a word that the tables lack.
    pairs: FxHashMap<[u32; 2], f32>,
}

impl LetterModel {
    /// From each word's id and letters.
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

    /// The hash of a prefix with one more letter, and its id as a word, if any word starts so.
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
