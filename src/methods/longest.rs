//! Longest matching with DCB-Norm, after Haruechaiyasak and Kongthon (2013).

use super::{Input, Method, Scores, Spec, WordLattice};
use crate::error::Result;
use crate::line::{Line, Node};
use crate::text::Unit;

pub const SPEC: Spec = Spec {
    name: "longest",
    language: None,
    settings: &[],
    takes_words: true,
    scores: Scores::Costs,
    make: |model, _| Ok(Box::new(Longest { is_spaced: model.script.language.spaces_syllables() })),
};

struct Longest {
    /// Whether units are written apart, so that each can be a word by itself.
    is_spaced: bool,
}

impl Method for Longest {
    /// At each point the longest known word. Where units are not written apart, unknown ones are
    /// merged, and repeats of its last letter stay with the word before them.
    fn lattice(&self, Input { line, .. }: &Input, lattice: &mut WordLattice) -> Result<()> {
        let (units, words) = (&line.units, lattice.as_path());
        let (mut start, mut after_unknown) = (0, false);
        while start < units.len() {
            let known = self.longest(line, start);
            let end = known.unwrap_or(start + 1);
            let joins = known.is_none() && !self.is_spaced && !units[start].hard;
            match words.last_mut() {
                Some(last) if joins && (after_unknown || units[start].is_repeat()) => {
                    last.end = end as u32
                }
                _ => {
                    words.push(Node::new(start, end));
                    after_unknown = known.is_none();
                }
            }
            start = end;
        }
        Ok(())
    }
}

impl Longest {
    /// The end of the longest word at `start`. As in LexTo, a word after which no other can begin
    /// yields to a shorter one after which one can.
    #[inline]
    fn longest(&self, line: &Line, start: usize) -> Option<usize> {
        let known = |unit: usize| line.matches[unit].known & !u16::from(line.is_lone_letter(unit));
        let is_repeat = |unit: usize| line.units.get(unit).is_some_and(Unit::is_repeat);
        if is_repeat(start) && is_repeat(start + 1) {
            return None;
        }
        let (mut lengths, mut fallback) = (known(start), None);
        while let Some(bit) = lengths.checked_ilog2() {
            lengths ^= 1 << bit;
            let end = start + bit as usize + 1;
            if end < line.units.len() && !line.units[start + 1..end].iter().any(|unit| unit.hard) {
                if self.is_spaced || line.units[end].hard || known(end) != 0 || is_repeat(end) {
                    return Some(end);
                }
                fallback = fallback.or(Some(end));
            }
        }
        fallback
    }
}
