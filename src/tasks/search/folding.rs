//! Folds the letters and digits of a word, so that a search finds it however it was typed.

use std::borrow::Cow;
use std::ops::Range;

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::decompose_compatible;

use crate::error::Result;
use crate::languages::scripts::{self, latin};
use crate::text::chars::{self, at, is_one_of, skip};

/// The separator between the runs of a folded word.
pub const GAP: u32 = ' ' as u32;
/// The longest term. A longer one is truncated, since search engines reject long terms.
pub const LONGEST: usize = 64;
/// The decimal point within a term. Unicode classes this character as a letter, so no search engine
/// splits a term at it.
const POINT: u32 = 'ꞏ' as u32;

/// Replaces the bold, italic and script letters and digits of social media with plain ones. Offsets
/// do not change.
pub fn unstyled(text: &[u32]) -> Result<Cow<'_, [u32]>> {
    let is_styled = |c: u32| (c >> 10 == 0x1D400 >> 10) | (c.wrapping_sub(0x2102) < 0x33);
    if !text.iter().fold(false, |any, &c| any | is_styled(c)) {
        return Ok(text.into());
    }
    let plain = |&c: &u32| {
        let mut plain = c;
        if is_styled(c) && chars::as_char(c).is_alphanumeric() {
            decompose_compatible(chars::as_char(c), |part| plain = part.into());
        }
        plain
    };
    let mut out = Vec::new();
    out.try_reserve(text.len())?;
    out.extend(text.iter().map(plain));
    Ok(out.into())
}

/// Returns the spans of a word that become terms: its numbers, and its runs of letters.
pub fn runs(word: &[u32]) -> impl Iterator<Item = Range<usize>> {
    // พ.ศ. is one run.
    let is_abbreviated = word.last() == Some(&('.' as u32)) && !word.contains(&GAP);
    let is_letter = |c: u32| !is_digit(c) && fold(c) != GAP;
    let mut end = 0;
    std::iter::from_fn(move || {
        // Combining marks alone do not make a term.
        let start = skip(word, end, |c| fold(c) == GAP || chars::extends(c));
        end = match *word.get(start)? {
            c if is_digit(c) => end_of_number(word, start),
            _ => skip(word, start, |c| is_letter(c) || is_abbreviated && c == '.' as u32),
        };
        Some(start..end)
    })
}

fn is_digit(c: u32) -> bool {
    scripts::is_digit(c) || c | 1 == 0xB3
}

/// Whether the punctuation at offset `sign` of a number is a thousands separator.
fn separates_thousands(number: &[u32], sign: usize) -> bool {
    skip(number, sign + 1, is_digit) == sign + 4 && fold(number[0]) != '0' as u32
}

/// Returns the end of the number at `start`, including its thousands separators and one decimal
/// point. A chain such as 1.5.2020 counts as several numbers.
fn end_of_number(word: &[u32], start: usize) -> usize {
    let is_joint = |sign: usize| is_one_of(at(word, sign), ",.") && is_digit(at(word, sign + 1));
    let mut end = skip(word, start, is_digit);
    while is_joint(end) && separates_thousands(&word[start..], end - start) {
        end += 4;
    }
    let last = skip(word, end + 1, is_digit);
    let is_chained =
        is_joint(last) || start > 1 && is_joint(start - 1) && is_digit(word[start - 2]);
    if is_joint(end) && !is_chained { last } else { end }
}

/// Appends one of the `runs`, in lower case and in NFC.
pub fn fold_run(run: &[u32], out: &mut Vec<u32>) {
    let (start, is_number) = (out.len(), run.first().is_some_and(|&c| is_digit(c)));
    for (index, &c) in run.iter().enumerate().filter(|(_, c)| !chars::is_invisible(**c)) {
        match fold(c) {
            GAP if is_number && !separates_thousands(run, index) => out.push(POINT),
            GAP => {}
            // Ligatures, as found in text from a PDF.
            0xFB00..=0xFB06 => decompose_compatible(chars::as_char(c), |c| out.push(c.into())),
            c => out.push(c),
        }
    }
    if out[start..].iter().any(|c| (0x300..0x370).contains(c)) {
        let letters = out.split_off(start);
        out.extend(letters.into_iter().map(chars::as_char).nfc().map(u32::from));
    }
    latin::respell_final_y(&mut out[start..]);
}

/// A quick check that a word needs no folding, which is true of one made of Thai letters.
#[inline]
pub fn is_folded(word: &[u32]) -> bool {
    word.first().is_some_and(|&c| !chars::extends(c))
        && word.iter().all(|&c| scripts::is_standard_unspaced_letter(c))
}

/// Folds a letter to lower case and a digit to ASCII. Returns `GAP` for any character that terms
/// leave out.
#[inline]
fn fold(c: u32) -> u32 {
    match scripts::ascii_digit(c) {
        c @ ..0x80 if chars::is_ascii_alphanumeric(c) => c | 0x20,
        ..0x80 => GAP,
        c if scripts::is_standard_unspaced_letter(c) => c,
        0xFF01..=0xFF5E => fold(c - 0xFEE0),
        0xB2 | 0xB3 => c - 0xB0 + '0' as u32,
        0xFE00..=0xFE0F | 0x20E3 | 0x1F3FB.. if !scripts::is_spaced_letter(c) => GAP,
        _ if scripts::is_spaced_letter(c) => latin::for_horn(scripts::to_lower(c)),
        _ if chars::extends(c) || chars::as_char(c).is_numeric() => c,
        _ => GAP,
    }
}
