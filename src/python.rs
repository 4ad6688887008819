//! The extension module `seamorph._core`. It converts values, and runs batches in threads.

mod analyzer;
mod arrow;
mod batch;
mod collector;
mod column;
mod counting;
mod entities;
mod exit;
mod join;
mod languages;
mod memory;
mod methods;
mod model;
mod pruner;
mod results;
mod shared;
mod speech;
mod spelling;
mod strings;
mod threads;
mod token;
mod training;

use pyo3::exceptions::{PyKeyboardInterrupt, PyMemoryError, PyValueError};
use pyo3::prelude::*;

use crate::error::{Error, NO_MEMORY};

type Object<'py> = Bound<'py, PyAny>;

pyo3::import_exception!(seamorph._errors, ModelError);
pyo3::import_exception!(seamorph._errors, LimitError);
pyo3::import_exception!(seamorph._errors, OutOfMemoryError);

impl From<Error> for PyErr {
    fn from(error: Error) -> Self {
        let message = error.to_string();
        match error {
            Error::Model(_) | Error::Io { .. } => ModelError::new_err(message),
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

/// Replaces Python's `MemoryError` with the package's `OutOfMemoryError`, and keeps other errors.
#[cold]
fn explained(py: Python, error: PyErr) -> PyErr {
    if error.is_instance_of::<PyMemoryError>(py) {
        OutOfMemoryError::new_err(NO_MEMORY)
    } else {
        error
    }
}

// Nothing has been tested without the GIL, so a free-threaded Python re-enables it on import.
#[pymodule(gil_used = true)]
mod _core {
    #[pymodule_export]
    use super::{
        analyzer::Analyzer,
        arrow::Words,
        counting::{Rows, count_words},
        entities::{entity_index, entity_network_shape, entity_rows},
        exit::end_callbacks,
        languages::{
            clean_word, clusters, detect, detect_mixed, evidence, is_syllable, languages,
            line_breaks, looks_like_bare_syllable, soft_boundaries, stop_words, thai_sound,
        },
        memory::{require_memory, room_for_threads},
        methods::{check_method, methods},
        model::{Model, read_sections, write_sections},
        speech::train_pronunciations,
        spelling::{Passage, pack_speller, passages, speller_features},
        token::Token,
        training::{
            close_calls, estimate_ngrams, headwords, network_section, teach, train, train_sentences,
        },
    };

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");
}
