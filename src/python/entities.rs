//! `_core.Entities`, and what its recipe needs.

use std::path::PathBuf;
use std::sync::Arc;

use pyo3::prelude::*;
use pyo3::types::PyBytes;

use super::Object;
use super::analyzer::Analyzer;
use super::batch::one;
use crate::engine::{Options, Size};
use crate::entities::{features, network};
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

    /// Reads a file that is part of the installed package.
    #[staticmethod]
    fn installed(path: PathBuf) -> PyResult<Self> {
        Ok(Self(model::Entities::open(&path)?.into()))
    }

    /// Gives an analyser this network, which entities, long words and `wrap` need.
    fn serve(&self, analyzer: &Analyzer) -> PyResult<()> {
        Ok(analyzer.engine.use_entities(|| Ok(self.0.clone()))?)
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
