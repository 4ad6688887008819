//! From UTF-8 to the code points that the engine reads, and from their offsets back to bytes.

use std::ops::Range;

use super::check_length;
use crate::error::Result;

/// The code points of a string. Its buffers can be reused for the next.
#[derive(Default)]
pub struct Decoded {
    pub points: Vec<u32>,
    /// The byte offset of each code point, and of the end.
    offsets: Vec<u32>,
}

impl Decoded {
    /// Replaces the code points with those of a string.
    #[inline]
    pub fn read(&mut self, text: &str) -> Result<()> {
        let (Self { points, offsets }, length) = (self, text.chars().count());
        check_length(length)?;
        points.clear();
        offsets.clear();
        points.try_reserve(length)?;
        offsets.try_reserve(length + 1)?;
        points.resize(length, 0);
        offsets.resize(length + 1, text.len() as u32);
        for ((point, offset), (index, c)) in points.iter_mut().zip(offsets).zip(text.char_indices())
        {
            (*point, *offset) = (c.into(), index as u32);
        }
        Ok(())
    }

    /// The bytes of some code points.
    #[inline]
    pub fn bytes(&self, points: Range<usize>) -> Range<usize> {
        self.offsets[points.start] as usize..self.offsets[points.end] as usize
    }
}
