//! The corrections of a text, and the corrected text.

use std::cmp::Reverse;
use std::ops::Range;

use super::norms::without_spaces;
use super::{Engine, Worker};
use crate::error::Result;
use crate::languages::ToneStyle;
use crate::languages::orthography::{Correction, CorrectionKind, Passage};
use crate::model::Speller;
use crate::speller;
use crate::text::chars;
use crate::text::check_length;

/// How many code points on either side of a stray space decide what it was.
const AROUND: usize = 16;
/// The prior log-odds that a space right before the tail of a letter is that letter's lost head, as
/// a space before า is the circle of ำ.
const PART_OF_LETTER: f32 = 3.0;

/// Which corrections to make.
#[derive(Clone, Copy)]
pub struct Correcting<'a> {
    /// The language's tables.
    pub speller: &'a Speller,
    /// Less sure corrections are left out.
    pub min_confidence: f32,
    /// Whether to look for typos among the known words too.
    pub real_words: bool,
}

/// A space that has been dropped.
struct DroppedSpace {
    /// The offset of what followed it, in the text without such spaces.
    at: usize,
    /// The log-odds of the reading that was chosen, if there were two.
    odds: Option<f32>,
}

impl Engine {
    /// Appends the corrections of a text in order, each with its code points.
    pub fn suggest(
        &self,
        text: &[u32],
        how: Correcting,
        worker: &mut Worker,
        out: &mut Vec<Correction>,
    ) -> Result<()> {
        check_length(text.len())?;
        let (joined, spaces) = self.rejoin(how.speller, text, worker)?;
        let joined = joined.as_deref().unwrap_or(text);
        let context = how.speller.context();
        let before = |end: usize| spaces.partition_point(|space| space.at < end);
        self.each_passage(how.speller, joined, worker, |offset, line, passage| {
            let mut found = speller::standardise(context, passage);
            found.extend(speller::typos(context, passage, how.real_words));
            found.retain(|correction| correction.confidence >= how.min_confidence);
            found.sort_by_key(|correction| {
                (correction.range.start, Reverse(correction.confidence.to_bits()))
            });
            let (mut found, mut index) = (found.into_iter().peekable(), 0);
            while let Some(piece) = passage.pieces.get(index) {
                while found.next_if(|correction| correction.range.start < index).is_some() {}
                let span = offset + piece.span.start..offset + piece.span.end;
                let inside =
                    &spaces[before(span.start + 1).min(before(span.end))..before(span.end)];
                let correction = found.next_if(|correction| correction.range.start == index).map(
                    |mut correction| {
                        let written = &line[passage.span(correction.range.clone())];
                        let imitate = |one: &mut (Vec<u32>, f32)| {
                            context.orthography.imitate(passage, written, &mut one.0)
                        };
                        correction.candidates.iter_mut().for_each(imitate);
                        correction
                    },
                );
                let Some(mut correction) =
                    correction.or_else(|| of_piece(passage, index, line, inside))
                else {
                    index += 1;
                    continue;
                };
                index = correction.range.end;
                let Range { start, end } = passage.span(correction.range);
                correction.range = offset + start + before(offset + start + 1)
                    ..offset + end + before(offset + end);
                if correction.confidence >= how.min_confidence
                    && correction.candidates[0].0 != text[correction.range.clone()]
                {
                    out.try_reserve(1)?;
                    out.push(correction);
                }
            }
            Ok(())
        })
    }

    /// Appends the normalised text with its corrections made.
    pub fn correct(
        &self,
        text: &[u32],
        how: Correcting,
        worker: &mut Worker,
        out: &mut Vec<u32>,
    ) -> Result<()> {
        let (mut found, mut corrected, mut done) = (Vec::new(), Vec::new(), 0);
        self.suggest(text, how, worker, &mut found)?;
        let added: usize = found.iter().map(|correction| correction.candidates[0].0.len()).sum();
        corrected.try_reserve(text.len() + added)?;
        for Correction { range, candidates, .. } in found {
            corrected.extend(&text[done..range.start]);
            corrected.extend(&candidates[0].0);
            done = range.end;
        }
        corrected.extend(&text[done..]);
        let normalised = self.normalize(&corrected, ToneStyle::default(), worker)?;
        out.try_reserve(normalised.len())?;
        out.extend(normalised);
        Ok(())
    }

    /// The text without its stray spaces, if it has any, and where they were.
    fn rejoin(
        &self,
        speller: &Speller,
        text: &[u32],
        worker: &mut Worker,
    ) -> Result<(Option<Vec<u32>>, Vec<DroppedSpace>)> {
        let strays = self.dictionary().scanner.language.find_stray_spaces(text);
        if strays.is_empty() {
            return Ok((None, Vec::new()));
        }
        let (mut joined, mut spaces) = (without_spaces(text, &strays)?, Vec::new());
        spaces.try_reserve(strays.len())?;
        for (dropped, stray) in strays.iter().enumerate() {
            let mut odds = None;
            if let Some((place, whole)) = stray.part_of {
                let place = place - dropped - 1;
                let plain = self.likelihood(speller, &joined, place, worker)?;
                let rest = std::mem::replace(&mut joined[place], whole);
                let prior = if stray.is_safe { 0.0 } else { PART_OF_LETTER };
                let gain = self.likelihood(speller, &joined, place, worker)? + prior - plain;
                if gain <= 0.0 {
                    joined[place] = rest;
                }
                odds = (gain > 0.0 || !stray.is_safe).then_some(gain.abs());
            }
            spaces.push(DroppedSpace { at: stray.at - dropped, odds });
        }
        Ok((Some(joined), spaces))
    }

    /// The log-probability of the words around an offset, within its line.
    fn likelihood(
        &self,
        speller: &Speller,
        text: &[u32],
        at: usize,
        worker: &mut Worker,
    ) -> Result<f32> {
        let is_inside = |c: &&u32| !chars::is_line_break(**c);
        let start = at - text[..at].iter().rev().take(AROUND).take_while(is_inside).count();
        let end = at + text[at..].iter().take(AROUND).take_while(is_inside).count();
        let mut total = 0.0;
        self.each_passage(speller, &text[start..end], worker, |_, _, passage| {
            total += speller.context().fit_as_written(passage, 1..passage.pieces.len() - 1).total();
            Ok(())
        })?;
        Ok(total)
    }
}

/// The correction of a piece that the speller leaves: its norm, with its stray spaces dropped.
fn of_piece(
    passage: &Passage,
    index: usize,
    line: &[u32],
    spaces: &[DroppedSpace],
) -> Option<Correction> {
    let (piece, place) = (&passage.pieces[index], index..index + 1);
    let plain = || {
        (!spaces.is_empty()).then(|| (CorrectionKind::Typing, line[piece.span.clone()].to_vec()))
    };
    let (kind, meant) = piece.norm.clone().or_else(plain)?;
    Some(match spaces.iter().filter_map(|space| space.odds).reduce(f32::min) {
        Some(odds) => Correction::new(place, CorrectionKind::NonWord, vec![(meant, odds)]),
        None => Correction::certain(place, kind, meant),
    })
}
