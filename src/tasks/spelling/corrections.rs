//! Finds the corrections of a text, and applies them.

use std::cmp::Reverse;

use super::normalize::{has_plain_gaps, normalize};
use super::repairs::Repaired;
use super::{Speller, UserCorrections, damage, standardise, typos};
use crate::engine::{Engine, Worker};
use crate::error::Result;
use crate::languages::ToneStyle;
use crate::languages::orthography::{Correction, Passage};

/// The inputs to one call of `correct` or `suggest`.
#[derive(Clone, Copy)]
pub struct Corrector<'a> {
    pub engine: &'a Engine,
    pub speller: &'a Speller,
    pub user: &'a UserCorrections,
    /// Corrections with a lower confidence are left out.
    pub min_confidence: f32,
    /// Whether to look for typos among the known words too.
    pub real_words: bool,
}

impl Corrector<'_> {
    /// Appends the corrections of a text in order, with their ranges in code points.
    pub fn suggest(
        &self,
        text: &[u32],
        worker: &mut Worker,
        out: &mut Vec<Correction>,
    ) -> Result<()> {
        let (context, first, mut damaged) = (self.speller.context(), out.len(), Vec::new());
        self.each_passage(text, worker, |offset, line, passage| {
            let repairs = damage::repairs(context, line, passage, self.min_confidence)?;
            if repairs.is_empty() {
                return self.of_passage(offset, line, passage, out);
            }
            let end = passage.pieces[passage.pieces.len() - 2].span.end;
            damaged.try_reserve(1)?;
            damaged.push(Repaired::new(offset, &line[..end], repairs));
            Ok(())
        })?;
        for line in &damaged {
            let (mut found, mut words) = (Vec::new(), Vec::new());
            self.each_passage(&line.text, worker, |offset, text, passage| {
                let spans = passage.pieces.iter().map(|piece| piece.span.clone());
                words.extend(spans.map(|span| offset + span.start..offset + span.end));
                self.of_passage(offset, text, passage, &mut found)
            })?;
            out.try_reserve(words.len())?;
            out.extend(line.corrections(&words, found));
        }
        if !damaged.is_empty() {
            out[first..].sort_by_key(|correction| correction.range.start);
        }
        Ok(())
    }

    /// Appends the corrections of a line that starts at `offset` in the text.
    fn of_passage(
        &self,
        offset: usize,
        line: &[u32],
        passage: &mut Passage,
        out: &mut Vec<Correction>,
    ) -> Result<()> {
        let context = self.speller.context();
        let users = self.user.find(self.engine.dictionary().scanner, context, line, passage);
        let mut found = standardise(context, passage);
        found.extend(typos(context, passage, self.real_words));
        for correction in &mut found {
            let written = &line[passage.span(correction.range.clone())];
            for (meant, _) in &mut correction.candidates {
                context.orthography.imitate(passage, written, meant);
            }
        }
        found.extend(users);
        found.retain(|correction| correction.confidence >= self.min_confidence);
        found.sort_by_key(|one| (one.range.start, Reverse(one.confidence.to_bits())));
        let (mut found, mut index) = (found.into_iter().peekable(), 0);
        while let Some(piece) = passage.pieces.get(index) {
            while found.next_if(|correction| correction.range.start < index).is_some() {}
            let by_norm = |(kind, meant)| Correction::certain(index..index + 1, kind, meant);
            let correction = found.next_if(|correction| correction.range.start == index);
            let Some(mut correction) = correction.or_else(|| piece.norm.clone().map(by_norm))
            else {
                index += 1;
                continue;
            };
            index = correction.range.end;
            let span = passage.span(correction.range);
            correction.range = offset + span.start..offset + span.end;
            if correction.candidates[0].0 != line[span] {
                out.try_reserve(1)?;
                out.push(correction);
            }
        }
        Ok(())
    }

    /// Appends the text, corrected and normalised.
    pub fn correct(&self, text: &[u32], worker: &mut Worker, out: &mut Vec<u32>) -> Result<()> {
        let (mut found, mut corrected, mut done) = (Vec::new(), Vec::new(), 0);
        self.suggest(text, worker, &mut found)?;
        // A word that differs from its norm counts as a correction, so most lines can be copied
        // without being normalised.
        if found.is_empty() && has_plain_gaps(self.engine, text) {
            out.try_reserve(text.len())?;
            out.extend(text);
            return Ok(());
        }
        let added: usize = found.iter().map(|correction| correction.candidates[0].0.len()).sum();
        corrected.try_reserve(text.len() + added)?;
        for Correction { range, candidates, .. } in found {
            corrected.extend(&text[done..range.start]);
            corrected.extend(&candidates[0].0);
            done = range.end;
        }
        corrected.extend(&text[done..]);
        let normalised = normalize(self.engine, &corrected, ToneStyle::default(), worker)?;
        out.try_reserve(normalised.len())?;
        out.extend(normalised);
        Ok(())
    }
}
