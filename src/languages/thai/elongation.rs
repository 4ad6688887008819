//! Thai words with a letter repeated for effect: มากกกก, ชอออบ. Repeated vowel marks are never
//! correct and are folded away earlier; a repeated consonant may be real, so it is scored here.

use std::ops::Range;

use super::shape;
use crate::languages::abilities::Elongation;
use crate::languages::proposal::{Proposal, Rule, Stem};
use crate::lattice::semi_markov::MAX_SPAN;
use crate::lexicon::Lexicon;
use crate::line::Line;
use crate::text::{Kind, Unit, key};

/// The longest stem that is tried, in units.
const MAX_STEM: usize = 12;

/// A known word with its last letter doubled.
const DOUBLED: Rule = Rule::elongation(0);
/// A known word with more repeats, or with an elongation inside it.
const STRETCHED: Rule = Rule::elongation(1);
/// An elongated word that leaves one repeat to start the next word.
const SHARED: Rule = Rule::elongation(2);

/// Returns a bit mask of the units that are in a run of two or more repeats. A run at the start of
/// the word needs three, because of abbreviations such as สสส.
fn stretches(units: &[Unit]) -> u32 {
    let repeats =
        (1..units.len().min(32)).fold(0, |mask, i| mask | u32::from(units[i].is_repeat()) << i);
    let runs = repeats & (repeats << 1 | repeats >> 1);
    if units[0].key < 0x100 && runs & 0b1110 == 0b0110 { runs & !0b0110 } else { runs }
}

/// Finds the known word that an unknown span elongates, with a bit mask of the units to drop. Drops
/// as few as possible: first trailing repeats, then runs inside the word too.
fn stem(lexicon: &Lexicon, line: &Line, span: Range<usize>) -> Option<(Stem, u32)> {
    let units = line.units.get(span.clone()).filter(|units| units.len() <= MAX_SPAN)?;
    let trailing = units[1..].iter().rev().take_while(|unit| unit.is_repeat()).count();
    let tail = |count: usize| ((1u32 << count) - 1) << (units.len() - count);
    let inner = stretches(units) & !tail(trailing);
    // The first repeat of a run may belong to the word, as in ออก and กรรม.
    let inside = [0, inner & inner << 1, inner];
    let tried = if inner == 0 { &inside[..1] } else { &inside[..] };
    let mut choices =
        tried.iter().flat_map(|inside| (0..=trailing).map(move |count| inside | tail(count)));
    choices.find_map(|dropped| {
        let kept = span.clone().filter(|unit| dropped >> (unit - span.start) & 1 == 0);
        let len = units.len() - dropped.count_ones() as usize;
        if dropped == 0 || len == 1 && line.is_lone_letter(span.start) {
            return None;
        }
        let entry = lexicon.trie.walk(kept.map(|unit| line.ids[unit])).nth(len - 1)??;
        ((entry as usize) < lexicon.words.len()).then_some((Stem { entry, len }, dropped))
    })
}

/// Whether a word is one letter three times, as สสส and ททท are. งง and ออ are real syllables.
fn is_abbreviation(word: &[Unit]) -> bool {
    let is_syllable = |unit: &Unit| ['ง', 'อ'].map(|c| u64::from(c as u8)).contains(&unit.key);
    matches!(word, [a, b, c] if a.is_lone_letter() && b.is_repeat() && c.is_repeat() && !is_syllable(a))
}

const AA: char = 'า';

/// Whether a repeat is the first letter of the next word, separated from its vowel by a PDF.
fn opens_broken_word(units: &[Unit]) -> bool {
    matches!(units, [last, space, next, ..]
        if last.is_repeat() && space.kind == Kind::Space && next.key == u64::from(AA as u8))
}

/// Finds the units that elongate a word.
pub fn of_word(lexicon: &Lexicon, line: &Line, span: Range<usize>) -> Elongation {
    let units = &line.units[span.clone()];
    if !units.iter().any(Unit::is_repeat) || line.is_known(span.clone()) {
        return Elongation::default();
    }
    if is_abbreviation(units) || opens_broken_word(&line.units[span.end - 1..]) {
        return Elongation::default();
    }
    if let Some((_, dropped)) = stem(lexicon, line, span) {
        return Elongation { dropped, has_stem: true };
    }
    let dropped = match units {
        [.., last] if last.shape == shape::DOT => 0,
        // An unknown word that ends in a double letter is elongated, unless it is an abbreviation.
        [_, .., last]
            if last.is_repeat() && units.len() <= 32 && units.iter().any(|u| u.key > 0xFF) =>
        {
            stretches(units) | 1 << (units.len() - 1)
        }
        _ => stretches(units),
    };
    Elongation { dropped, has_stem: false }
}

/// Proposes each known word together with the repeated letters in it or after it.
pub fn propose(lexicon: &Lexicon, line: &Line, propose: &mut dyn FnMut(Proposal)) {
    let units = &line.units;
    // Start indices below this have already been tried for a run of repeats.
    let mut tried = 0;
    for first in 1..units.len() - 1 {
        if !units[first].is_repeat() || units[first - 1].is_repeat() || units[first].hard {
            continue;
        }
        let mut offer = |start: usize, end: usize| {
            if !line.is_known(start..end)
                && units[end].key != key::RUN
                && units[end - 1].key != key::RUN
                && let Some((stem, dropped)) = stem(lexicon, line, start..end)
            {
                let rule = match dropped.count_ones() {
                    _ if units[end].is_repeat() => SHARED,
                    1 => DOUBLED,
                    _ => STRETCHED,
                };
                propose(Proposal { start, end, rule, stem: Some(stem) });
            }
        };
        let starts = first.saturating_sub(MAX_STEM)..first;
        if units[first + 1].is_repeat() {
            for start in starts.start.max(tried)..first {
                (first + 1..=line.reach(start)).for_each(|end| offer(start, end));
            }
            tried = first;
        } else {
            // One repeat is common in clean text, so only the words that end before it are tried.
            starts
                .filter(|&start| line.is_known(start..first))
                .for_each(|start| offer(start, first + 1));
        }
    }
}
