//! The core's results as Python lists.

use pyo3::prelude::*;
use pyo3::types::{PyBool, PyString};

use super::Object;
use super::shared::Words;
use super::strings::{slice, string};
use super::token::{self, Confidences};
use crate::analyzer::{Analyzer, Span, Token};
use crate::text::Kind;

/// The list of the words of a text.
pub fn words<'py>(words: Words<'_, 'py>, spans: &[Span]) -> PyResult<Object<'py>> {
    words.list(spans, Span::range, |_, _, word| Some(word))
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
    pub fn pairs<'py>(&self, words: Words<'_, 'py>, spans: &[Span]) -> PyResult<Object<'py>> {
        let py = words.string.py();
        words.list(spans, Span::range, |words, span, word| {
            words.pair(word, span.range().len(), self.tag(py, span.tag))
        })
    }

    /// The list of the tokens. `analyzer` computes their confidences if one is asked for.
    pub fn tokens<'py>(
        &self,
        analyzer: &Object<'py>,
        words: Words<'_, 'py>,
        tokens: &[Token],
    ) -> PyResult<Object<'py>> {
        let py = analyzer.py();
        // A subclass of `str` could hold its own tokens, and the collector would miss that circle.
        let text = slice(words.string, 0..isize::MAX as usize)?;
        let confidences = Bound::new(py, Confidences::new(analyzer, text))?.into_any();
        words.list(
            tokens,
            |token| token.span.range(),
            |words, Token { span, kind, known, norm }, text| {
                let norm = match norm {
                    Some(norm) => words.checked(string(py, norm).map(Bound::into_any))?,
                    None => text.clone(),
                };
                let token = token::Token {
                    text: text.unbind(),
                    start: span.start.into(),
                    end: span.end.into(),
                    tag: self.tag(py, span.tag).clone().unbind(),
                    norm: norm.unbind(),
                    kind: self.kinds[*kind as usize].clone_ref(py).into_any(),
                    known: PyBool::new(py, *known).to_owned().into_any().unbind(),
                    confidence: confidences.clone().unbind(),
                };
                words.checked(Bound::new(py, token).map(Bound::into_any))
            },
        )
    }
}
