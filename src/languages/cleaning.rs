//! Cleans a word that a user has listed, so that it matches running text.

use unicode_normalization::UnicodeNormalization;

use super::LANGUAGES;
use crate::text::chars::{ZERO_WIDTH_SPACE, as_char, is_blank};

const SPACE: u32 = ' ' as u32;
const UNDERSCORE: u32 = '_' as u32;
/// Invisible characters that copying and pasting leaves at the ends of a word.
const INVISIBLE_ENDS: [u32; 4] = [0, ZERO_WIDTH_SPACE, 0x2060, 0xFEFF];

/// Converts a word to NFC, trims it, and puts single spaces between its syllables, replacing
/// underscores as in `sinh_viên`. One list may serve several languages, so all their rules apply.
pub fn clean_word(word: &[u32]) -> Vec<u32> {
    let is_visible = |c: &u32| !is_blank(*c) && !INVISIBLE_ENDS.contains(c);
    let mut word = composed(word);
    word.truncate(word.iter().rposition(is_visible).map_or(0, |last| last + 1));
    word.drain(..word.iter().position(is_visible).unwrap_or(0));
    let mut clean = Vec::new();
    for chunk in word.split(|&c| is_blank(c)).filter(|chunk| !chunk.is_empty()) {
        let mut rules = LANGUAGES.iter().filter_map(|language| language.syllables);
        let is_joined = chunk.contains(&UNDERSCORE) && rules.any(|rules| rules.are_joined(chunk));
        if !clean.is_empty() {
            clean.push(SPACE);
        }
        clean.extend(chunk.iter().map(|&c| if is_joined && c == UNDERSCORE { SPACE } else { c }));
    }
    clean
}

/// Converts text to NFC. Lone surrogates, which Python strings may hold, pass through.
fn composed(text: &[u32]) -> Vec<u32> {
    let (mut out, is_scalar) = (Vec::new(), |&c: &u32| char::from_u32(c).is_some());
    for run in text.chunk_by(|a, b| is_scalar(a) == is_scalar(b)) {
        match is_scalar(&run[0]) {
            true => out.extend(run.iter().map(|&c| as_char(c)).nfc().map(u32::from)),
            false => out.extend(run),
        }
    }
    out
}
