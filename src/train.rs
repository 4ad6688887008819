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

/// Hears of progress: the stage, the steps done and their total. It returns whether to go on.
pub type Progress<'a> = &'a mut dyn FnMut(&str, usize, usize) -> bool;

/// How to train.
pub struct Recipe {
    /// The language, and whether its rules bind the model.
    pub scanner: Scanner,
    /// The tags that sentences refer to, most frequent first.
    pub tags: Vec<String>,
    /// The tag that each kind of token gets for certain, or `NO_TAG`.
    pub tags_by_kind: [u8; Kind::NAMES.len()],
    /// The number of corpora. With several, each feature has a shared weight and one for each
    /// corpus, and the model gets the shared weight and the mean of the others.
    pub corpora: usize,
    /// Whether to weigh 3-grams of units, and words with the unit on either side.
    pub context: bool,
    /// The most n-grams that the model keeps.
    pub max_grams: usize,
    /// For the segmenter.
    pub segmenter: Optimiser,
    /// What the segmenter's weights are multiplied by. A margin makes them too sure of themselves,
    /// so this is set where `confidence` is calibrated on held-out text.
    pub shrink: f32,
    /// What an unknown word costs beyond its fitted weights, for corpora with planted ones.
    pub unknown_cost: f32,
    /// For the tagger.
    pub tagger: Optimiser,
    /// The tagger keeps a feature only if one of its rounded weights is larger than this.
    pub negligible_tag_weight: u8,
    /// For `two-pass`, if the model is to have it.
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

/// Reports progress, and turns a wish to stop into an error.
fn report(progress: Progress, stage: &str, done: usize, total: usize) -> Result<()> {
    if progress(stage, done, total) { Ok(()) } else { Err(Error::Interrupted) }
}

/// A weight as a whole number of steps, within the range of `i8`.
fn round(weight: f32, scale: f32) -> i8 {
    (weight * scale).round() as i8
}
