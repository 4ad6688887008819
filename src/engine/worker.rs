//! The buffers of one thread.

use std::cell::Cell;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use super::parts::Alone;
use super::voice::Memory;
use crate::line::{Line, Node};
use crate::methods::WordLattice;
use crate::{entities, tagger};

/// The buffers of one thread, reused from call to call.
#[derive(Default)]
pub struct Worker {
    pub(crate) line: Line,
    pub(crate) lattice: WordLattice,
    pub(crate) words: Vec<Node>,
    /// If those are long words, the words that they are joined from.
    pub(super) joined: Vec<Node>,
    pub(super) tagging: tagger::Scratch,
    pub(super) finding: entities::Scratch,
    pub(super) alone: Alone,
    pub(super) memory: Memory,
    pub(super) stop: Arc<AtomicBool>,
}

impl Worker {
    /// Runs `work` with the worker that this thread keeps. A call from inside it gets a new one.
    #[inline]
    pub fn of_thread<T>(work: impl FnOnce(&mut Self) -> T) -> T {
        thread_local!(static WORKER: Cell<Option<Box<Worker>>> = const { Cell::new(None) });
        let mut worker = WORKER.take().unwrap_or_default();
        let result = work(&mut worker);
        WORKER.set(Some(worker));
        result
    }

    /// The same worker, whose calls end early once another thread sets the flag.
    pub fn stopped_by(self, stop: Arc<AtomicBool>) -> Self {
        Self { stop, ..self }
    }
}
