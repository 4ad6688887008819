//! The buffers that the engine reuses from line to line.

use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use crate::line::{Line, Node};
use crate::methods::WordLattice;
use crate::tagger;

/// The engine's state for one thread. While a line is visited, it holds that line's analysis.
#[derive(Default)]
pub struct Worker {
    /// The units of the line, and the known words among them.
    pub line: Line,
    /// The method's lattice of candidate words.
    pub lattice: WordLattice,
    /// The words of the best path, without white space.
    pub words: Vec<Node>,
    /// The words before they were joined into long words. Empty at the other sizes.
    pub(super) unjoined: Vec<Node>,
    pub(super) tagging: tagger::Scratch,
    /// Another thread sets this flag to end a call before its next line.
    pub stop: Arc<AtomicBool>,
}
