//! Carries Python strings to the core and its results back, for one text or for a list.

use std::ops::Range;

use pyo3::prelude::*;
use pyo3::types::{PyList, PyString};

use super::Object;
use super::strings::{as_text, read, with_code_points};
use super::threads::{JOB_SIZE, Job, alone, together};
use crate::analyzer::Worker;
use crate::error::Result;

/// Runs `work` on one text, and converts the items that it appends.
#[inline]
pub fn one<'py, T: Send>(
    text: &Object<'py>,
    work: impl Sync + Fn(&[u32], &mut Worker, &mut Vec<T>) -> Result<()>,
    convert: impl FnOnce(&Bound<'py, PyString>, &[T]) -> PyResult<Object<'py>>,
) -> PyResult<Object<'py>> {
    with_code_points(text, |string, text| {
        let mut items = Vec::new();
        alone(string.py(), text.len(), |worker| work(text, worker, &mut items))?;
        convert(string, &items)
    })
}

/// Several things back to back, and where each lies.
type Packed<T> = (Vec<T>, Vec<Range<usize>>);

/// The same for each text of a list, in threads.
pub fn many<'py, T: Send>(
    texts: &Bound<'py, PyList>,
    threads: usize,
    work: impl Sync + Fn(&[u32], &mut Worker, &mut Vec<T>) -> Result<()>,
    convert: impl Fn(&Bound<'py, PyString>, &[T]) -> PyResult<Object<'py>>,
) -> PyResult<Bound<'py, PyList>> {
    let (py, results, mut texts) = (texts.py(), PyList::empty(texts.py()), texts.iter().peekable());
    let jobs = std::iter::from_fn(|| texts.peek().is_some().then(|| job(&mut texts)));
    let work = |(text, mut ranges): Packed<u32>, worker: &mut Worker| -> Result<Packed<T>> {
        let mut items = Vec::new();
        for range in &mut ranges {
            let start = items.len();
            work(&text[range.clone()], worker, &mut items)?;
            *range = start..items.len();
        }
        Ok((items, ranges))
    };
    together(py, threads, jobs, work, |result, strings| {
        let (items, ranges) = result?;
        strings
            .iter()
            .zip(ranges)
            .try_for_each(|(string, range)| results.append(convert(string, &items[range])?))
    })?;
    Ok(results)
}

fn job<'py>(
    texts: &mut impl Iterator<Item = Object<'py>>,
) -> PyResult<Job<Packed<u32>, Vec<Bound<'py, PyString>>>> {
    let (mut points, mut ranges, mut strings) = (Vec::new(), Vec::new(), Vec::new());
    while points.len() + strings.len() < JOB_SIZE
        && let Some(text) = texts.next()
    {
        let (text, start) = (as_text(&text)?, points.len());
        read(text, &mut points)?;
        ranges.push(start..points.len());
        strings.push(text.clone());
    }
    Ok(Job { size: points.len(), input: (points, ranges), kept: strings })
}
