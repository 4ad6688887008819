//! Walks a text line by line, and runs the analyser's method on each.

use std::sync::atomic::Ordering;

use fearless_simd::dispatch;

use super::{Analyzer, Options, WINDOW, Worker, check_length, constraints};
use crate::error::{Error, Result};
use crate::lattice::Lattice;
use crate::lattice::band::Band;
use crate::lexicon::NO_TAG;
use crate::line::{Line, Node};
use crate::methods::{Label, Method, crf, longest, maximal, refine};
use crate::model::Parts;
use crate::rules::{accents, compounds, loans};
use crate::text::{Lang, chars};

/// The words that end this close to the edge of a window are left for the next one.
const MARGIN: usize = 512;
/// After this many searches of a line, a barred word is cut even where it is part of another.
const MAX_SEARCHES: usize = 8;

impl Analyzer {
    /// Analyses the text a line or a window at a time. `visit` gets its offset, its text, and the
    /// worker with its words.
    pub(super) fn each_line(
        &self,
        text: &[u32],
        options: Options,
        worker: &mut Worker,
        mut visit: impl FnMut(usize, &[u32], &mut Worker) -> Result<()>,
    ) -> Result<()> {
        let Parts { script, lexicon, .. } = self.parts();
        check_length(text.len())?;
        let mut offset = 0;
        while offset < text.len() {
            if worker.stop.load(Ordering::Relaxed) {
                return Err(Error::Interrupted);
            }
            let window = &text[offset..text.len().min(offset + WINDOW)];
            let piece = &window[..line_length(window)];
            self.cut_line(piece, worker)?;
            let Worker { line, words, .. } = worker;
            let mut advance = piece.len() + usize::from(piece.len() < WINDOW);
            if piece.len() == WINDOW && offset + WINDOW < text.len() {
                let before = |end: usize| words.partition_point(|word| line.span(word).end < end);
                // Half a window is always taken, or one long word could hold the search back.
                words.truncate(before(WINDOW - MARGIN).max(before(WINDOW / 2) + 1));
                advance = words.last().map_or(WINDOW, |word| line.span(word).end);
            }
            if options.fine {
                compounds::cut(script.lang, lexicon, line, words);
                self.cut_barred_parts(line, words);
            }
            if options.tags {
                self.tag(worker);
            }
            visit(offset, piece, worker)?;
            offset += advance;
        }
        Ok(())
    }

    fn cut_line(&self, text: &[u32], worker: &mut Worker) -> Result<()> {
        let Parts { script, lexicon, ngrams, .. } = self.parts();
        let Worker { line, band, words, .. } = worker;
        script.scan(text, &mut line.units);
        let mut found = self.user.find(text, &line.units);
        let mut barred = self.without.find(text, &line.units);
        let place = |word: &Node| (word.start, word.end);
        // The user's words count as they are typed, and as they are meant.
        if accents::restore(ngrams, line, false) {
            found.extend(self.user.find(text, &line.units));
            barred.extend(self.without.find(text, &line.units));
            barred.sort_by_key(place);
        }
        line.look_up(lexicon);
        if script.lang == Lang::Vietnamese {
            // A hyphenated loan is held together as a user's word is.
            let is_free = |loan: &Node| barred.binary_search_by_key(&place(loan), place).is_err();
            found.extend(loans::hyphenated(lexicon, line).filter(is_free));
            loans::part_foreign_words(line);
        }
        if !found.is_empty() {
            self.search_band(line, band, words);
            constraints::pin(script.lang, line, found, words);
        }
        line.barred = barred;
        // A barred word is cut only where it would come out, so that longer words keep its letters.
        for searches in 1.. {
            self.search(text, worker)?;
            let Worker { line, words, .. } = worker;
            if line.barred.is_empty() {
                break;
            }
            let mut whole: Vec<_> =
                words.iter().filter_map(|word| self.barred(line, word)).collect();
            if whole.is_empty() {
                break;
            } else if searches == MAX_SEARCHES {
                whole.clone_from(&line.barred);
            }
            for word in whole {
                let joint = constraints::joint(lexicon, line, &word);
                line.units[joint].hard = true;
            }
        }
        Ok(())
    }

    /// The barred word that a word spells, if there is one.
    pub(super) fn barred(&self, line: &Line, word: &Node) -> Option<Node> {
        let first = line.barred.partition_point(|barred| barred.start < word.start);
        let mut here = line.barred[first..].iter().take_while(|barred| barred.start == word.start);
        let lang = self.parts().script.lang;
        here.find(|barred| constraints::spells(lang, line, word, barred) && !line.is_pinned(word))
            .copied()
    }

