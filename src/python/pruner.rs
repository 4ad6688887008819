//! Hands the groupings of `refine` to its rules, which are Python.

use pyo3::prelude::*;

use super::strings::string;
use crate::error::{Error, Result};
use crate::methods::pruner::{Grouping, Link, Pruner};
use crate::text::Kind;

/// A function from rows of start, end, form, kind and tags to the arcs of each vertex.
pub struct Rules(pub Py<PyAny>);

impl Pruner for Rules {
    fn prune(&self, groupings: &[Grouping]) -> Result<Vec<Vec<Link>>> {
        Python::attach(|py| {
            let rows = groupings.iter().map(|Grouping { places, form, kind, tags }| {
                Ok((
                    places.start,
                    places.end,
                    string(py, form)?,
                    Kind::NAMES[*kind as usize],
                    *tags,
                ))
            });
            self.0.call1(py, (rows.collect::<PyResult<Vec<_>>>()?,))?.extract(py)
        })
        .map_err(|error: PyErr| Error::Pruner(error.into()))
    }
}
