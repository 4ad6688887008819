//! Runs the core on one text or on many, with the interpreter released while it is worth it.
//!
//! Threads live only as long as a call, so a process may fork between calls.

use std::cell::Cell;
use std::collections::VecDeque;
use std::ops::Range;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, mpsc};
use std::time::Duration;

use pyo3::prelude::*;
use pyo3::types::{PyList, PyString};

use super::strings::{as_text, read};
use crate::analyzer::Worker;
use crate::error::Result;

/// A thread gets about this many code points at a time.
const CHUNK: usize = 1 << 15;
/// Releasing the interpreter and waiting to get it back costs more than a shorter text does.
const RELEASE_FROM: usize = 1 << 12;
/// How long Ctrl-C may go unnoticed.
const PATIENCE: Duration = Duration::from_millis(50);

/// Runs `work` with this thread's worker, on a text of `length` code points.
#[inline]
pub fn alone<T: Send>(py: Python, length: usize, work: impl Send + FnOnce(&mut Worker) -> T) -> T {
    thread_local!(static WORKER: Cell<Option<Box<Worker>>> = const { Cell::new(None) });
    let mut worker = WORKER.take().unwrap_or_default();
    let result =
        if length < RELEASE_FROM { work(&mut worker) } else { py.detach(|| work(&mut worker)) };
    WORKER.set(Some(worker));
    result
}

/// Some texts, and then their results.
struct Chunk<T> {
    text: Vec<u32>,
    items: Vec<T>,
    /// For each text, where it lies in `text` and where its results lie in `items`.
    ranges: Vec<(Range<usize>, Range<usize>)>,
}

impl<T> Chunk<T> {
    fn take<'py>(
        texts: &mut impl Iterator<Item = Bound<'py, PyAny>>,
    ) -> PyResult<(Self, Vec<Bound<'py, PyString>>)> {
        let (mut chunk, mut strings) = (
            Self {
                text: Vec::with_capacity(CHUNK + CHUNK / 8),
                items: Vec::new(),
                ranges: Vec::new(),
            },
            Vec::new(),
        );
        while chunk.text.len() + strings.len() < CHUNK
            && let Some(text) = texts.next()
        {
            let (text, start) = (as_text(&text)?, chunk.text.len());
            read(text, &mut chunk.text)?;
            chunk.ranges.push((start..chunk.text.len(), 0..0));
            strings.push(text.clone());
        }
        Ok((chunk, strings))
    }

    fn run(
        mut self,
        worker: &mut Worker,
        work: &impl Fn(&[u32], &mut Worker, &mut Vec<T>) -> Result<()>,
    ) -> Result<Self> {
        for (text, items) in &mut self.ranges {
            items.start = self.items.len();
            work(&self.text[text.clone()], worker, &mut self.items)?;
            items.end = self.items.len();
        }
        Ok(self)
    }
}

/// Runs `work` on each text in `threads` threads. Meanwhile this thread turns the results into
/// Python objects with `convert`, in order.
pub fn together<'py, T: Send>(
    texts: &Bound<'py, PyList>,
    threads: usize,
    work: impl Sync + Fn(&[u32], &mut Worker, &mut Vec<T>) -> Result<()>,
    mut convert: impl FnMut(&Bound<'py, PyString>, &[u32], &[T]) -> PyResult<Bound<'py, PyAny>>,
) -> PyResult<Bound<'py, PyList>> {
    let (py, results, mut texts) = (texts.py(), PyList::empty(texts.py()), texts.iter().peekable());
    let mut finish = |chunk: Chunk<T>, strings: Vec<Bound<'py, PyString>>| {
        for (string, (text, items)) in strings.iter().zip(chunk.ranges) {
            results.append(convert(string, &chunk.text[text], &chunk.items[items])?)?;
        }
        py.check_signals()
    };
    let (jobs, queue) = mpsc::channel::<(Chunk<T>, mpsc::Sender<_>)>();
    let (queue, stop) = (Mutex::new(queue), Arc::new(AtomicBool::new(false)));
    let serve = || {
        let mut worker = Worker::stopped_by(stop.clone());
        while let Some((chunk, reply)) = queue.lock().ok().and_then(|queue| queue.recv().ok()) {
            // Nobody listens any more if the call has failed.
            let _ = reply.send(chunk.run(&mut worker, &work));
        }
    };
    std::thread::scope(|scope| {
        let (jobs, mut pending, mut started) = (jobs, VecDeque::new(), 0);
        let mut run = || loop {
            while pending.len() < threads.saturating_mul(4) - 3 && texts.peek().is_some() {
                let (chunk, strings) = Chunk::take(&mut texts)?;
                // A thread is no use for a little work that nothing else could overlap.
                let is_small = chunk.text.len() < 4 * CHUNK
                    && pending.is_empty()
                    && (threads == 1 || texts.peek().is_none());
                if !is_small && started < threads {
                    started +=
                        usize::from(std::thread::Builder::new().spawn_scoped(scope, serve).is_ok());
                }
                if is_small || started == 0 {
                    finish(
                        alone(py, chunk.text.len(), |worker| chunk.run(worker, &work))?,
                        strings,
                    )?;
                    continue;
                }
                let (reply, result) = mpsc::channel();
                let _ = jobs.send((chunk, reply));
                pending.push_back((result, strings));
            }
            let Some((result, strings)) = pending.pop_front() else { return Ok(()) };
            finish(wait(py, result)??, strings)?;
        };
        let outcome: PyResult<()> = run();
        stop.store(true, Ordering::Relaxed);
        outcome
    })?;
    Ok(results)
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
