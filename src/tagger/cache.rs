//! What the tagger remembers of the words that it met last.
//!
//! Sixteen of its 21 features read one word alone, and a few thousand words make most of any text.
//! So each thread keeps their sums. Unlike a table in the model, this also serves unknown words
//! and older models.

use std::ops::Range;

use bytemuck::{Pod, Zeroable};
use memmap2::MmapMut;

use super::features::Brief;
use crate::error::Result;
use crate::lattice::trellis::Scores;
use crate::support::hash::mix;
use crate::support::pages;
use crate::support::prefetch::prefetch;
use crate::text::Unit;

/// About nine words in ten are found among this many, which take 1.5 MB for up to 16 tags.
const SLOTS: usize = 1 << 13;

/// Which word a slot holds. It is as large as one block of scores.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub struct Head {
    /// Its `key`, which is never 0.
    pub key: u64,
    pub brief: Brief,
    reserved: u64,
}

/// The memory of a `Cache`, which is taken when it is first used.
#[derive(Default)]
pub struct Room(Option<(MmapMut, Range<usize>)>);

/// A table in which a new word takes the slot of whichever was there. A slot has a `Head`, and what
/// the word adds to the scores of the five words around it.
pub struct Cache<'a, const BLOCKS: usize>(&'a mut [Scores]);

/// The key of a word for one tagger. Its facts follow from the keys and shapes of its units.
#[inline]
pub fn key(tagger: u64, word: &[Unit]) -> u64 {
    word.iter().fold(tagger, |key, unit| mix(mix(key, unit.shape.into()), unit.key)) | 1
}

impl<'a, const BLOCKS: usize> Cache<'a, BLOCKS> {
    /// The size of a slot in blocks, of which two fill a cache line.
    const SLOT: usize = (1 + 5 * BLOCKS).next_multiple_of(2);

    /// `room` must serve only one number of blocks.
    #[inline(always)]
    pub fn of(Room(room): &'a mut Room) -> Result<Self> {
        let (map, bytes) = match room {
            Some(room) => room,
            None => room.insert(pages::zeroed(SLOTS * Self::SLOT * size_of::<Scores>())?),
        };
        Ok(Self(bytemuck::cast_slice_mut(&mut map[bytes.clone()])))
    }

    #[inline(always)]
    fn place(key: u64) -> usize {
        (key >> (u64::BITS - SLOTS.ilog2())) as usize * Self::SLOT
    }

    /// Asks for the memory of the slot of a key.
    #[inline(always)]
    pub fn prefetch(&self, key: u64) {
        for line in 0..Self::SLOT / 2 {
            prefetch(self.0, Self::place(key) + 2 * line);
        }
    }

    /// The slot of a key, with whatever word it holds now.
    #[inline(always)]
    pub fn slot(&mut self, key: u64) -> (&mut Head, &mut [[Scores; BLOCKS]]) {
        let (head, sums) = self.0[Self::place(key)..][..1 + 5 * BLOCKS].split_at_mut(1);
        (bytemuck::cast_mut(&mut head[0]), sums.as_chunks_mut().0)
    }
}
