//! Passes the groupings (candidate words) of `refine` to its rules, which are written in Python.

use pyo3::prelude::*;

use super::strings::string;
use super::{collector, exit};
use crate::error::{Error, Result};
use crate::methods::pruner::{Grouping, Link, Pruner};
use crate::text::Kind;

/// With this many groupings or more, garbage collection makes the time superlinear in the line's
/// length, so it is paused. That affects other threads too, so shorter lines leave it on.
const LONG_LINE: usize = 1000;

/// A Python function. It gets a tuple of start, end, form, kind and tags for each grouping, and
/// returns the arcs into each vertex.
pub struct Rules(pub Py<PyAny>);

impl Pruner for Rules {
    fn prune(&self, groupings: &[Grouping]) -> Result<Vec<Vec<Link>>> {
        let prune = |py: Python| {
            let rows = groupings.iter().map(|Grouping { places, form, kind, tags }| {
                Ok((
                    places.start,
                    places.end,
                    string(py, form)?,
                    Kind::NAMES[*kind as usize],
                    *tags,
                ))
            });
            let prune = || self.0.call1(py, (rows.collect::<PyResult<Vec<_>>>()?,))?.extract(py);
            if groupings.len() < LONG_LINE { prune() } else { collector::paused(py, prune) }
        };
        exit::guarded(|| Python::attach(prune)).map_err(|error: PyErr| Error::Pruner(error.into()))
    }
}
