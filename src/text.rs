//! From code points to units: the smallest pieces that a word can be made of.
//!
//! A unit is a character cluster in Thai, a syllable in Vietnamese, or an entity such as a number.
//! It carries a folded key for look-up and its offsets in the input, so that folding never
//! changes the text. Text is a slice of `u32` because Python strings may hold lone surrogates.

pub mod chars;
mod entity;
pub mod latin;
pub mod thai;
pub mod vietnamese;

use std::ops::Range;

/// A language that has writing rules here.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lang {
    /// Thai.
    Thai,
    /// Vietnamese.
    Vietnamese,
}

impl Lang {
    /// Picks the language by script. Latin letters without any Thai ones mean Vietnamese.
    pub fn detect(text: &[u32]) -> Self {
        let count = |test: fn(u32) -> bool| text.iter().filter(|&&c| test(c)).count();
        let thai = count(|c| c >> 7 == 0x0E00 >> 7);
        // One letter in four or five has a diacritic in Vietnamese; in English none has.
        let marked = count(|c| (c.wrapping_sub(0xC0) < 0x2B0) | (c >> 8 == 0x1E));
        if thai >= 2 * marked && (thai > 0 || !text.iter().any(|&c| chars::is_ascii_letter(c))) {
            Self::Thai
        } else {
            Self::Vietnamese
        }
    }
}

/// What sort of thing a unit or a token is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Kind {
    Word,
    Space,
    Number,
    Url,
    Email,
    Mention,
    Emoji,
    Punctuation,
    Symbol,
    Laughter,
}

impl Kind {
    /// The variants, in order.
    pub const ALL: [Self; 10] = {
        use Kind::*;
        [Word, Space, Number, Url, Email, Mention, Emoji, Punctuation, Symbol, Laughter]
    };

    /// The names that users see, in the order of the variants.
    pub const NAMES: [&str; 10] = [
        "word",
        "space",
        "number",
        "url",
        "email",
        "mention",
        "emoji",
        "punctuation",
        "symbol",
        "laughter",
    ];
}

/// The keys of units that stand for a whole class of strings. No letters fold to one of these.
pub mod key {
    use super::Kind;

    const CLASS: u64 = 0xFF << 56;
    const SIGN: u64 = 0xFE << 56;

    /// The key that all units of a kind share. For `Kind::Word` these are foreign words.
    pub const fn of_kind(kind: Kind) -> u64 {
        CLASS | kind as u64
    }

    /// The middle of a long run of one Thai letter.
    pub const RUN: u64 = CLASS | 0xFF;

    /// The key of a punctuation mark or symbol, alone or repeated.
    pub const fn of_sign(c: u32, repeated: bool) -> u64 {
        SIGN | (repeated as u64) << 32 | c as u64
    }

    /// Whether the key stands for many different strings, and so cannot spell a word.
    pub const fn is_class(key: u64) -> bool {
        key >> 56 == CLASS >> 56
    }
}

/// One unit of a line.
#[derive(Clone, Copy, Debug)]
pub struct Unit {
    /// The folded form.
    pub key: u64,
    /// The offset of its first code point.
    pub start: u32,
    /// The offset after its last code point.
    pub end: u32,
    /// What it is.
    pub kind: Kind,
    /// Its outline, below 16: one of the language's `shape` constants.
    pub shape: u8,
    /// Whether a word must start here.
    pub hard: bool,
}

impl Unit {
    /// White space. Both languages give it shape 0.
    fn space(span: Range<usize>) -> Self {
        Self::new(key::of_kind(Kind::Space), span, Kind::Space, 0, true)
    }

    fn new(key: u64, span: Range<usize>, kind: Kind, shape: u8, hard: bool) -> Self {
        Self { key, start: span.start as u32, end: span.end as u32, kind, shape, hard }
    }
}

/// The code points that a row of units covers.
pub fn span_of(units: &[Unit]) -> Range<usize> {
    units.first().map_or(0, |u| u.start as usize)..units.last().map_or(0, |u| u.end as usize)
}

/// The writing rules of a model.
#[derive(Clone, Copy, Debug)]
pub struct Script {
    /// The language.
    pub lang: Lang,
    /// Thai only: leave numbers, Latin codes, punctuation and ๆ for the model to cut or join, as
    /// some corpora need. Otherwise rules keep each of them whole and apart.
    pub open: bool,
}

impl Script {
    /// Replaces `units` with those of one line, between two empty spaces that mark its edges.
    pub fn scan(self, line: &[u32], units: &mut Vec<Unit>) {
        units.clear();
        units.push(Unit::space(0..0));
        match self.lang {
            Lang::Thai => thai::scan(line, self.open, units),
            Lang::Vietnamese => vietnamese::scan(line, units),
        }
        units.push(Unit::space(line.len()..line.len()));
    }

    /// The units of a word on its own, without the edges.
    pub fn units_of(self, word: &[u32]) -> Vec<Unit> {
        let mut units = Vec::new();
        self.scan(word, &mut units);
        let blank = |unit: &Unit| unit.kind == Kind::Space;
        units.truncate(units.iter().rposition(|u| !blank(u)).map_or(0, |last| last + 1));
        units.drain(..units.iter().take_while(|u| blank(u)).count());
        units
    }
}

/// The code points of a string.
pub fn code_points(text: &str) -> Vec<u32> {
    text.chars().map(u32::from).collect()
}

/// The string of some code points, with U+FFFD for any that is no character.
pub fn string(text: &[u32]) -> String {
    text.iter().map(|&c| chars::as_char(c)).collect()
}

/// The kind of a word made of these units, of which there is at least one.
pub fn kind_of(units: &[Unit]) -> Kind {
    if units.iter().any(|unit| unit.kind == Kind::Word) { Kind::Word } else { units[0].kind }
}
