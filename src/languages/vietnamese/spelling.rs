//! Reads a run of letters in any Unicode normalisation form, and writes it composed.

use super::letters::{D_STROKE, TONED_VOWELS, describe};
use super::syllable::{Syllable, length, vowels};
use crate::languages::ToneStyle;
use crate::text::chars;

/// Whether a key belongs to a syllable with a tone mark or a non-ASCII letter.
#[inline]
pub fn has_accent(key: u64) -> bool {
    let ascii_letters = (key >> 6 & 0x0101_0101_0101_0101) * 0xFF;
    key >> 62 == 0 && key & !ascii_letters != 0
}

/// Whether the text is one well-formed syllable.
pub fn is_syllable(text: &[u32]) -> bool {
    let (spelling, end) = Spelling::read(text, 0);
    end == text.len() && spelling.syllable().is_some()
}

/// Returns a letter without its diacritic.
pub fn bare(letter: u8) -> u8 {
    b"\0aaeooud".get(usize::from(letter)).copied().unwrap_or(letter)
}

/// Returns the key of a syllable as typed without accents, or `None` if `key` is not a syllable's.
pub fn bare_key(key: u64) -> Option<u64> {
    Syllable::from_key(key)?;
    let letters = u64::from_le_bytes((key << 8 >> 8).to_le_bytes().map(bare));
    let spelling = Spelling { letters, vowels: vowels(letters), ..Spelling::default() };
    Some(spelling.syllable().map_or(spelling.foreign_key(), Syllable::key))
}

/// Gives an ASCII word the accents of the syllable with this key, if the two are the same length.
pub fn put_accents(key: u64, word: &mut [u32]) {
    let meant = key << 8 >> 8;
    let is_as_long = word.len() as u32 == length(meant);
    if has_accent(key) && is_as_long && word.iter().all(|&c| chars::is_ascii_letter(c)) {
        let typed = Spelling::read(word, 0).0;
        // The key spells kỳ as kì, so only its non-ASCII letters are copied.
        let (old, new) = (typed.letters.to_le_bytes(), meant.to_le_bytes());
        let letters = std::array::from_fn(|at| if new[at] < b'a' { new[at] } else { old[at] });
        let tones = (1u32 << (key >> 56).min(5) >> 1) as u8;
        let mut written = Vec::new();
        Spelling { letters: u64::from_le_bytes(letters), tones, ..typed }
            .write(ToneStyle::default(), &mut written);
        word.iter_mut().zip(written).for_each(|(c, accented)| *c = accented);
    }
}

/// A run of letters, with its tones and capitals stored separately.
#[derive(Clone, Copy, Default)]
pub struct Spelling {
    /// The letters, one per byte, with the last in the low byte. In a long word they wrap around.
    letters: u64,
    len: u32,
    /// A bit mask of the capitals, with the last letter in the low bit.
    capitals: u32,
    /// A bit mask of the vowels, in the same order.
    vowels: u32,
    tones: u8,
}

impl Spelling {
    /// Creates a spelling from lower-case letter codes and a bit mask of tones.
    pub fn of(letters: &[u8], tones: u8) -> Self {
        let packed = letters.iter().fold(0, |packed, &letter| packed << 8 | u64::from(letter));
        Self {
            letters: packed,
            len: letters.len() as u32,
            capitals: 0,
            vowels: vowels(packed),
            tones,
        }
    }

    /// Reads the letters at `start`, composed or not, and returns their spelling and their end.
    #[inline(always)]
    pub fn read(text: &[u32], start: usize) -> (Self, usize) {
        let mut spelling = Self::default();
        let mut end = start;
        while let Some(&c) = text.get(end) {
            let own = describe(c);
            if own.letter != 0 {
                spelling.letters = spelling.letters.rotate_left(8).wrapping_add(own.letter.into());
                spelling.capitals = spelling.capitals << 1 | u32::from(own.is_capital);
                spelling.vowels = spelling.vowels << 1 | u32::from(own.is_vowel);
                spelling.tones |= own.tone;
                spelling.len += 1;
            } else if c >= 0xAD
                && end > start
                && let Some(combined) = spelling.combine(c)
            {
                spelling = combined;
            } else {
                break;
            }
            end += 1;
        }
        (spelling, end)
    }

    /// Applies a combining mark or skips an invisible character. Returns `None` for any other `c`.
    #[cold]
    fn combine(mut self, c: u32) -> Option<Self> {
        let letter = match (c, self.letters as u8) {
            (0x306, b'a') => 1,
            (0x302, b'a') => 2,
            (0x302, b'e') => 3,
            (0x302, b'o') => 4,
            (0x31B, b'o') => 5,
            (0x31B, b'u') => 6,
            (_, letter) => {
                self.tones |= match c {
                    0x300 | 0x340 => 1,
                    0x301 | 0x341 => 2,
                    0x309 => 4,
                    0x303 => 8,
                    0x323 => 16,
                    _ => return chars::is_invisible(c).then_some(self),
                };
                letter
            }
        };
        self.letters = self.letters & !0xFF | u64::from(letter);
        Some(self)
    }

    /// Returns 0 for lower case, 1 for an initial capital, and 2 for several letters, all capitals.
    pub fn case(self, first: u32) -> u8 {
        let all = (self.len > 1) & (self.capitals.trailing_ones() >= self.len.min(u32::BITS));
        u8::from(describe(first).is_capital) * (1 + u8::from(all))
    }

    /// Returns the syllable that the letters spell, if it is well formed.
    #[inline(always)]
    pub fn syllable(self) -> Option<Syllable> {
        let tone = 8 - self.tones.leading_zeros() as u8;
        if self.len >= 8 || self.tones & self.tones.wrapping_sub(1) != 0 {
            return None;
        }
        Syllable::parse(self.letters, self.vowels, tone)
    }

    /// Returns the look-up key of a word that is not a syllable.
    pub fn foreign_key(self) -> u64 {
        // The top bits, 01, distinguish this key from the keys of syllables and of classes.
        (self.letters ^ u64::from(self.tones) << 40).wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 2
            | 1 << 62
    }

    /// Appends the composed letters of a well-formed syllable.
    pub fn write(self, style: ToneStyle, out: &mut Vec<u32>) {
        let Some(syllable) = self.syllable() else { return };
        let toned = syllable.letters_after_tone(style);
        for after in (0..self.len).rev() {
            let (letter, capital) =
                ((self.letters >> (8 * after)) as u8, self.capitals >> after & 1);
            let tone = if after == toned { syllable.tone.into() } else { 0 };
            out.push(match TONED_VOWELS.iter().find(|(vowel, _)| *vowel == letter) {
                Some((_, toned)) => toned[tone + 6 * capital as usize],
                None if letter == D_STROKE => 'đ' as u32 - capital,
                None => u32::from(letter) - 0x20 * capital,
            });
        }
    }
}
