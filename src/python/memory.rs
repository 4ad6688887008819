//! Checks that there is enough memory for Python objects and for threads.

use pyo3::prelude::*;

use crate::support::memory::{MARGIN, require};

/// The size of a tuple of a few numbers, including its slot in a list.
const TUPLE_BYTES: usize = 160;
/// The address space that a thread takes: its stack, and the heap that glibc reserves for it.
/// Without that heap, each of its allocations would take a whole page, far more than the memory
/// checks allow for.
const THREAD: usize = 72 << 20;

/// Raises `OutOfMemoryError` unless this many bytes can be allocated now.
#[pyfunction]
pub fn require_memory(bytes: usize) -> PyResult<()> {
    Ok(require(bytes)?)
}

/// Raises unless there is memory for the small allocations of the next few steps.
pub fn require_margin() -> PyResult<()> {
    require_memory(MARGIN)
}

/// Raises unless there is memory for a list of `count` small tuples. PyO3 would panic otherwise.
pub fn require_tuples(count: usize) -> PyResult<()> {
    require_memory(count * TUPLE_BYTES)
}

/// Returns how many of `threads` there is memory to start. Under a memory limit that may be 0, and
/// the calling thread then works alone.
#[pyfunction]
pub fn room_for_threads(mut threads: usize) -> usize {
    // To align a heap, glibc briefly takes twice its size.
    while threads > 0 && require(threads.saturating_add(1).saturating_mul(THREAD)).is_err() {
        threads /= 2;
    }
    threads
}
