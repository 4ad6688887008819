//! Accent restoration.

use crate::dictionary::Dictionary;
use crate::engine::{Engine, WINDOW, Worker};
use crate::error::{Error, Result};
use crate::support::memory;
use crate::text::chars;
use crate::text::check_length;

/// Returns the text with accents on the syllables that lack them. Offsets do not change.
pub fn restore_accents(engine: &Engine, text: &[u32], worker: &mut Worker) -> Result<Vec<u32>> {
    let Dictionary { scanner, ngrams, .. } = engine.dictionary();
    let Some(accents) = scanner.language.accents.filter(|_| !ngrams.is_empty()) else {
        return Err(Error::Model(
            "the model cannot restore accents, since it has no language model of syllables; \
             the default Vietnamese model has one, and so do those trained from its lexicon"
                .into(),
        ));
    };
    check_length(text.len())?;
    let mut out = Vec::new();
    out.try_reserve(text.len())?;
    out.extend(text);
    let lines = out.split_mut(|&c| chars::is_line_break(c));
    for piece in lines.flat_map(|line| line.chunks_mut(WINDOW)) {
        memory::require(piece.len() * engine.footprint())?;
        scanner.scan(piece, &mut worker.line.units);
        if accents.restore(ngrams, &mut worker.line, true) {
            for unit in &worker.line.units {
                accents.write(unit.key, &mut piece[unit.range()]);
            }
        }
    }
    Ok(out)
}
