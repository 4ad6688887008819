//! `_core.Entities`, and what its recipe needs.

use std::path::PathBuf;
use std::sync::Arc;

use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyList, PyString};

use super::Object;
use super::analyzer::Analyzer;
use super::batch::one;
use super::memory::require_tuples;
use super::model::map_installed;
use super::strings::{Text, slice};
use crate::engine::{Options, Size};
use crate::entities::{Entity, features, network};
use crate::model;
use crate::support::table::Table;

/// The network and the patterns of a language.
#[pyclass(frozen, module = "seamorph._core")]
pub struct Entities(pub Arc<model::Entities>);

#[pymethods]
impl Entities {
    #[classattr]
    const FEATURES: usize = features::COUNT;
    #[classattr]
    const WIDTH: usize = network::WIDTH;
    #[classattr]
    const DISTANCES: [usize; network::DISTANCES.len()] = network::DISTANCES;

    #[new]
    fn new(data: &[u8]) -> PyResult<Self> {
        Ok(Self(model::Entities::from_bytes(data)?.into()))
    }

    /// Maps a file that is part of the installed package.
    #[staticmethod]
    fn installed(path: PathBuf) -> PyResult<Self> {
        Ok(Self(model::Entities::from_installed(map_installed(path)?)?.into()))
    }

    /// For each word, as 64-bit numbers: its start, its end and the keys of its features.
    #[staticmethod]
    fn features<'py>(analyzer: &Analyzer, text: &Object<'py>, size: Size) -> PyResult<Object<'py>> {
        let options = Options { size, ..Options::default() };
        one(
            text,
            |text, worker, out| analyzer.engine.entity_features(text, options, worker, out),
            |text, keys| Ok(PyBytes::new(text.string.py(), bytemuck::cast_slice(keys)).into_any()),
        )
    }

    /// The section in which the n-th key leads to row n, counted from 1.
    #[staticmethod]
    fn index(keys: Vec<u64>) -> Vec<u8> {
        bytemuck::cast_slice(&Table::build(&keys)).to_vec()
    }
}

pub fn rows<'py>(text: Text<'_, 'py>, found: &[Entity]) -> PyResult<Object<'py>> {
    // Each becomes a tuple, and then an object.
    require_tuples(3 * found.len())?;
    let (py, list) = (text.string.py(), PyList::empty(text.string.py()));
    for Entity { range, kind } in found {
        let kind = PyString::intern(py, kind.name());
        list.append((slice(text.string, range.clone())?, range.start, range.end, kind))?;
    }
    Ok(list.into_any())
}
