//! Short names of places, so that a search for either name finds the other.

use std::sync::OnceLock;

use rustc_hash::FxHashMap;

use crate::support::hash::hash;
use crate::text::code_points;

/// `name=short` pairs, separated by white space. Both names are folded like search terms.
pub struct ShortNames {
    pairs: &'static str,
    by_name: OnceLock<FxHashMap<u64, Vec<u32>>>,
}

impl ShortNames {
    pub const fn new(pairs: &'static str) -> Self {
        Self { pairs, by_name: OnceLock::new() }
    }

    /// Returns the short form of a name, if it has one.
    #[inline]
    pub fn of(&self, name: &[u32]) -> Option<&[u32]> {
        let by_name = self.by_name.get_or_init(|| {
            let pairs = self.pairs.split_whitespace().filter_map(|pair| pair.split_once('='));
            pairs.map(|(name, short)| (hash(&code_points(name)), code_points(short))).collect()
        });
        by_name.get(&hash(name)).map(Vec::as_slice)
    }
}
