//! `_core.train` and the other training functions. They read the records of `seamorph._training` by
//! attribute.

use std::hash::{BuildHasher, BuildHasherDefault};
use std::time::{Duration, Instant};

use pyo3::prelude::*;
use pyo3::types::PyBytes;

use super::Object;
use super::analyzer::Analyzer;
use super::strings::code_points;
use crate::engine::Span;
use crate::error::Result;
use crate::headwords::Headwords;
use crate::languages::{self, Scanner};
use crate::lexicon::NO_TAG;
use crate::methods::two_pass::features::Templates;
use crate::methods::wfst::network::Hidden;
use crate::support::sections::FileBuilder;
use crate::text::Kind;
use crate::train::optimise::Optimiser;
use crate::train::{Progress, corpus, sentences, teaching, vocabulary, wfst};

/// How often the progress callback runs, and so how long Ctrl-C may go unnoticed.
const PATIENCE: Duration = Duration::from_millis(100);

#[derive(FromPyObject)]
pub enum Fit {
    Lbfgs { variance: f32, iterations: usize },
    AdaGrad { rate: f32, epochs: usize, seed: u64, dropout: f32 },
}

impl From<Fit> for Optimiser {
    fn from(fit: Fit) -> Self {
        match fit {
            Fit::Lbfgs { variance, iterations } => Self::Lbfgs { variance, iterations },
            Fit::AdaGrad { rate, epochs, seed, dropout } => {
                Self::AdaGrad { rate, epochs, seed, dropout }
            }
        }
    }
}

#[derive(FromPyObject)]
pub struct Recipe {
    lang: String,
    open_rules: bool,
    context: bool,
    max_grams: usize,
    segmenter: Fit,
    shrink: f32,
    unknown_cost: f32,
    tagger: Fit,
    negligible_tag_weight: u8,
    two_pass: Option<Fit>,
    affix_features: bool,
    type_features: bool,
}

fn sentence(row: PyResult<Bound<PyAny>>) -> PyResult<corpus::Sentence> {
    let (text, words, corpus, fold, counted, studied) = row?.extract()?;
    let words = Vec::into_iter(words).map(|(start, end, tag)| Span { start, end, tag }).collect();
    Ok(corpus::Sentence { text: code_points(&text)?, words, corpus, fold, counted, studied })
}

fn listed(row: PyResult<Bound<PyAny>>) -> PyResult<vocabulary::Listed> {
    let (text, known, frequency, uses, tags, traits, classes, roles, affix_cost, hidden_from) =
        row?.extract()?;
    let hasher = BuildHasherDefault::<rustc_hash::FxHasher>::default();
    let traits = Vec::<String>::into_iter(traits).map(|name| hasher.hash_one(name)).collect();
    let text = code_points(&text)?;
    Ok(vocabulary::Listed {
        text,
        known,
        frequency,
        uses,
        tags,
        traits,
        classes,
        roles,
        affix_cost,
        hidden_from,
    })
}

/// Trains a model and returns the bytes of its file.
#[pyfunction]
pub fn train<'py>(
    recipe: Recipe,
    tags: Vec<String>,
    tags_by_kind: std::collections::HashMap<String, u8>,
    sentences: &Bound<'py, PyAny>,
    lexicon: &Bound<'py, PyAny>,
    progress: Py<PyAny>,
) -> PyResult<Bound<'py, PyBytes>> {
    let py = sentences.py();
    let sentences = sentences.try_iter()?.map(sentence).collect::<PyResult<Vec<_>>>()?;
    let templates = Templates { affixes: recipe.affix_features, types: recipe.type_features };
    let recipe = crate::train::Recipe {
        scanner: Scanner { language: languages::named(&recipe.lang)?, open: recipe.open_rules },
        tags_by_kind: Kind::NAMES.map(|kind| tags_by_kind.get(kind).copied().unwrap_or(NO_TAG)),
        tags,
        corpora: sentences.iter().map(|s| usize::from(s.corpus) + 1).max().unwrap_or(1),
        shrink: recipe.shrink,
        unknown_cost: recipe.unknown_cost,
        context: recipe.context,
        max_grams: recipe.max_grams,
        segmenter: recipe.segmenter.into(),
        tagger: recipe.tagger.into(),
        negligible_tag_weight: recipe.negligible_tag_weight,
        two_pass: recipe.two_pass.map(|fit| (fit.into(), templates)),
    };
    let lexicon = lexicon.try_iter()?.map(listed).collect::<PyResult<Vec<_>>>()?;

    with_progress(py, progress, |report| crate::train::train(&recipe, &sentences, &lexicon, report))
}

