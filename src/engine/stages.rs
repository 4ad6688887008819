//! The first stages of the analysis on their own, so that `benches/stages.rs` can time them.

use super::{Engine, Worker};
use crate::error::Result;
use crate::methods::Input;

/// A stage of the analysis of a line.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Stage {
    /// Scanning the line into units.
    Units,
    /// Looking the units up in the lexicon.
    LookUp,
    /// Scoring the lattice.
    Scores,
    /// Finding the best path.
    Search,
}

impl Engine {
    /// Runs the stages up to `last` on one short line, and leaves their results in the worker.
    pub fn run_stages(&self, text: &[u32], last: Stage, worker: &mut Worker) -> Result<()> {
        let (dictionary, Worker { line, lattice, words, .. }) = (self.dictionary(), worker);
        dictionary.scanner.scan(text, &mut line.units);
        if last >= Stage::LookUp {
            fearless_simd::dispatch!(self.level, _simd => line.look_up(&dictionary.lexicon));
        }
        if last >= Stage::Scores {
            let input = Input { dictionary, line, level: self.level, norm: &|_| Vec::new() };
            self.method().lattice(&input, lattice)?;
        }
        if last >= Stage::Search {
            lattice.best_path(self.level, words);
        }
        Ok(())
    }
}
