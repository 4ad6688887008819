//! Finds the spans of a text that match a query.

use std::ops::Range;

use rustc_hash::FxHashSet;

use super::{Scratch, Term, term_spans};
use crate::engine::{Engine, Worker};
use crate::error::Result;
use crate::languages::scripts::REPETITION_MARK;
use crate::support::hash::hash;
use crate::text::chars;

/// The most consecutive terms, in the text or the query, that may match one term in the other.
const MOST_TERMS: usize = 3;

/// Appends the spans that match a term of the query, in order. Spans separated only by spaces are
/// joined.
pub fn highlight(
    engine: &Engine,
    text: &[u32],
    query: &[u32],
    worker: &mut Worker,
    scratch: &mut Scratch,
    out: &mut Vec<Range<usize>>,
) -> Result<()> {
    let (mut wanted, first) = (FxHashSet::default(), out.len());
    each_phrase(engine, query, worker, scratch, |_, key| {
        wanted.try_reserve(1)?;
        wanted.insert(key);
        Ok(())
    })?;
    let is_gap = |&c: &u32| chars::is_space(c) && !chars::is_line_break(c);
    each_phrase(engine, text, worker, scratch, |range, key| {
        match out[first..].last_mut() {
            _ if !wanted.contains(&key) => {}
            Some(last) if text[last.end.min(range.start)..range.start].iter().all(is_gap) => {
                last.end = last.end.max(range.end);
            }
            // ๆ repeats a word, and means nothing without it.
            _ if key == hash(&[REPETITION_MARK]) => {}
            _ => {
                out.try_reserve(1)?;
                out.push(range);
            }
        }
        Ok(())
    })
}

/// Calls `visit` with the range and the hash of each term, each short sequence of terms with no gap
/// between them, and each short form of a place name, in order of their starts.
fn each_phrase(
    engine: &Engine,
    text: &[u32],
    worker: &mut Worker,
    scratch: &mut Scratch,
    mut visit: impl FnMut(Range<usize>, u64) -> Result<()>,
) -> Result<()> {
    let (language, mut terms) = (engine.language(), Vec::<Term>::new());
    term_spans(engine, text, worker, scratch, &mut terms)?;
    let mut letters = Vec::new();
    for (index, first) in terms.iter().enumerate() {
        let (mut end, mut touch) = (first.range.start, true);
        letters.clear();
        for term in terms[index..].iter().take(MOST_TERMS) {
            touch &= std::mem::replace(&mut end, term.range.end) == term.range.start;
            letters.extend(term.letters(text));
            let own = touch.then_some(&letters[..]);
            for phrase in own.into_iter().chain(language.short_name(&letters)) {
                visit(first.range.start..end, hash(phrase))?;
            }
        }
    }
    Ok(())
}
