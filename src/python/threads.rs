//! Runs the core with the GIL released, in this thread or in several.
//!
//! Threads live only as long as a call, so a process may fork between calls.

use std::cell::LazyCell;
use std::collections::VecDeque;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, mpsc};
use std::time::Duration;

use pyo3::prelude::*;

use super::memory;
use crate::analyzer::Workspace;

/// The minimum number of code points per thread. They take several times as long as starting it.
const PER_THREAD: usize = 1 << 14;
/// The minimum and maximum size of a job, in code points. Small jobs let the threads finish
/// together, but after each one the calling thread must reacquire the GIL.
const JOB_SIZES: (usize, usize) = (1 << 12, 1 << 15);
/// The number of jobs for each thread, as far as `JOB_SIZES` allows.
const JOBS_PER_THREAD: usize = 16;
/// The number of jobs that are queued ahead for each thread.
const AHEAD: usize = 4;
/// The calling thread leaves larger jobs to other threads, since it must check for Ctrl-C.
const HUGE: usize = 1 << 19;
/// The maximum number of workspaces that are kept between calls, with their caches of words.
const MOST_SPARE: usize = 8;
/// The text size from which the GIL is released. Releasing and reacquiring it costs more than
/// analysing a shorter text.
const RELEASE_FROM: usize = 1 << 12;
/// How long Ctrl-C may go unnoticed.
const PATIENCE: Duration = Duration::from_millis(50);

/// Runs `work` with this thread's workspace, on a text of `size` code points.
#[inline]
pub fn alone<T: Send>(py: Python, size: usize, work: impl Send + FnOnce(&mut Workspace) -> T) -> T {
    Workspace::of_thread(
        |space| if size < RELEASE_FROM { work(space) } else { py.detach(|| work(space)) },
    )
}

/// A group of texts that one thread works on.
pub struct Job<I, K> {
    pub input: I,
    /// The data that stays with the calling thread while the job runs.
    pub kept: K,
    /// The number of code points, roughly.
    pub size: usize,
}

/// The workspaces of finished threads. This lock is never waited for, so `fork` cannot deadlock it.
static SPARE: Mutex<Vec<Workspace>> = Mutex::new(Vec::new());

/// How a batch is divided among threads.
#[derive(Clone, Copy)]
pub struct Plan {
    threads: usize,
    /// About how many code points a job should hold.
    pub job_size: usize,
}

impl Plan {
    /// Plans a batch of `size` code points on at most `threads` threads.
    pub fn new(size: usize, threads: usize) -> Self {
        let threads = threads.min(size / PER_THREAD).max(1);
        let share = if threads == 1 { size } else { size / threads / JOBS_PER_THREAD };
        Self { threads, job_size: share.clamp(JOB_SIZES.0, JOB_SIZES.1) }
    }

    /// Runs `work` on each job, and passes the results to `finish` in order. The calling thread is
    /// one of the threads: it creates and finishes the jobs, and runs queued ones in between.
    pub fn run<I: Send, K, R: Send>(
        self,
        py: Python,
        mut jobs: impl Iterator<Item = PyResult<Job<I, K>>>,
        work: impl Sync + Fn(I, &mut Workspace) -> R,
        mut finish: impl FnMut(R, K) -> PyResult<()>,
    ) -> PyResult<()> {
        if self.threads > 1 || self.job_size > JOB_SIZES.0 {
            memory::require_margin()?;
        }
        let most_started = LazyCell::new(|| memory::room_for_threads(self.threads));
        let (sender, queue) = mpsc::channel::<(I, usize, mpsc::SyncSender<R>)>();
        let (queue, stop) = (Mutex::new(queue), Arc::new(AtomicBool::new(false)));
        let serve = || {
            let spare = SPARE.try_lock().ok().and_then(|mut spare| spare.pop());
            let mut space = spare.unwrap_or_default();
            space.worker.stop = stop.clone();
            while let Some((input, _, reply)) = queue.lock().ok().and_then(|jobs| jobs.recv().ok())
            {
                // If the call has failed, the receiver is gone.
                let _ = reply.send(work(input, &mut space));
            }
            if let Some(mut spare) = SPARE.try_lock().ok().filter(|spare| spare.len() < MOST_SPARE)
            {
                spare.push(space);
            }
        };
        let most_pending = if self.threads == 1 { 1 } else { AHEAD * self.threads };
        std::thread::scope(|scope| {
            let (mut pending, mut started, mut has_huge) = (VecDeque::new(), Vec::new(), false);
            let mut run = || loop {
                py.check_signals()?;
                if pending.len() < most_pending
                    && let Some(job) = jobs.next()
                {
                    let (Job { input, kept, size }, (reply, result)) =
                        (job?, mpsc::sync_channel(1));
                    let _ = sender.send((input, size, reply));
                    pending.push_back((result, kept));
                    has_huge |= size > HUGE;
                    let is_wanted = started.len() + usize::from(!has_huge) < self.threads;
                    if is_wanted && started.len() < *most_started {
                        started.extend(std::thread::Builder::new().spawn_scoped(scope, serve));
                    }
                    continue;
                }
                let Some((result, kept)) = pending.pop_front() else { return Ok(()) };
                if let Ok(result) = result.try_recv() {
                    finish(result, kept)?;
                // If the queue is locked, another thread is waiting for a job and will take it.
                } else if (!has_huge || started.is_empty())
                    && let Some((input, size, reply)) =
                        queue.try_lock().ok().and_then(|jobs| jobs.try_recv().ok())
                {
                    let _ = reply.send(alone(py, size, |space| work(input, space)));
                    pending.push_front((result, kept));
                } else {
                    finish(wait(py, result)?, kept)?;
                }
            };
            let outcome = run();
            stop.store(true, Ordering::Relaxed);
            drop(sender);
            // Join without the GIL, since the rules of `refine` need it to finish their line.
            if !started.is_empty() {
                py.detach(|| started.into_iter().for_each(|thread| drop(thread.join())));
            }
            outcome
        })
    }
}

/// Waits for a result with the GIL released, and checks for Ctrl-C meanwhile.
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
