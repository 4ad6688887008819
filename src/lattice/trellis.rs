//! The trellis of every tag for every word, packed for a Viterbi search in vector registers.

use fearless_simd::{i16x16, prelude::*};

/// The scores of 16 tags. A model with more has several such *blocks* side by side.
pub type Scores = [i16; 16];

/// The scores of the transitions from tag to tag.
pub struct Transitions {
    tags: usize,
    /// For each tag, the blocks of the transitions from it.
    from: Vec<Scores>,
    /// For each tag, and then for the end of the line, the blocks of the transitions to it. Unused
    /// lanes have the lowest score.
    to: Vec<Scores>,
}

impl Transitions {
    /// Builds the tables from `from`, which has the blocks of the transitions from each tag.
    pub fn new(from: &[Scores], tags: usize) -> Self {
        let blocks = tags.div_ceil(16);
        let step = |before: usize, after: usize| match (before < tags, after < tags) {
            (true, true) => from[before * blocks + after / 16][after % 16],
            (true, false) => 0,
            (false, _) => i16::MIN,
        };
        let to = (0..(tags + 1) * blocks)
            .map(|row| std::array::from_fn(|lane| step(row % blocks * 16 + lane, row / blocks)));
        Self { tags, from: from.to_vec(), to: to.collect() }
    }

    /// Finds the best path, and calls `tag` with each word's index and tag, last word first.
    /// `scores` has `BLOCKS` blocks for each word, and is overwritten. The first tag wins a tie.
    #[inline(always)]
    pub fn search<S: Simd, const BLOCKS: usize>(
        &self,
        simd: S,
        scores: &mut [[Scores; BLOCKS]],
        mut tag: impl FnMut(usize, u8),
    ) {
        debug_assert_eq!(BLOCKS, self.tags.div_ceil(16));
        let (from, to) = (self.from.as_chunks::<BLOCKS>().0, self.to.as_chunks::<BLOCKS>().0);
        for word in 1..scores.len() {
            let mut best = [i16x16::splat(simd, i16::MIN); BLOCKS];
            for (&score, steps) in scores[word - 1].as_flattened().iter().zip(from) {
                for (best, steps) in best.iter_mut().zip(steps) {
                    *best = best.max(i16x16::load_array_ref(simd, steps).saturating_add(score));
                }
            }
            // Scores stay relative to the best, so that they cannot overflow on a long line.
            let top = highest(sum(simd, &scores[word - 1], &to[self.tags]));
            for (own, best) in scores[word].iter_mut().zip(best) {
                let total =
                    best.saturating_sub(top).saturating_add(i16x16::load_array_ref(simd, own));
                total.store_array(own);
            }
        }
        let mut next = self.tags;
        for (word, scores) in scores.iter().enumerate().rev() {
            let totals = sum(simd, scores, &to[next]);
            let (top, mut winners) = (highest(totals), 0);
            for (block, totals) in totals.into_iter().enumerate() {
                winners |= totals.simd_eq(top).to_bitmask() << (16 * block);
            }
            next = (winners.trailing_zeros() as usize).min(self.tags - 1);
            tag(word, next as u8);
        }
    }
}

#[inline(always)]
fn sum<S: Simd, const N: usize>(simd: S, a: &[Scores; N], b: &[Scores; N]) -> [i16x16<S>; N] {
    let mut sums = [i16x16::splat(simd, 0); N];
    for (sum, (a, b)) in sums.iter_mut().zip(a.iter().zip(b)) {
        *sum = i16x16::load_array_ref(simd, a).saturating_add(i16x16::load_array_ref(simd, b));
    }
    sums
}

#[inline(always)]
fn highest<S: Simd, const N: usize>(blocks: [i16x16<S>; N]) -> i16 {
    let mut top = blocks[0];
    for &block in &blocks[1..] {
        top = top.max(block);
    }
    top.reduce_max()
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::lattice::levels;
    use crate::support::testing::seeded;
    use fearless_simd::dispatch;

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn the_packed_search_finds_the_best_tags(scores in prop::collection::vec(prop::array::uniform16(-999..999i16), 1..6), steps in prop::array::uniform3(prop::array::uniform16(-999..999i16))) {
            let total = |tags: &[usize]| {
                let own = tags.iter().zip(&scores).map(|(&tag, scores)| scores[tag]);
                own.chain(tags.windows(2).map(|pair| steps[pair[0]][pair[1]])).sum::<i16>()
            };
            let digits = |number: usize| (0..scores.len() as u32).map(|place| number / 3usize.pow(place) % 3).collect::<Vec<_>>();
            let best = (0..3usize.pow(scores.len() as u32)).map(|number| total(&digits(number))).max();
            for (_, level) in levels() {
                let (mut chain, mut tags) = (scores.clone(), vec![0; scores.len()]);
                dispatch!(level, simd => Transitions::new(&steps, 3).search::<_, 1>(simd, chain.as_chunks_mut().0, |word, tag| tags[word] = tag.into()));
                prop_assert_eq!(Some(total(&tags)), best);
            }
        }

        #[test]
        fn it_finds_them_among_more_than_sixteen_too(
            scores in prop::array::uniform2(prop::array::uniform2(prop::array::uniform16(-999..999i16))),
            steps in prop::collection::vec(prop::array::uniform16(-999..999i16), 2 * 20),
        ) {
            let total = |[a, b]: [usize; 2]| scores[0].as_flattened()[a] + steps.as_flattened()[32 * a + b] + scores[1].as_flattened()[b];
            let (mut trellis, mut tags) = (scores, [0; 2]);
            dispatch!(fearless_simd::Level::new(), simd => Transitions::new(&steps, 20).search(simd, &mut trellis, |word, tag| tags[word] = tag.into()));
            prop_assert_eq!(Some(total(tags)), (0..20 * 20).map(|pair| total([pair / 20, pair % 20])).max());
        }
    }

    #[test]
    fn a_long_line_does_not_overflow() {
        let mut scores = vec![[std::array::from_fn(|tag| [3000, 3001][tag % 2])]; 10_000];
        let (transitions, mut tags) = (Transitions::new(&[[0; 16]; 2], 2), Vec::new());
        dispatch!(fearless_simd::Level::new(), simd => transitions.search(simd, &mut scores, |_, tag| tags.push(tag)));
        assert_eq!(tags, [1; 10_000]);
    }
}
