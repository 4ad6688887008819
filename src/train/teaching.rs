//! Fine-tunes a finished model on corrected sentences, with no other corpus.
//!
//! The model's own scores stay fixed, and new weights are added to them. Only the strings that the
//! model gets wrong, alone or with their neighbours, get new weights, so other text keeps its
//! result. Each sentence gives two examples. One uses the strings alone, so that a correction
//! carries over to other sentences. The other adds their neighbours, which disambiguate the strings
//! that the corrections segment or tag in two ways.

mod cuts;
mod merging;
mod tags;

use super::corpus::Sentence;
use super::optimise::Optimiser;
use crate::engine::{Engine, Options, WINDOW, Worker};
use crate::error::{Error, Result};
use crate::line::Node;
pub use cuts::teach as teach_cuts;
pub use tags::teach as teach_tags;

/// The margin by which a correction must win, in log-probability for each mistake.
const MARGIN: f32 = 0.5;

/// Returns the optimiser. A few sentences need many epochs, and a large corpus can afford few.
fn optimiser(examples: usize, seed: u64) -> Optimiser {
    let epochs = (40_000 / examples.max(1)).clamp(4, 50);
    Optimiser::AdaGrad { rate: 0.3, epochs, seed, dropout: 0.0 }
}

/// Analyses each sentence, and calls `visit` with its text, the worker that holds the analysis, and
/// its gold path.
fn each_lesson(
    engine: &Engine,
    sentences: &[Sentence],
    mut visit: impl FnMut(&[u32], &mut Worker, Vec<Node>),
) -> Result<()> {
    let mut worker = Worker::default();
    for sentence in sentences {
        if sentence.text.len() >= WINDOW {
            let length = sentence.text.len();
            return Err(Error::Limit(format!(
                "a sentence has {length} characters; the limit is {WINDOW}"
            )));
        }
        engine.each_line(
            &sentence.text,
            Options::default(),
            &mut worker,
            |offset, text, worker| {
                if offset == 0 {
                    let path = sentence.path(&worker.line.units);
                    visit(text, worker, path);
                }
                Ok(())
            },
        )?;
    }
    Ok(())
}
