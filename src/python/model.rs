//! `_core.Model`, and the functions that read and write the sections of a model file.

use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use pyo3::prelude::*;
use pyo3::pybacked::PyBackedBytes;
use pyo3::types::PyDict;

use super::{ModelError, OutOfMemoryError};
use crate::dictionary::Dictionary;
use crate::error::Error;
use crate::model::{self, Bundle};
use crate::support::bits;
use crate::support::sections::{FileBuilder, Sections};
use crate::tasks::spelling::Speller;
use crate::text::Kind;

/// A loaded model, with its companion files.
#[pyclass(frozen, module = "seamorph._core")]
pub struct Model(pub Arc<Bundle>);

/// Converts an error from reading or decompressing a model file into a Python exception.
fn unreadable(path: &Path, error: io::Error) -> PyErr {
    use io::ErrorKind::*;
    let problem = match error.kind() {
        NotFound => return error.into(),
        OutOfMemory => {
            return OutOfMemoryError::new_err("there is not enough memory for the model");
        }
        InvalidInput | InvalidData | UnexpectedEof => "is damaged",
        _ => "cannot be read",
    };
    ModelError::new_err(format!("{}: the model {problem}: {error}", path.display()))
}

#[pymethods]
impl Model {
    #[new]
    fn new(py: Python, data: &[u8]) -> PyResult<Self> {
        Ok(Self(Bundle::new(py.detach(|| model::Model::from_bytes(data))?, None).into()))
    }

    /// Reads a user's model file. A missing file raises `FileNotFoundError`.
    #[staticmethod]
    fn open(py: Python, path: PathBuf) -> PyResult<Self> {
        match py.detach(|| model::Model::open(&path)) {
            Ok(model) => Ok(Self(Bundle::new(model, Some(&path)).into())),
            Err(Error::Io { path, source }) => Err(unreadable(&path, source)),
            Err(error) => Err(error.into()),
        }
    }

    /// Memory-maps a model that is part of the installed package.
    #[staticmethod]
    fn installed(path: PathBuf) -> PyResult<Self> {
        let file = std::fs::File::open(&path)?;
        // SAFETY: a mapped file must not change. This one is installed beside the extension, which
        // is mapped too, and installers replace files without writing into them. Users' files are
        // copied instead. Mapping reads only the pages that are used, and processes share them.
        let map = unsafe { memmap2::Mmap::map(&file) }?;
        Ok(Self(Bundle::new(model::Model::from_installed(map)?, Some(&path)).into()))
    }

    /// Returns this model with the speller, entities and pronunciations of `other`.
    fn with_companions_of(&self, other: &Self) -> Self {
        Self(self.0.with_companions_of(other.0.clone()).into())
    }

    /// Returns the speller's table of strengths, as the lines of `strengths.tsv`.
    fn strengths(&self) -> PyResult<Vec<String>> {
        Ok(self.0.companion::<Speller>()?.context().tables.strengths().collect())
    }

    #[getter]
    fn lang(&self) -> &'static str {
        self.0.model().dictionary().scanner.language.code
    }

    #[getter]
    fn tags(&self) -> Vec<&str> {
        self.0.model().dictionary().tags.clone()
    }

    #[getter]
    fn has_tags(&self) -> bool {
        self.0.model().components().tagger.is_some()
    }

    #[getter]
    fn word_count(&self) -> usize {
        self.0.model().dictionary().lexicon.words.len()
    }

    /// Returns the tags that each kind of token may have.
    fn allowed_tags(&self) -> Vec<(&'static str, Vec<&str>)> {
        let Dictionary { tags, allowed_tags, .. } = self.0.model().dictionary();
        let names = |kind| bits(allowed_tags.of_kind(kind)).map(|tag| tags[tag]).collect();
        Kind::NAMES.into_iter().zip(Kind::ALL.map(names)).collect()
    }

    /// Returns the bytes of a section, which are empty if the model lacks it.
    fn section(&self, name: &str) -> PyResult<&[u8]> {
        Ok(self.0.model().dictionary().sections.get(name)?)
    }

    #[getter]
    fn data(&self) -> &[u8] {
        self.0.model().bytes()
    }

    /// Returns every known word's folded spelling, cost, count in the corpora, and tags.
    fn words(&self) -> Vec<(String, f32, u8, Vec<&str>)> {
        let Dictionary { scanner, lexicon, tags, .. } = self.0.model().dictionary();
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
        let Dictionary { scanner, lexicon, .. } = self.0.model().dictionary();
        let (units, mut ids) = (scanner.units_of(&super::strings::code_points(word)?), Vec::new());
        lexicon.identify(&units, &mut ids);
        Ok(lexicon.entry(&ids[..units.len()]).is_some())
    }
}

/// Returns the sections of a model file, by name.
#[pyfunction]
pub fn read_sections<'py>(py: Python<'py>, data: &[u8]) -> PyResult<Bound<'py, PyDict>> {
    let (copy, found) = (model::checked(data)?, PyDict::new(py));
    let sections = Sections::read(&copy)?;
    for name in sections.names() {
        found.set_item(&name, sections.get::<u8>(&name)?)?;
    }
    Ok(found)
}

/// Returns the bytes of a model file that holds these sections.
#[pyfunction]
pub fn write_sections(sections: &Bound<PyDict>) -> PyResult<Vec<u8>> {
    let mut file = FileBuilder::default();
    for (name, section) in sections {
        file.add(&name.extract::<String>()?, &section.extract::<PyBackedBytes>()?);
    }
    Ok(file.finish())
}
