//! Vietnamese writing rules: which units a line has, and where a word must end.

mod letters;
mod syllable;

use unicode_normalization::UnicodeNormalization;

use super::chars::{self, at, skip};
use super::{Kind, Lang, Script, Unit, entity, key, latin, thai};
use letters::Spelling;
pub use letters::{bare_key, has_accent, put_accents};
pub use syllable::{Syllable, ToneStyle};

/// The outlines of Vietnamese units. A model weighs each window of four.
#[allow(missing_docs)]
pub mod shape {
    pub const LOWER: u8 = 1;
    pub const TITLE: u8 = 2;
    /// A syllable in capitals, which says nothing about names.
    pub const CAPITALS: u8 = 3;
    pub const FOREIGN_LOWER: u8 = 4;
    pub const FOREIGN_TITLE: u8 = 5;
    pub const ACRONYM: u8 = 6;
    /// Letters with digits or signs.
    pub const CODE: u8 = 7;
    pub const NUMBER: u8 = 8;
    /// A sign after which a capital is usual.
    pub const STOP: u8 = 9;
    pub const COMMA: u8 = 10;
    pub const SIGN: u8 = 11;
}

/// This many capitalised syllables in a row are a headline and not a name.
const HEADLINE: usize = 6;

/// Model-written: the abbreviations that stand before a name, with a dot.
const ABBREVIATIONS: [&str; 10] = ["tp", "tx", "gs", "pgs", "ts", "ths", "bs", "ks", "mr", "dr"];

/// Whether the text is one well-formed syllable.
pub fn is_syllable(text: &[u32]) -> bool {
    let (spelling, end) = Spelling::read(text, 0);
    end == text.len() && spelling.syllable().is_some()
}

/// Whether the code point is a Vietnamese letter beyond ASCII, or a combining accent.
pub(super) fn is_accented(c: u32) -> bool {
    c >= 0x80 && letters::letter(c) != 0 || (0x300..0x370).contains(&c)
}

/// Whether the text opens with two capitals and is no syllable in capitals: NĐ, QH14, TTg.
pub(super) fn is_abbreviation(text: &[u32]) -> bool {
    matches!(text, &[a, b, ..] if chars::is_capital(a) && chars::is_capital(b))
        && !is_syllable(text)
}

/// Whether a word has a capital first, and then none.
pub fn is_capitalised(unit: &Unit) -> bool {
    matches!(unit.shape, shape::TITLE | shape::FOREIGN_TITLE)
}

/// Makes a word unit the syllable with this key.
pub fn respell(unit: &mut Unit, key: u64) {
    unit.key = key;
    if (shape::FOREIGN_LOWER..=shape::ACRONYM).contains(&unit.shape) {
        unit.shape -= shape::FOREIGN_LOWER - shape::LOWER;
    }
}

/// Appends the units of a line. White space is no unit here, only a gap.
pub(super) fn scan(line: &[u32], units: &mut Vec<Unit>) {
    let (mut start, mut joinable, mut titles) = (0, false, 0);
    loop {
        let gap = start;
        let mut first = start;
        while let Some(&c) =
            line.get(first).filter(|&&c| chars::is_space(c) || chars::is_invisible(c))
        {
            first += 1;
            // A tab parts columns.
            joinable &= c != '\t' as u32;
            start = if chars::is_space(c) { first } else { start };
        }
        if first == line.len() {
            break;
        }
        let mut unit = plain_word(line, first).unwrap_or_else(|| other(line, first));
        let is_word = unit.shape <= shape::CODE;
        if is_word && at(line, unit.end as usize) == '.' as u32 {
            take_dot(line, &mut unit, &units[units.len() - 1]);
        }
        unit.start = start as u32;
        unit.hard = !(joinable && is_word && start > gap);
        titles += usize::from(unit.shape == shape::TITLE);
        (start, joinable) = (unit.end as usize, is_word);
        units.push(unit);
    }
    if titles >= HEADLINE {
        mark_headlines(units);
    }
}

/// Takes the capitals from the syllables of headlines, since they mark no names there. A line
/// that has no lower case is all one headline.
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

