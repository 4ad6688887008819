//! The extension module `seamorph._core`. It converts values and holds no logic.

mod analyzer;
mod arrow;
mod batch;
mod model;
mod pruner;
mod results;
mod strings;
mod threads;
mod training;

use pyo3::exceptions::{PyKeyboardInterrupt, PyValueError};
use pyo3::prelude::*;

use crate::error::Error;
use crate::methods::vowel::piece;
use crate::text::{Kind, Lang, Script, Unit, vietnamese};
use strings::with_code_points;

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

fn code(lang: Lang) -> &'static str {
    if lang == Lang::Thai { "th" } else { "vi" }
}

/// Whether the script of a text makes it Thai and not Vietnamese.
#[pyfunction]
fn is_thai(text: &Bound<PyAny>) -> PyResult<bool> {
    with_code_points(text, |_, text| Ok(Lang::detect(text) == Lang::Thai))
}

/// Whether a string is a well-formed Vietnamese syllable.
#[pyfunction]
fn is_syllable(text: &Bound<PyAny>) -> PyResult<bool> {
    with_code_points(text, |_, text| Ok(vietnamese::is_syllable(text)))
}

/// The units of one line of Thai that are no white space: their starts and ends.
#[pyfunction]
fn clusters(line: &Bound<PyAny>) -> PyResult<Vec<(u32, u32)>> {
    let units = thai_units(line)?.into_iter();
    Ok(units.filter(|unit| unit.kind != Kind::Space).map(|unit| (unit.start, unit.end)).collect())
}

/// The soft boundaries of one line of Thai: their offsets, and the attributes of six pieces.
#[pyfunction]
fn soft_boundaries(line: &Bound<PyAny>) -> PyResult<Vec<(u32, Vec<u8>)>> {
    let (units, mut pieces) = (thai_units(line)?, Vec::new());
    piece::chop(&units, &mut pieces);
    let soft = pieces.iter().enumerate().filter(|(_, piece)| !piece.hard);
    Ok(soft
        .map(|(index, piece)| {
            (units[piece.node.start as usize].start, piece::window::<6>(&pieces, index).concat())
        })
        .collect())
}

fn thai_units(line: &Bound<PyAny>) -> PyResult<Vec<Unit>> {
    with_code_points(line, |_, line| Ok(Script { lang: Lang::Thai, open: false }.units_of(line)))
}

#[pymodule]
mod _core {
    #[pymodule_export]
    use super::{
        analyzer::Analyzer, arrow::Words, clusters, is_syllable, is_thai, model::Model,
        soft_boundaries, training::estimate_ngrams, training::train,
    };

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");
}
