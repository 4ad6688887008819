//! The core's results as Python lists.

use std::hint::select_unpredictable;
use std::ops::Range;

use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::types::{PyBool, PyList, PyString, PyTuple};

use super::Object;
use super::analyzer::Analyzer;
use super::memory::require_tuples;
use super::shared::{PAIRS, WORDS, spelling};
use super::strings::{Text, slice, string};
use super::token::{self, Confidences};
use crate::engine::{Candidate, Engine, Span, Token};
use crate::error::Error;
use crate::languages::orthography::Correction;
use crate::tasks::entities::Entity;
use crate::tasks::search::{GAP, Term};
use crate::text::Kind;

/// Returns the list of a text's words.
pub fn words<'py>(Text { string, points }: Text<'_, 'py>, spans: &[Span]) -> PyResult<Object<'py>> {
    let key = |span: &Span| spelling(points, span.range());
    WORDS.list(string.py(), spans, key, |span| slice(string, span.range()), |_, word| Ok(word))
}

/// Returns the list of the search terms in `points`, where each term is followed by a space.
pub fn terms<'py>(text: Text<'_, 'py>, points: &[u32]) -> PyResult<Object<'py>> {
    // Write a span at every offset but keep it only at a gap, so that the loop needs no branch.
    let (mut spans, mut start, mut count) = (Vec::new(), 0, 0);
    spans.try_reserve(points.len() / 2 + 1).map_err(Error::from)?;
    spans.resize(points.len() / 2 + 1, [0; 2]);
    for (end, &c) in (0u32..).zip(points) {
        spans[count] = [start, end];
        start = select_unpredictable(c == GAP, end + 1, start);
        count += usize::from(c == GAP);
    }
    let range = |&[start, end]: &[u32; 2]| start as usize..end as usize;
    let (py, all) = (text.string.py(), string(text.string.py(), points)?);
    let key = |span: &_| spelling(points, range(span));
    WORDS.list(py, &spans[..count], key, |span| slice(&all, range(span)), |_, term| Ok(term))
}

/// Returns a list of (term, start, end) tuples.
pub fn term_spans<'py>(text: Text<'_, 'py>, terms: &[Term]) -> PyResult<Object<'py>> {
    let (py, mut letters, mut places) = (text.string.py(), Vec::new(), Vec::new());
    require_tuples(2 * terms.len())?;
    for term in terms {
        let start = letters.len();
        letters.extend(term.letters(text.points));
        places.push((start..letters.len(), &term.range));
    }
    let all = string(py, &letters)?;
    WORDS.list(
        py,
        &places,
        |(own, _)| spelling(&letters, own.clone()),
        |(own, _)| slice(&all, own.clone()),
        |(_, range), term| (term, range.start, range.end).into_bound_py_any(py),
    )
}

/// Returns a list of (start, end) tuples.
pub fn offsets<'py>(
    text: Text<'_, 'py>,
    ranges: impl ExactSizeIterator<Item = Range<usize>>,
) -> PyResult<Object<'py>> {
    require_tuples(ranges.len())?;
    Ok(PyList::new(text.string.py(), ranges.map(|range| (range.start, range.end)))?.into_any())
}

/// Returns a list of offsets.
pub fn numbers<'py>(text: Text<'_, 'py>, offsets: &[usize]) -> PyResult<Object<'py>> {
    require_tuples(offsets.len())?;
    Ok(PyList::new(text.string.py(), offsets)?.into_any())
}

/// Returns a rewritten text as a Python string.
pub fn as_string<'py>(text: Text<'_, 'py>, points: &[u32]) -> PyResult<Object<'py>> {
    Ok(string(text.string.py(), points)?.into_any())
}

/// Returns a list of (start, end, kind, candidates, confidence) tuples.
pub fn corrections<'py>(text: Text<'_, 'py>, found: &[Correction]) -> PyResult<Object<'py>> {
    // Each correction becomes a tuple with a list, and then an object.
    require_tuples(6 * found.len())?;
    let py = text.string.py();
    let row = |Correction { range, kind, candidates, confidence }: &Correction| {
        let meant: PyResult<Vec<_>> =
            candidates.iter().map(|(meant, _)| string(py, meant)).collect();
        Ok((range.start, range.end, kind.name(), meant?, *confidence))
    };
    found.iter().map(row).collect::<PyResult<Vec<_>>>()?.into_bound_py_any(py)
}

