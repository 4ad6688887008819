//! The core's results as Python lists.

use pyo3::prelude::*;
use pyo3::types::{PyList, PyString};

use super::Object;
use super::strings::{slice, string};
use crate::analyzer::{Analyzer, Span, Token};
use crate::text::Kind;

fn list<'py, T>(
    py: Python<'py>,
    items: &[T],
    mut convert: impl FnMut(&T) -> PyResult<Object<'py>>,
) -> PyResult<Object<'py>> {
    let mut failure = None;
    let objects =
        items.iter().map(|item| convert(item).map_err(|error| failure = Some(error)).ok());
    let list = PyList::new(py, objects)?;
    failure.map_or(Ok(list.into_any()), Err)
}

/// The list of the words of a text.
pub fn words<'py>(string: &Bound<'py, PyString>, spans: &[Span]) -> PyResult<Object<'py>> {
    list(string.py(), spans, |span| slice(string, span.range()))
}

/// The Python strings of an analyser's tags and of the kinds, made once.
pub struct Names {
    /// By tag number; `None` where there is no such tag.
    tags: Vec<Py<PyAny>>,
    kinds: Vec<Py<PyString>>,
}

impl Names {
    pub fn new(py: Python, analyzer: &Analyzer) -> Self {
        let intern = |name| PyString::intern(py, name).unbind();
        Self {
            tags: (0..=u8::MAX)
                .map(|tag| analyzer.tag_name(tag).map_or(py.None(), |name| intern(name).into_any()))
                .collect(),
            kinds: Kind::NAMES.map(intern).into(),
        }
    }

    pub fn tag<'py>(&self, py: Python<'py>, tag: u8) -> &Object<'py> {
        self.tags[usize::from(tag)].bind(py)
    }

    /// The list of words with their tags.
    pub fn pairs<'py>(
        &self,
        string: &Bound<'py, PyString>,
        spans: &[Span],
    ) -> PyResult<Object<'py>> {
        let py = string.py();
        list(py, spans, |span| {
            Ok((slice(string, span.range())?, self.tag(py, span.tag)).into_pyobject(py)?.into_any())
        })
    }

    /// The list of the fields of each token.
    pub fn rows<'py>(
        &self,
        text: &Bound<'py, PyString>,
        tokens: &[Token],
    ) -> PyResult<Object<'py>> {
        let py = text.py();
        list(py, tokens, |Token { span, kind, known, norm }| {
            let word = slice(text, span.range())?;
            let norm = norm
                .as_ref()
                .map_or(Ok(word.clone()), |norm| string(py, norm).map(Bound::into_any))?;
            let row = (
                word,
                span.start,
                span.end,
                self.tag(py, span.tag),
                norm,
                &self.kinds[*kind as usize],
                known,
            );
            Ok(row.into_pyobject(py)?.into_any())
        })
    }
}
