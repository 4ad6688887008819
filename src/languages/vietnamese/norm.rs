//! The standard written form of a Vietnamese word.

use unicode_normalization::UnicodeNormalization;

use super::letters;
use super::spelling::{Spelling, is_syllable};
use crate::languages::ToneStyle;
use crate::languages::scripts::latin;
use crate::text::chars;

/// A word with more combining marks than this is left unchanged. It may continue in the next
/// window, and repairing it one window at a time would take quadratic time.
const PILE: usize = 1000;

/// Returns a word's letters without their elongation, if there is one: đẹppp, quáaaa, đẹpp.
pub fn without_repeats(word: &[u32]) -> Option<Vec<u32>> {
    let letter = |c: &u32| letters::letter(*c);
    let doubled = word.windows(2).rposition(|pair| letter(&pair[0]) == letter(&pair[1]))?;
    let tripled = word.windows(3).any(|run| run.iter().all(|c| letter(c) == letter(&run[0])));
    // English has double letters too, so an ASCII word needs three, and must not be an acronym.
    let marked = word.iter().any(|&c| c >= 0x80);
    let stretched =
        if marked { tripled || doubled + 2 == word.len() } else { latin::shorten(word).is_some() };
    stretched.then(|| {
        // The tone may sit on any letter of a run.
        let runs = word.chunk_by(|a, b| letter(a) == letter(b));
        runs.map(|run| run.iter().copied().find(|&c| c >= 0x80).unwrap_or(run[0])).collect()
    })
}

/// Whether a word may be a foreign name whose accent only looks like a misplaced tone: Noé, Raí.
fn is_foreign_name(word: &[u32]) -> bool {
    let [first, before @ .., last] = word else { return false };
    let is_new_style = || match chars::as_char(*last) {
        // These are all the onsets that occur with the rhyme oe and the acute.
        'é' => ["ho", "kho", "lo", "ngo", "nho", "to", "xo", "cho"]
            .iter()
            .any(|start| chars::spells(&word[..word.len() - 1], start)),
        'á' => before.last() == Some(&('o' as u32)),
        'í' | 'ó' | 'ú' => false,
        _ => true,
    };
    chars::is_capital(*first) && word[..word.len() - 1].iter().all(|&c| c < 0x80) && !is_new_style()
}

/// Appends the standard written form of a word unit: composed, with the tone on the right vowel.
pub fn write(text: &[u32], style: ToneStyle, out: &mut Vec<u32>) {
    let is_pile = text.len() > PILE && text.iter().filter(|&&c| chars::extends(c)).count() > PILE;
    if is_pile || is_foreign_name(text) {
        return out.extend(text);
    }
    // Nearly every word is a syllable whose letters are composed already.
    let spelling = Spelling::read(text, 0).0;
    if text.iter().all(|&c| letters::letter(c) != 0) && spelling.syllable().is_some() {
        return spelling.write(style, out);
    }
    let visible = text.iter().filter(|&&c| !chars::is_invisible(c));
    let composed: Vec<u32> = visible.map(|&c| chars::as_char(c)).nfc().map(u32::from).collect();
    let is_whole = |word: &Vec<u32>| is_syllable(word);
    let word = Some(composed.clone())
        .filter(is_whole)
        .or_else(|| without_repeats(&composed).filter(is_whole));
    match word.filter(|_| !is_foreign_name(&composed)) {
        Some(word) => Spelling::read(&word, 0).0.write(style, out),
        None => out.extend(latin::shorten(&composed).unwrap_or(composed)),
    }
}
