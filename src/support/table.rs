//! A hash table from 64-bit keys to numbers that is read in place from a model file.

use bytemuck::{Pod, Zeroable};
use fearless_simd::{prelude::*, u32x8};

use super::hash::mix;
use super::prefetch::prefetch;

/// The maximum distance of a key from its home bucket, so a forged table cannot make look-ups slow.
pub(super) const MAX_PROBES: usize = 64;

/// One bucket of a table. Value 0 marks it as empty.
#[derive(Clone, Copy, Default, Pod, Zeroable)]
#[repr(C)]
pub struct Bucket {
    pub(super) fingerprint: u32,
    pub(super) value: u32,
}

/// A hash table with open addressing. It stores fingerprints instead of keys, so about one look-up
/// in 2³² is wrong.
#[derive(Clone, Copy, Default)]
pub struct Table<'a>(pub &'a [Bucket]);

/// Returns a key's home bucket in a table of `buckets` buckets, and the key's fingerprint.
#[inline]
pub(super) fn locate(key: u64, buckets: usize) -> (usize, u32) {
    let hash = mix(0, key ^ key >> 32);
    ((((hash >> 32) * buckets.saturating_sub(MAX_PROBES) as u64) >> 32) as usize, hash as u32)
}

impl Table<'_> {
    /// Returns the value of a key, or 0 if the key is absent.
    #[inline]
    pub fn get(self, key: u64) -> u32 {
        let (home, fingerprint) = locate(key, self.0.len());
        match self.0.get(home) {
            Some(bucket) if (bucket.fingerprint == fingerprint) | (bucket.value == 0) => {
                bucket.value
            }
            _ => self.probe(home, fingerprint),
        }
    }

    /// Prefetches the key's home bucket.
    #[inline(always)]
    pub fn prefetch(self, key: u64) {
        prefetch(self.0, locate(key, self.0.len()).0);
    }

    /// Like `get`, but for keys that are absent about half the time. Comparing four buckets at once
    /// avoids mispredicted branches.
    #[inline(always)]
    pub fn get_unpredictable<S: Simd>(self, simd: S, key: u64) -> u32 {
        let (home, fingerprint) = locate(key, self.0.len());
        let Some(buckets) = self.0.get(home..home + 4) else { return 0 };
        // The lanes alternate between fingerprints and values. A search ends at the key's
        // fingerprint or at a value of 0.
        let near: &[u32] = bytemuck::cast_slice(buckets);
        let sought = u32x8::from_fn(simd, |lane| if lane % 2 == 0 { fingerprint } else { 0 });
        match u32x8::from_slice(simd, near).simd_eq(sought).to_bitmask() {
            0 => self.probe(home, fingerprint),
            ends => near[(ends.trailing_zeros() as usize | 1) % 8],
        }
    }

    #[inline(never)]
    fn probe(self, home: usize, fingerprint: u32) -> u32 {
        let buckets = self.0.get(home..home + MAX_PROBES).unwrap_or_default();
        let ends = |bucket: &&Bucket| (bucket.fingerprint == fingerprint) | (bucket.value == 0);
        buckets.iter().find(ends).map_or(0, |bucket| bucket.value)
    }

    /// Inserts a key into the buckets, and returns whether there was room for it.
    #[cfg(any(test, feature = "train"))]
    pub fn insert(buckets: &mut [Bucket], key: u64, value: u32) -> bool {
        let (home, fingerprint) = locate(key, buckets.len());
        let near = buckets.get_mut(home..home + MAX_PROBES).unwrap_or_default();
        let free = near.iter_mut().find(|bucket| bucket.value == 0);
        free.map(|free| *free = Bucket { fingerprint, value }).is_some()
    }

    /// Builds a table in which the n-th key has the value n, counted from 1. Earlier keys need
    /// fewer probes.
    #[cfg(any(test, feature = "train"))]
    pub fn build(keys: &[u64]) -> Vec<Bucket> {
        Self::with_room(keys, 2)
    }

    /// Like `build`, with `room` buckets for each key. More room speeds up the look-ups that miss.
    #[cfg(any(test, feature = "train"))]
    pub fn with_room(keys: &[u64], room: usize) -> Vec<Bucket> {
        let mut size = keys.len() * room + 1;
        loop {
            let mut buckets = vec![Bucket::default(); size + MAX_PROBES];
            if (1..).zip(keys).all(|(value, &key)| Self::insert(&mut buckets, key, value)) {
                return buckets;
            }
            size += size / 2;
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::support::testing::seeded;
    use fearless_simd::{Level, dispatch};

    #[test]
    fn a_table_without_buckets_holds_nothing() {
        assert_eq!(Table::default().get(7), 0);
    }

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn it_numbers_its_keys_and_no_others(keys in prop::collection::hash_set(any::<u64>(), 0..300), other: u64) {
            let keys = Vec::from_iter(keys);
            let buckets = Table::build(&keys);
            for key in keys.iter().chain([&other]) {
                let place = keys.iter().position(|own| own == key).map_or(0, |place| place + 1);
                prop_assert_eq!(Table(&buckets).get(*key) as usize, place);
            }
        }

        #[test]
        fn the_vector_look_up_finds_what_the_plain_one_does(count in 0..500u64) {
            let buckets = Table::build(&Vec::from_iter((0..count).map(|key| 2 * key)));
            let table = Table(&buckets);
            for key in 0..2 * count {
                prop_assert_eq!(dispatch!(Level::new(), simd => table.get_unpredictable(simd, key)), table.get(key));
            }
        }
    }
}
