//! Splits a Vietnamese line into units, and marks the boundaries where a word must end.

use super::letters::letter;
use super::norm::without_repeats;
use super::shape::{self, is_capitalised};
use super::spelling::{Spelling, is_syllable};
use super::syllable::Syllable;
use crate::languages::common::{self, Joining, Joint};
use crate::languages::scripts::{self, thai};
use crate::text::chars::{self, at, skip};
use crate::text::{Kind, Unit, key};

/// This many consecutive capitalised syllables are a headline rather than a name.
const HEADLINE: usize = 6;

/// Model-written: the abbreviations that stand before a name, with a dot.
const ABBREVIATIONS: [&str; 10] = ["tp", "tx", "gs", "pgs", "ts", "ths", "bs", "ks", "mr", "dr"];

/// Appends the units of a line. White space is not a unit here, only a gap between units.
pub fn scan(line: &[u32], units: &mut Vec<Unit>) {
    let (mut start, mut joinable, mut titles, mut most_titles) = (0, false, 0, 0);
    loop {
        let gap = start;
        // Nearly every gap is one space before a letter.
        let is_usual = matches!(line[start..], [0x20, next, ..] if letter(next) != 0);
        start += usize::from(is_usual);
        let mut first = start;
        while !is_usual
            && let Some(&c) =
                line.get(first).filter(|&&c| chars::is_space(c) || chars::is_invisible(c))
        {
            first += 1;
            // A tab separates columns, so no word spans it.
            joinable &= c != '\t' as u32;
            start = if chars::is_space(c) { first } else { start };
        }
        if first == line.len() {
            break;
        }
        let mut unit = plain_word(line, first).unwrap_or_else(|| other(line, first));
        if unit.shape == shape::FOREIGN_LOWER {
            unit = before_glued_word(line, &unit).unwrap_or(unit);
        }
        let is_word = unit.shape <= shape::CODE;
        if is_word && at(line, unit.end as usize) == '.' as u32 {
            take_dot(line, &mut unit, &units[units.len() - 1]);
        }
        unit.start = start as u32;
        unit.hard = !(joinable && is_word && start > gap);
        titles =
            (titles + usize::from(unit.shape == shape::TITLE)) * usize::from(is_capitalised(&unit));
        most_titles = most_titles.max(titles);
        (start, joinable) = (unit.end as usize, is_word);
        units.push(unit);
    }
    if most_titles >= HEADLINE {
        mark_headlines(units);
    }
}

/// Gives the syllables of headlines the lower-case shape, since capitals do not mark names there.
/// If a line with a headline has no lower-case syllable, the whole line is treated as one.
pub fn mark_headlines(units: &mut [Unit]) {
    let has_lower_case = units.iter().any(|unit| unit.shape == shape::LOWER);
    let is_one_run = |a: &Unit, b: &Unit| is_capitalised(a) && is_capitalised(b) && !b.hard;
    let is_headline =
        |run: &[Unit]| run.iter().filter(|unit| unit.shape == shape::TITLE).count() >= HEADLINE;
    let is_all_headline = !has_lower_case && units.chunk_by(is_one_run).any(is_headline);
    for run in units.chunk_by_mut(is_one_run).filter(|run| is_all_headline || is_headline(run)) {
        let titles = run.iter_mut().filter(|unit| unit.shape == shape::TITLE);
        titles.for_each(|unit| unit.shape = shape::LOWER);
    }
}

/// Extends an abbreviation or an initial over the dot after it: TP. Huế, John F. Kennedy, v.v.
fn take_dot(line: &[u32], unit: &mut Unit, before: &Unit) {
    let (letters, after) = (&line[unit.start as usize..unit.end as usize], unit.end as usize + 1);
    if chars::spells(letters, "v.v") && at(line, after) != '.' as u32 {
        unit.end += 1;
        return;
    }
    let next = at(line, skip(line, after, |c| c == ' ' as u32));
    // After an uncapitalised word, as in "vitamin C.", a lone capital may well end the sentence.
    let is_initial = matches!(letters, &[c] if chars::is_capital(c))
        && (is_capitalised(before) || !chars::is_capital(next));
    let is_listed = || ABBREVIATIONS.iter().any(|short| chars::spells(letters, short));
    if (scripts::is_spaced_letter(next) || scripts::is_digit(next)) && (is_initial || is_listed()) {
        unit.end += 1;
        unit.shape = if is_initial { shape::FOREIGN_TITLE } else { shape::ACRONYM };
    }
}

