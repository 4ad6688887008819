//! Keeps Python from ending while another thread runs Python code that Rust has called.
//!
//! Python ends a daemon thread by unwinding its stack, and Rust aborts when that reaches a frame of
//! its own.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};
use std::thread::{self, ThreadId};
use std::time::{Duration, Instant};

use pyo3::exceptions::PySystemExit;
use pyo3::prelude::*;

/// The count may be left from before a `fork`, and so never fall.
const PATIENCE: Duration = Duration::from_secs(20);

static RUNNING: AtomicUsize = AtomicUsize::new(0);
static ENDING_THREAD: OnceLock<ThreadId> = OnceLock::new();

/// Runs `call`. Once Python is ending, any other thread than its own is ended instead.
pub fn guarded<T>(call: impl FnOnce() -> PyResult<T>) -> PyResult<T> {
    RUNNING.fetch_add(1, SeqCst);
    let is_late = ENDING_THREAD.get().is_some_and(|&ending| ending != thread::current().id());
    let outcome = if is_late { Err(PySystemExit::new_err(())) } else { call() };
    RUNNING.fetch_sub(1, SeqCst);
    outcome
}

/// Waits for the calls that are under way, and lets no more start. It is for `atexit`.
#[pyfunction]
pub fn end_callbacks(py: Python) {
    ENDING_THREAD.get_or_init(|| thread::current().id());
    let start = Instant::now();
    py.detach(|| {
        while RUNNING.load(SeqCst) > 0 && start.elapsed() < PATIENCE {
            thread::sleep(Duration::from_millis(1));
        }
    });
}
