//! Decodes UTF-8 into the code points that the engine reads, and maps their offsets back to bytes.

use std::ops::Range;

use super::check_length;
use crate::error::Result;

/// The code points of a string. The buffers can be reused for the next string.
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

    /// Converts a range of code points to a range of bytes.
    #[inline]
    pub fn bytes(&self, points: Range<usize>) -> Range<usize> {
        self.offsets[points.start] as usize..self.offsets[points.end] as usize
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
        fn offsets_lead_back_to_the_same_characters(before: String, text in "\\PC{0,12}", start in 0..13usize) {
            let mut decoded = Decoded::default();
            decoded.read(&before).unwrap();
            decoded.read(&text).unwrap();
            let rest = start.min(decoded.points.len())..decoded.points.len();
            prop_assert_eq!(&text[decoded.bytes(rest.clone())], crate::text::string(&decoded.points[rest]));
        }
    }
}
