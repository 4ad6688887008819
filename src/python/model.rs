//! `_core.Model`.

use std::path::PathBuf;
use std::sync::Arc;

use pyo3::prelude::*;
use pyo3::pybacked::PyBackedBytes;
use pyo3::types::PyDict;

use crate::dictionary::Dictionary;
use crate::model;
use crate::support::bits;
use crate::support::sections::{FileBuilder, Sections};
use crate::text::Kind;

/// A loaded model.
#[pyclass(frozen, module = "seamorph._core")]
pub struct Model(pub Arc<model::Model>);

#[pymethods]
impl Model {
    #[new]
    fn new(py: Python, data: &[u8]) -> PyResult<Self> {
        Ok(Self(Arc::new(py.detach(|| model::Model::from_bytes(data))?)))
    }

    /// Maps a model that is part of the installed package.
    #[staticmethod]
    fn installed(path: PathBuf) -> PyResult<Self> {
        let file = std::fs::File::open(path)?;
        // SAFETY: a mapped file must not change. This one is installed beside the extension, which
        // is mapped too, and installers replace files without writing into them. Users' files are
        // copied instead. Mapping reads only the pages that are used, and processes share them.
        let map = unsafe { memmap2::Mmap::map(&file) }?;
        Ok(Self(Arc::new(model::Model::from_installed(map)?)))
    }

    #[getter]
    fn lang(&self) -> &'static str {
        self.0.dictionary().scanner.language.code
    }

    #[getter]
    fn tags(&self) -> Vec<&str> {
        self.0.dictionary().tags.clone()
    }

    #[getter]
    fn has_tags(&self) -> bool {
        self.0.parts().tagger.is_some()
    }

    #[getter]
    fn word_count(&self) -> usize {
        self.0.dictionary().lexicon.words.len()
    }

    /// The tags that each kind of token may have.
    fn allowed_tags(&self) -> Vec<(&'static str, Vec<&str>)> {
        let Dictionary { tags, allowed_tags, .. } = self.0.dictionary();
        let names = |kind| bits(allowed_tags.of_kind(kind)).map(|tag| tags[tag]).collect();
        Kind::NAMES.into_iter().zip(Kind::ALL.map(names)).collect()
    }

    /// The bytes of a section, or none.
    fn section(&self, name: &str) -> PyResult<&[u8]> {
        Ok(self.0.dictionary().sections.get(name)?)
    }

    #[getter]
    fn data(&self) -> &[u8] {
        self.0.bytes()
    }

    /// Every known word: its folded spelling, its cost, how often the corpora have it, its tags.
    fn words(&self) -> Vec<(String, f32, u8, Vec<&str>)> {
        let Dictionary { scanner, lexicon, tags, .. } = self.0.dictionary();
        let names =
            |word| bits(lexicon.tags_of(word)).filter_map(|tag| tags.get(tag).copied()).collect();
        let words =
            lexicon.list(if scanner.language.spaces_syllables { " " } else { "" }).into_iter();
        words
            .map(|(text, word)| (text, f32::from(word.cost) / 100.0, word.seen, names(word)))
            .collect()
    }

    /// Whether a string is a known word.
    fn knows(&self, word: &Bound<PyAny>) -> PyResult<bool> {
        let Dictionary { scanner, lexicon, .. } = self.0.dictionary();
        let (units, mut ids) = (scanner.units_of(&super::strings::code_points(word)?), Vec::new());
        lexicon.identify(&units, &mut ids);
        Ok(lexicon.entry(&ids[..units.len()]).is_some())
    }
}

/// The sections of a model file, by name.
#[pyfunction]
pub fn read_sections<'py>(py: Python<'py>, data: &[u8]) -> PyResult<Bound<'py, PyDict>> {
    let (copy, found) = (model::checked(data)?, PyDict::new(py));
    let sections = Sections::read(&copy)?;
    for name in sections.names() {
        found.set_item(&name, sections.get::<u8>(&name)?)?;
    }
    Ok(found)
}

/// The model file that holds these sections.
#[pyfunction]
pub fn write_sections(sections: &Bound<PyDict>) -> PyResult<Vec<u8>> {
    let mut file = FileBuilder::default();
    for (name, section) in sections {
        file.add(&name.extract::<String>()?, &section.extract::<PyBackedBytes>()?);
    }
    Ok(file.finish())
}
