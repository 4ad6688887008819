//! Units, the smallest pieces that a word can be made of.
//!
//! A unit is a character cluster in Thai, a syllable in Vietnamese, or a number, address,
//! punctuation mark or symbol. It carries a folded key for look-up and its offsets in the input, so
//! that folding never changes the text. Text is a slice of `u32` because Python strings may hold
//! lone surrogates.

pub mod chars;
pub mod utf8;

use std::ops::Range;

use crate::error::{Error, Result};

/// The maximum length of a text, in code points.
pub const MAX_TEXT: usize = 1 << 28;

/// The kind of a unit or a token.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Kind {
    /// Letters, in any script.
    Word,
    /// White space.
    Space,
    /// Digits, with any separators between them: 1,250.
    Number,
    /// A web address.
    Url,
    /// An e-mail address.
    Email,
    /// A handle, such as `@name`.
    Mention,
    /// One emoji, however many code points it has.
    Emoji,
    /// A punctuation mark, alone or repeated.
    Punctuation,
    /// Any other symbol.
    Symbol,
    /// Laughter written in digits, such as the Thai 5555.
    Laughter,
}

impl Kind {
    /// The variants, in order.
    pub(crate) const ALL: [Self; 10] = {
        use Kind::*;
        [Word, Space, Number, Url, Email, Mention, Emoji, Punctuation, Symbol, Laughter]
    };

    /// The names that users see, in the order of the variants.
    pub(crate) const NAMES: [&str; 10] = [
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

/// The keys of punctuation, of symbols and of whole classes of strings. No letters fold to these.
pub mod key {
    use super::Kind;

    const CLASS: u64 = 0xFF << 56;
    const SIGN: u64 = 0xFE << 56;

    /// The key that all units of a kind share. For `Kind::Word` these are foreign words.
    pub const fn of_kind(kind: Kind) -> u64 {
        CLASS | kind as u64
    }

    /// The key for the middle of a long run of one letter.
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

/// Whether a unit is a bare letter. Such a unit is hardly a word, whatever the lexicon says.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Letter {
    /// The unit is more than a bare letter, or is not a letter.
    No,
    /// A consonant with no vowel.
    Lone,
    /// A lone letter that repeats the one before it, and so may elongate a word for effect. Its
    /// shape is a lone letter's shape plus one.
    Repeat,
}

/// One unit of a line.
#[derive(Clone, Copy, Debug)]
pub struct Unit {
    /// The folded form.
    pub key: u64,
    /// The offset of the unit's first code point.
    pub start: u32,
    /// The offset after the unit's last code point.
    pub end: u32,
    /// The unit's kind.
    pub kind: Kind,
    /// The unit's *shape*: one of 16 classes that its language defines, such as "ends in a tone
    /// mark" or "is capitalised". Other tools call this the character type.
    pub shape: u8,
    /// Whether the boundary before the unit is *hard*, so that a word must start here.
    pub hard: bool,
    /// Whether the unit is a bare letter.
    pub letter: Letter,
    /// Whether the scanner found the unit to be in its standard form. False means unknown.
    pub is_standard: bool,
}

impl Unit {
    /// Creates a unit of white space, which has shape 0 in every language.
    pub fn space(span: Range<usize>) -> Self {
        Self::new(key::of_kind(Kind::Space), span, Kind::Space, 0, true)
    }

    /// Creates a unit that is not a bare letter.
    pub const fn new(key: u64, span: Range<usize>, kind: Kind, shape: u8, hard: bool) -> Self {
        let (start, end) = (span.start as u32, span.end as u32);
        Self { key, start, end, kind, shape, hard, letter: Letter::No, is_standard: false }
    }

    /// The offsets of the unit's code points in the line.
    #[inline]
    pub fn range(&self) -> Range<usize> {
        self.start as usize..self.end as usize
    }

    /// Whether the unit is a bare letter, repeated or not.
    #[inline]
    pub fn is_lone_letter(&self) -> bool {
        self.letter != Letter::No
    }

    /// Whether the unit is a bare letter that repeats the one before it.
    #[inline]
    pub fn is_repeat(&self) -> bool {
        self.letter == Letter::Repeat
    }
}

/// Refuses a text of more than `MAX_TEXT` code points.
pub fn check_length(length: usize) -> Result<()> {
    if length > MAX_TEXT {
        return Err(Error::Limit(format!(
            "the text has {length} characters; the limit is {MAX_TEXT}"
        )));
    }
    Ok(())
}

/// Returns the range of code points that a sequence of units covers.
pub fn span_of(units: &[Unit]) -> Range<usize> {
    units.first().map_or(0, |u| u.start as usize)..units.last().map_or(0, |u| u.end as usize)
}

/// The code points of a string.
pub fn code_points(text: &str) -> Vec<u32> {
    text.chars().map(u32::from).collect()
}

/// Converts code points to a string, with U+FFFD for any that is not a valid character.
pub fn string(text: &[u32]) -> String {
    text.iter().map(|&c| chars::as_char(c)).collect()
}

/// Returns the kind of a word made of these units. There must be at least one unit.
pub fn kind_of(units: &[Unit]) -> Kind {
    if units.iter().any(|unit| unit.kind == Kind::Word) { Kind::Word } else { units[0].kind }
}