/// The fast path for nearly all words: letters that end at a space or at closing punctuation.
#[inline(always)]
fn plain_word(line: &[u32], start: usize) -> Option<Unit> {
    let (spelling, end) = Spelling::read(line, start);
    let ends = |index| line.get(index).is_none_or(|&c| c == ' ' as u32);
    let plain = end > start && (ends(end) || chars::is_one_of(line[end], ",.)") && ends(end + 1));
    if plain { Some(word(line, start, end, spelling)) } else { None }
}

#[inline(always)]
fn word(line: &[u32], start: usize, end: usize, spelling: Spelling) -> Unit {
    let case = spelling.case(line[start]);
    let (key, shape) = match spelling.syllable().or_else(|| shortened(&line[start..end])) {
        Some(syllable) => (syllable.key(), shape::LOWER + case),
        None => (spelling.foreign_key(), shape::FOREIGN_LOWER + case),
    };
    Unit::new(key, start..end, Kind::Word, shape, true)
}

fn other(line: &[u32], start: usize) -> Unit {
    let c = line[start];
    if thai::is_letter(c) || c == 'ๆ' as u32 {
        let end = skip(line, start + 1, |c| thai::is_letter(c) || chars::extends(c));
        return Unit::new(key::of_kind(Kind::Word), start..end, Kind::Word, shape::SIGN, true);
    }
    let mut found = common::scan(line, start, Joining::Also(joins));
    let end = found.end as usize;
    let shape = match found.kind {
        Kind::Word => match Spelling::read(line, start) {
            (spelling, read) if read == end => return word(line, start, end, spelling),
            _ if line[start..end].iter().any(|&c| scripts::is_digit(c)) => shape::CODE,
            _ => shape::FOREIGN_LOWER + u8::from(chars::is_capital(c)),
        },
        Kind::Number => {
            if at(line, end) == '%' as u32 {
                found.end = skip(line, end + 1, chars::extends) as u32;
            }
            shape::NUMBER
        }
        Kind::Punctuation if c == ',' as u32 => shape::COMMA,
        Kind::Punctuation if ".!?:…\"“-–".contains(chars::as_char(c)) => shape::STOP,
        _ => shape::SIGN,
    };
    Unit { shape, ..found }
}

/// The first syllable of a unit such as chậmÁo, where a lost line break has glued a new sentence
/// on. The unit must have an accent, since eBay and iPhone are single words.
#[cold]
fn before_glued_word(line: &[u32], unit: &Unit) -> Option<Unit> {
    let (start, text) = (unit.start as usize, &line[unit.range()]);
    let joint = text.iter().position(|&c| chars::is_capital(c))?;
    let is_glued = is_syllable(&text[..joint])
        && !chars::is_capital(at(text, joint + 1))
        && text.iter().any(|&c| c >= 0x80);
    is_glued.then(|| word(line, start, start + joint, Spelling::read(&text[..joint], 0).0))
}

#[cold]
fn shortened(word: &[u32]) -> Option<Syllable> {
    Spelling::read(&without_repeats(word)?, 0).0.syllable()
}

/// Whether the text starts with two capitals and is not a syllable in capitals: NĐ, QH14, TTg.
fn is_code(text: &[u32]) -> bool {
    matches!(text, &[a, b, ..] if chars::is_capital(a) && chars::is_capital(b))
        && !is_syllable(text)
}

/// Whether a punctuation mark joins two runs in Vietnamese text: 1,5, 2-9-1945, GD&ĐT,
/// 100/2019/NĐ-CP, v.v, Su-30.
fn joins(joint: &Joint) -> bool {
    let Joint { left, sign, right, chained } = *joint;
    let goes_on_in_lower_case = !chars::is_capital(right[0]);
    match sign {
        _ if joint.is_between_digits() => matches!(sign, ',' | '-'),
        '&' | '-' if is_code(left) && is_code(right) => true,
        '/' => scripts::is_digit(left[left.len() - 1]) && is_code(right),
        '.' => chars::spells(left, "v") && chars::spells(right, "v"),
        '_' | '&' => joint.is_ascii(),
        // ki-lô-mét is a word, but "kinh tế-xã hội" and "Việt-Trung" are two.
        '-' if is_syllable(left) && is_syllable(right) => chained && goes_on_in_lower_case,
        '-' => joint.is_ascii() || scripts::is_spaced_letter(right[0]) && goes_on_in_lower_case,
        _ => false,
    }
}
