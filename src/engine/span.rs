//! Where a token lies in a text.

use crate::error::Result;
use crate::lexicon::NO_TAG;
use crate::line::{Line, Node};
use crate::text::chars;

/// The tag of white space.
pub const SPACE_TAG: u8 = NO_TAG - 1;

/// A token by its code points.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Span {
    /// Its first code point.
    pub start: u32,
    /// The one after its last.
    pub end: u32,
    /// Its tag, which `Engine::tag_name` names.
    pub tag: u8,
}

impl Span {
    /// Where a word lies in a text, if its line starts at `offset`.
    #[inline]
    pub(crate) fn of(offset: usize, line: &Line, word: &Node) -> Self {
        let range = line.span(word);
        Self {
            start: (offset + range.start) as u32,
            end: (offset + range.end) as u32,
            tag: word.tag,
        }
    }

    /// Its code points.
    pub fn range(&self) -> std::ops::Range<usize> {
        self.start as usize..self.end as usize
    }
}

/// Appends the white space between two words, each line break as a token of its own, and makes
/// room for the next word.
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
