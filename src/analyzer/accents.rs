//! The text with its lost accents put back.

use super::{Analyzer, WINDOW, Worker, check_length};
use crate::error::{Error, Result};
use crate::memory;
use crate::model::Parts;
use crate::text::chars;

impl Analyzer {
    /// The text with accents on the syllables that lack them. Every code point keeps its place.
    pub fn restore_accents(&self, text: &[u32], worker: &mut Worker) -> Result<Vec<u32>> {
        let Parts { script, ngrams, .. } = self.parts();
        if ngrams.is_empty() {
            return Err(Error::Model(
                "the model cannot restore accents, since it has no language model of syllables; \
                 the default Vietnamese model has one, and so do those trained from its lexicon"
                    .into(),
            ));
        }
        check_length(text.len())?;
        let mut out = Vec::new();
        out.try_reserve(text.len())?;
        out.extend(text);
        let lines = out.split_mut(|&c| chars::is_line_break(c));
        for piece in lines.flat_map(|line| line.chunks_mut(WINDOW)) {
            memory::require(piece.len() * self.spec.footprint)?;
            script.scan(piece, &mut worker.line.units);
            if script.language.restore_accents(ngrams, &mut worker.line, true) {
                for unit in &worker.line.units {
                    script.language.put_accents(unit.key, &mut piece[unit.range()]);
                }
            }
        }
        Ok(out)
    }
}
