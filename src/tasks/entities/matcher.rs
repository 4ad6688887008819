//! Finds the entities that follow a pattern. One automaton tries all patterns at each word.

use regex_automata::dfa::{Automaton, StartKind, dense};
use regex_automata::util::primitives::StateID;
use regex_automata::util::start;
use regex_automata::{Anchored, MatchKind};
use unicode_normalization::char::compose;

use super::Entity;
use crate::error::{Error, Result};
use crate::languages::Language;
use crate::languages::patterns::{self, EntityKind, Pattern};
use crate::languages::scripts::{self, is_digit, is_spaced_letter};
use crate::line::Segmented;
use crate::text::chars::{self, at};
use crate::text::{Kind, kind_of};

/// The longest match, in code points. The limit keeps the search linear.
const LONGEST: usize = 140;
/// The longest cue, in code points. A cue is a word that a pattern requires before its match.
const LONGEST_CUE: usize = 16;

/// The compiled patterns of a language.
pub struct Matcher {
    patterns: Vec<Pattern>,
    automaton: dense::DFA<Vec<u32>>,
    start: StateID,
}

impl Matcher {
    pub fn of(language: &Language) -> Result<Self> {
        let mut patterns = language.patterns.map(|own| own()).unwrap_or_default();
        patterns.extend(patterns::international());
        let regexes: Vec<_> = patterns.iter().map(|pattern| &pattern.regex).collect();
        let config =
            dense::Config::new().match_kind(MatchKind::All).start_kind(StartKind::Anchored);
        let invalid = |error: &dyn std::error::Error| Error::Invalid(format!("a pattern: {error}"));
        let automaton = dense::Builder::new()
            .configure(config)
            .build_many(&regexes)
            .map_err(|e| invalid(&e))?;
        let start = automaton.start_state(&start::Config::new().anchored(Anchored::Yes));
        Ok(Self { start: start.map_err(|e| invalid(&e))?, patterns, automaton })
    }

    /// Appends the matches in a line, in order. Of two with the same start, the longer wins.
    pub fn find(&self, segmented: Segmented, found: &mut Vec<Entity>) {
        let (Segmented { text, line, words, .. }, mut done) = (segmented, 0);
        for word in words {
            let mut range = line.span(word);
            range.start = chars::skip(&text[..range.end - 1], range.start, chars::is_invisible);
            let address = match kind_of(&line.units[word.units()]) {
                Kind::Email => Some(EntityKind::Email),
                Kind::Url => Some(EntityKind::Url),
                _ => None,
            };
            if let Some(kind) = address.filter(|_| range.start >= done) {
                done = range.end;
                found.push(Entity { range, kind });
                continue;
            }
            // A number may be attached to letters or to another number, so a match is tried at the
            // start of each run of digits.
            for start in range.clone() {
                let is_run = is_digit(text[start]) && !is_digit(at(text, start.wrapping_sub(1)));
                if (start == range.start || is_run)
                    && start >= done
                    && let Some(entity) =
                        self.longest(segmented, start, start <= done + 1 && done > 0)
                {
                    done = entity.range.end;
                    found.push(entity);
                }
            }
        }
    }

    /// Returns the longest match that begins at `start`. `follows` means that another entity ends
    /// just before, so the match may be the next item of a list.
    fn longest(&self, segmented: Segmented, start: usize, follows: bool) -> Option<Entity> {
        let (automaton, mut state, mut longest) = (&self.automaton, self.start, None);
        let text = &segmented.text[..segmented.text.len().min(start + LONGEST)];
        for (c, end) in folded(text, start) {
            for &byte in c.encode_utf8(&mut [0; 4]).as_bytes() {
                state = automaton.next_state(state, byte);
            }
            if automaton.is_dead_state(state) {
                break;
            }
            // The automaton reports a match one step late, so it is given the end of input.
            let ended = automaton.next_eoi_state(state);
            if automaton.is_match_state(ended) {
                let matches = 0..automaton.match_len(ended);
                let patterns = matches.map(|n| &self.patterns[automaton.match_pattern(ended, n)]);
                let mut entities = patterns
                    .filter(|pattern| holds(pattern, text, start, end))
                    .map(|pattern| Entity { range: start..end, kind: pattern.kind });
                longest =
                    entities.find(|found| stands_apart(segmented, found, follows)).or(longest);
            }
        }
        longest
    }
}

