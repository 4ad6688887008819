//! What the tagger remembers of the words that it met last.
//!
//! Sixteen of its 21 features read one word alone, and a few thousand words make most of any text.
//! So each thread keeps their sums. Unlike a table in the model, this also serves unknown words
//! and older models.

use super::features::Brief;
use crate::lattice::trellis::Scores;
use crate::support::hash::mix;
use crate::support::prefetch::prefetch_address;
use crate::text::Unit;

/// About nine words in ten are found among this many, which take 1.5 MB for up to 16 tags.
const SLOTS: usize = 1 << 13;

/// What is remembered of one word. It fills whole cache lines.
#[derive(Clone, Copy)]
#[repr(C, align(64))]
pub struct Slot<const BLOCKS: usize> {
    /// What it adds to the scores of the five words around it.
    pub sums: [[Scores; BLOCKS]; 5],
    /// Its `key`, which is never 0.
    pub key: u64,
    pub brief: Brief,
}

/// A table in which a new word takes the slot of whichever was there. It is empty until it is used.
#[derive(Default)]
pub struct Cache<const BLOCKS: usize>(Vec<Slot<BLOCKS>>);

/// The key of a word for one tagger. Its facts follow from the keys and shapes of its units.
#[inline]
pub fn key(tagger: u64, word: &[Unit]) -> u64 {
    word.iter().fold(tagger, |key, unit| mix(mix(key, unit.shape.into()), unit.key)) | 1
}

#[inline(always)]
fn place(key: u64) -> usize {
    (key >> (u64::BITS - SLOTS.ilog2())) as usize
}

impl<const BLOCKS: usize> Cache<BLOCKS> {
    /// Asks for the memory of the slot of a key.
    #[inline(always)]
    pub fn prefetch(&self, key: u64) {
        let slot = self.0.as_ptr().wrapping_add(place(key));
        for offset in (0..size_of::<Slot<BLOCKS>>()).step_by(align_of::<Slot<BLOCKS>>()) {
            prefetch_address(slot.wrapping_byte_add(offset));
        }
    }

    /// The slot of a key, with whatever word it holds now.
    #[inline(always)]
    pub fn slot(&mut self, key: u64) -> &mut Slot<BLOCKS> {
        if self.0.is_empty() {
            self.0 =
                vec![Slot { sums: [[[0; 16]; BLOCKS]; 5], key: 0, brief: Brief::default() }; SLOTS];
        }
        &mut self.0[place(key)]
    }
}
