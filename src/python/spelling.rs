//! Exposes the speller's passages and its file packer to the rules of `refine` and to the recipes.

use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use pyo3::types::PyString;

use super::Object;
use super::analyzer::Analyzer;
use super::memory::require_tuples;
use super::strings::{string, with_code_points};
use super::threads::alone;
use crate::analyzer::{self, Workspace};
use crate::languages;
use crate::languages::orthography::{self, CorrectionKind, Piece, Trust};
use crate::tasks::spelling::packing::{Usage, pack};
use crate::tasks::spelling::tables::{FEATURES, Features, Form, Tables};
use crate::tasks::spelling::{self, Context, evidence};
use crate::text::{self, code_points};

/// Returns the names of the speller's features, in the order of their weights.
#[pyfunction]
pub fn speller_features() -> Vec<&'static str> {
    FEATURES.to_vec()
}

/// Returns a passage for each line of a text, with listed forms replaced by their standard words.
#[pyfunction]
pub fn passages(analyzer: &Analyzer, text: &Object) -> PyResult<Vec<Passage>> {
    let (corrector, mut found) = (analyzer.inner.corrector(0.0)?, Vec::new());
    with_code_points(text, |string, text| {
        // The rules of `refine` create several objects for each piece.
        require_tuples(4 * text.len())?;
        Ok(alone(string.py(), text.len(), |Workspace { worker, .. }| {
            corrector.each_passage(text, worker, |offset, _, passage| {
                spelling::standardise(corrector.speller.context(), passage);
                let (analyzer, passage) = (analyzer.inner.clone(), std::mem::take(passage));
                found.push(Passage { analyzer, offset, passage });
                Ok(())
            })
        })?)
    })?;
    Ok(found)
}

/// A line as the speller sees it: a sequence of pieces.
#[pyclass(module = "seamorph._core")]
pub struct Passage {
    analyzer: analyzer::Analyzer,
    offset: usize,
    passage: orthography::Passage,
}

/// A candidate, with its score and its features.
type Weighed = (String, f32, Features);
/// A suspect's start and end as piece indexes, whether it consists of known words, and its
/// candidates.
type SuspectRow = (usize, usize, bool, Vec<Weighed>);

fn weighed(tables: &Tables, suspect: &evidence::Suspect) -> Vec<Weighed> {
    let row = |(id, features): &(u32, Features)| {
        (text::string(tables.letters(*id)), suspect.score(tables, features), *features)
    };
    suspect.candidates.iter().map(row).collect()
}

impl Passage {
    fn context(&self) -> PyResult<Context<'_>> {
        Ok(self.analyzer.corrector(0.0)?.speller.context())
    }

    fn check(&self, first: usize, end: usize) -> PyResult<()> {
        let is_inside = 0 < first && first < end && end < self.passage.pieces.len();
        is_inside.then_some(()).ok_or_else(|| PyValueError::new_err("there are no such pieces"))
    }
}

#[pymethods]
impl Passage {
    /// Returns each piece's start and end in the text, and its spelling in the speller's tables.
    fn pieces<'py>(&self, py: Python<'py>) -> PyResult<Vec<(usize, usize, Bound<'py, PyString>)>> {
        let (passage, tables) = (&self.passage, self.context()?.tables);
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

    /// Returns the ranges of pieces that may be misspelt, each with whether it consists of known
    /// words, and its candidate corrections.
    fn suspects(&self) -> PyResult<Vec<SuspectRow>> {
        let (context, mut found) = (self.context()?, Vec::new());
        evidence::each_suspect(context, &self.passage, true, |suspect| {
            let is_real = suspect.kind == CorrectionKind::RealWord;
            found.push((
                suspect.pieces.start,
                suspect.pieces.end,
                is_real,
                weighed(context.tables, &suspect),
            ));
        });
        Ok(found)
    }

    /// Returns the scored corrections for a range of known words: the words that are one typo away.
    fn candidates(&self, first: usize, end: usize) -> PyResult<Vec<(String, f32)>> {
        self.check(first, end)?;
        let context = self.context()?;
        let suspect = evidence::Suspect::of(context, &self.passage, first..end, &mut Vec::new());
        let real = suspect.iter().filter(|suspect| suspect.kind == CorrectionKind::RealWord);
        let all = real.flat_map(|suspect| weighed(context.tables, suspect));
        Ok(all.map(|(word, score, _)| (word, score)).collect())
    }

    /// Replaces a range of pieces with one word, which is not corrected again.
    fn replace(&mut self, first: usize, end: usize, word: &str) -> PyResult<()> {
        self.check(first, end)?;
        let id = self.context()?.id(&code_points(word));
        self.passage.replace(first..end, id);
        Ok(())
    }
}

/// A word, its count, its chattiness, its strength with each listed next word, and its strength
/// with any other.
type UsageRow = (String, f32, f32, Vec<(String, f32)>, f32);
/// A form, its standard words, the name of its `Trust`, its log-odds, and whether it is slang.
type FormRow = (String, String, String, f32, bool);

/// Packs the speller's tables, and returns the bytes of its file.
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
    Ok(pack(spelling::orthography(languages::named(lang)?)?, usage.collect(), forms, weights)?)
}