/// Yields the characters from an offset on, folded as the patterns expect, each with the offset
/// after it.
fn folded(text: &[u32], mut end: usize) -> impl Iterator<Item = (char, usize)> {
    std::iter::from_fn(move || {
        end = chars::skip(text, end, chars::is_invisible);
        let c = *text.get(end)?;
        let mut c = chars::as_char(match c {
            0x2010..=0x2014 | 0x2212 => '-'.into(),
            0xFF01..=0xFF5E => scripts::to_lower(c - 0xFEE0),
            _ if chars::is_space(c) && c != '\t' as u32 => ' '.into(),
            _ => scripts::to_lower(scripts::ascii_digit(c)),
        });
        end += 1;
        // People often type two spaces for one.
        if c == ' ' && at(text, end) == ' ' as u32 {
            end += 1;
        }
        while let mark @ 0x300..0x370 = at(text, end)
            && let Some(whole) = compose(c, chars::as_char(mark))
        {
            (c, end) = (whole, end + 1);
        }
        Some((c, end))
    })
}

/// Whether a match passes its pattern's check, and has a cue if it needs one.
fn holds(pattern: &Pattern, text: &[u32], start: usize, end: usize) -> bool {
    let spelled = |start, end| String::from_iter(folded(&text[..end], start).map(|(c, _)| c));
    let has_cue = || {
        let before = spelled(start.saturating_sub(pattern.reach + LONGEST_CUE), start);
        let mut gaps = pattern.cues.split('|').filter_map(|cue| before.rsplit_once(cue));
        gaps.any(|(_, gap)| gap.chars().count() <= pattern.reach)
    };
    (pattern.cues.is_empty() || has_cue()) && (pattern.check)(&spelled(start, end))
}

/// Whether a match is complete, rather than a fragment of a longer number or word.
fn stands_apart(
    Segmented { text, line, words, .. }: Segmented,
    found: &Entity,
    follows: bool,
) -> bool {
    let (start, end) = (found.range.start, found.range.end);
    let [second_before, before] = [2, 1].map(|back| at(text, start.wrapping_sub(back)));
    let (first, last, after) = (text[start], text[end - 1], at(text, end));
    // Long telephone and ID numbers are recognisable by themselves, and matter most for redaction,
    // so they may touch letters and punctuation.
    let is_long = matches!(found.kind, EntityKind::Phone | EntityKind::Id) && end - start >= 9;
    let goes_on = |next: u32, second: u32| {
        let is_joined = chars::is_one_of(next, if is_long { ":" } else { ".,:/" });
        is_digit(next) || is_joined && is_digit(second) || is_spaced_letter(next) && !is_long
    };
    let opens = match first {
        _ if follows => true,
        // Even a long number cannot start among the decimals of another.
        _ if before == '.' as u32 && is_digit(second_before) => false,
        _ if is_digit(first) => !goes_on(before, second_before),
        _ => is_long || !(is_spaced_letter(before) || is_digit(before)),
    };
    let closes = if is_digit(last) {
        !goes_on(after, at(text, end + 1))
    } else if scripts::is_unspaced_letter(last) {
        words.binary_search_by_key(&end, |word| line.span(word).end).is_ok()
    } else {
        !(is_spaced_letter(last) && (is_spaced_letter(after) || is_digit(after)))
    };
    opens && closes && (chars::is_invisible(after) || !chars::extends(after))
}
