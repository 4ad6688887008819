//! Runs the core with the interpreter released, in this thread or in several.
//!
//! Threads live only as long as a call, so a process may fork between calls.

use std::cell::Cell;
use std::collections::VecDeque;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, mpsc};
use std::time::Duration;

use pyo3::prelude::*;

use crate::analyzer::Worker;

/// A job should hold about this many code points.
pub const JOB_SIZE: usize = 1 << 15;
/// Releasing the interpreter and waiting to get it back costs more than a shorter text does.
const RELEASE_FROM: usize = 1 << 12;
/// How long Ctrl-C may go unnoticed.
const PATIENCE: Duration = Duration::from_millis(50);

/// Runs `work` with this thread's worker, on a text of `size` code points.
#[inline]
pub fn alone<T: Send>(py: Python, size: usize, work: impl Send + FnOnce(&mut Worker) -> T) -> T {
    thread_local!(static WORKER: Cell<Option<Box<Worker>>> = const { Cell::new(None) });
    let mut worker = WORKER.take().unwrap_or_default();
    let result =
        if size < RELEASE_FROM { work(&mut worker) } else { py.detach(|| work(&mut worker)) };
    WORKER.set(Some(worker));
    result
}

/// Some texts that one thread works on.
pub struct Job<I, K> {
    pub input: I,
    /// What stays with the calling thread meanwhile.
    pub kept: K,
    /// The number of code points, roughly.
    pub size: usize,
}

/// Runs `work` on each job in up to `threads` threads. Meanwhile this thread makes the next jobs,
/// and hands the results to `finish` in order.
pub fn together<I: Send, K, R: Send>(
    py: Python,
    threads: usize,
    jobs: impl Iterator<Item = PyResult<Job<I, K>>>,
    work: impl Sync + Fn(I, &mut Worker) -> R,
    mut finish: impl FnMut(R, K) -> PyResult<()>,
) -> PyResult<()> {
    let (sender, queue) = mpsc::channel::<(I, mpsc::Sender<R>)>();
    let (queue, stop) = (Mutex::new(queue), Arc::new(AtomicBool::new(false)));
    let serve = || {
        let mut worker = Worker::stopped_by(stop.clone());
        while let Some((input, reply)) = queue.lock().ok().and_then(|queue| queue.recv().ok()) {
            // Nobody listens any more if the call has failed.
            let _ = reply.send(work(input, &mut worker));
        }
    };
    std::thread::scope(|scope| {
        let (mut jobs, mut pending, mut started) = (jobs.peekable(), VecDeque::new(), Vec::new());
        let mut run = || loop {
            py.check_signals()?;
            if pending.len() <= 4 * threads.saturating_sub(1)
                && let Some(job) = jobs.next()
            {
                let Job { input, kept, size } = job?;
                // A thread is no use for a little work that nothing else could overlap.
                let is_small = size < 16 * JOB_SIZE
                    && pending.is_empty()
                    && (threads == 1 || jobs.peek().is_none());
                if !is_small && started.len() < threads {
                    started.extend(std::thread::Builder::new().spawn_scoped(scope, serve));
                }
                if is_small || started.is_empty() {
                    finish(alone(py, size, |worker| work(input, worker)), kept)?;
                } else {
                    let (reply, result) = mpsc::channel();
                    let _ = sender.send((input, reply));
                    pending.push_back((result, kept));
                }
            } else if let Some((result, kept)) = pending.pop_front() {
                finish(wait(py, result)?, kept)?;
            } else {
                return Ok(());
            }
        };
        let outcome = run();
        stop.store(true, Ordering::Relaxed);
        drop(sender);
        // The rules of `refine` need the interpreter to finish their line.
        if !started.is_empty() {
            py.detach(|| started.into_iter().for_each(|thread| drop(thread.join())));
        }
        outcome
    })
}

/// Waits for a result with the interpreter released, and looks for Ctrl-C meanwhile.
fn wait<T: Send>(py: Python, mut result: mpsc::Receiver<T>) -> PyResult<T> {
    loop {
        let received;
        (received, result) = py.detach(move || (result.recv_timeout(PATIENCE), result));
        match received {
            Ok(value) => return Ok(value),
            Err(mpsc::RecvTimeoutError::Timeout) => py.check_signals()?,
            Err(error) => return Err(pyo3::exceptions::PyRuntimeError::new_err(error.to_string())),
        }
    }
}
