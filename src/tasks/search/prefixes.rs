//! The terms of a query whose last word is still being typed.
//!
//! มหาวิท is segmented as two words, but no document has those terms, since มหาวิทยาลัย stays
//! whole. So the query is first completed with the likeliest word, and then segmented like a
//! document.

use std::collections::BTreeMap;

use super::{Scratch, Term, term_spans};
use crate::engine::{Engine, Options, Worker};
use crate::error::Result;
use crate::text::code_points;

/// The maximum length of an unfinished word, in code points.
const LONGEST: usize = 16;
/// The cost of an unknown token, in the units of `Word::cost`.
const UNKNOWN_COST: u32 = 3000;

/// A model's words in alphabetical order, with their costs.
pub struct Completions(BTreeMap<Vec<u32>, u16>);

impl Completions {
    pub fn new(engine: &Engine) -> Self {
        let words = engine.dictionary().lexicon.list("").into_iter();
        Self(words.map(|(text, word)| (code_points(&text), word.cost)).collect())
    }

    /// Returns the letters that complete a prefix to the likeliest word that starts with it.
    fn ending(&self, prefix: &[u32]) -> &[u32] {
        let words =
            self.0.range(prefix.to_vec()..).take_while(|(word, _)| word.starts_with(prefix));
        words.min_by_key(|(_, cost)| **cost).map_or(&[], |(word, _)| &word[prefix.len()..])
    }

    /// Returns the total cost of the words of a text.
    fn cost(&self, engine: &Engine, text: &[u32], worker: &mut Worker) -> Result<u32> {
        let mut tokens = Vec::new();
        engine.analyze(text, Options { tags: true, ..Options::default() }, worker, &mut tokens)?;
        let norms = tokens.iter().map(|one| one.norm.as_deref().unwrap_or(&text[one.span.range()]));
        Ok(norms.map(|norm| self.0.get(norm).map_or(UNKNOWN_COST, |&cost| cost.into())).sum())
    }

    /// Appends the terms of a query, of which the last may be a prefix of an indexed term.
    pub fn term_spans(
        &self,
        engine: &Engine,
        query: &[u32],
        worker: &mut Worker,
        scratch: &mut Scratch,
        out: &mut Vec<Term>,
    ) -> Result<()> {
        let end = query.len();
        let context = &query[end.saturating_sub(2 * LONGEST)..];
        let mut best = (self.cost(engine, context, worker)?, &[][..]);
        for ending in (end.saturating_sub(LONGEST)..end).map(|start| self.ending(&query[start..])) {
            let cost = self.cost(engine, &[context, ending].concat(), worker)?;
            if cost < best.0 {
                best = (cost, ending);
            }
        }
        let (mut completed, first) = (Vec::new(), out.len());
        completed.try_reserve(end + best.1.len())?;
        completed.extend(query.iter().chain(best.1));
        term_spans(engine, &completed, worker, scratch, out)?;
        // Remove the letters that the completion added.
        out.truncate(first + out[first..].partition_point(|term| term.range.start < end));
        if let Some(last) = out[first..].last_mut().filter(|term| term.range.end > end) {
            last.range.end = end;
            let typed = last.range.len();
            last.folded = last.folded.as_ref().map(|own| own[..typed.min(own.len())].into());
        }
        Ok(())
    }
}
