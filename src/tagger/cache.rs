//! The tagger's cache of the scores of recently seen words.
//!
//! Sixteen of the tagger's 21 features depend on a single word, and a few thousand words make up
//! most of any text. So each thread caches the summed weights of those features. Unlike a table in
//! the model, the cache also serves unknown words and older models.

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

/// With this many slots, about nine look-ups in ten hit. They take 1.5 MB for up to 16 tags.
const SLOTS: usize = 1 << 13;

/// The header of a slot, which identifies its word. It has the size of one block of scores.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub struct Head {
    /// The word's cache key, which is never 0.
    pub key: u64,
    pub brief: Brief,
    reserved: u64,
}

/// The memory of a `Cache`, allocated on first use.
#[derive(Default)]
pub struct Room(Option<(MmapMut, Range<usize>)>);

/// A direct-mapped cache: a new word evicts the one in its slot. A slot has a `Head`, and what the
/// word adds to the scores of the five words centred on it.
pub struct Cache<'a, const BLOCKS: usize>(&'a mut [Scores]);

/// Returns a word's cache key for one tagger. The keys and shapes of the word's units determine all
/// its cached facts.
#[inline]
pub fn key(tagger: u64, word: &[Unit]) -> u64 {
    word.iter().fold(tagger, |key, unit| mix(mix(key, unit.shape.into()), unit.key)) | 1
}

impl<'a, const BLOCKS: usize> Cache<'a, BLOCKS> {
    /// The size of a slot in blocks, of which two fill a cache line.
    const SLOT: usize = (1 + 5 * BLOCKS).next_multiple_of(2);

    /// Opens the cache in a `Room`, which must always be used with the same `BLOCKS`.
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

    /// Prefetches the slot of a key.
    #[inline(always)]
    pub fn prefetch(&self, key: u64) {
        for line in 0..Self::SLOT / 2 {
            prefetch(self.0, Self::place(key) + 2 * line);
        }
    }

    /// Returns the slot of a key. The slot may currently hold another word.
    #[inline(always)]
    pub fn slot(&mut self, key: u64) -> (&mut Head, &mut [[Scores; BLOCKS]]) {
        let (head, sums) = self.0[Self::place(key)..][..1 + 5 * BLOCKS].split_at_mut(1);
        (bytemuck::cast_mut(&mut head[0]), sums.as_chunks_mut().0)
    }
}
