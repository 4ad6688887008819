//! Normalisation, accent restoration and spelling correction.
//!
//! A line becomes a [`Passage`] of pieces. First `listed` looks up known non-standard forms, such
//! as slang. For the other suspect pieces, `neighbours` finds the words that are one typo away, and
//! `evidence` scores each candidate. A score is the log-odds that the candidate was intended rather
//! than the written text. Before any of this, `damage` repairs text extracted from a PDF.

mod accents;
mod context;
mod corrections;
mod damage;
mod decoder;
pub mod evidence;
mod letters;
mod listed;
mod neighbours;
mod normalize;
#[cfg(feature = "train")]
#[cfg_attr(not(feature = "python"), allow(dead_code, reason = "only Python drives the trainer"))]
pub mod packing;
mod passages;
mod repairs;
mod speller;
pub mod tables;
mod user_corrections;

use crate::error::{Error, Result};
use crate::languages::Language;
use crate::languages::orthography::{Correction, Orthography, Passage};
pub use accents::restore_accents;
pub use context::Context;
pub use corrections::Corrector;
pub use normalize::normalize;
pub use speller::Speller;
pub use user_corrections::UserCorrections;

/// Corrections with a lower confidence are never suggested.
const LEAST_CONFIDENCE: f32 = 0.01;

/// Returns a language's spelling rules, or an error if it has none.
pub fn orthography(language: &Language) -> Result<&'static dyn Orthography> {
    let missing = || Error::Model(format!("there is no speller for {}", language.name));
    language.orthography.ok_or_else(missing)
}

/// Corrects the listed forms and the grammar of a passage first, so that typos are then judged
/// among standard neighbours.
pub fn standardise(context: Context, passage: &mut Passage) -> Vec<Correction> {
    let mut found = listed::find(context, passage);
    context.orthography.apply_grammar(passage, &mut found);
    found
}

/// Finds the typos of a passage, of which no two overlap or are adjacent. With `real_words`, known
/// words are checked too.
pub fn typos(context: Context, passage: &Passage, real_words: bool) -> Vec<Correction> {
    let mut found = Vec::new();
    evidence::each_suspect(context, passage, real_words, |suspect| {
        found.push(suspect.correction(context.tables));
    });
    found.retain(|correction| correction.confidence >= LEAST_CONFIDENCE);
    found.sort_by(|a, b| b.confidence.total_cmp(&a.confidence));
    // A correction's score depends on its neighbours, so it is dropped if a more confident
    // correction changes them.
    let mut is_taken = vec![false; if found.is_empty() { 0 } else { passage.pieces.len() }];
    found.retain(|Correction { range, .. }| {
        let is_free = !is_taken[range.start - 1..=range.end].contains(&true);
        is_taken[range.clone()].iter_mut().for_each(|taken| *taken |= is_free);
        is_free
    });
    found
}
