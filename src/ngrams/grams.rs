//! The hash table of bigram or trigram weights.
//!
//! N-grams are hashed by their bare forms, so one look-up fetches all accented variants of two or
//! three syllables. A search would otherwise wait on memory for each variant. A token's *place* is
//! its index among the variants of its bare form.

use crate::support::hash::mix;

/// The number of bits in a token's place.
pub const PLACE_BITS: u32 = 5;
const WEIGHT_BITS: u32 = 8;
/// A bucket with more entries is treated as empty, so a forged table cannot make the search slow.
const MAX_BUCKET: usize = 1024;

/// The table of the n-grams of `N` tokens.
#[derive(Clone, Copy)]
pub struct Grams<'a, const N: usize> {
    /// Where each bucket starts, and where the last one ends.
    pub starts: &'a [u32],
    /// One entry for each n-gram. From the top bit down: a fingerprint of the bare forms, the
    /// tokens' places and the weight. Each bucket is sorted.
    pub entries: &'a [u32],
}

/// The bucket that holds the n-grams of one sequence of bare forms, and their fingerprint.
#[derive(Clone, Copy)]
pub struct Bucket<'a> {
    entries: &'a [u32],
    fingerprint: u32,
}

impl<'a, const N: usize> Grams<'a, N> {
    #[inline]
    fn locate(bare: [u16; N], buckets: usize) -> (usize, u32) {
        let packed = bare.iter().fold(0, |packed, &id| packed << 16 | u64::from(id));
        let hash = mix(mix(0, packed) >> 29, packed);
        let fingerprint = hash as u32 >> (WEIGHT_BITS + PLACE_BITS * N as u32);
        ((((hash >> 32) * buckets as u64) >> 32) as usize, fingerprint)
    }

    /// Looks up the bucket for a sequence of bare forms.
    #[inline]
    pub fn bucket(self, bare: [u16; N]) -> Bucket<'a> {
        let (bucket, fingerprint) = Self::locate(bare, self.starts.len().saturating_sub(1));
        let entries = match self.starts.get(bucket..bucket + 2) {
            Some(&[start, end]) => self.entries.get(start as usize..end as usize),
            _ => None,
        };
        let entries = entries.filter(|entries| entries.len() <= MAX_BUCKET).unwrap_or_default();
        Bucket { entries, fingerprint }
    }

    /// Builds the `starts` and `entries` of a table from n-grams and their weights. Each token is
    /// given as the id of its bare form and its place.
    #[cfg(any(test, feature = "train"))]
    pub fn build(grams: &[([(u16, u8); N], i8)]) -> (Vec<u32>, Vec<u32>) {
        /// How many n-grams share a bucket, on average.
        const BUCKET: usize = 6;
        let buckets = grams.len() / BUCKET + 1;
        let place = |(variants, weight): &([(u16, u8); N], i8)| {
            let (bucket, fingerprint) = Self::locate(variants.map(|variant| variant.0), buckets);
            let code = pack(fingerprint, &variants.map(|variant| variant.1));
            (bucket, code << WEIGHT_BITS | u32::from(*weight as u8))
        };
        let mut placed: Vec<_> = grams.iter().map(place).collect();
        placed.sort_unstable();
        placed.dedup_by_key(|(bucket, entry)| (*bucket, *entry >> WEIGHT_BITS));
        let start = |bucket| placed.partition_point(|entry| entry.0 < bucket) as u32;
        ((0..=buckets).map(start).collect(), placed.iter().map(|entry| entry.1).collect())
    }
}

#[inline]
fn pack(fingerprint: u32, places: &[u8]) -> u32 {
    places.iter().fold(fingerprint, |code, &place| code << PLACE_BITS | u32::from(place))
}

impl Bucket<'_> {
    /// Given the places of all tokens but the last, yields the last token's place and the weight of
    /// each matching n-gram.
    #[inline]
    pub fn after(self, places: &[u8]) -> impl Iterator<Item = (usize, i16)> {
        let (code, shift) = (pack(self.fingerprint, places), WEIGHT_BITS + PLACE_BITS);
        let first =
            self.entries.iter().map(|entry| u32::from(entry >> shift < code)).sum::<u32>() as usize;
        self.entries[first..].iter().take_while(move |&entry| entry >> shift == code).map(|entry| {
            ((entry >> WEIGHT_BITS) as usize % (1 << PLACE_BITS), i16::from(*entry as i8))
        })
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::support::testing::seeded;

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn a_bucket_has_every_variant_of_its_bare_forms(pairs in prop::collection::btree_map(prop::array::uniform2((1..5u16, 0..3u8)), any::<i8>(), 0..50)) {
            let (starts, entries) = Grams::build(&Vec::from_iter(pairs.clone()));
            let grams = Grams::<2> { starts: &starts, entries: &entries };
            for [first, (second, _)] in pairs.keys().copied() {
                let expected = pairs.iter().filter(|([a, b], _)| *a == first && b.0 == second);
                let expected = expected.map(|([_, b], &weight)| (usize::from(b.1), i16::from(weight)));
                prop_assert!(grams.bucket([first.0, second]).after(&[first.1]).eq(expected));
            }
        }
    }
}
