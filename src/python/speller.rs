//! `_core.Speller`, and the passages that the rules of `refine` and the fitting of weights read.

use std::path::PathBuf;

use pyo3::IntoPyObjectExt;
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use pyo3::types::{PyList, PyString};

use super::Object;
use super::analyzer::Analyzer;
use super::batch::{many, one};
use super::languages::by_code;
use super::memory::require_tuples;
use super::model::Model;
use super::strings::{Text, string, with_code_points};
use super::threads::alone;
use crate::engine::Correcting;
use crate::languages::orthography::{self, Correction, CorrectionKind, Piece, Trust};
use crate::model;
use crate::speller::packing::{Usage, pack};
use crate::speller::tables::{FEATURES, Features, Form};
use crate::speller::{self, evidence};
use crate::text::{self, code_points};

/// The tables of a language's speller.
#[pyclass(frozen, module = "seamorph._core")]
pub struct Speller(model::Speller);

#[pymethods]
impl Speller {
    /// `model` is the language's default one.
    #[new]
    fn new(data: &[u8], model: &Model) -> PyResult<Self> {
        Ok(Self(model::Speller::from_bytes(data, model.0.clone())?))
    }

    /// Reads tables that are part of the installed package.
    #[staticmethod]
    fn installed(path: PathBuf, model: &Model) -> PyResult<Self> {
        Ok(Self(model::Speller::open(&path, model.0.clone())?))
    }

    /// Its table of strengths, as the lines of `strengths.tsv`.
    fn strengths(&self) -> Vec<String> {
        self.0.context().tables.strengths().collect()
    }

    /// The names of the features, in the order of their weights.
    #[staticmethod]
    fn features() -> Vec<&'static str> {
        FEATURES.to_vec()
    }

    /// The start, end, kind, candidates and confidence of each correction.
    fn suggest<'py>(
        &self,
        analyzer: &Analyzer,
        text: &Object<'py>,
        min_confidence: f32,
        real_words: bool,
    ) -> PyResult<Object<'py>> {
        let (py, how) = (text.py(), Correcting { speller: &self.0, min_confidence, real_words });
        let row = |Correction { range, kind, candidates, confidence }: &Correction| {
            let meant = candidates.iter().map(|(meant, _)| string(py, meant));
            Ok((
                range.start,
                range.end,
                kind.name(),
                meant.collect::<PyResult<Vec<_>>>()?,
                *confidence,
            ))
        };
        one(
            text,
            |text, worker, out| analyzer.engine.suggest(text, how, worker, out),
            |_, found| {
                // Each becomes a tuple with a list, and then an object.
                require_tuples(6 * found.len())?;
                found.iter().map(row).collect::<PyResult<Vec<_>>>()?.into_bound_py_any(py)
            },
        )
    }

    fn correct<'py>(
        &self,
        analyzer: &Analyzer,
        text: &Object<'py>,
        min_confidence: f32,
    ) -> PyResult<Object<'py>> {
        let how = Correcting { speller: &self.0, min_confidence, real_words: true };
        one(text, |text, worker, out| analyzer.engine.correct(text, how, worker, out), as_string)
    }

    fn correct_batch<'py>(
        &self,
        analyzer: &Analyzer,
        texts: &Bound<'py, PyList>,
        threads: usize,
        min_confidence: f32,
    ) -> PyResult<Bound<'py, PyList>> {
        let how = Correcting { speller: &self.0, min_confidence, real_words: true };
        many(
            texts,
            threads,
            |text, worker, out| analyzer.engine.correct(text, how, worker, out),
            as_string,
        )
    }

    /// The lines of a text, with their listed forms replaced.
    fn passages(slf: &Bound<Self>, analyzer: &Analyzer, text: &Object) -> PyResult<Vec<Passage>> {
        let (speller, mut found) = (&slf.get().0, Vec::new());
        with_code_points(text, |string, text| {
            // The rules of `refine` make several objects of each piece.
            require_tuples(4 * text.len())?;
            Ok(alone(string.py(), text.len(), |worker| {
                analyzer.engine.each_passage(speller, text, worker, |offset, _, passage| {
                    speller::standardise(speller.context(), passage);
                    found.push((offset, std::mem::take(passage)));
                    Ok(())
                })
            })?)
        })?;
        let passage =
            |(offset, passage)| Passage { speller: slf.clone().unbind(), offset, passage };
        Ok(found.into_iter().map(passage).collect())
    }
}

