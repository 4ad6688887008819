//! Splits a Thai line into units, and marks the boundaries where a word must end.

use super::cluster::{self, Drafts};
use super::shape;
use crate::languages::common::{self, Joining, Joint};
use crate::languages::scripts::is_digit;
use crate::languages::scripts::thai::{ELLIPSIS, REPETITION, is_letter, mending};
use crate::text::chars::{self, at, skip};
use crate::text::{Kind, Unit, key};

/// Appends the units of a line.
pub fn scan(line: &[u32], open: bool, units: &mut Vec<Unit>) {
    let (mut start, mut drafts) = (0, Drafts::default());
    while start < line.len() {
        // Most of a line is runs of letters with one space between them.
        if let [0x20, 0x0E01..=0x0E2E | 0x0E40..=0x0E44, ..] = line[start..]
            && units[units.len() - 1].kind != Kind::Space
        {
            units.push(Unit::space(start..start + 1));
            let index = units.len();
            start = letters(line, start + 1, &mut drafts, units);
            (units[index].start, units[index].hard) = (units[index - 1].end, true);
            continue;
        }
        let first = skip(line, start, chars::is_invisible);
        let c = line.get(first).copied().unwrap_or(' ' as u32);
        let index = units.len();
        let end = if chars::is_space(c) {
            let end = skip(line, first, chars::is_space);
            match units.last_mut() {
                Some(last) if last.kind == Kind::Space => last.end = end as u32,
                _ => units.push(Unit::space(start..end)),
            }
            start = end;
            continue;
        } else if is_letter(c) {
            letters(line, first, &mut drafts, units)
        } else {
            units.push(other(line, first, open));
            units[index].end as usize
        };
        units[index].start = start as u32;
        units[index].is_standard &= start == first;
        units[index].hard = is_hard(&units[index - 1], &units[index], open);
        start = end;
    }
}

/// Appends the clusters of the run of Thai letters at `start`, and returns its end.
fn letters(line: &[u32], start: usize, drafts: &mut Drafts, units: &mut Vec<Unit>) -> usize {
    let index = units.len();
    let (mut end, clean) = cluster::scan(line, start, drafts, units);
    if clean && at(line, end) == 0x20 {
        return end;
    }
    if !clean || mending::continues(line, end) {
        units.truncate(index);
        let folded = mending::run(line, start);
        cluster::scan(&folded.letters, 0, drafts, units);
        for unit in &mut units[index..] {
            unit.start = folded.offsets[unit.start as usize];
            unit.end = folded.offsets[unit.end as usize];
            unit.is_standard = false;
        }
        end = folded.end();
    }
    end = skip(line, end, chars::extends);
    if let Some(last) = units.last_mut() {
        last.is_standard &= last.end == end as u32;
        last.end = end as u32;
    }
    end
}

fn other(line: &[u32], start: usize, open: bool) -> Unit {
    let c = line[start];
    if c == REPETITION || c == ELLIPSIS {
        let end = skip(line, start + 1, |next| next == c || chars::extends(next));
        return Unit::new(u64::from(c as u8), start..end, Kind::Punctuation, shape::MARK, true);
    }
    let found = common::scan(line, start, if open { Joining::Never } else { Joining::Also(joins) });
    if let Some(end) = laughter(line, start, found.end as usize).filter(|_| !open) {
        let kind = Kind::Laughter;
        return Unit::new(key::of_kind(kind), start..end, kind, shape::NUMBER, true);
    }
    let shape = match found.kind {
        Kind::Number => shape::NUMBER,
        Kind::Punctuation if c == '.' as u32 && at(line, start + 1) != c => shape::DOT,
        Kind::Punctuation | Kind::Symbol | Kind::Emoji => shape::SIGN,
        _ => shape::FOREIGN,
    };
    Unit { shape, ..found }
}

/// Whether a punctuation mark joins two runs in Thai text: 1,250,000, 02-123-4567, Su-30, R&D.
fn joins(joint: &Joint) -> bool {
    match (joint.sign, joint.is_between_digits()) {
        (',', true) => skip(joint.right, 0, is_digit) == 3,
        // One hyphen between two numbers is a range.
        ('-', true) => joint.chained,
        ('-' | '_' | '&', false) => true,
        _ => false,
    }
}

/// Returns the end of the laughter, if `start..end` is a laughing run of 5s. Five is "ha" in Thai.
fn laughter(line: &[u32], start: usize, end: usize) -> Option<usize> {
    if end < start + 3 || line[start..end].iter().any(|&c| c != '5' as u32) {
        return None;
    }
    let laughed = skip(line, end, |c| c == '+' as u32);
    // A bare 555 may well be a price.
    let is_number = laughed == start + 3 || is_in_phone_number(line, start, end);
    (!is_number).then(|| skip(line, laughed, chars::extends))
}

/// Whether `start..end` is one of the digit groups of a telephone number, such as 081 000 5555.
fn is_in_phone_number(line: &[u32], start: usize, end: usize) -> bool {
    const LONGEST: usize = 20;
    let is_part = |c: u32| is_digit(c) || chars::is_one_of(c, " -()+");
    let digits = |text: &[u32]| text.iter().filter(|&&c| is_digit(c)).count();
    let last = skip(&line[..line.len().min(end + LONGEST)], end, is_part);
    let firsts = (start.saturating_sub(LONGEST)..start).rev().take_while(|&at| is_part(line[at]));
    firsts.filter(|&at| at == 0 || !is_digit(line[at - 1])).any(|first| {
        let lengths = match chars::as_char(line[first]) {
            '0' | '๐' => 9..=10,
            '+' => 10..=11,
            _ => return false,
        };
        // The number may end with any later group.
        (end..=last)
            .filter(|&stop| !is_digit(at(line, stop)))
            .any(|stop| lengths.contains(&digits(&line[first..stop])))
    })
}

fn is_hard(before: &Unit, unit: &Unit, open: bool) -> bool {
    if open {
        let is_part = |u: &Unit| {
            matches!(u.kind, Kind::Word | Kind::Number | Kind::Punctuation | Kind::Symbol)
        };
        return !(is_part(before) && is_part(unit));
    }
    // Dots and ฯ belong to abbreviations: พ.ศ., กรุงเทพฯ, ฯลฯ.
    let is_thai = |u: &Unit| u.shape >= shape::LOOSE || u.key == u64::from(ELLIPSIS as u8);
    let after_dot = before.shape == shape::DOT && !before.hard;
    !(is_thai(unit) && (is_thai(before) || after_dot)
        || unit.shape == shape::DOT && is_thai(before))
}
