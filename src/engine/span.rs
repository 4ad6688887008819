//! The offsets of a token in a text.

use crate::error::Result;
use crate::lexicon::NO_TAG;
use crate::line::{Line, Node};
use crate::text::chars;

/// The tag of white space.
pub const SPACE_TAG: u8 = NO_TAG - 1;

/// A token's range in code points, and its tag.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Span {
    /// The offset of the first code point.
    pub start: u32,
    /// The offset just past the last code point.
    pub end: u32,
    /// The index of the tag, which `Engine::tag_name` converts to a name.
    pub tag: u8,
}

impl Span {
    /// Returns the span of a word whose line starts at `offset` in the text.
    #[inline]
    pub(crate) fn of(offset: usize, line: &Line, word: &Node) -> Self {
        let range = line.span(word);
        Self {
            start: (offset + range.start) as u32,
            end: (offset + range.end) as u32,
            tag: word.tag,
        }
    }

    /// Returns the range in code points.
    pub fn range(&self) -> std::ops::Range<usize> {
        self.start as usize..self.end as usize
    }
}

/// Appends the white space between two words, with each line break as a separate token, and
/// reserves capacity for the next word.
pub fn push_spaces<T>(
    text: &[u32],
    gap: std::ops::Range<usize>,
    out: &mut Vec<T>,
    token: impl Fn(Span) -> T,
) -> Result<()> {
    let together = |&a: &u32, &b: &u32| {
        (a, b) == (0x0D, 0x0A) || !chars::is_line_break(a) && !chars::is_line_break(b)
    };
    let mut start = gap.start as u32;
    for space in text[gap].chunk_by(together) {
        out.try_reserve(1)?;
        out.push(token(Span { start, end: start + space.len() as u32, tag: SPACE_TAG }));
        start += space.len() as u32;
    }
    Ok(out.try_reserve(1)?)
}
