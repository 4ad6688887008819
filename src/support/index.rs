//! A hash table from feature keys to the indexes of their rows of weights.
//!
//! The index is a [`Table`] at half the size: a bucket has its value in the low bits, and as much
//! of the fingerprint as fits above it. So about one absent feature in 5,000 is mistaken for
//! another, which hardly affects a sum of weights.

use fearless_simd::{prelude::*, u32x8};

use super::prefetch::prefetch;
use super::sections::Sections;
use super::table::{MAX_PROBES, Table, locate};
use crate::error::Result;

/// How many buckets are compared at once. They may lie in two cache lines.
const LANES: usize = 8;

/// An index that is read in place.
#[derive(Clone, Copy)]
pub enum Index<'a> {
    Narrow(&'a [u32]),
    /// The index of a format 1 model, with 8 bytes for each bucket.
    Wide(Table<'a>),
}

/// The bits of a bucket that hold its value.
#[inline(always)]
fn value_mask(buckets: usize) -> u32 {
    u32::MAX >> (buckets as u32 | 1).leading_zeros()
}

impl<'a> Index<'a> {
    /// Reads the index of the model component that `part` names, such as `tagger`.
    pub fn read(sections: &Sections<'a>, part: &str) -> Result<Self> {
        Ok(match sections.get(&format!("{part}.buckets"))? {
            [] => Self::Wide(Table(sections.get(&format!("{part}.index"))?)),
            buckets => Self::Narrow(buckets),
        })
    }

    /// Returns the value of a key, or 0 if the key is absent.
    #[inline]
    pub fn get(self, key: u64) -> u32 {
        let buckets = match self {
            Self::Narrow(buckets) => buckets,
            Self::Wide(table) => return table.get(key),
        };
        let ((home, fingerprint), mask) = (locate(key, buckets.len()), value_mask(buckets.len()));
        let near = buckets.get(home..home + MAX_PROBES).unwrap_or_default();
        let ends = |&&bucket: &&u32| (bucket ^ fingerprint <= mask) | (bucket == 0);
        near.iter().find(ends).map_or(0, |bucket| bucket & mask)
    }

    /// Prefetches the buckets that a look-up of the key will read.
    #[inline(always)]
    pub fn prefetch(self, key: u64) {
        match self {
            Self::Narrow(buckets) => {
                let (home, _) = locate(key, buckets.len());
                [home, home + LANES - 1].into_iter().for_each(|end| prefetch(buckets, end));
            }
            Self::Wide(table) => table.prefetch(key),
        }
    }

    /// Like `get`, but for keys that are absent about half the time. Comparing several buckets at
    /// once avoids mispredicted branches.
    #[inline(always)]
    pub fn get_unpredictable<S: Simd>(self, simd: S, key: u64) -> u32 {
        let buckets = match self {
            Self::Narrow(buckets) => buckets,
            Self::Wide(table) => return table.get_unpredictable(simd, key),
        };
        let ((home, fingerprint), mask) = (locate(key, buckets.len()), value_mask(buckets.len()));
        let Some(near) = buckets.get(home..home + LANES) else { return 0 };
        let lanes = u32x8::from_slice(simd, near);
        match ((lanes & !mask).simd_eq(fingerprint & !mask) | lanes.simd_eq(0)).to_bitmask() {
            0 => self.get(key),
            ends => near[ends.trailing_zeros() as usize % LANES] & mask,
        }
    }

    /// Returns the buckets in the narrow layout.
    #[cfg(any(test, feature = "train"))]
    pub fn to_buckets(self) -> Vec<u32> {
        match self {
            Self::Narrow(buckets) => buckets.to_vec(),
            Self::Wide(Table(buckets)) => {
                let mask = value_mask(buckets.len());
                buckets.iter().map(|bucket| bucket.fingerprint & !mask | bucket.value).collect()
            }
        }
    }

    /// Builds the buckets of an index in which the n-th key has the value n, counted from 1.
    #[cfg(any(test, feature = "train"))]
    pub fn build(keys: &[u64]) -> Vec<u32> {
        Index::Wide(Table(&Table::build(keys))).to_buckets()
    }

    /// Inserts a key into the buckets, and returns whether there was room for it.
    #[cfg(any(test, feature = "train"))]
    pub fn insert(buckets: &mut [u32], key: u64, value: u32) -> bool {
        let ((home, fingerprint), mask) = (locate(key, buckets.len()), value_mask(buckets.len()));
        let near = buckets.get_mut(home..home + MAX_PROBES).unwrap_or_default();
        let free = near.iter_mut().find(|bucket| **bucket == 0 && value <= mask);
        free.map(|free| *free = fingerprint & !mask | value).is_some()
    }
}

#[cfg(test)]
mod tests {
    use fearless_simd::{Level, dispatch};

    use super::*;
    use crate::support::hash::mix;

    #[test]
    fn it_seldom_errs_and_the_vector_look_up_agrees() {
        let keys = Vec::from_iter((0..200_000).map(|n| mix(mix(1, n), 7)));
        let mut buckets = Index::build(&keys[..99_999]);
        assert!(Index::insert(&mut buckets, keys[99_999], 100_000));
        let (index, mut errors) = (Index::Narrow(&buckets), 0);
        for (place, &key) in (1..).zip(&keys) {
            let found = index.get(key);
            assert_eq!(dispatch!(Level::new(), simd => index.get_unpredictable(simd, key)), found);
            errors += u32::from(found != if place <= 100_000 { place } else { 0 });
        }
        assert!(errors < 40, "{errors}");
    }
}
