//! What the network of `wfst` learns from. Python fits it, since that has no inner loop.

use crate::engine::{Engine, Options, Span, Worker};
use crate::error::Result;
use crate::methods::settings::Settings;
use crate::methods::wfst::network::{self, Hidden, Network};
use crate::methods::wfst::{self, Wfst};

/// One way to cut a clause.
pub struct Path {
    /// Its cost before the network has its say.
    pub cost: f32,
    /// Its words.
    pub words: Vec<Span>,
    /// The network's inputs at each place of its window.
    pub inputs: Vec<Vec<u8>>,
}

/// For each clause of a text, the paths that cost less than `threshold` more than its best.
pub fn close_calls(engine: &Engine, text: &[u32], threshold: f32) -> Result<Vec<Vec<Path>>> {
    let (dictionary, mut clauses) = (engine.dictionary(), Vec::new());
    let method = Wfst::new(dictionary, &Settings::default())?;
    engine.each_line(text, Options::default(), &mut Worker::default(), |offset, _, worker| {
        let path = |(arcs, score): wfst::Path| {
            let words = arcs.iter().map(|arc| arc.label);
            let windows = network::windows(&dictionary.lexicon, &worker.line, words.clone());
            Path {
                cost: -score as f32,
                words: words.map(|word| Span::of(offset, &worker.line, &word)).collect(),
                inputs: windows.iter().map(network::inputs).collect(),
            }
        };
        for clause in method.clauses(&dictionary.lexicon, &worker.line) {
            clauses.push(wfst::close_calls(&clause, threshold).into_iter().map(path).collect());
        }
        Ok(())
    })?;
    Ok(clauses)
}

/// The name and the bytes of the section of a fitted network.
pub fn section(threshold: f32, bias: f32, hidden: &[Hidden]) -> (&'static str, Vec<u8>) {
    let numbers = Network { threshold, bias, hidden }.write();
    (network::SECTION, bytemuck::cast_slice(&numbers).to_vec())
}
