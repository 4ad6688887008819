//! Thai writing rules: which units a line has, and where a word must end.

mod cluster;
mod fold;

use super::chars::{self, at, skip};
use super::{Kind, Lang, Script, Unit, entity, key};
pub use fold::mend;

/// The outlines of Thai units. A model weighs each window of four.
#[allow(missing_docs)]
pub mod shape {
    pub const NUMBER: u8 = 1;
    pub const FOREIGN: u8 = 2;
    pub const DOT: u8 = 3;
    pub const SIGN: u8 = 4;
    /// ๆ and ฯ.
    pub const MARK: u8 = 5;
    /// A consonant with no vowel.
    pub const LOOSE: u8 = 6;
    /// A loose consonant that repeats the letter before it.
    pub const REPEAT: u8 = 7;
    /// Ends in a final consonant.
    pub const CLOSED: u8 = 8;
    pub const TONE: u8 = 9;
    /// Ends in a vowel above or below.
    pub const VOWEL: u8 = 10;
    pub const LONG_A: u8 = 11;
    /// Ends in ะ or ำ, which take no final consonant.
    pub const COMPLETE: u8 = 12;
    pub const SILENT: u8 = 13;
    /// A leading vowel and its consonant.
    pub const LEAD: u8 = 14;
    pub const LEAD_TONE: u8 = 15;
}

const REPETITION: u32 = 'ๆ' as u32;
const ELLIPSIS: u32 = 'ฯ' as u32;

/// Whether the code point is a Thai letter, vowel or tone mark, or a private-use form of one.
#[inline]
pub fn is_letter(c: u32) -> bool {
    cluster::class(c) != cluster::Class::Other || fold::private_use(c).is_some()
}

/// Appends the units of a line.
pub(super) fn scan(line: &[u32], open: bool, units: &mut Vec<Unit>) {
    let mut start = 0;
    while start < line.len() {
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
            letters(line, first, units)
        } else {
            units.push(other(line, first, open));
            units[index].end as usize
        };
        units[index].start = start as u32;
        units[index].hard = is_hard(&units[index - 1], &units[index], open);
        start = end;
    }
}

/// Appends the clusters of the run of Thai letters at `start`, and returns its end.
fn letters(line: &[u32], start: usize, units: &mut Vec<Unit>) -> usize {
    let index = units.len();
    let (mut end, clean) = cluster::scan(line, start, units);
    if !clean || fold::continues(line, end) {
        units.truncate(index);
        let folded = fold::run(line, start);
        cluster::scan(&folded.letters, 0, units);
        for unit in &mut units[index..] {
            unit.start = folded.offsets[unit.start as usize];
            unit.end = folded.offsets[unit.end as usize];
        }
        end = folded.end();
    }
    end = skip(line, end, chars::extends);
    if let Some(last) = units.last_mut() {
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
    let found = entity::scan(line, start, Script { lang: Lang::Thai, open });
    let shape = match found.kind {
        Kind::Number | Kind::Laughter => shape::NUMBER,
        Kind::Punctuation if c == '.' as u32 && at(line, start + 1) != c => shape::DOT,
        Kind::Punctuation | Kind::Symbol | Kind::Emoji => shape::SIGN,
        _ => shape::FOREIGN,
    };
    Unit::new(found.key, start..found.end, found.kind, shape, true)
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

/// Appends the clean form of a Thai unit.
pub(crate) fn write_norm(line: &[u32], unit: &Unit, out: &mut Vec<u32>) {
    let text = &line[unit.start as usize..unit.end as usize];
    if unit.shape == shape::MARK {
        out.push(0x0E00 | unit.key as u32);
    } else if unit.key == key::RUN {
        out.extend(text.iter().filter(|&&c| is_letter(c)));
    } else {
        mend(text, out);
    }
}
