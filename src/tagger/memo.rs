//! What the tagger remembers of the words that it met last.
//!
//! Sixteen of its 21 features read one word alone, and a few thousand words make most of any text.
//! So each thread keeps their sums. Unlike a table in the model, this also serves unknown words
//! and older models.

use super::features::Brief;
use crate::lattice::chain::Scores;
use crate::lexicon::table::mix;
use crate::prefetch::prefetch;
use crate::text::Unit;

/// Nine words in ten are found among this many, which take about 2 MB.
const SLOTS: usize = 1 << 13;

/// A table in which a new word takes the slot of whichever was there.
#[derive(Default)]
pub struct Memo {
    /// The key of each word, which is never 0, and what its neighbours need of it.
    words: Vec<(u64, Brief)>,
    sums: Vec<Scores>,
    /// The room for the sums of one word, which suits the model with the most tags so far.
    stride: usize,
}

/// The key of a word for one tagger. Its facts follow from the keys and shapes of its units.
#[inline]
pub fn key(tagger: u64, word: &[Unit]) -> u64 {
    word.iter().fold(tagger, |key, unit| mix(mix(key, unit.shape.into()), unit.key)) | 1
}

#[inline(always)]
fn place(key: u64) -> usize {
    (key >> (u64::BITS - SLOTS.ilog2())) as usize
}

impl Memo {
    /// Makes room for a model with this many blocks of tags.
    #[inline]
    pub fn fit(&mut self, blocks: usize) {
        if self.stride < 5 * blocks {
            let (words, stride) = (vec![(0, Brief::default()); SLOTS], 5 * blocks);
            *self = Self { words, sums: vec![[0; 16]; SLOTS * stride], stride };
        }
    }

    /// Asks for the memory of the slot of a key.
    #[inline(always)]
    pub fn prefetch<const BLOCKS: usize>(&self, key: u64) {
        prefetch(&self.words, place(key));
        for row in (0..5 * BLOCKS).step_by(2) {
            prefetch(&self.sums, place(key) * self.stride + row);
        }
    }

    /// The slot of a key, with whatever word it holds now, and what that word adds to the scores
    /// of the five words around it.
    #[inline(always)]
    pub fn slot<const BLOCKS: usize>(
        &mut self,
        key: u64,
    ) -> (&mut (u64, Brief), &mut [[Scores; BLOCKS]]) {
        let slot = place(key);
        (&mut self.words[slot], self.sums[slot * self.stride..][..5 * BLOCKS].as_chunks_mut().0)
    }
}
