//! The scripts of the languages. Real text mixes them, so every language may read all of them.

pub mod latin;
pub mod thai;

use crate::text::chars;

/// A letter of a script that has spaces between its words.
#[inline]
pub fn is_spaced_letter(c: u32) -> bool {
    !thai::is_in_block(c) && chars::is_letter(c)
}

/// An ASCII, Thai or full-width digit.
#[inline]
pub fn is_digit(c: u32) -> bool {
    matches!(c, 0x30..=0x39 | 0x0E50..=0x0E59 | 0xFF10..=0xFF19)
}

/// A letter in lower case.
#[inline]
pub fn to_lower(c: u32) -> u32 {
    // Thai has no case, and so needs no search of the Unicode tables.
    if thai::is_in_block(c) {
        c
    } else {
        chars::as_char(c).to_lowercase().next().map_or(c, u32::from)
    }
}

/// How many letters of a word repeat the one before them, as those of an elongation do.
pub fn count_repeats(word: &[u32]) -> usize {
    // Two sara e are a way to type sara ae, and sara am is a letter although it joins a grapheme.
    let may_stretch = |c: u32| match c {
        thai::SARA_E => false,
        thai::SARA_AM => true,
        _ => chars::as_char(c).is_alphabetic() && !chars::extends(c),
    };
    word.windows(2).filter(|two| two[0] == two[1] && may_stretch(two[0])).count()
}
