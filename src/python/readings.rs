//! `_core.Readings`, and its training.

use std::path::PathBuf;

use pyo3::prelude::*;
use pyo3::types::PyList;

use super::Object;
use super::analyzer::Analyzer;
use super::batch::{many, one};
use super::speller::as_string;
use super::training::Fit;
use crate::engine::Notation;
use crate::languages::thai::speech::sounds::Sound;
use crate::model;
use crate::train::readings::{Entry, Label, train};

/// The weights and lists by which Thai is read aloud.
#[pyclass(frozen, module = "seamorph._core")]
pub struct Readings(model::Readings);

fn notation(is_ipa: bool) -> Notation {
    if is_ipa { Notation::Ipa } else { Notation::Roman }
}

#[pymethods]
impl Readings {
    #[new]
    fn new(data: &[u8]) -> PyResult<Self> {
        Ok(Self(model::Readings::from_bytes(data)?))
    }

    /// Reads a file that is part of the installed package.
    #[staticmethod]
    fn installed(path: PathBuf) -> PyResult<Self> {
        Ok(Self(model::Readings::open(&path)?))
    }

    fn speak<'py>(
        &self,
        analyzer: &Analyzer,
        text: &Object<'py>,
        is_ipa: bool,
    ) -> PyResult<Object<'py>> {
        one(
            text,
            |text, worker, out| analyzer.engine.speak(&self.0, text, notation(is_ipa), worker, out),
            as_string,
        )
    }

    fn speak_batch<'py>(
        &self,
        analyzer: &Analyzer,
        texts: &Bound<'py, PyList>,
        threads: usize,
        is_ipa: bool,
    ) -> PyResult<Bound<'py, PyList>> {
        many(
            texts,
            threads,
            |text, worker, out| analyzer.engine.speak(&self.0, text, notation(is_ipa), worker, out),
            as_string,
        )
    }

    /// The bytes of a file. Each word has its romanisation or the syllables of its readings in
    /// IPA, and its source. One with no reading that Thai could have is left out.
    #[staticmethod]
    fn train(
        py: Python,
        words: Vec<(String, Written, u64)>,
        abbreviations: Vec<(String, String)>,
        fit: Fit,
    ) -> PyResult<Vec<u8>> {
        let entry = |(word, written, source): (String, Written, u64)| {
            let sounds = |ipa: &Vec<String>| ipa.iter().map(|one| Sound::from_ipa(one)).collect();
            let label = match written {
                Written::Roman(letters) => letters.is_ascii().then_some(Label::Roman(letters))?,
                Written::Ipa(readings) => {
                    let readings: Vec<_> = readings.iter().filter_map(sounds).collect();
                    (!readings.is_empty()).then_some(Label::Sounds(readings))?
                }
            };
            Some(Entry { letters: word.chars().collect(), label, source })
        };
        let entries: Vec<_> = words.into_iter().filter_map(entry).collect();
        Ok(py.detach(|| train(&entries, &abbreviations, fit.into(), &mut |_, _, _| true))?.finish())
    }
}

#[derive(FromPyObject)]
enum Written {
    Roman(String),
    Ipa(Vec<Vec<String>>),
}
