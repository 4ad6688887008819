//! The counts behind `stats` and `discover`. Threads segment the posts, and the calling thread
//! counts their words without creating a Python object for each.

use std::cell::RefCell;
use std::collections::hash_map::Entry;

use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyList, PyTuple};
use rustc_hash::{FxHashMap, FxHashSet};

use super::Object;
use super::analyzer::Analyzer;
use super::batch::many;
use super::memory::require_tuples;
use super::strings::{Text, slice, string};
use crate::analyzer::Request;
use crate::engine::Token;
use crate::error::Error;
use crate::support::hash::{hash, mix};
use crate::text::Kind;

type Counts<'py> = Vec<(Object<'py>, usize)>;

/// Calls `count` with the tokens of each post, and returns the list of its results.
fn each_post<'py>(
    analyzer: &Analyzer,
    posts: &Bound<'py, PyList>,
    threads: usize,
    count: impl FnMut(Text<'_, 'py>, &[Token]) -> PyResult<Object<'py>>,
) -> PyResult<Bound<'py, PyList>> {
    let count = RefCell::new(count);
    many(
        &analyzer.inner,
        posts,
        threads,
        |calls, text, out| calls.analyze(text, Request::default(), out),
        |text, tokens| count.borrow_mut()(text, tokens),
    )
}

fn norm<'a>(text: Text<'a, '_>, token: &'a Token) -> &'a [u32] {
    token.norm.as_deref().unwrap_or(&text.points[token.span.range()])
}

/// Counts the words of the posts by norm. Also returns, for each post, the text and norm of every
/// word that is longer than its norm, or `None` if the post is blank.
#[pyfunction]
pub fn count_words<'py>(
    analyzer: &Analyzer,
    posts: &Bound<'py, PyList>,
    threads: usize,
) -> PyResult<(Counts<'py>, Bound<'py, PyList>)> {
    let (py, mut places, mut counts) = (posts.py(), FxHashMap::default(), Vec::new());
    let shortened = each_post(analyzer, posts, threads, |text, tokens| {
        require_tuples(tokens.len())?;
        let mut shortened = Vec::new();
        for token in tokens.iter().filter(|token| token.kind == Kind::Word) {
            let norm = norm(text, token);
            let place = *places.entry(hash(norm)).or_insert(counts.len());
            if place == counts.len() {
                counts.push((string(py, norm)?.into_any(), 0));
            }
            counts[place].1 += 1;
            if norm.len() < token.span.range().len() {
                shortened.push((slice(text.string, token.span.range())?, counts[place].0.clone()));
            }
        }
        (!tokens.is_empty()).then_some(shortened).into_bound_py_any(py)
    })?;
    Ok((counts, shortened))
}

/// The maximum length of an n-gram, in pieces, edges included.
const LONGEST: usize = 4;
/// Above this many n-grams the rarest are dropped, so any amount of text fits in memory.
const MOST_ROWS: usize = 3_000_000;
const MOST_PHRASES: usize = 1_000_000;
/// The ids that mark each end of a phrase, and that pad a short n-gram.
const EDGE: u32 = 1;
const NOTHING: u32 = 0;

/// Counts the n-grams of words within phrases. A *piece* is the string that a word is counted as,
/// and a *phrase* is an uninterrupted run of pieces.
#[pyclass(module = "seamorph._core")]
pub struct Rows {
    /// A function from a norm to its piece, or to `None` if the word ends a phrase.
    piece_of: Py<PyAny>,
    /// The id of each piece. `of_norms` caches these ids by the hashes of recently seen norms.
    numbers: FxHashMap<String, u32>,
    of_norms: FxHashMap<u64, u32>,
    last_number: u32,
    phrases: FxHashSet<u64>,
    counts: FxHashMap<[u32; LONGEST], u32>,
}

#[pymethods]
impl Rows {
    #[new]
    fn new(piece_of: Py<PyAny>) -> Self {
        let (numbers, of_norms, phrases, counts) = Default::default();
        Self { piece_of, numbers, of_norms, last_number: EDGE, phrases, counts }
    }

