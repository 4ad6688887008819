//! Prints the seconds that the library takes to segment lines, for `compare.py`. The argument is
//! the path of a model, and the lines come on standard input.

use std::hint::black_box;
use std::time::{Duration, Instant};

const ROUNDS: usize = 5;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    // A plain `cargo bench` names no model.
    let Some(model) = std::env::args().skip(1).find(|argument| !argument.starts_with('-')) else {
        return Ok(());
    };
    let (analyzer, text) =
        (seamorph::Analyzer::open(model)?, std::io::read_to_string(std::io::stdin())?);
    let (lines, mut least) = (Vec::from_iter(text.lines()), Duration::MAX);
    for _ in 0..ROUNDS {
        let started = Instant::now();
        for line in &lines {
            black_box(analyzer.segment(line)?);
        }
        least = least.min(started.elapsed());
    }
    println!("{}", least.as_secs_f64());
    Ok(())
}
