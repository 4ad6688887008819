//! What the network of `wfst` learns from. Python fits it, since that has no inner loop.

use crate::analyzer::{Analyzer, Options, Span, Worker};
use crate::error::Result;
use crate::methods::settings::Settings;
use crate::methods::wfst::{self, Wfst, network};

/// One way to cut a clause.
pub struct Reading {
    /// Its cost before the network has its say.
    pub cost: f32,
    /// Its words.
    pub words: Vec<Span>,
    /// The network's inputs at each place of its window.
    pub inputs: Vec<Vec<u8>>,
}

/// For each clause of a text, the readings that cost less than `threshold` more than its best.
pub fn close_calls(analyzer: &Analyzer, text: &[u32], threshold: f32) -> Result<Vec<Vec<Reading>>> {
    let (model, mut clauses) = (analyzer.parts(), Vec::new());
    let method = Wfst::new(model, &Settings::default())?;
    analyzer.each_line(text, Options::default(), &mut Worker::default(), |offset, _, worker| {
        let reading = |(arcs, score): wfst::Reading| {
            let words = arcs.iter().map(|arc| arc.label);
            let windows = network::windows(&model.lexicon, &worker.line, words.clone());
            Reading {
                cost: -score as f32,
                words: words.map(|word| Span::of(offset, &worker.line, &word)).collect(),
                inputs: windows.iter().map(network::inputs).collect(),
            }
        };
        for clause in method.clauses(&model.lexicon, &worker.line) {
            clauses.push(wfst::close_calls(&clause, threshold).into_iter().map(reading).collect());
        }
        Ok(())
    })?;
    Ok(clauses)
}
