//! Classifies Vietnamese typos: wrong diacritics, regional mergers and wrong keys.

use super::letters::{describe, is_vowel};
use super::spelling::{Spelling, bare};
use crate::languages::ToneStyle;
use crate::languages::orthography::typos::{Edit, Typo, keys_touch};
use crate::support::hash::hash;

const KEYBOARD: [&[u8]; 3] = [b"qwertyuiop", b"asdfghjkl", b"zxcvbnm"];
pub const ACUTE: u8 = 2;
const HOOK: u8 = 4;
const TILDE: u8 = 8;
const DOT: u8 = 16;

/// A word as letter codes (see the `letters` module) and a bit mask of its tones.
#[derive(Clone, PartialEq, Eq)]
pub struct Letters {
    pub letters: Vec<u8>,
    pub tones: u8,
}

impl Letters {
    /// Converts a word, if every character in it is a Vietnamese or an English letter.
    pub fn of(word: &[u32]) -> Option<Self> {
        let letters: Vec<_> = word.iter().map(|&c| describe(c).letter).collect();
        let tones = word.iter().fold(0, |tones, &c| tones | describe(c).tone);
        (!letters.contains(&0)).then_some(Self { letters, tones })
    }

    /// Splits the letters into the initial consonants, the vowels, and whatever follows.
    pub fn constituents(&self) -> [&[u8]; 3] {
        let letters = &self.letters[..];
        let onset = match letters {
            [b'g', b'i', next, ..] | [b'q', b'u', next, ..] if is_vowel(*next) => 2,
            _ => letters.iter().take_while(|&&letter| !is_vowel(letter)).count(),
        };
        let end = onset + letters[onset..].iter().take_while(|&&letter| is_vowel(letter)).count();
        [&letters[..onset], &letters[onset..end], &letters[end..]]
    }

    /// Whether the word ends in a stop consonant, which allows only the acute or the dot tone.
    pub fn ends_in_stop(&self) -> bool {
        matches!(self.constituents()[2], b"c" | b"ch" | b"p" | b"t")
    }

    /// Whether Vietnamese spelling allows the word. A final stop without a tone is accepted if the
    /// word may have been typed without accents.
    pub fn can_exist(&self) -> bool {
        let [onset, vowels, _] = self.constituents();
        let is_front = matches!(vowels.first().copied().map(bare), Some(b'e' | b'i' | b'y'));
        let fits = match onset {
            b"c" | b"ng" => !is_front,
            b"g" => !is_front || vowels[0] == b'i',
            b"k" | b"gh" | b"ngh" => is_front,
            _ => true,
        };
        let is_bare = self.tones == 0 && self.letters.iter().all(u8::is_ascii_lowercase);
        let has_its_tone = !self.ends_in_stop() || matches!(self.tones, ACUTE | DOT) || is_bare;
        fits && has_its_tone && Spelling::of(&self.letters, self.tones).syllable().is_some()
    }

    /// Returns the standard written form, which is empty if the word is not a syllable.
    pub fn write(&self) -> Vec<u32> {
        let mut written = Vec::new();
        Spelling::of(&self.letters, self.tones).write(ToneStyle::default(), &mut written);
        written
    }
}

/// Maps onsets that spell the same sound, or that a dialect merges, to one representative.
fn merged_onset(onset: &[u8]) -> &[u8] {
    match onset {
        b"x" => b"s",
        b"tr" => b"ch",
        b"gi" | b"r" | b"v" | [super::letters::D_STROKE] => b"d",
        b"n" => b"l",
        b"k" => b"c",
        b"gh" => b"g",
        b"ngh" => b"ng",
        _ => onset,
    }
}

fn merged_final(last: &[u8]) -> &[u8] {
    match last {
        b"ng" | b"nh" => b"n",
        b"c" | b"ch" => b"t",
        _ => last,
    }
}

/// Returns a phonetic key that ignores diacritics and the distinctions that dialects merge.
pub fn sound(word: &[u32]) -> u64 {
    let Some(word) = Letters::of(word) else { return 0 };
    let [onset, vowels, last] = word.constituents();
    let vowels = vowels.iter().map(|&vowel| if vowel == b'y' { b'i' } else { bare(vowel) });
    let letters = merged_onset(onset).iter().copied().chain(vowels);
    hash(&letters.chain(merged_final(last).iter().copied()).map(u32::from).collect::<Vec<_>>()) ^ 1
}

fn key_of(c: u32) -> Option<(usize, usize)> {
    let letter = bare(describe(c).letter);
    (0..).zip(KEYBOARD).find_map(|(row, keys)| Some((row, keys.iter().position(|&k| k == letter)?)))
}

/// Classifies the typo that turns `meant` into `written`, and counts any further typos.
pub fn typo(written: &[u32], meant: &[u32], is_alike: bool) -> Option<(Typo, u8)> {
    if is_alike {
        return by_sound(&Letters::of(written)?, &Letters::of(meant)?);
    }
    let has_tone = |c: u32| describe(c).tone != 0;
    let typo = match Edit::between(written, meant)? {
        Edit::Missing(c) if !has_tone(c) => Typo::Missing,
        Edit::Extra(c) if !has_tone(c) => Typo::Extra,
        Edit::Swapped => Typo::Swapped,
        Edit::Replaced { typed, meant } if describe(typed).tone == describe(meant).tone => {
            if keys_touch(key_of(typed)?, key_of(meant)?) {
                Typo::Key
            } else {
                Typo::Other
            }
        }
        _ => return None,
    };
    Some((typo, 0))
}

fn by_sound(written: &Letters, meant: &Letters) -> Option<(Typo, u8)> {
    let ([onset, vowels, last], [meant_onset, meant_vowels, meant_last]) =
        (written.constituents(), meant.constituents());
    let is_bare = |typed: &[u8], meant: &[u8]| {
        typed.len() == meant.len() && typed.iter().zip(meant).all(|(&a, &b)| a == b || a == bare(b))
    };
    // kì and kỳ are both right.
    let same_vowels =
        vowels == meant_vowels || matches!((vowels, meant_vowels), (b"i", b"y") | (b"y", b"i"));
    let typos = [
        (onset != meant_onset)
            .then(|| if is_bare(onset, meant_onset) { Typo::Unmarked } else { Typo::Sound }),
        (last != meant_last).then_some(Typo::Final),
        (!same_vowels)
            .then(|| if is_bare(vowels, meant_vowels) { Typo::Unmarked } else { Typo::Mark }),
        (written.tones != meant.tones).then_some(match written.tones {
            0 => Typo::Unmarked,
            tones if tones | meant.tones == HOOK | TILDE => Typo::Sound,
            _ => Typo::Tone,
        }),
    ];
    let mut typos = typos.into_iter().flatten();
    Some((typos.next()?, typos.count() as u8)).filter(|&(_, more)| more <= 1)
}
