//! Per-thread buffers.

use std::cell::Cell;

use crate::engine::Worker;
use crate::tasks::{entities, search, speech};

/// The buffers and caches of the engine and of each task, reused from call to call.
#[derive(Default)]
pub struct Workspace {
    pub(crate) worker: Worker,
    pub(super) entities: entities::Scratch,
    pub(super) search: search::Scratch,
    pub(super) speech: speech::Cache,
}

impl Workspace {
    /// Runs `work` with this thread's workspace. A nested call gets a new one.
    #[inline]
    pub fn of_thread<T>(work: impl FnOnce(&mut Self) -> T) -> T {
        thread_local!(static KEPT: Cell<Option<Box<Workspace>>> = const { Cell::new(None) });
        let mut workspace = KEPT.take().unwrap_or_default();
        let result = work(&mut workspace);
        KEPT.set(Some(workspace));
        result
    }
}