/// Gives an abbreviation or an initial the dot after it: TP. Huế, John F. Kennedy, v.v.
fn take_dot(line: &[u32], unit: &mut Unit, before: &Unit) {
    let (letters, after) = (&line[unit.start as usize..unit.end as usize], unit.end as usize + 1);
    if entity::spells(letters, "v.v") && at(line, after) != '.' as u32 {
        unit.end += 1;
        return;
    }
    let next = at(line, skip(line, after, |c| c == ' ' as u32));
    // After any other word, as in "vitamin C.", a lone capital may well end its sentence.
    let is_initial = matches!(letters, &[c] if chars::is_capital(c))
        && (is_capitalised(before) || !chars::is_capital(next));
    let is_listed = || ABBREVIATIONS.iter().any(|short| entity::spells(letters, short));
    if (chars::is_letter(next) || chars::is_digit(next)) && (is_initial || is_listed()) {
        unit.end += 1;
        unit.shape = if is_initial { shape::FOREIGN_TITLE } else { shape::ACRONYM };
    }
}

/// Letters that plainly end at a space or a closing sign, as nearly all do.
#[inline]
fn plain_word(line: &[u32], start: usize) -> Option<Unit> {
    let (spelling, end) = Spelling::read(line, start);
    let ends = |index| line.get(index).is_none_or(|&c| c == ' ' as u32);
    let plain = end > start && (ends(end) || chars::is_one_of(line[end], ",.)") && ends(end + 1));
    plain.then(|| word(line, start, end, spelling))
}

#[inline]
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
    let mut found = entity::scan(line, start, Script { lang: Lang::Vietnamese, open: false });
    let shape = match found.kind {
        Kind::Word => match Spelling::read(line, start) {
            (spelling, end) if end == found.end => return word(line, start, end, spelling),
            _ if line[start..found.end].iter().any(|&c| chars::is_digit(c)) => shape::CODE,
            _ => shape::FOREIGN_LOWER + u8::from(chars::is_capital(c)),
        },
        Kind::Number => {
            if at(line, found.end) == '%' as u32 {
                found.end = skip(line, found.end + 1, chars::extends);
            }
            shape::NUMBER
        }
        Kind::Punctuation if c == ',' as u32 => shape::COMMA,
        Kind::Punctuation if ".!?:…\"“-–".contains(chars::as_char(c)) => shape::STOP,
        _ => shape::SIGN,
    };
    Unit::new(found.key, start..found.end, found.kind, shape, true)
}

/// The letters of a word less its elongation: đẹppp, quáaaa, đẹpp.
fn without_repeats(word: &[u32]) -> Option<Vec<u32>> {
    let letter = |c: &u32| letters::letter(*c);
    let doubled = word.windows(2).rposition(|pair| letter(&pair[0]) == letter(&pair[1]))?;
    let tripled = word.windows(3).any(|run| run.iter().all(|c| letter(c) == letter(&run[0])));
    // English has double letters too, so plain ASCII needs three, and not in an acronym.
    let marked = word.iter().any(|&c| c >= 0x80);
    let stretched =
        if marked { tripled || doubled + 2 == word.len() } else { latin::shorten(word).is_some() };
    stretched.then(|| {
        // The tone may sit on any letter of a run.
        let runs = word.chunk_by(|a, b| letter(a) == letter(b));
        runs.map(|run| run.iter().copied().find(|&c| c >= 0x80).unwrap_or(run[0])).collect()
    })
}

fn shortened(word: &[u32]) -> Option<Syllable> {
    Spelling::read(&without_repeats(word)?, 0).0.syllable()
}

/// Appends the standard written form of a word unit: composed, with the tone in its place.
pub(crate) fn write_norm(text: &[u32], style: ToneStyle, out: &mut Vec<u32>) {
    let visible = text.iter().filter(|&&c| !chars::is_invisible(c));
    let composed: Vec<u32> = visible.map(|&c| chars::as_char(c)).nfc().map(u32::from).collect();
    let is_whole = |word: &Vec<u32>| is_syllable(word);
    let word = Some(composed.clone())
        .filter(is_whole)
        .or_else(|| without_repeats(&composed).filter(is_whole));
    match word {
        Some(word) => Spelling::read(&word, 0).0.write(style, out),
        None => out.extend(latin::shorten(&composed).unwrap_or(composed)),
    }
}