pub fn as_string<'py>(text: Text<'_, 'py>, points: &[u32]) -> PyResult<Object<'py>> {
    Ok(string(text.string.py(), points)?.into_any())
}

/// The pieces of a line.
#[pyclass(module = "seamorph._core")]
pub struct Passage {
    speller: Py<Speller>,
    offset: usize,
    passage: orthography::Passage,
}

/// A candidate, with its score and its features.
type Weighed = (String, f32, Features);

impl Passage {
    fn weighed(&self, suspect: &evidence::Suspect) -> Vec<Weighed> {
        let tables = self.speller.get().0.context().tables;
        let row = |(id, features): &(u32, Features)| {
            (text::string(tables.letters(*id)), suspect.score(tables, features), *features)
        };
        suspect.candidates.iter().map(row).collect()
    }

    fn check(&self, first: usize, end: usize) -> PyResult<()> {
        let is_inside = 0 < first && first < end && end < self.passage.pieces.len();
        is_inside.then_some(()).ok_or_else(|| PyValueError::new_err("there are no such pieces"))
    }
}

#[pymethods]
impl Passage {
    /// The start and end of each piece in the text, and what the tables call it.
    fn pieces<'py>(&self, py: Python<'py>) -> PyResult<Vec<(usize, usize, Bound<'py, PyString>)>> {
        let (passage, tables) = (&self.passage, self.speller.get().0.context().tables);
        let row = |(index, piece): (usize, &Piece)| {
            let word = if piece.id.word == 0 {
                passage.word(index)
            } else {
                tables.letters(piece.id.word)
            };
            Ok((self.offset + piece.span.start, self.offset + piece.span.end, string(py, word)?))
        };
        passage.pieces.iter().enumerate().map(row).collect()
    }

    /// The rows of pieces that the speller suspects, whether they are known words, and their
    /// candidates.
    fn suspects(&self) -> Vec<(usize, usize, bool, Vec<Weighed>)> {
        let mut found = Vec::new();
        evidence::each_suspect(self.speller.get().0.context(), &self.passage, true, |suspect| {
            let is_real = suspect.kind == CorrectionKind::RealWord;
            found.push((suspect.pieces.start, suspect.pieces.end, is_real, self.weighed(&suspect)));
        });
        found
    }

    /// The words that one typo turns into a row of known words, with their scores.
    fn candidates(&self, first: usize, end: usize) -> PyResult<Vec<(String, f32)>> {
        self.check(first, end)?;
        let context = self.speller.get().0.context();
        let suspect = evidence::Suspect::of(context, &self.passage, first..end, &mut Vec::new());
        let real = suspect.iter().filter(|suspect| suspect.kind == CorrectionKind::RealWord);
        let weighed = real.flat_map(|suspect| self.weighed(suspect));
        Ok(weighed.map(|(word, score, _)| (word, score)).collect())
    }

    /// Makes a row of pieces one word, which then stays.
    fn replace(&mut self, first: usize, end: usize, word: &str) -> PyResult<()> {
        self.check(first, end)?;
        self.passage.replace(first..end, self.speller.get().0.context().id(&code_points(word)));
        Ok(())
    }
}

/// A word, its count, its chattiness, the strength of each follower, and that of all others.
type UsageRow = (String, f32, f32, Vec<(String, f32)>, f32);
/// A form, its standard words, when it stands for them, its odds, and whether it is slang.
type FormRow = (String, String, String, f32, bool);

/// The bytes of a speller's file.
#[pyfunction]
pub fn pack_speller(
    lang: &str,
    usage: Vec<UsageRow>,
    forms: Vec<FormRow>,
    weights: [Features; 2],
) -> PyResult<Vec<u8>> {
    let usage = usage.into_iter().map(|(word, count, chattiness, followers, rest)| {
        let followers = followers.iter().map(|(next, strength)| (code_points(next), *strength));
        Usage { word: code_points(&word), count, chattiness, followers: followers.collect(), rest }
    });
    let form = |(written, meant, when, odds, is_slang): FormRow| {
        let trust = Trust::ALL.into_iter().find(|trust| trust.1 == when);
        let trust =
            trust.ok_or_else(|| PyValueError::new_err(format!("'{when}' is no use of a form")))?.0;
        Ok((code_points(&written), Form { meant: code_points(&meant), trust, odds, is_slang }))
    };
    let forms = forms.into_iter().map(form).collect::<PyResult<_>>()?;
    Ok(pack(speller::orthography(by_code(lang)?)?, usage.collect(), forms, weights)?)
}