    fn add(&mut self, analyzer: &Analyzer, posts: &Bound<PyList>, threads: usize) -> PyResult<()> {
        let is_spaced = analyzer.inner.engine().language().spaces_syllables;
        let (py, mut phrase) = (posts.py(), vec![EDGE]);
        each_post(analyzer, posts, threads, |text, tokens| {
            let mut end = 0;
            for token in tokens {
                let is_word = token.kind == Kind::Word;
                let piece = if is_word { self.number(py, norm(text, token))? } else { NOTHING };
                if piece == NOTHING || !is_spaced && token.span.start > end {
                    self.count(&mut phrase)?;
                }
                phrase.try_reserve(2).map_err(Error::from)?;
                phrase.extend((piece != NOTHING).then_some(piece));
                end = token.span.end;
            }
            self.count(&mut phrase)?;
            self.prune();
            Ok(py.None().into_bound(py))
        })?;
        Ok(())
    }

    /// Returns the number of pieces and edges that were counted.
    fn total(&self) -> u64 {
        let single = self.counts.iter().filter(|(row, _)| row[1] == NOTHING);
        single.map(|(_, &count)| u64::from(count)).sum()
    }

    /// Returns the counts of the n-grams that occur more than once. An edge is an empty string.
    fn counts<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyDict>> {
        let kept = || self.counts.iter().filter(|(_, count)| **count > 1);
        require_tuples(self.numbers.len() + 2 * kept().count())?;
        let named = self.numbers.iter().map(|(piece, number)| (piece.as_str(), number));
        let pieces = named.chain([("", &EDGE)]).map(|(own, n)| Ok((n, own.into_bound_py_any(py)?)));
        let (pieces, rows) = (pieces.collect::<PyResult<FxHashMap<_, _>>>()?, PyDict::new(py));
        for (row, count) in kept() {
            let own: Vec<_> = row.iter().filter_map(|number| pieces.get(number)).collect();
            rows.set_item(PyTuple::new(py, own)?, count)?;
        }
        Ok(rows)
    }
}

impl Rows {
    fn number(&mut self, py: Python, norm: &[u32]) -> PyResult<u32> {
        self.of_norms.try_reserve(1).map_err(Error::from)?;
        let unmet = match self.of_norms.entry(hash(norm)) {
            Entry::Occupied(met) => return Ok(*met.get()),
            Entry::Vacant(unmet) => unmet,
        };
        let piece: Option<String> = self.piece_of.call1(py, (string(py, norm)?,))?.extract(py)?;
        self.last_number = self.last_number.wrapping_add(1).max(EDGE + 1);
        let number = |piece| *self.numbers.entry(piece).or_insert(self.last_number);
        Ok(*unmet.insert(piece.map_or(NOTHING, number)))
    }

    /// Counts the n-grams of a phrase, which starts with `EDGE`, and then resets it to that edge.
    fn count(&mut self, phrase: &mut Vec<u32>) -> PyResult<()> {
        phrase.push(EDGE);
        let key = || phrase.iter().fold(0, |key, &piece| mix(key, piece.into()));
        // Count a long phrase only once. Advertisements repeat whole phrases, which says nothing
        // new about their contexts.
        if phrase.len() > 2 && (phrase.len() <= LONGEST + 1 || self.phrases.insert(key())) {
            self.counts.try_reserve(LONGEST * phrase.len()).map_err(Error::from)?;
            for start in 0..phrase.len() {
                let mut row = [NOTHING; LONGEST];
                for (place, &piece) in phrase[start..].iter().take(LONGEST).enumerate() {
                    row[place] = piece;
                    let count = self.counts.entry(row).or_default();
                    *count = count.saturating_add(1);
                }
            }
        }
        phrase.truncate(1);
        Ok(())
    }

    fn prune(&mut self) {
        if self.counts.len() > MOST_ROWS {
            let mut rarest = 0;
            while self.counts.len() > MOST_ROWS / 2 {
                rarest += 1;
                self.counts.retain(|_, count| *count > rarest);
            }
            self.numbers
                .retain(|_, &mut n| self.counts.contains_key(&[n, NOTHING, NOTHING, NOTHING]));
            self.of_norms.clear();
        }
        if self.phrases.len().max(self.of_norms.len()) > MOST_PHRASES {
            self.phrases.clear();
            self.of_norms.clear();
        }
    }
}