/// The interned Python strings of an analyser's tags and of the token kinds.
pub struct Names {
    /// The tag names, indexed by tag number, with `None` where there is no such tag.
    tags: Vec<Py<PyAny>>,
    kinds: Vec<Py<PyString>>,
}

impl Names {
    pub fn new(py: Python, engine: &Engine) -> Self {
        let intern = |name| PyString::intern(py, name).unbind();
        Self {
            tags: (0..=u8::MAX)
                .map(|tag| engine.tag_name(tag).map_or(py.None(), |name| intern(name).into_any()))
                .collect(),
            kinds: Kind::NAMES.map(intern).into(),
        }
    }

    pub fn tag<'py>(&self, py: Python<'py>, tag: u8) -> &Object<'py> {
        self.tags[usize::from(tag)].bind(py)
    }

    /// Returns a list of (word, tag) tuples.
    pub fn pairs<'py>(&self, text: Text<'_, 'py>, spans: &[Span]) -> PyResult<Object<'py>> {
        let py = text.string.py();
        let key = |span: &Span| {
            let [a, b, c] = spelling(text.points, span.range())?;
            Some([a, b, c, self.tag(py, span.tag).as_ptr().addr() as u64])
        };
        let pair = |span: &Span| {
            (slice(text.string, span.range())?, self.tag(py, span.tag)).into_bound_py_any(py)
        };
        PAIRS.list(py, spans, key, pair, |_, pair| Ok(pair))
    }

    /// Returns a tuple for each node of a lattice.
    pub fn candidates<'py>(
        &self,
        py: Python<'py>,
        nodes: &[Candidate],
    ) -> PyResult<Vec<Bound<'py, PyTuple>>> {
        // Each node becomes a long tuple, and then an object.
        require_tuples(4 * nodes.len())?;
        let row = |&Candidate { span, score, probability, known, reopened, chosen }: &Candidate| {
            let tag = self.tag(py, span.tag);
            (span.start, span.end, tag, score, probability, known, reopened, chosen)
                .into_pyobject(py)
        };
        nodes.iter().map(row).collect()
    }

    /// Returns a list of `Token` objects. `analyzer` computes their confidences on first access.
    pub fn tokens<'py>(
        &self,
        analyzer: &Bound<'py, Analyzer>,
        text: Text<'_, 'py>,
        tokens: &[Token],
    ) -> PyResult<Object<'py>> {
        let py = analyzer.py();
        // Keep a plain `str`. An instance of a subclass could refer to its own tokens, and the
        // garbage collector would miss that cycle.
        let plain = slice(text.string, 0..text.points.len())?;
        let confidences = Bound::new(py, Confidences::new(analyzer, plain))?.into_any();
        let wrap = |Token { span, kind, known, norm }: &Token, word: Object<'py>| {
            let norm = match norm {
                Some(norm) => string(py, norm)?.into_any(),
                None => word.clone(),
            };
            let token = token::Token {
                text: word.unbind(),
                start: span.start.into(),
                end: span.end.into(),
                tag: self.tag(py, span.tag).clone().unbind(),
                norm: norm.unbind(),
                kind: self.kinds[*kind as usize].clone_ref(py).into_any(),
                known: PyBool::new(py, *known).to_owned().into_any().unbind(),
                confidence: confidences.clone().unbind(),
            };
            token.into_bound_py_any(py)
        };
        let key = |token: &Token| spelling(text.points, token.span.range());
        WORDS.list(py, tokens, key, |token| slice(text.string, token.span.range()), wrap)
    }
}

/// Returns a list of (text, start, end, kind) tuples.
pub fn entities<'py>(text: Text<'_, 'py>, found: &[Entity]) -> PyResult<Object<'py>> {
    // Each entity becomes a tuple, and then an object.
    require_tuples(3 * found.len())?;
    let (py, list) = (text.string.py(), PyList::empty(text.string.py()));
    for Entity { range, kind } in found {
        let kind = PyString::intern(py, kind.name());
        list.append((slice(text.string, range.clone())?, range.start, range.end, kind))?;
    }
    Ok(list.into_any())
}
