//! Folds the letters and digits of a word, so that a search finds it however it was typed.

use std::borrow::Cow;
use std::ops::Range;

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::decompose_compatible;

use crate::error::Result;
use crate::languages::scripts::{self, latin};
use crate::text::chars::{self, at, is_one_of, skip};

/// What stands between the runs of a folded word.
pub const GAP: u32 = ' ' as u32;
/// A longer run of letters is cut off, since engines refuse long terms.
pub const LONGEST: usize = 64;
/// The point of a decimal. Unicode calls it a letter, so no engine cuts a term at it.
const POINT: u32 = 'ꞏ' as u32;

/// The text with plain letters and digits for the bold, italic and script ones of social media.
/// Each keeps its place.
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

/// The stretches of a word that are terms: its numbers, and its runs of letters.
pub fn runs(word: &[u32]) -> impl Iterator<Item = Range<usize>> {
    // พ.ศ. is one run.
    let is_abbreviated = word.last() == Some(&('.' as u32)) && !word.contains(&GAP);
    let is_letter = |c: u32| !is_digit(c) && fold(c) != GAP;
    let mut end = 0;
    std::iter::from_fn(move || {
        // Marks alone are no term.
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

/// Whether the sign at an offset of a number parts thousands.
fn separates_thousands(number: &[u32], sign: usize) -> bool {
    skip(number, sign + 1, is_digit) == sign + 4 && fold(number[0]) != '0' as u32
}

/// A number takes in its thousands and one decimal point. The parts of 1.5.2020 are several.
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

/// Appends one of the `runs` in lower case and composed.
pub fn fold_run(run: &[u32], out: &mut Vec<u32>) {
    let (start, is_number) = (out.len(), run.first().is_some_and(|&c| is_digit(c)));
    for (index, &c) in run.iter().enumerate().filter(|(_, c)| !chars::is_invisible(**c)) {
        match fold(c) {
            GAP if is_number && !separates_thousands(run, index) => out.push(POINT),
            GAP => {}
            // The ligatures of a PDF.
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

/// Whether a word is plainly its own folded form, as one of Thai letters is.
#[inline]
pub fn is_folded(word: &[u32]) -> bool {
    word.first().is_some_and(|&c| !chars::extends(c))
        && word.iter().all(|&c| scripts::is_standard_unspaced_letter(c))
}

/// A letter in lower case, a digit in ASCII, and `GAP` for whatever no term holds.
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
