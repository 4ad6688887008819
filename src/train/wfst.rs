//! The training data for the network of `wfst`. Python fits it, since that needs no inner loop.

use crate::engine::{Engine, Options, Span, Worker};
use crate::error::Result;
use crate::methods::settings::Settings;
use crate::methods::wfst::network::{self, Hidden, Network};
use crate::methods::wfst::{self, Wfst};

/// One segmentation of a clause.
pub struct Path {
    /// The path's cost before the network rescores it.
    pub cost: f32,
    /// The path's words.
    pub words: Vec<Span>,
    /// The network's inputs at each position of its sliding window.
    pub inputs: Vec<Vec<u8>>,
}

/// Returns, for each clause of a text, the paths that cost less than `threshold` more than its
/// best.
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

/// Returns the name and the bytes of the model section that holds a fitted network.
pub fn section(threshold: f32, bias: f32, hidden: &[Hidden]) -> (&'static str, Vec<u8>) {
    let numbers = Network { threshold, bias, hidden }.write();
    (network::SECTION, bytemuck::cast_slice(&numbers).to_vec())
}
