//! Delays Python's shutdown while another thread runs Python code that Rust has called.
//!
//! Python terminates a daemon thread by unwinding its stack, and the process aborts when the
//! unwinding reaches a Rust frame.

use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};
use std::thread::{self, ThreadId};
use std::time::{Duration, Instant};

use pyo3::exceptions::PySystemExit;
use pyo3::prelude::*;

/// The longest wait at exit. After a `fork`, `RUNNING` may count a thread that no longer exists,
/// and so never reach 0.
const PATIENCE: Duration = Duration::from_secs(20);

static RUNNING: AtomicUsize = AtomicUsize::new(0);
static ENDING_THREAD: OnceLock<ThreadId> = OnceLock::new();

/// Runs `call`. Once shutdown has begun, every thread but the exiting one gets `SystemExit`
/// instead.
pub fn guarded<T>(call: impl FnOnce() -> PyResult<T>) -> PyResult<T> {
    RUNNING.fetch_add(1, SeqCst);
    let is_late = ENDING_THREAD.get().is_some_and(|&ending| ending != thread::current().id());
    let outcome = if is_late { Err(PySystemExit::new_err(())) } else { call() };
    RUNNING.fetch_sub(1, SeqCst);
    outcome
}

/// The `atexit` hook. Waits for the running callbacks, and stops other threads from starting more.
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
