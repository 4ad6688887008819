//! `seamorph.Token`. It is defined in Rust, since a Python class is far slower to instantiate.

use std::sync::OnceLock;

use pyo3::prelude::*;
use pyo3::types::{PyDict, PyString, PyTuple, PyType};
use pyo3::{IntoPyObjectExt, PyTraverseError, PyVisit};

use super::Object;
use super::analyzer::Analyzer;
use super::batch::whole;
use crate::engine;

const FIELDS: [&str; 7] = ["text", "start", "end", "tag", "norm", "kind", "known"];

/// The confidences of the words of one text, computed on first access.
#[pyclass(frozen, module = "seamorph._core")]
pub struct Confidences {
    analyzer: Py<Analyzer>,
    text: Py<PyAny>,
    words: OnceLock<engine::Confidences>,
}

impl Confidences {
    pub fn new(analyzer: &Bound<Analyzer>, text: Object) -> Self {
        Self { analyzer: analyzer.clone().unbind(), text: text.unbind(), words: OnceLock::new() }
    }

    /// Returns the confidence of the token that starts at an offset.
    fn at(&self, py: Python, start: i64) -> PyResult<f32> {
        let words = match self.words.get() {
            Some(words) => words,
            None => {
                let (analyzer, text) = (&self.analyzer.get().inner, self.text.bind(py));
                let words = whole(
                    analyzer,
                    text,
                    1,
                    |calls, text| calls.confidences(text),
                    |_, all| Ok(all),
                )?;
                self.words.get_or_init(|| words)
            }
        };
        Ok(words.of_token(start.try_into().unwrap_or(0)))
    }
}

/// A word of a text, or a span of its white space.
///
/// Attributes:
///     text: The exact slice `source[start:end]`.
///     start: The offset of its first character.
///     end: The offset after its last character.
///     tag: Its part of speech; `SPACE` for white space; `None` if the model has no tags.
///     norm: Its standard written form.
///     kind: One of word, number, url, email, mention, emoji, laughter, punctuation, symbol
///         and space.
///     known: Whether the lexicon or the user's words have it.
///     confidence: The probability that it is segmented correctly.
///
/// >>> seamorph.analyze("ดีมากกก")[1]
/// Token(text='มากกก', start=2, end=7, tag='ADV', norm='มาก', kind='word', known=True)
#[pyclass(subclass, module = "seamorph")]
pub struct Token {
    #[pyo3(get, set)]
    pub text: Py<PyAny>,
    #[pyo3(get, set)]
    pub start: i64,
    #[pyo3(get, set)]
    pub end: i64,
    #[pyo3(get, set)]
    pub tag: Py<PyAny>,
    #[pyo3(get, set)]
    pub norm: Py<PyAny>,
    #[pyo3(get, set)]
    pub kind: Py<PyAny>,
    #[pyo3(get, set)]
    pub known: Py<PyAny>,
    /// A number, or the `Confidences` of the token's text, which computes the number on demand.
    pub confidence: Py<PyAny>,
}

#[pymethods]
impl Token {
    /// Creates a blank token. `__init__` reads the arguments, so that a subclass may take others.
    #[new]
    #[pyo3(signature = (*_args, **_keywords))]
    #[pyo3(text_signature = "(text, start, end, tag, norm, kind, known, confidence)")]
    fn blank(py: Python, _args: &Bound<PyTuple>, _keywords: Option<&Bound<PyDict>>) -> Self {
        let [text, tag, norm, kind, known, confidence] = std::array::from_fn(|_| py.None());
        Self { text, start: 0, end: 0, tag, norm, kind, known, confidence }
    }

    #[allow(clippy::too_many_arguments)]
    fn __init__(
        &mut self,
        text: Py<PyAny>,
        start: i64,
        end: i64,
        tag: Py<PyAny>,
        norm: Py<PyAny>,
        kind: Py<PyAny>,
        known: Py<PyAny>,
        confidence: Py<PyAny>,
    ) {
        *self = Self { text, start, end, tag, norm, kind, known, confidence };
    }

    /// The probability that the word is segmented correctly. It is computed only when it is read.
    #[getter]
    fn confidence<'py>(&self, py: Python<'py>) -> PyResult<Object<'py>> {
        match self.confidence.bind(py).cast::<Confidences>() {
            Ok(_) if self.kind.bind(py).eq("space")? => 1.0.into_bound_py_any(py),
            Ok(all) => all.get().at(py, self.start)?.into_bound_py_any(py),
            Err(_) => Ok(self.confidence.bind(py).clone()),
        }
    }

    fn __traverse__(&self, visit: PyVisit) -> Result<(), PyTraverseError> {
        let Self { text, tag, norm, kind, known, confidence, .. } = self;
        [text, tag, norm, kind, known, confidence].into_iter().try_for_each(|own| visit.call(own))
    }

    fn __clear__(&mut self, py: Python) {
        *self = Self::blank(py, &PyTuple::empty(py), None);
    }

    fn __eq__(&self, py: Python, other: PyRef<Self>) -> PyResult<bool> {
        self.values(py)?.eq(other.values(py)?)
    }

    fn __hash__(&self, py: Python) -> PyResult<isize> {
        self.values(py)?.hash()
    }

    fn __reduce__<'py>(&self, py: Python<'py>) -> PyResult<(Bound<'py, PyType>, Object<'py>)> {
        Ok((py.get_type::<Self>(), self.values(py)?.add((self.confidence(py)?,))?))
    }

    fn __repr__<'py>(&self, py: Python<'py>) -> PyResult<Object<'py>> {
        let template = format!("Token({})", FIELDS.map(|name| format!("{name}=%r")).join(", "));
        PyString::new(py, &template).rem(self.values(py)?)
    }
}

impl Token {
    /// Returns the values of `FIELDS` as a tuple.
    fn values<'py>(&self, py: Python<'py>) -> PyResult<Object<'py>> {
        let Self { text, start, end, tag, norm, kind, known, .. } = self;
        (text, start, end, tag, norm, kind, known).into_bound_py_any(py)
    }
}
