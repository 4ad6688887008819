//! Expands chat spellings, and Telex keystrokes that the input method left unconverted.

use super::letters::{D_STROKE, is_vowel, letter};
use super::typos::{ACUTE, Letters};
use crate::languages::orthography::Trust;

/// Pairs of typed and intended letters. There are tables for the onset, the vowels and the final.
type Habits = &'static [(&'static str, &'static str)];
const ONSETS: Habits = &[
    ("z", "v"),
    ("z", "d"),
    ("z", "gi"),
    ("z", "r"),
    ("dz", "v"),
    ("dz", "d"),
    ("dz", "gi"),
    ("j", "gi"),
    ("j", "d"),
    ("w", "qu"),
    ("q", "qu"),
    ("f", "ph"),
    ("k", "c"),
    ("k", "kh"),
    ("c", "k"),
    ("g", "gh"),
    ("gh", "g"),
    ("ng", "ngh"),
    ("ngh", "ng"),
    ("ck", "ch"),
    ("nk", "nh"),
];
const VOWELS: Habits = &[("i", "iê"), ("iu", "iêu"), ("u", "uô"), ("ư", "ươ")];
const FINALS: Habits = &[
    ("k", "c"),
    ("k", "ch"),
    ("k", "t"),
    ("k", "nh"),
    ("h", "nh"),
    ("h", "ch"),
    ("g", "ng"),
    ("q", "ng"),
    ("nq", "ng"),
    ("nk", "nh"),
    ("ck", "ch"),
];
const TELEX: Habits = &[
    ("uow", "ươ"),
    ("aa", "â"),
    ("aw", "ă"),
    ("ee", "ê"),
    ("oo", "ô"),
    ("ow", "ơ"),
    ("uw", "ư"),
    ("dd", "đ"),
    ("ưo", "ươ"),
];
/// The Telex keys for the tones, in the order of the tone bits.
const TELEX_TONES: &[u8] = b"fsrxj";

fn coded(letters: &str) -> Vec<u8> {
    letters.chars().map(|c| letter(c.into())).collect()
}

/// Returns a syllable constituent as typed, followed by each replacement that `habits` has for it.
fn each(part: &[u8], habits: Habits) -> Vec<Vec<u8>> {
    let own = habits.iter().filter(|(typed, _)| coded(typed) == part);
    [part.to_vec()].into_iter().chain(own.map(|(_, meant)| coded(meant))).collect()
}

/// Returns the syllables that a string may stand for, when it is not a syllable itself.
pub fn expansions(written: &[u32]) -> Vec<(Vec<u32>, Trust)> {
    let Some(typed) = Letters::of(written) else { return Vec::new() };
    let is_ascii = written.iter().all(|&c| c < 0x80);
    if let Some(expansion) = from_telex(&typed, is_ascii) {
        return vec![expansion];
    }
    let mut word = typed.clone();
    word.letters.iter_mut().skip(1).filter(|letter| **letter == b'j').for_each(|j| *j = b'i');
    let [onset, vowels, last] = word.constituents();
    // Without an accent, only an onset that is rare in English distinguishes trog from tag or fan.
    let opens_plainly =
        matches!(onset, b"z" | b"dz" | b"q" | b"x" | b"ng" | b"nh" | b"nk" | b"kh" | b"tr")
            || matches!((onset, vowels), (b"w", b"a"));
    if vowels.is_empty() || is_ascii && !opens_plainly && word == typed {
        return Vec::new();
    }
    let mut found = Vec::new();
    for (onset, end) in
        each(onset, ONSETS).iter().flat_map(|a| each(last, FINALS).into_iter().map(move |b| (a, b)))
    {
        // Shortened vowels are tried only with a changed final, since alone they spell real
        // syllables.
        for vowels in each(vowels, if end == last { &[] } else { VOWELS }) {
            let mut meant = Letters { letters: [&onset[..], &vowels, &end].concat(), ..word };
            if meant.tones == 0 && meant.ends_in_stop() && end != last {
                meant.tones = ACUTE;
            }
            if meant.can_exist() {
                found.push((meant.write(), if is_ascii { Trust::InChat } else { Trust::Always }));
            }
        }
    }
    found
}

/// Converts keystrokes to a syllable, as a Telex input method would have.
fn from_telex(typed: &Letters, is_ascii: bool) -> Option<(Vec<u32>, Trust)> {
    let mut word = typed.clone();
    let first_vowel = typed.constituents()[0].len();
    let tone_of = |key: &u8| TELEX_TONES.iter().position(|tone| tone == key);
    let key = (first_vowel..word.letters.len()).find(|&at| tone_of(&word.letters[at]).is_some());
    let is_inside = |at: usize| word.letters[at..].iter().any(|&letter| is_vowel(letter));
    let key = key.filter(|&at| !is_inside(at)).map(|at| word.letters.remove(at));
    word.tones |= key.as_ref().and_then(tone_of).map_or(0, |tone| 1 << tone);
    for (keys, meant) in TELEX.iter().map(|(keys, meant)| (coded(keys), coded(meant))) {
        if let Some(at) = word.letters.windows(keys.len()).position(|window| window == keys) {
            word.letters.splice(at..at + keys.len(), meant);
        }
    }
    // A word with one Telex key may be English (now, cars), as may one with two if the tone key is
    // s or r (beer).
    let keys = typed.letters.len() - word.letters.len();
    let is_plain = !is_ascii || word.letters.first() == Some(&D_STROKE);
    let is_sure = is_plain || matches!(key, Some(b'j' | b'x' | b'f'));
    let trust = if is_sure { Trust::Always } else { Trust::InContext };
    (keys + usize::from(is_plain) > 1 && word.can_exist()).then(|| (word.write(), trust))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::text::{code_points, string};

    #[test]
    fn chat_and_unconverted_keys_are_read_but_english_is_not() {
        let read = |word| {
            expansions(&code_points(word))
                .iter()
                .map(|(meant, _)| string(meant))
                .collect::<Vec<_>>()
        };
        assert_eq!(read("dduwowcj"), ["được"]);
        assert_eq!(read("wá"), ["quá"]);
        assert!(read("fan").is_empty() && read("now").is_empty());
    }
}
