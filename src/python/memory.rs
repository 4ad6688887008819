//! Checks that the memory for Python objects and for threads is there.

use pyo3::prelude::*;

use crate::support::memory::{MARGIN, require};

/// The size of a tuple of a few numbers, with its place in a list.
const TUPLE_BYTES: usize = 160;
/// The addresses that a thread takes: its stack, and the heap that glibc sets aside for it. Without
/// that heap, each of its allocations would take a whole page, far more than any step has required.
const THREAD: usize = 72 << 20;

/// Raises unless this many bytes can be had now.
#[pyfunction]
pub fn require_memory(bytes: usize) -> PyResult<()> {
    Ok(require(bytes)?)
}

/// The same for the small allocations of some next steps.
pub fn require_margin() -> PyResult<()> {
    require_memory(MARGIN)
}

/// The same for a list of this many small tuples. PyO3 would panic without the room.
pub fn require_tuples(count: usize) -> PyResult<()> {
    require_memory(count * TUPLE_BYTES)
}

/// How many of some threads can be started. Under a cap, the calling thread may have to work alone.
#[pyfunction]
pub fn room_for_threads(mut threads: usize) -> usize {
    // To align a heap, glibc briefly takes twice its size.
    while threads > 0 && require(threads.saturating_add(1).saturating_mul(THREAD)).is_err() {
        threads /= 2;
    }
    threads
}
