//! Normalises text: corrects its encoding and typing order, and drops elongations.

use std::borrow::Cow;

use crate::engine::norms::{is_standard, write_gap};
use crate::engine::{Engine, Options, Span, Worker};
use crate::error::Result;
use crate::languages::ToneStyle;
use crate::text::chars;

/// Normalising a line can change its segmentation and so reveal another fault, so it is repeated
/// until nothing changes. No text that was tried needs this many rounds.
const MAX_ROUNDS: usize = 256;

/// Returns the text with its encoding and typing faults repaired and its elongations removed.
pub fn normalize(
    engine: &Engine,
    text: &[u32],
    style: ToneStyle,
    worker: &mut Worker,
) -> Result<Vec<u32>> {
    let mut mended = normalize_once(engine, text, style, worker)?;
    if mended == text {
        return Ok(mended);
    }
    let once = std::mem::take(&mut mended);
    mended.try_reserve(text.len())?;
    // Normalisation keeps the line breaks, so only the lines that changed are processed again.
    let is_break = |&c: &u32| chars::is_line_break(c);
    for (line, once) in text.split_inclusive(is_break).zip(once.split_inclusive(is_break)) {
        let mut last = once.to_vec();
        for _ in 0..if last == line { 0 } else { MAX_ROUNDS } {
            let next = normalize_once(engine, &last, style, worker)?;
            if std::mem::replace(&mut last, next) == last {
                break;
            }
        }
        mended.try_reserve(last.len())?;
        mended.extend(last);
    }
    Ok(mended)
}

fn normalize_once(
    engine: &Engine,
    text: &[u32],
    style: ToneStyle,
    worker: &mut Worker,
) -> Result<Vec<u32>> {
    // Stray spaces are dropped before segmentation. Otherwise the letter before one could be taken
    // for an elongation.
    let text = &*without_strays(engine, text)?;
    let (mut out, mut done, mut seen) = (Vec::new(), 0, 0);
    out.try_reserve(text.len() + text.len() / 8)?;
    engine.each_line(text, Options::default(), worker, |offset, piece, worker| {
        // Few lines have a word that may be such a name, so the others skip the tagger.
        if worker.words.iter().any(|word| engine.may_be_name(&worker.line, word)) {
            engine.tag(worker)?;
        }
        let Worker { line, words, .. } = worker;
        for word in words.iter() {
            let range = Span::of(offset, line, word).range();
            // Text that needs no change is copied later, in bulk.
            let is_plain = matches!(text[seen..range.start], [] | [0x20]);
            if !(is_plain && is_standard(&line.units[word.units()])) {
                out.extend(&text[done..seen]);
                write_gap(text, seen..range.start, &mut out);
                engine.write_word(piece, line, word, style, &mut out);
                done = range.end;
            }
            seen = range.end;
        }
        Ok(())
    })?;
    out.extend(&text[done..seen]);
    write_gap(text, seen..text.len(), &mut out);
    Ok(out)
}

/// Whether `normalize` would leave everything between the words of a text unchanged.
pub fn has_plain_gaps(engine: &Engine, text: &[u32]) -> bool {
    !text.iter().any(|&c| chars::is_invisible(c) || c == chars::ZERO_WIDTH_SPACE)
        && engine.language().find_stray_spaces(text).is_empty()
}

/// Returns the text without its stray spaces. Removing one may reveal another.
fn without_strays<'a>(engine: &Engine, text: &'a [u32]) -> Result<Cow<'a, [u32]>> {
    let mut text = Cow::Borrowed(text);
    for _ in 0..MAX_ROUNDS {
        let strays = engine.language().find_stray_spaces(&text);
        if strays.is_empty() {
            break;
        }
        text = without_spaces(&text, &strays)?.into();
    }
    Ok(text)
}

/// Returns the text without the spaces at the given offsets.
fn without_spaces(text: &[u32], spaces: &[usize]) -> Result<Vec<u32>> {
    let (mut out, mut done) = (Vec::new(), 0);
    out.try_reserve(text.len())?;
    for &space in spaces {
        out.extend(&text[std::mem::replace(&mut done, space + 1)..space]);
    }
    out.extend(&text[done..]);
    Ok(out)
}