/// Fine-tunes an analyser's model on the segmentation of the sentences, or on their tags if `tags`
/// is true. Returns the changed sections as a file.
#[pyfunction]
pub fn teach<'py>(
    analyzer: &Analyzer,
    sentences: &Bound<'py, PyAny>,
    tags: bool,
    seed: u64,
    progress: Py<PyAny>,
) -> PyResult<Bound<'py, PyBytes>> {
    let (py, teach) =
        (sentences.py(), if tags { teaching::teach_tags } else { teaching::teach_cuts });
    let sentences = sentences.try_iter()?.map(sentence).collect::<PyResult<Vec<_>>>()?;
    with_progress(py, progress, |report| teach(analyzer.inner.engine(), &sentences, seed, report))
}

/// Runs `work` without the GIL, and reports to the Python callback `progress`. Ctrl-C or an
/// exception in the callback stops the work.
fn with_progress<'py>(
    py: Python<'py>,
    progress: Py<PyAny>,
    work: impl Send + FnOnce(Progress) -> Result<FileBuilder>,
) -> PyResult<Bound<'py, PyBytes>> {
    let (mut failure, mut last) = (None, Instant::now());
    let mut report = |stage: &str, done: usize, total: usize| {
        if last.elapsed() > PATIENCE {
            last = Instant::now();
            failure = Python::attach(|py| {
                py.check_signals().and_then(|()| progress.call1(py, (stage, done, total))).err()
            });
        }
        failure.is_none()
    };
    let file = py.detach(|| work(&mut report));
    failure.map_or_else(|| Ok(PyBytes::new(py, &file?.finish())), Err)
}

/// Builds the table of long words and returns its sections as a file. Each word has a tag number.
#[pyfunction]
pub fn headwords(lang: &str, words: Vec<(Object, Option<u8>)>) -> PyResult<Vec<u8>> {
    let scanner = Scanner::of(languages::named(lang)?);
    let word = |(word, tag): &(Object, Option<u8>)| {
        Ok((scanner.units_of(&code_points(word)?), tag.unwrap_or(NO_TAG)))
    };
    Ok(Headwords::write(&words.iter().map(word).collect::<PyResult<Vec<_>>>()?).finish())
}

/// Estimates the n-gram model of syllables and returns its sections as a file. Each source has its
/// lines, its weight in the mixture, and the minimum count of an n-gram.
#[pyfunction]
pub fn estimate_ngrams(
    py: Python,
    lang: &str,
    sources: Vec<(Vec<Bound<PyAny>>, f32, u32)>,
    english: Vec<String>,
) -> PyResult<Vec<u8>> {
    let source = |(lines, share, fewest): &(Vec<_>, f32, u32)| {
        let lines = lines.iter().map(code_points).collect::<PyResult<_>>()?;
        Ok(crate::train::ngrams::Source { lines, share: *share, fewest: *fewest })
    };
    let sources = sources.iter().map(source).collect::<PyResult<Vec<_>>>()?;
    let language = languages::named(lang)?;
    Ok(py.detach(|| crate::train::ngrams::estimate(language, &sources, &english))?.finish())
}

/// Trains the sentence splitter and returns its sections as a file. Each paragraph has its text,
/// the start of each sentence but the first, and the index of its kind of text.
#[pyfunction]
pub fn train_sentences(
    py: Python,
    analyzer: &Analyzer,
    paragraphs: Vec<(Object, Vec<usize>, u64)>,
    fit: Fit,
) -> PyResult<Vec<u8>> {
    let paragraph = |(text, starts, corpus)| {
        Ok(sentences::Paragraph { text: code_points(&text)?, starts, corpus })
    };
    let paragraphs = paragraphs.into_iter().map(paragraph).collect::<PyResult<Vec<_>>>()?;
    let mut go_on = |_: &str, _, _| true;
    Ok(py
        .detach(|| sentences::train(analyzer.inner.engine(), &paragraphs, fit.into(), &mut go_on))?
        .finish())
}

/// A path's cost, the start and end of its words, and the network's inputs for its windows.
type Path = (f32, Vec<(u32, u32)>, Vec<Vec<u8>>);

/// Returns, for each clause of a text, the paths whose cost is within `threshold` of the lowest.
#[pyfunction]
pub fn close_calls(analyzer: &Analyzer, text: &Object, threshold: f32) -> PyResult<Vec<Vec<Path>>> {
    let path = |wfst::Path { cost, words, inputs }| {
        (cost, words.iter().map(|word| (word.start, word.end)).collect(), inputs)
    };
    let clauses = wfst::close_calls(analyzer.inner.engine(), &code_points(text)?, threshold)?;
    Ok(clauses.into_iter().map(|paths| paths.into_iter().map(path).collect()).collect())
}

/// Returns the name and the bytes of the section for the network of `wfst`. Each hidden node has
/// its input weights, its bias, and its output weight.
#[pyfunction]
pub fn network_section(threshold: f32, bias: f32, hidden: Vec<Hidden>) -> (&'static str, Vec<u8>) {
    wfst::section(threshold, bias, &hidden)
}
