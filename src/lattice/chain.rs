//! The lattice of every tag for every word, packed for a Viterbi search in vector registers.

use fearless_simd::{i16x16, prelude::*};

/// The scores of 16 tags.
pub type Scores = [i16; 16];

/// A lattice in which a path scores its tags and the steps between them.
#[derive(Default)]
pub struct Chain {
    /// For each word, the scores of its tags in blocks of 16. The search overwrites them.
    pub scores: Vec<Scores>,
}

impl Chain {
    /// Finds the best path, and calls `tag` with each word and its tag, last first. `steps` has the
    /// scores of the steps from each tag in blocks, and `tags` is their number. Of equal tags the
    /// first wins.
    #[inline(always)]
    pub fn search<S: Simd>(
        &mut self,
        simd: S,
        steps: &[Scores],
        tags: usize,
        mut tag: impl FnMut(usize, u8),
    ) {
        let blocks = tags.div_ceil(16);
        let words = self.scores.len() / blocks;
        for word in 1..words {
            let (before, here) = self.scores[(word - 1) * blocks..].split_at_mut(blocks);
            let before = &before.as_flattened()[..tags];
            // Scores stay relative to the best, so that no length of line overflows them.
            let top = i16x16::splat(simd, before.iter().copied().max().unwrap_or(0));
            for (block, scores) in here[..blocks].iter_mut().enumerate() {
                let mut best = i16x16::splat(simd, i16::MIN);
                for (&score, steps) in before.iter().zip(steps.chunks_exact(blocks)) {
                    best =
                        best.max(i16x16::load_array_ref(simd, &steps[block]).saturating_add(score));
                }
                *scores = best
                    .saturating_sub(top)
                    .saturating_add(i16x16::load_array_ref(simd, scores))
                    .to_array();
            }
        }
        let mut next = None;
        for (word, scores) in self.scores.chunks_exact(blocks).enumerate().rev() {
            let step =
                |from: usize| next.map_or(0, |to: usize| steps[from * blocks + to / 16][to % 16]);
            let ranked = scores.as_flattened()[..tags].iter().enumerate();
            let best = ranked
                .map(|(t, &s)| (i32::from(s) + i32::from(step(t))) << 8 | (255 - t as i32))
                .max();
            let best = 255 - best.unwrap_or(0) as u8;
            tag(word, best);
            next = Some(best.into());
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::lattice::levels;
    use crate::lattice::tests::seeded;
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
                let (mut chain, mut tags) = (Chain { scores: scores.clone() }, vec![0; scores.len()]);
                dispatch!(level, simd => chain.search(simd, &steps, 3, |word, tag| tags[word] = tag.into()));
                prop_assert_eq!(Some(total(&tags)), best);
            }
        }
    }
}
