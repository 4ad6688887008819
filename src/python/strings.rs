//! Converts Python strings to and from code points. The core's offsets are therefore Python's.

use std::cell::Cell;
use std::ops::Range;

use pyo3::exceptions::PyTypeError;
use pyo3::ffi;
use pyo3::prelude::*;
use pyo3::types::PyString;

use super::explained;
use crate::engine::WINDOW;
use crate::error::Error;
use crate::text::check_length;

/// A string, and its code points.
#[derive(Clone, Copy)]
pub struct Text<'a, 'py> {
    pub string: &'a Bound<'py, PyString>,
    pub points: &'a [u32],
}

/// Casts the argument to `str`, or raises a `TypeError` that names its type.
pub fn as_text<'a, 'py>(text: &'a Bound<'py, PyAny>) -> PyResult<&'a Bound<'py, PyString>> {
    text.cast().map_err(|_| match text.get_type().name() {
        Ok(name) => PyTypeError::new_err(format!("text must be str, not {name}")),
        Err(error) => error,
    })
}

/// Returns the number of code points in a string.
pub fn length(text: &Bound<PyString>) -> usize {
    // SAFETY: `text` is a live `str` and this thread is attached. Unlike `len`, this call cannot
    // be overridden by a subclass.
    unsafe { ffi::PyUnicode_GetLength(text.as_ptr()) }.max(0) as usize
}

/// Appends the code points of a string, including lone surrogates.
pub fn read(text: &Bound<PyString>, out: &mut Vec<u32>) -> PyResult<()> {
    let (start, length) = (out.len(), length(text));
    check_length(length)?;
    out.try_reserve(length).map_err(Error::from)?;
    out.resize(start + length, 0);
    // SAFETY: as above, and the buffer has room for the `length` code points, with no NUL asked
    // for. The safe way, `str.encode("utf-32")`, makes `segment` take 9% longer.
    let copied = unsafe {
        ffi::PyUnicode_AsUCS4(text.as_ptr(), out[start..].as_mut_ptr(), length as isize, 0)
    };
    if copied.is_null() { Err(PyErr::fetch(text.py())) } else { Ok(()) }
}

/// Returns the code points of a string.
pub fn code_points(text: &Bound<PyAny>) -> PyResult<Vec<u32>> {
    let mut out = Vec::new();
    read(as_text(text)?, &mut out)?;
    Ok(out)
}

/// Calls `f` with a string and its code points, which are in a reused thread-local buffer.
#[inline]
pub fn with_code_points<'py, T>(
    text: &Bound<'py, PyAny>,
    f: impl FnOnce(&Bound<'py, PyString>, &[u32]) -> PyResult<T>,
) -> PyResult<T> {
    thread_local!(static BUFFER: Cell<Vec<u32>> = const { Cell::new(Vec::new()) });
    let (text, mut buffer) = (as_text(text)?, BUFFER.take());
    buffer.clear();
    read(text, &mut buffer)?;
    let result = f(text, &buffer).map_err(|error| explained(text.py(), error));
    if buffer.capacity() <= WINDOW {
        BUFFER.set(buffer);
    }
    result
}

/// Returns `text[range]`.
#[inline]
pub fn slice<'py>(text: &Bound<'py, PyString>, range: Range<usize>) -> PyResult<Bound<'py, PyAny>> {
    // SAFETY: `text` is a live `str`; the call clamps the range, and returns a new reference or
    // null. The safe way, indexing with a slice object, makes `segment` take 30% longer.
    unsafe {
        Bound::from_owned_ptr_or_err(
            text.py(),
            ffi::PyUnicode_Substring(text.as_ptr(), range.start as isize, range.end as isize),
        )
    }
}

/// Builds a Python string from code points, which may include lone surrogates.
pub fn string<'py>(py: Python<'py>, text: &[u32]) -> PyResult<Bound<'py, PyString>> {
    let bytes = pyo3::types::PyBytes::new_with(py, size_of_val(text), |bytes| {
        bytes.copy_from_slice(bytemuck::cast_slice(text));
        Ok(())
    })?;
    PyString::from_encoded_object(&bytes, Some(c"utf-32-le"), Some(c"surrogatepass"))
}
