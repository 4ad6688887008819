//! Pauses Python's garbage collector.

use pyo3::intern;
use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;

/// Runs `work` with the garbage collector off. This is for work that creates very many objects and
/// no reference cycles, since the collector would traverse them repeatedly as they accumulate.
pub fn paused<T>(py: Python, work: impl FnOnce() -> PyResult<T>) -> PyResult<T> {
    static GC: PyOnceLock<Py<PyModule>> = PyOnceLock::new();
    let gc = GC.get_or_try_init(py, || py.import("gc").map(Bound::unbind))?.bind(py);
    if !gc.call_method0(intern!(py, "isenabled"))?.is_truthy()? {
        return work();
    }
    gc.call_method0(intern!(py, "disable"))?;
    let outcome = work();
    gc.call_method0(intern!(py, "enable"))?;
    outcome
}
