//! The scripts of the languages.
//!
//! Real text mixes scripts, so these rules apply whatever the model's language is. The engine and
//! the tasks use the functions here, and never name a script.

pub mod latin;
pub mod thai;

use crate::text::chars;

/// The mark that repeats the word before it.
pub const REPETITION_MARK: u32 = thai::REPETITION;
/// The mark that shows that the word before it is shortened.
pub const SHORTENING_MARK: u32 = thai::ELLIPSIS;

/// Whether a mark belongs to the word before it, even across a space.
#[inline]
pub fn attaches_to_previous(c: u32) -> bool {
    c == REPETITION_MARK || c == SHORTENING_MARK
}

/// Whether a code point is a letter, digit or symbol of a script without spaces between words.
#[inline]
pub fn is_in_unspaced_script(c: u32) -> bool {
    thai::is_in_block(c)
}

/// Whether a code point is a letter of a script without spaces, or a private-use form of one.
#[inline]
pub fn is_unspaced_letter(c: u32) -> bool {
    thai::is_letter(c)
}

/// Whether a code point is a letter of a script without spaces, in its standard encoding.
#[inline]
pub fn is_standard_unspaced_letter(c: u32) -> bool {
    thai::is_standard_letter(c)
}

/// Replaces a font's private-use form of a letter with the letter. Other code points stay.
#[inline]
pub fn standard_letter(c: u32) -> u32 {
    thai::letter(c)
}

/// Replaces a script's own digit with the ASCII one. Other code points stay.
#[inline]
pub fn ascii_digit(c: u32) -> u32 {
    thai::ascii_digit(c).unwrap_or(c)
}

/// Appends letters with their encoding and typing order corrected.
pub fn write_standard(letters: &[u32], out: &mut Vec<u32>) {
    thai::mending::mend(letters, out);
}

/// Whether a code point is a letter of a script that has spaces between words.
#[inline]
pub fn is_spaced_letter(c: u32) -> bool {
    !thai::is_in_block(c) && chars::is_letter(c)
}

/// Whether a code point is an ASCII, Thai or full-width digit.
#[inline]
pub fn is_digit(c: u32) -> bool {
    matches!(c, 0x30..=0x39 | 0x0E50..=0x0E59 | 0xFF10..=0xFF19)
}

/// Converts a letter to lower case.
#[inline]
pub fn to_lower(c: u32) -> u32 {
    // Thai has no case, and so needs no search of the Unicode tables.
    if thai::is_in_block(c) {
        c
    } else {
        chars::as_char(c).to_lowercase().next().map_or(c, u32::from)
    }
}

/// Counts the letters of a word that repeat the previous letter, as in an elongation.
pub fn count_repeats(word: &[u32]) -> usize {
    // People type sara e twice for sara ae. Sara am is a letter, although it extends a grapheme.
    let may_stretch = |c: u32| match c {
        thai::SARA_E => false,
        thai::SARA_AM => true,
        _ => chars::as_char(c).is_alphabetic() && !chars::extends(c),
    };
    word.windows(2).filter(|two| two[0] == two[1] && may_stretch(two[0])).count()
}
