//! The terms of a text in order, with their offsets, for phrase queries and highlights.
//!
//! These terms are the smallest meaningful segments: subwords in Thai, and syllables without
//! accents in Vietnamese. So a quotation has the same terms alone as inside a document.

use std::ops::Range;

use super::folding::{LONGEST, fold_run, is_folded, runs, unstyled};
use super::subwords::{Scratch, each_subword};
use crate::engine::{Engine, Options, Worker};
use crate::error::Result;
use crate::languages::Language;
use crate::languages::scripts::{self, REPETITION_MARK, latin::bare};
use crate::line::Node;

/// A term and its offsets.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Term {
    /// The term's range in the text, in code points.
    pub range: Range<usize>,
    /// The folded letters, if they differ from the text in `range`.
    pub folded: Option<Box<[u32]>>,
}

impl Term {
    /// Returns the folded letters of the term.
    pub fn letters<'a>(&'a self, text: &'a [u32]) -> &'a [u32] {
        self.folded.as_deref().unwrap_or(&text[self.range.clone()])
    }
}

struct Writer<'a> {
    language: &'a Language,
    /// `given` is the original text, and `text` is the result of `unstyled`.
    given: &'a [u32],
    text: &'a [u32],
    out: &'a mut Vec<Term>,
    folded: Vec<u32>,
}

impl Writer<'_> {
    fn push(&mut self, range: Range<usize>, letters: &[u32]) {
        let letters = &letters[..letters.len().min(LONGEST)];
        let folded = (*letters != self.given[range.clone()]).then(|| letters.into());
        self.out.push(Term { range, folded });
    }

    fn push_run(&mut self, range: Range<usize>, run: &[u32]) {
        let mut folded = std::mem::take(&mut self.folded);
        folded.clear();
        fold_run(run, &mut folded);
        folded.iter_mut().for_each(|c| *c = bare(*c));
        self.push(range, &folded);
        self.folded = folded;
    }

    /// Adds the terms of a word or a syllable.
    fn word(&mut self, range: Range<usize>, norm: &[u32]) {
        let (text, Range { start, end }) = (self.text, range.clone());
        let written = &text[range.clone()];
        if is_folded(norm) {
            // A place name that starts or ends with its short form is split there.
            let short = self.language.short_name(norm).filter(|_| norm == written);
            let joint = match short {
                Some(short) if norm.starts_with(short) => short.len(),
                Some(short) if norm.ends_with(short) => norm.len() - short.len(),
                _ => return self.push(range, norm),
            };
            self.push(start..start + joint, &norm[..joint]);
            return self.push(start + joint..end, &norm[joint..]);
        }
        if norm == [REPETITION_MARK] {
            return self.push(range, norm);
        }
        let mut own = runs(norm);
        if let (Some(run), None) = (own.next(), own.next()) {
            return self.push_run(range, &norm[run]);
        }
        // The word has several runs or none. An elongated word is a single run, so here it is
        // enough to standardise the letters.
        for run in runs(written) {
            let mut mended = Vec::new();
            scripts::write_standard(&written[run.clone()], &mut mended);
            self.push_run(start + run.start..start + run.end, &mended);
        }
    }
}

/// Appends the terms of a text in order. No two overlap.
pub fn term_spans(
    engine: &Engine,
    text: &[u32],
    worker: &mut Worker,
    scratch: &mut Scratch,
    out: &mut Vec<Term>,
) -> Result<()> {
    let (language, plain) = (engine.language(), &*unstyled(text)?);
    let mut norm = Vec::new();
    let mut writer = Writer { language, given: text, text: plain, out, folded: Vec::new() };
    engine.each_line(plain, Options::default(), worker, |offset, piece, worker| {
        let Worker { line, words, .. } = worker;
        let shifted = |range: Range<usize>| offset + range.start..offset + range.end;
        writer.out.try_reserve(piece.len())?;
        for word in words.iter() {
            if language.spaces_syllables {
                for unit in word.units().map(|unit| Node::new(unit, unit + 1)) {
                    let letters = engine.norm_of(piece, line, &unit, &mut norm);
                    writer.word(shifted(line.span(&unit)), letters);
                }
                continue;
            }
            let subword = |range, letters: &[u32]| writer.word(shifted(range), letters);
            if !each_subword(engine, piece, line, word, true, scratch, subword)? {
                writer.word(shifted(line.span(word)), engine.norm_of(piece, line, word, &mut norm));
            }
        }
        Ok(())
    })
}
