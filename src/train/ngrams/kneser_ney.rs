//! The interpolated Kneser-Ney model of one text.

use rustc_hash::FxHashMap;

use crate::ngrams::UNKNOWN;

/// The absolute discount, which is subtracted from each count to leave mass for unseen n-grams.
const DISCOUNT: f32 = 0.8;
/// The base probability of a token, which the unigrams are interpolated with.
const UNSEEN: f32 = 1e-5;

/// An n-gram of up to three ids, packed in 16 bits each, with the last id in the low bits.
pub type Gram = u64;

/// Returns the n-gram without its first id.
pub fn without_first(gram: Gram) -> Gram {
    gram & if gram >> 32 == 0 { 0xFFFF } else { 0xFFFF_FFFF }
}

/// The Kneser-Ney model of one source.
#[derive(Default)]
pub struct Counts {
    /// Each n-gram's count, and its continuation count: the number of distinct tokens before it.
    /// For a trigram the two are equal.
    grams: FxHashMap<Gram, (u32, u32)>,
    /// For each history, the sum of its n-grams' continuation counts, and the number of distinct
    /// tokens that follow it.
    histories: FxHashMap<Gram, (f32, f32)>,
}

impl Counts {
    pub fn new(ids: Vec<u16>) -> Self {
        let (mut counts, mut gram) = (Self::default(), 0);
        for id in ids {
            gram = if id == UNKNOWN { 0 } else { (gram << 16 | u64::from(id)) & 0xFFFF_FFFF_FFFF };
            let (mut part, mut is_new) = (gram, true);
            while part != 0 {
                let (uses, contexts) = counts.grams.entry(part).or_default();
                (*uses, *contexts) = (*uses + 1, *contexts + u32::from(is_new));
                is_new = *uses == 1;
                part = if part >> 16 == 0 { 0 } else { without_first(part) };
            }
        }
        for (gram, &(_, count)) in &counts.grams {
            let history = counts.histories.entry(gram >> 16).or_default();
            *history = (history.0 + count as f32, history.1 + 1.0);
        }
        counts
    }

    /// Returns the bigrams and trigrams that occur at least `fewest` times.
    pub fn frequent(&self, fewest: u32) -> impl Iterator<Item = Gram> {
        let is_kept = move |gram: Gram, uses| gram >> 16 != 0 && uses >= fewest;
        self.grams.iter().filter(move |gram| is_kept(*gram.0, gram.1.0)).map(|gram| *gram.0)
    }

    /// Returns the probability of the n-gram's last token, given the tokens before it.
    pub fn probability(&self, gram: Gram) -> f32 {
        let lower = if gram >> 16 == 0 { UNSEEN } else { self.probability(without_first(gram)) };
        let Some(&(total, kinds)) = self.histories.get(&(gram >> 16)) else { return lower };
        let count = self.grams.get(&gram).map_or(0.0, |counts| counts.1 as f32 - DISCOUNT);
        (count + DISCOUNT * kinds * lower) / total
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
        fn the_probabilities_after_a_history_sum_to_one(ids in prop::collection::vec(1..5u16, 60..200), history in prop::array::uniform2(1..5u64)) {
            let counts = Counts::new(ids);
            let total: f32 = (1..5).map(|next| counts.probability(history[0] << 32 | history[1] << 16 | next)).sum();
            // Some probability is reserved for the tokens that the text lacks.
            prop_assert!((0.75..=1.0001).contains(&total), "{total}");
        }
    }
}
