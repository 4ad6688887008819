//! Line break opportunities: by Unicode's rules, and between Thai words, which those rules do not
//! cover.

use crate::engine::{Engine, Options, Sizing, Span, Worker};
use crate::error::Result;
use crate::languages::scripts::{self, attaches_to_previous};
use crate::support::memory;
use crate::text::{chars, string};

/// Appends the offsets at which a new line may start, excluding the two ends of the text.
pub fn line_breaks(
    engine: &Engine,
    text: &[u32],
    worker: &mut Worker,
    out: &mut Vec<usize>,
) -> Result<()> {
    let words = words_of_size(engine, text, Sizing::Keep, worker)?;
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
            && (!attaches_to_previous(text[at]) || chars::is_line_break(text[at - 1]))
    });
    found.sort_unstable();
    found.dedup();
    out.try_reserve(found.len())?;
    out.extend(found);
    Ok(())
}

pub fn words_of_size(
    engine: &Engine,
    text: &[u32],
    sizing: Sizing,
    worker: &mut Worker,
) -> Result<Vec<Span>> {
    let mut words = Vec::new();
    engine.cut(text, Options { sizing, ..Options::default() }, worker, &mut words)?;
    Ok(words)
}

/// Returns the offsets at which two words meet without a space, with a Thai letter on one side and
/// any letter on the other.
pub fn joints(text: &[u32], words: &[Span]) -> impl Iterator<Item = usize> {
    let is_unspaced = |c: u32| scripts::is_unspaced_letter(c) || attaches_to_previous(c);
    let touching = words.windows(2).filter(|two| two[0].end == two[1].start);
    touching.map(|two| two[1].start as usize).filter(move |&at| {
        let sides = [text[at - 1], text[at]];
        sides.into_iter().any(is_unspaced)
            && sides.into_iter().all(|c| is_unspaced(c) || scripts::is_spaced_letter(c))
            && !attaches_to_previous(text[at])
    })
}
