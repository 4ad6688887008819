//! Trains a model from labelled sentences and a lexicon.
//!
//! One trainer serves every method. A method turns each sentence into an [`example::Example`]:
//! a lattice whose arcs sum weights. [`optimise`] fits the weights, and the method then sums and
//! rounds them into the tables that its search reads.

pub mod corpus;
pub mod example;
pub mod ngrams;
pub mod optimise;
pub mod pronunciation;
mod segmenter;
pub mod sentences;
mod tagger;
pub mod teaching;
mod two_pass;
pub mod vocabulary;
pub mod wfst;

use crate::dictionary;
use crate::error::{Error, Result};
use crate::languages::Scanner;
use crate::lexicon::MAX_TAGS;
use crate::methods::two_pass::features::Templates;
use crate::support::sections::FileBuilder;
use crate::text::Kind;
use corpus::Sentence;
use optimise::Optimiser;
use vocabulary::{Listed, Vocabulary};

/// A progress callback. It gets the stage, the steps done and their total, and returns whether to
/// continue.
pub type Progress<'a> = &'a mut dyn FnMut(&str, usize, usize) -> bool;

/// The settings of a training run.
pub struct Recipe {
    /// The language, and whether the model or the scanner segments numbers, codes and punctuation.
    pub scanner: Scanner,
    /// The tags that sentences refer to, most frequent first.
    pub tags: Vec<String>,
    /// The fixed tag of each kind of token, or `NO_TAG` if the tagger decides.
    pub tags_by_kind: [u8; Kind::NAMES.len()],
    /// The number of corpora. With several, each feature has a shared weight and one for each
    /// corpus, and the model gets the shared weight and the mean of the others.
    pub corpora: usize,
    /// Whether to add features for trigrams of units, and for each word with the unit on either
    /// side.
    pub context: bool,
    /// The maximum number of n-grams that the model keeps.
    pub max_grams: usize,
    /// The segmenter's optimiser.
    pub segmenter: Optimiser,
    /// The factor that scales the segmenter's weights. Training with a margin makes the model
    /// overconfident, so this is chosen to calibrate `confidence` on held-out text.
    pub shrink: f32,
    /// An extra cost for each unknown word, on top of its fitted weights. It is for corpora into
    /// which unknown words were inserted.
    pub unknown_cost: f32,
    /// The tagger's optimiser.
    pub tagger: Optimiser,
    /// The tagger keeps a feature only if one of its rounded weights is larger than this.
    pub negligible_tag_weight: u8,
    /// The optimiser and feature templates of `two-pass`, if the model is to support that method.
    pub two_pass: Option<(Optimiser, Templates)>,
}

/// Trains a model. The caller may add sections of its own before it finishes the file.
pub fn train(
    recipe: &Recipe,
    sentences: &[Sentence],
    lexicon: &[Listed],
    progress: Progress,
) -> Result<FileBuilder> {
    if recipe.tags.len() > MAX_TAGS {
        let count = recipe.tags.len();
        return Err(Error::Limit(format!(
            "the corpora have {count} tags; the limit is {MAX_TAGS}"
        )));
    }
    sentences.iter().try_for_each(|sentence| sentence.check(recipe))?;
    let vocabulary = Vocabulary::collect(recipe, sentences, lexicon, progress)?;
    let tables = segmenter::train(recipe, sentences, &vocabulary, progress)?;
    let lexicon = crate::lexicon::Lexicon {
        trie: crate::lexicon::trie::Trie(&tables.trie),
        ..vocabulary.lexicon()
    };
    let mut file = dictionary::write(recipe.scanner, &recipe.tags, &lexicon);
    tables.write(&mut file);
    file.add("wfst.affixes", &vocabulary.alphabet.affix_costs);
    if !recipe.tags.is_empty() {
        tagger::train(recipe, sentences, &vocabulary, progress, &mut file)?;
        if let Some(settings) = recipe.two_pass {
            two_pass::train(recipe, settings, sentences, &vocabulary, progress, &mut file)?;
        }
    }
    Ok(file)
}

/// Reports progress, and returns `Error::Interrupted` if the callback asks to stop.
fn report(progress: Progress, stage: &str, done: usize, total: usize) -> Result<()> {
    if progress(stage, done, total) { Ok(()) } else { Err(Error::Interrupted) }
}

/// Quantises a weight: scales it, rounds it and clamps it to the range of `i8`.
fn round(weight: f32, scale: f32) -> i8 {
    (weight * scale).round() as i8
}