    /// Cuts those parts of the fine cut that are barred words.
    fn cut_barred_parts(&self, line: &Line, words: &mut Vec<Node>) {
        if line.barred.is_empty() {
            return;
        }
        let mut left: Vec<_> = words.drain(..).rev().collect();
        while let Some(word) = left.pop() {
            match self.barred(line, &word) {
                Some(barred) => {
                    let joint = constraints::joint(&self.parts().lexicon, line, &barred);
                    let units = word.units();
                    left.extend([Node::new(joint, units.end), Node::new(units.start, joint)]);
                }
                None => words.push(word),
            }
        }
    }

    /// Replaces `words` with the default method's best path, white space included.
    #[inline]
    fn search_band(&self, line: &Line, band: &mut Band, words: &mut Vec<Node>) {
        let Parts { script, lexicon, crf, .. } = self.parts();
        words.clear();
        dispatch!(self.level, simd => {
            crf.style(line).score(simd, script.lang, lexicon, line, band);
            band.search(simd, |start, end| words.push(Node::new(start, end)));
        });
        words.reverse();
    }

    fn search(&self, text: &[u32], worker: &mut Worker) -> Result<()> {
        let Parts { script, lexicon, vowel, wfst, .. } = self.parts();
        let Worker { line, band, pieces, words, .. } = worker;
        words.clear();
        match self.method {
            Method::Crf | Method::Refine(_) => self.search_band(line, band, words),
            Method::Longest => longest::cut(script.lang, line, words),
            Method::Vowel(granularity) => {
                vowel.iter().for_each(|vowel| vowel.cut(granularity, &line.units, pieces, words))
            }
            Method::Wfst { threshold } => wfst.cut(lexicon, line, threshold, words),
            Method::Maximal | Method::TwoPass { .. } => {}
        }
        if matches!(self.method, Method::Maximal | Method::TwoPass { .. } | Method::Refine(_)) {
            let lattice = self.lattice_of_line(text, worker)?;
            worker.words =
                lattice.best_path().iter().filter_map(|arc| Some(arc.label?.0)).collect();
        }
        let Worker { line, words, .. } = worker;
        if line.pins.is_empty() {
            words.retain(|word| !line.is_space(word));
        } else {
            words.retain_mut(|word| line.resolve(*word).map(|resolved| *word = resolved).is_some());
        }
        Ok(())
    }

    /// The method's lattice of the line that the worker has just cut.
    pub(super) fn lattice_of_line(&self, text: &[u32], worker: &Worker) -> Result<Lattice<Label>> {
        let Parts { script, lexicon, wfst, two_pass, .. } = self.parts();
        let (line, mut lattice) = (&worker.line, Lattice::default());
        let label = |node: &Node| Some((*node, false));
        let band =
            || worker.band.unpack(1.0 / crf::SCALE, |start, end| label(&Node::new(start, end)));
        match (&self.method, two_pass) {
            (&Method::TwoPass { epsilon }, Some(two_pass)) => {
                lattice = two_pass.lattice(lexicon, line, epsilon);
            }
            (Method::Crf, _) => lattice = band(),
            (Method::Refine(pruner), _) => {
                let guesses: Vec<_> =
                    band().best_path().iter().filter_map(|arc| Some(arc.label?.0)).collect();
                let form = |word: &Node| {
                    let mut form = Vec::new();
                    self.write_norm(text, line, word, &mut form);
                    form
                };
                lattice = refine::lattice(&**pruner, lexicon, line, &guesses, form)?;
            }
            (Method::Maximal, _) => lattice.append(&maximal::lattice(script.lang, line), label),
            (Method::Wfst { .. }, _) => {
                wfst.clauses(lexicon, line).iter().for_each(|clause| lattice.append(clause, label))
            }
            // A method that never compares paths has just the one.
            _ => worker.words.iter().for_each(|word| {
                lattice.add(lattice.last(), 0.0, label(word));
                lattice.close();
            }),
        }
        Ok(lattice)
    }

    /// Tags those of the worker's words that have no tag yet.
    pub(super) fn tag(&self, Worker { line, words, tagging, .. }: &mut Worker) {
        let Parts { script, lexicon, tagger: Some(tagger), bounds, .. } = self.parts() else {
            return;
        };
        if matches!(self.method, Method::Maximal) {
            maximal::tag(lexicon, line, bounds, words);
        }
        if words.iter().any(|word| word.tag == NO_TAG) {
            dispatch!(self.level, simd => tagger.tag(simd, script.lang, lexicon, line, words, tagging));
        }
    }
}

/// The length of the first line.
#[inline]
fn line_length(text: &[u32]) -> usize {
    // A block is tested without a branch for each character, which the compiler vectorises.
    let clean = |block: &&[u32]| !block.iter().fold(false, |any, &c| any | chars::is_line_break(c));
    let blocks = text.chunks(32).take_while(clean).count();
    chars::skip(text, text.len().min(blocks * 32), |c| !chars::is_line_break(c))
}
