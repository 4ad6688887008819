//! The extension module `seamorph._core`. It converts values and holds no logic.

mod analyzer;
mod arrow;
mod batch;
mod collector;
mod languages;
mod methods;
mod model;
mod pruner;
mod results;
mod shared;
mod speller;
mod strings;
mod threads;
mod token;
mod training;

use pyo3::exceptions::{PyKeyboardInterrupt, PyMemoryError, PyValueError};
use pyo3::prelude::*;

use crate::error::{Error, NO_MEMORY};
use crate::memory;

/// A tuple of a few numbers, and its place in a list.
const TUPLE_BYTES: usize = 160;

type Object<'py> = Bound<'py, PyAny>;

pyo3::import_exception!(seamorph._errors, ModelError);
pyo3::import_exception!(seamorph._errors, LimitError);
pyo3::import_exception!(seamorph._errors, OutOfMemoryError);

impl From<Error> for PyErr {
    fn from(error: Error) -> Self {
        let message = error.to_string();
        match error {
            Error::Model(_) => ModelError::new_err(message),
            Error::Limit(_) => LimitError::new_err(message),
            Error::Memory(_) => OutOfMemoryError::new_err(message),
            Error::Invalid(_) => PyValueError::new_err(message),
            Error::Pruner(error) => {
                error.downcast().map_or(PyValueError::new_err(message), |error| *error)
            }
            Error::Interrupted => PyKeyboardInterrupt::new_err(()),
        }
    }
}

/// The package's own error in place of Python's for lack of memory.
#[cold]
fn explained(py: Python, error: PyErr) -> PyErr {
    if error.is_instance_of::<PyMemoryError>(py) {
        OutOfMemoryError::new_err(NO_MEMORY)
    } else {
        error
    }
}

/// Raises unless this many bytes can be had now.
#[pyfunction]
fn require_memory(bytes: usize) -> PyResult<()> {
    Ok(memory::require(bytes)?)
}

/// How many of some threads there is memory for.
#[pyfunction]
fn room_for_threads(threads: usize) -> usize {
    memory::room_for_threads(threads)
}

/// Raises unless there is room for a list of this many small tuples. PyO3 would panic without it.
fn require_tuples(count: usize) -> PyResult<()> {
    require_memory(count * TUPLE_BYTES)
}

#[pymodule]
mod _core {
    #[pymodule_export]
    use super::{
        analyzer::Analyzer,
        arrow::Words,
        languages::{
            clusters, detect, evidence, is_syllable, languages, line_breaks, soft_boundaries,
            thai_sound,
        },
        methods::{check_method, methods},
        model::{Model, read_sections, write_sections},
        require_memory, room_for_threads,
        speller::{Passage, Speller, pack_speller},
        token::Token,
        training::{close_calls, estimate_ngrams, network_section, train, train_sentences},
    };

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");
}
