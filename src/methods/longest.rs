//! Longest matching with DCB-Norm, after Haruechaiyasak and Kongthon (2013).

use crate::line::{Line, Node};
use crate::text::{Lang, thai};

/// Appends the words of a line: at each point the longest known word, with unknown Thai pieces
/// merged, and repeats of its last letter left with the word before them.
#[inline]
pub fn cut(lang: Lang, line: &Line, words: &mut Vec<Node>) {
    let units = &line.units;
    let (mut start, mut after_unknown) = (0, false);
    while start < units.len() {
        let known = longest(lang, line, start);
        let end = known.unwrap_or(start + 1);
        let joins = known.is_none() && lang == Lang::Thai && !units[start].hard;
        match words.last_mut() {
            Some(last) if joins && units[start].shape == thai::shape::REPEAT => {
                last.end = end as u32
            }
            Some(last) if joins && after_unknown => last.end = end as u32,
            _ => {
                words.push(Node::new(start, end));
                after_unknown = known.is_none();
            }
        }
        start = end;
    }
}

/// The end of the longest word at `start`. As in LexTo, a Thai word after which no other can
/// begin yields to a shorter one after which one can.
#[inline]
fn longest(lang: Lang, line: &Line, start: usize) -> Option<usize> {
    // A lone letter is in the lexicon as its own name, which running text hardly ever means.
    let known = |unit: usize| {
        line.matches[unit].known & !u16::from(lang == Lang::Thai && line.is_lone_letter(unit))
    };
    let is_repeat =
        |unit: usize| line.units.get(unit).is_some_and(|unit| unit.shape == thai::shape::REPEAT);
    if lang == Lang::Thai && is_repeat(start) && is_repeat(start + 1) {
        return None;
    }
    let (mut lengths, mut fallback) = (known(start), None);
    while let Some(bit) = lengths.checked_ilog2() {
        lengths ^= 1 << bit;
        let end = start + bit as usize + 1;
        if end < line.units.len() && !line.units[start + 1..end].iter().any(|unit| unit.hard) {
            if lang != Lang::Thai || line.units[end].hard || known(end) != 0 || is_repeat(end) {
                return Some(end);
            }
            fallback = fallback.or(Some(end));
        }
    }
    fallback
}
