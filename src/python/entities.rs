//! The functions that the recipe needs to train the named-entity network.

use pyo3::prelude::*;
use pyo3::types::PyBytes;

use super::Object;
use super::analyzer::Analyzer;
use super::batch::one;
use crate::analyzer::{Request, Size};
use crate::support::table::Table;
use crate::tasks::entities::{features, network, training_rows};

/// Returns the number of features of a word, the width of a layer, and each layer's dilation.
#[pyfunction]
pub fn entity_network_shape() -> (usize, usize, Vec<usize>) {
    (features::COUNT, network::WIDTH, network::DISTANCES.into())
}

/// Returns each word's start, end and feature keys, packed as 64-bit integers.
#[pyfunction]
pub fn entity_rows<'py>(
    analyzer: &Analyzer,
    text: &Object<'py>,
    size: Size,
) -> PyResult<Object<'py>> {
    let (engine, request) = (analyzer.inner.engine(), Request { size, ..Request::default() });
    one(
        &analyzer.inner,
        text,
        |calls, text, out| {
            calls.with_options(request, |options, worker| {
                training_rows(engine, text, options, worker, out)
            })
        },
        |text, keys| Ok(PyBytes::new(text.string.py(), bytemuck::cast_slice(keys)).into_any()),
    )
}

/// Builds the section that maps the nth key to row n, counted from 1.
#[pyfunction]
pub fn entity_index(keys: Vec<u64>) -> Vec<u8> {
    bytemuck::cast_slice(&Table::build(&keys)).to_vec()
}
