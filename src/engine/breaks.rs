//! Where a line may be broken: by Unicode's rules, and between our words where those give up.

use super::{Engine, Options, Size, Span, Worker};
use crate::error::Result;
use crate::languages::scripts::{self, thai};
use crate::support::memory;
use crate::text::{chars, string};

impl Engine {
    /// Appends the offsets at which a new line may start, but for the two ends of the text.
    pub fn line_breaks(
        &self,
        text: &[u32],
        worker: &mut Worker,
        out: &mut Vec<usize>,
    ) -> Result<()> {
        let words = self.words_of_size(text, Size::Word, worker)?;
        memory::require(16 * text.len())?;
        let mut found: Vec<_> = joints(text, &words).collect();
        let (utf8, mut offset, mut byte) = (string(text), 0, 0);
        for (next, _) in unicode_linebreak::linebreaks(&utf8) {
            offset += utf8[std::mem::replace(&mut byte, next)..next].chars().count();
            found.push(offset);
        }
        found.retain(|&at| {
            0 < at
                && at < text.len()
                && (!leans_back(text[at]) || chars::is_line_break(text[at - 1]))
        });
        found.sort_unstable();
        found.dedup();
        out.try_reserve(found.len())?;
        out.extend(found);
        Ok(())
    }

    pub(super) fn words_of_size(
        &self,
        text: &[u32],
        size: Size,
        worker: &mut Worker,
    ) -> Result<Vec<Span>> {
        let mut words = Vec::new();
        self.cut(text, Options { size, ..Options::default() }, worker, &mut words)?;
        Ok(words)
    }
}

/// ๆ and ฯ belong to the word before them, even across a space.
pub fn leans_back(c: u32) -> bool {
    c == thai::REPETITION || c == thai::ELLIPSIS
}

/// The offsets at which two words touch, of which one is Thai and the other is letters too.
pub fn joints(text: &[u32], words: &[Span]) -> impl Iterator<Item = usize> {
    let is_thai = |c: u32| thai::is_letter(c) || leans_back(c);
    let touching = words.windows(2).filter(|two| two[0].end == two[1].start);
    touching.map(|two| two[1].start as usize).filter(move |&at| {
        let sides = [text[at - 1], text[at]];
        sides.into_iter().any(is_thai)
            && sides.into_iter().all(|c| is_thai(c) || scripts::is_spaced_letter(c))
            && !leans_back(text[at])
    })
}
