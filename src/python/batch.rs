//! Passes Python strings to the core and converts its results, for one text or for a list.

use std::ops::Range;

use pyo3::prelude::*;
use pyo3::types::{PyList, PyString};

use super::memory;
use super::strings::{Text, as_text, length, read, with_code_points};
use super::threads::{Job, Plan, alone};
use super::{Object, collector, explained};
use crate::analyzer::{Analyzer, CodePoints, Workspace};
use crate::error::{Error, Result};

/// Runs `work` on one text, and converts what it returns. `effort` estimates the time of `work`, as
/// a multiple of the time to segment the text.
#[inline]
pub fn whole<'py, T: Send, R>(
    analyzer: &Analyzer,
    text: &Object<'py>,
    effort: usize,
    work: impl Send + FnOnce(CodePoints, &[u32]) -> Result<T>,
    convert: impl FnOnce(Text<'_, 'py>, T) -> PyResult<R>,
) -> PyResult<R> {
    with_code_points(text, |string, points| {
        let size = points.len().saturating_mul(effort);
        let result =
            alone(string.py(), size, |space| work(analyzer.on_code_points(space), points))?;
        convert(Text { string, points }, result)
    })
}

/// Runs `work` on one text, and converts the items that it appends.
#[inline]
pub fn one<'py, T: Send>(
    analyzer: &Analyzer,
    text: &Object<'py>,
    work: impl Sync + Fn(CodePoints, &[u32], &mut Vec<T>) -> Result<()>,
    convert: impl FnOnce(Text<'_, 'py>, &[T]) -> PyResult<Object<'py>>,
) -> PyResult<Object<'py>> {
    let list = |calls: CodePoints, text: &[u32]| {
        let mut items = Vec::new();
        work(calls, text, &mut items).map(|()| items)
    };
    whole(analyzer, text, 1, list, |text, items| convert(text, &items))
}

/// Several lists, stored contiguously.
struct Packed<T> {
    items: Vec<T>,
    ranges: Vec<Range<usize>>,
}

impl<T> Packed<T> {
    fn new() -> Self {
        Self { items: Vec::new(), ranges: Vec::new() }
    }

    /// Adds the list that `fill` appends.
    fn push<E>(
        &mut self,
        fill: impl FnOnce(&mut Vec<T>) -> std::result::Result<(), E>,
    ) -> std::result::Result<(), E> {
        let start = self.items.len();
        fill(&mut self.items)?;
        self.ranges.push(start..self.items.len());
        Ok(())
    }

    fn lists(&self) -> impl Iterator<Item = &[T]> {
        self.ranges.iter().map(|range| &self.items[range.clone()])
    }
}

/// Runs `work` on each text of a list, in threads, and converts the items that it appends.
pub fn many<'py, T: Send>(
    analyzer: &Analyzer,
    texts: &Bound<'py, PyList>,
    threads: usize,
    work: impl Sync + Fn(CodePoints, &[u32], &mut Vec<T>) -> Result<()>,
    convert: impl Fn(Text<'_, 'py>, &[T]) -> PyResult<Object<'py>>,
) -> PyResult<Bound<'py, PyList>> {
    let sizes = texts.iter().map(|text| Ok(1 + length(as_text(&text)?)));
    let plan = Plan::new(sizes.sum::<PyResult<_>>()?, threads);
    let (py, results, mut texts) = (texts.py(), PyList::empty(texts.py()), texts.iter().peekable());
    let jobs =
        std::iter::from_fn(|| texts.peek().is_some().then(|| job(&mut texts, plan.job_size)));
    let work = |texts: Packed<u32>, space: &mut Workspace| -> Result<_> {
        let mut found = Packed::new();
        texts.lists().try_for_each(|text| {
            found.push(|items| work(analyzer.on_code_points(space), text, items))
        })?;
        Ok((texts, found))
    };
    plan.run(py, jobs, work, |result, strings| {
        let (texts, found) = result?;
        if !results.is_empty() {
            memory::require_margin()?;
        }
        let mut each = strings.iter().zip(texts.lists()).zip(found.lists());
        collector::paused(py, || {
            each.try_for_each(|((string, text), items)| {
                results.append(convert(Text { string, points: text }, items)?)
            })
        })
    })
    .map_err(|error| explained(py, error))?;
    Ok(results)
}

fn job<'py>(
    texts: &mut impl Iterator<Item = Object<'py>>,
    size: usize,
) -> PyResult<Job<Packed<u32>, Vec<Bound<'py, PyString>>>> {
    let (mut input, mut strings) = (Packed::new(), Vec::new());
    input.items.try_reserve(size + size / 4).map_err(Error::from)?;
    while input.items.len() + strings.len() < size
        && let Some(text) = texts.next()
    {
        let text = as_text(&text)?;
        input.push(|points| read(text, points))?;
        strings.push(text.clone());
    }
    Ok(Job { size: input.items.len(), input, kept: strings })
}
