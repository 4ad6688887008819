//! Walks a text line by line, and runs the analyser's method on each.

use std::sync::atomic::Ordering;

use fearless_simd::dispatch;

use super::{Engine, Options, Sizing, WINDOW, Worker, compounds, constraints};
use crate::dictionary::Dictionary;
use crate::error::{Error, Result};
use crate::line::{Line, Node, place};
use crate::methods::{Input, Method, WordLattice};
use crate::support::memory;
use crate::text::chars;
use crate::text::check_length;

/// Words that end within this many code points of a window's edge are left for the next window.
const MARGIN: usize = 512;
/// After this many searches of a line, a forbidden word is split even inside a longer word.
const MAX_SEARCHES: usize = 8;

impl Engine {
    /// Analyses a text one line or window at a time. `visit` receives the offset and text of each,
    /// and the worker that holds its lattice and words.
    pub fn each_line(
        &self,
        text: &[u32],
        options: Options,
        worker: &mut Worker,
        mut visit: impl FnMut(usize, &[u32], &mut Worker) -> Result<()>,
    ) -> Result<()> {
        check_length(text.len())?;
        self.model().will_read(text.len());
        let Dictionary { scanner, lexicon, .. } = self.dictionary();
        let mut offset = 0;
        while offset < text.len() {
            if worker.stop.load(Ordering::Relaxed) {
                return Err(Error::Interrupted);
            }
            let window = &text[offset..text.len().min(offset + WINDOW)];
            let piece = &window[..dispatch!(self.level, _simd => line_length(window))];
            memory::require(piece.len() * self.spec.footprint)?;
            self.cut_line(piece, options, worker)?;
            let Worker { line, words, .. } = worker;
            let mut advance = piece.len() + usize::from(piece.len() < WINDOW);
            if piece.len() == WINDOW && offset + WINDOW < text.len() {
                let before = |end: usize| words.partition_point(|word| line.span(word).end < end);
                // At least half a window is kept, so the search advances even past a huge word.
                words.truncate(before(WINDOW - MARGIN).max(before(WINDOW / 2) + 1));
                advance = words.last().map_or(WINDOW, |word| line.span(word).end);
            }
            if let Sizing::Split = options.sizing {
                compounds::cut(scanner.language, lexicon, line, words);
                constraints::cut_forbidden_parts(lexicon, line, words);
            }
            if options.tags || matches!(options.sizing, Sizing::Join(_)) {
                self.tag(worker)?;
            }
            worker.unjoined.clear();
            if let Sizing::Join(find_names) = options.sizing {
                self.join_long_words(piece, find_names, worker)?;
            }
            visit(offset, piece, worker)?;
            worker.lattice.clear();
            offset += advance;
        }
        Ok(())
    }

    /// Segments one line, leaving the method's lattice and the best path's words in the worker.
    fn cut_line(&self, text: &[u32], options: Options, worker: &mut Worker) -> Result<()> {
        self.prepare(text, options, worker)?;
        let Worker { line, lattice, words, .. } = worker;
        // A forbidden word is split only where the search picks it, so that longer words that
        // contain it stay whole. The line is searched again after each round of splits.
        for searches in 1..=MAX_SEARCHES + 1 {
            self.search(self.method(), text, line, lattice, words)?;
            if line.forced.is_empty() {
                words.retain(|word| !line.is_space(word));
            } else {
                words.retain_mut(|word| line.resolve(*word).map(|whole| *word = whole).is_some());
            }
            let is_last_chance = searches >= MAX_SEARCHES;
            if !constraints::force_cuts(&self.dictionary().lexicon, line, words, is_last_chance) {
                break;
            }
        }
        Ok(())
    }

    /// Scans a line into units, looks them up, and marks the forced and the forbidden words.
    #[inline]
    fn prepare(&self, text: &[u32], options: Options, worker: &mut Worker) -> Result<()> {
        let Dictionary { scanner, lexicon, ngrams, .. } = self.dictionary();
        let Worker { line, lattice, words, .. } = worker;
        scanner.scan(text, &mut line.units);
        let mut found = self.user.find(text, &line.units);
        let mut forbidden = self.without.find(text, &line.units);
        let more = options.whole.into_iter().chain(self.spec.takes_words.then_some(&self.taught));
        for words in more.filter(|words| !words.is_empty()) {
            let is_free =
                |word: &Node| forbidden.binary_search_by_key(&place(word), place).is_err();
            found.extend(words.find(text, &line.units).into_iter().filter(is_free));
            found.sort_by_key(place);
        }
        // The user's words are matched both before and after accents are restored.
        if scanner.language.accents.is_some_and(|accents| accents.restore(ngrams, line, false)) {
            found.extend(self.user.find(text, &line.units));
            forbidden.extend(self.without.find(text, &line.units));
            found.sort_by_key(place);
            forbidden.sort_by_key(place);
        }
        dispatch!(self.level, _simd => line.look_up(lexicon));
        if let Some(loanwords) = scanner.language.loanwords {
            line.forced_by_rule = loanwords.constrain(lexicon, line);
        }
        let has =
            |list: &[Node], word: &Node| list.binary_search_by_key(&place(word), place).is_ok();
        line.forced_by_rule.retain(|word| !has(&forbidden, word) && !has(&found, word));
        found.extend(&line.forced_by_rule);
        if !found.is_empty() {
            self.search(&self.components().crf, text, line, lattice, words)?;
            constraints::force_words(scanner.language, line, found, words);
        }
        line.forbidden = forbidden;
        Ok(())
    }

    /// Builds the lattice with `method`, and replaces `words` with the best path.
    #[inline]
    pub fn search(
        &self,
        method: &dyn Method,
        text: &[u32],
        line: &Line,
        lattice: &mut WordLattice,
        words: &mut Vec<Node>,
    ) -> Result<()> {
        let norm = &|word: &Node| {
            let mut norm = Vec::new();
            self.write_norm(text, line, word, &mut norm);
            norm
        };
        method.lattice(
            &Input { dictionary: self.dictionary(), line, level: self.level, norm },
            lattice,
        )?;
        lattice.best_path(self.level, words);
        debug_assert!(words.is_sorted_by(|a, b| a.end <= b.start), "words must not overlap");
        Ok(())
    }
}

/// Returns the length of the first line of a text.
#[inline(always)]
fn line_length(text: &[u32]) -> usize {
    // Each block is tested without a branch per character, so the compiler can vectorise the test.
    let is_clean =
        |block: &[u32; 16]| !block.iter().fold(false, |any, &c| any | chars::is_line_break(c));
    let blocks = text.as_chunks().0;
    let clean = blocks.iter().take_while(|block| is_clean(block)).count();
    if clean == blocks.len() && text.last_chunk().is_some_and(is_clean) {
        return text.len();
    }
    chars::skip(text, clean * 16, |c| !chars::is_line_break(c))
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::support::testing::seeded;

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn a_line_ends_at_the_first_break(text in prop::collection::vec(prop_oneof![40 => Just(0x61u32), 1 => 0..0x30u32], 0..70)) {
            prop_assert_eq!(line_length(&text), text.iter().position(|&c| chars::is_line_break(c)).unwrap_or(text.len()));
        }
    }
}
