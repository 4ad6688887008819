//! Distinguishes words as corpora write them (`Hà_Nội`, `con_trai`) from identifiers (`@some_shop`,
//! `user_name`).

use unicode_normalization::UnicodeNormalization;

use crate::text::string;

const ONSETS: &str = "ngh ng ch gh kh nh ph th tr gi qu b c d g h k l m n p q r s t v x";
const CODAS: &str = "ch ng nh c m n p t";

/// Whether the underscores of a string stand between Vietnamese syllables.
pub fn join_syllables(joined: &[u32]) -> bool {
    let letters = String::from_iter(string(joined).nfd()).to_lowercase();
    let Some((first, rest)) = letters.split_once('_') else { return false };
    let is_letter = |c: char| matches!(c, 'a'..='z' | 'đ');
    let is_inner = |c: char| is_letter(c) || matches!(c, '.' | '-' | '\u{300}'..='\u{323}');
    let is_later = |syllable: &str| {
        !syllable.is_empty() && syllable.chars().all(|c| is_inner(c) || c.is_ascii_digit())
    };
    first.starts_with(is_letter)
        && first.chars().all(is_inner)
        && rest.split('_').all(is_later)
        && (!letters.is_ascii() || letters.split('_').all(looks_like_bare_syllable))
}

/// Whether lower-case letters have the rough shape of a syllable without accents. The test is
/// looser than the syllable grammar, since it must also accept place names such as mang_yang.
pub fn looks_like_bare_syllable(letters: &str) -> bool {
    let rhymes = ONSETS.split(' ').chain([""]).filter_map(|onset| letters.strip_prefix(onset));
    rhymes.into_iter().any(|rhyme| {
        let coda = rhyme.trim_start_matches(['a', 'e', 'i', 'o', 'u', 'y']);
        (1..=3).contains(&(rhyme.len() - coda.len()))
            && (coda.is_empty() || CODAS.split(' ').any(|known| known == coda))
    })
}
