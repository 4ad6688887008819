//! Folds the letters and digits of a word, so that a search finds it however it was typed.

use unicode_normalization::UnicodeNormalization;

use crate::languages::scripts::{self, thai};
use crate::text::{Kind, chars};

/// What stands between the runs of a folded word.
pub const GAP: u32 = ' ' as u32;

/// Replaces `out` with the runs of letters and digits of a word, in lower case and composed.
pub fn fold_word(word: &[u32], kind: Kind, out: &mut Vec<u32>) {
    out.clear();
    out.extend(word.iter().filter(|&&c| !chars::is_invisible(c)).map(|&c| fold(c)));
    if out.iter().any(|c| (0x300..0x370).contains(c)) {
        *out = out.iter().map(|&c| chars::as_char(c)).nfc().map(u32::from).collect();
    }
    if !out.contains(&GAP) {
        return;
    }
    // พ.ศ. is พศ and 1,500 is 1500, but 1.5 is not 15.
    let is_abbreviated =
        kind == Kind::Word && word.last() == Some(&('.' as u32)) && !word.contains(&GAP);
    let parts_thousands = |at: usize| {
        at > 0
            && scripts::is_digit(word[at - 1])
            && chars::is_one_of(word[at], ",.")
            && word[at + 1..].iter().take(4).take_while(|&&c| scripts::is_digit(c)).count() == 3
    };
    let mut gaps =
        (0..word.len()).filter(|&at| !chars::is_invisible(word[at]) && fold(word[at]) == GAP);
    out.retain(|&c| c != GAP || !(is_abbreviated || gaps.next().is_some_and(parts_thousands)));
}

/// Whether a word is plainly its own folded form, as one of Thai letters is.
#[inline]
pub fn is_folded(word: &[u32]) -> bool {
    word.first().is_some_and(|&c| !chars::extends(c))
        && word.iter().all(|&c| thai::is_standard_letter(c))
}

/// The runs of a folded word. Marks alone are none.
pub fn runs(folded: &[u32]) -> impl Iterator<Item = &[u32]> {
    folded.split(|&c| c == GAP).filter(|run| run.iter().any(|&c| !chars::extends(c)))
}

/// A letter in lower case, a digit in ASCII, and `GAP` for whatever no term holds.
fn fold(c: u32) -> u32 {
    let c = thai::ascii_digit(c).unwrap_or(c);
    match c {
        _ if thai::is_standard_letter(c) => c,
        0xFF01..=0xFF5E => fold(c - 0xFEE0),
        0xB2 | 0xB3 => c - 0xB0 + '0' as u32,
        0xFE00..=0xFE0F | 0x20E3 | 0x1F3FB.. if !scripts::is_spaced_letter(c) => GAP,
        _ if scripts::is_spaced_letter(c) => scripts::to_lower(c),
        _ if chars::extends(c) || chars::as_char(c).is_numeric() => c,
        _ => GAP,
    }
}
