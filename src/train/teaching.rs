//! Teaches a finished model some corrected sentences, with no other corpus.
//!
//! The model's own scores stay fixed, and new weights add to them. Those belong only to the strings
//! that it gets wrong and to their neighbours, so other text keeps its result. Each sentence is
//! learnt twice: with the strings alone, so that a fix carries over to other sentences, and with
//! their neighbours, which settle the strings that the fixes cut or tag in two ways.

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

/// How far the fixes must win, in log-probability for each mistake.
const MARGIN: f32 = 0.5;

/// A few sentences need many passes, and a large corpus can afford few.
fn optimiser(examples: usize, seed: u64) -> Optimiser {
    let epochs = (40_000 / examples.max(1)).clamp(4, 50);
    Optimiser::AdaGrad { rate: 0.3, epochs, seed, dropout: 0.0 }
}

/// Calls `visit` with each sentence as the engine has read it, and with its right words.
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
