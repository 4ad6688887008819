//! Prints the words of standard input with their tags, one output line for each input line:
//!
//!     echo ฉันชอบแมว | cargo run --release --example tag python/seamorph/data/th.model

use std::error::Error;
use std::io::{self, Write};

use seamorph::{Analyzer, Token};

fn main() -> Result<(), Box<dyn Error>> {
    let path = std::env::args_os().nth(1).ok_or("give the path of a model")?;
    let (analyzer, mut out) = (Analyzer::open(path)?, io::stdout().lock());
    let tagged = |token: &Token| format!("{}/{}", token.text, token.tag.unwrap_or("-"));
    for line in io::stdin().lines() {
        let words: Vec<_> = analyzer.analyze(&line?)?.iter().map(tagged).collect();
        writeln!(out, "{}", words.join("|"))?;
    }
    Ok(())
}
