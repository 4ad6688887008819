//! The Latin script: its accents, and elongation as in sooo, goooood and NOOOO.

use std::sync::LazyLock;

use rustc_hash::FxHashMap;
use unicode_normalization::char::decompose_canonical;

use crate::text::chars::{self, is_ascii_letter, is_capital, is_one_of};

/// No abbreviation ends in a run this long.
const LONG_RUN: usize = 5;

/// Common words with a double letter, keyed by their spelling with single letters.
static DOUBLES: LazyLock<FxHashMap<Vec<u8>, &str>> = LazyLock::new(|| {
    let words = include_str!("../../../lexicons/latin-doubles.txt").lines();
    words.filter(|word| !word.starts_with('#')).map(|word| (skeleton(word.bytes()), word)).collect()
});

/// Whether a code point is a combining accent, or an accented letter that Vietnamese web and e-mail
/// addresses may contain.
pub fn is_accented(c: u32) -> bool {
    matches!(c, 0x300..0x370 | 0x1EA0..=0x1EF9)
        || c >= 0xC0 && "àáâãèéêìíðòóôõùúýăđĩũơưÀÁÂÃÈÉÊÌÍÐÒÓÔÕÙÚÝĂĐĨŨƠƯ".contains(chars::as_char(c))
}

/// Removes the accents from a lower-case Latin letter.
#[inline]
pub fn bare(c: u32) -> u32 {
    let mut first = None;
    match c {
        0xF0 | 0x111 => return 'd' as u32,
        0xC0..0x250 | 0x1E00..0x1F00 => decompose_canonical(chars::as_char(c), |part| {
            first.get_or_insert(part);
        }),
        _ => {}
    }
    first.map_or(c, u32::from)
}

/// Replaces ƣ, which the fonts of many PDFs give for ư, with ư. Other code points stay.
#[inline]
pub fn for_horn(c: u32) -> u32 {
    if c | 1 == 'ƣ' as u32 { c + ('ư' as u32 - 'ƣ' as u32) } else { c }
}

/// Replaces the final y with i in a lower-case Vietnamese syllable that allows either: mỹ, kỹ.
pub fn respell_final_y(word: &mut [u32]) {
    if let [onset @ .., last] = word
        && let Some(tone) = "yỳýỷỹỵ".chars().position(|y| u32::from(y) == *last)
        && ["h", "k", "l", "m", "s", "t", "v", "th", "qu"].iter().any(|s| chars::spells(onset, s))
    {
        *last = "iìíỉĩị".chars().nth(tone).map_or(*last, u32::from);
    }
}

fn skeleton(letters: impl Iterator<Item = u8>) -> Vec<u8> {
    let mut letters: Vec<u8> = letters.map(|b| b.to_ascii_lowercase()).collect();
    letters.dedup();
    letters
}

fn runs(word: &[u32]) -> impl Iterator<Item = &[u32]> {
    word.chunk_by(|a, b| a | 0x20 == b | 0x20)
}

/// Whether a run of one letter is long enough to be an elongation. Capitals need a longer run,
/// because of acronyms such as IEEE.
fn is_stretched(run: &[u32]) -> bool {
    run.len() >= 3 + usize::from(is_capital(run[run.len() - 1]))
}

/// Whether a word's repeated letters suggest an abbreviation, a size or a numeral: cccd, xxxl,
/// ieee, xiii.
fn is_code(word: &[u32]) -> bool {
    let is_vowel = |run: &[u32]| is_one_of(run[0] | 0x20, "aeiouy");
    let runs: Vec<_> = runs(word).collect();
    let is_plausible = match runs[..] {
        [_] => false,
        _ if runs[runs.len() - 1].len() >= LONG_RUN => true,
        [first, ..] if is_stretched(first) => false,
        // Words of this shape are interjections: okkk, ahhh, oiii.
        [first, last] if is_vowel(first) => is_one_of(last[0] | 0x20, "hkmwiu"),
        _ => runs.iter().any(|run| is_vowel(run)),
    };
    !is_plausible || word.len() < 9 && word.iter().all(|&c| is_one_of(c, "ivx"))
}

/// Returns the word without its elongation, or `None` if it has none.
pub fn shorten(word: &[u32]) -> Option<Vec<u32>> {
    if !word.iter().all(|&c| is_ascii_letter(c)) || !runs(word).any(is_stretched) || is_code(word) {
        return None;
    }
    let usual = DOUBLES.get(&skeleton(word.iter().map(|&c| c as u8))).copied().unwrap_or_default();
    let mut usual = usual.as_bytes().chunk_by(|a, b| a == b);
    let kept = runs(word).flat_map(|run| {
        let usual = usual.next().map_or(1, <[u8]>::len);
        &run[..if is_stretched(run) { usual.min(run.len()) } else { run.len() }]
    });
    Some(kept.copied().collect())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::text::{code_points, string};

    fn shortened(word: &str) -> Option<String> {
        shorten(&code_points(word)).map(|short| string(&short))
    }

    #[test]
    fn an_elongation_goes_but_a_double_letter_stays() {
        assert_eq!(
            ["sooo", "goooood", "NOOOO"].map(|word| shortened(word).unwrap()),
            ["so", "good", "NO"]
        );
    }

    #[test]
    fn codes_and_numerals_are_no_elongations() {
        assert_eq!(["xxxl", "IEEE", "xiii", "www"].map(shortened), [const { None }; 4]);
    }
}
