//! The structure of a Vietnamese syllable: onset, rhyme and tone.

use std::sync::LazyLock;

use super::letters::{is_vowel, letter};
use crate::languages::ToneStyle;

const ONSETS: &str = "b c ch d đ g gh gi h k kh l m n ng ngh nh p ph qu r s t th tr v x";
const RHYMES: &str = "a ac ach ai am an ang anh ao ap at au ay ăc ăm ăn ăng ăp ăt âc âm ân âng âp ât \
    âu ây e ec em en eng eo ep et ê êc êch êm ên êng ênh êp êt êu i ia ich iêc iêm iên iêng iêp iêt \
    iêu im in inh ip it iu o oa oac oach oai oam oan oang oanh oao oap oat oay oăc oăm oăn oăng oăp \
    oăt oc oe oem oen oeo oet oi om on ong ooc oong op ot ô ôc ôi ôm ôn ông ôp ôt ơ ơi ơm ơn ơp ơt \
    u ua uân uâng uât uây uc uê uêch uênh uêu ui um un ung uôc uôi uôm uôn uông uôt uơ up ut uy uya \
    uych uyên uyêt uyn uynh uyp uyt uyu ư ưa ưc ưi ưm ưn ưng ươc ươi ươm ươn ương ươp ươt ươu ưt ưu \
    y ych yêm yên yêng yêt yêu yn ynh yp yt";

/// A perfect hash table of the onsets and rhymes, with their letters packed as in a key. No onset
/// is spelled like a rhyme, so they can share it. The empty onset matches an empty slot.
static CONSTITUENTS: LazyLock<[u32; SLOTS]> = LazyLock::new(|| {
    let pack = |constituent: &str| {
        constituent.chars().fold(0, |key, c| key << 8 | u32::from(letter(c.into())))
    };
    let mut slots = [0; SLOTS];
    for constituent in ONSETS.split(' ').chain(RHYMES.split(' ')).map(pack) {
        debug_assert!(
            slot(constituent.into()) != 0 && slots[slot(constituent.into())] == 0,
            "a collision"
        );
        slots[slot(constituent.into())] = constituent;
    }
    slots
});
const SLOTS: usize = 2048;
/// The first odd multiple of the golden ratio's constant under which no two constituents collide.
const MULTIPLIER: u32 = 0xD7C1_A9BF;

#[inline]
fn slot(constituent: u64) -> usize {
    ((constituent as u32).wrapping_mul(MULTIPLIER) >> (u32::BITS - SLOTS.ilog2())) as usize
}

/// A well-formed syllable. Its constituents hold a letter in each byte, the last in the low one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Syllable {
    /// The consonants before the vowel, or 0.
    pub onset: u64,
    /// The vowels and the final consonant.
    pub rhyme: u64,
    /// Level, grave, acute, hook, tilde or dot, counted from 0.
    pub tone: u8,
}

/// Counts the letters packed in a number.
pub(super) fn length(letters: u64) -> u32 {
    (71 - letters.leading_zeros()) / 8
}

/// Returns a bit mask of the vowels among the packed letters.
pub(super) fn vowels(letters: u64) -> u32 {
    letters
        .to_be_bytes()
        .into_iter()
        .fold(0, |mask, letter| mask << 1 | u32::from(is_vowel(letter)))
}

impl Syllable {
    /// Parses packed letters as a syllable. `vowels` is the bit mask of their vowels.
    #[inline(always)]
    pub(super) fn parse(letters: u64, vowels: u32, tone: u8) -> Option<Self> {
        let mut first = vowels.checked_ilog2()?;
        // The u of qu and the i of gi belong to the onset when another vowel follows.
        let head = letters >> (8 * first);
        let glide = (head == u64::from(u16::from_be_bytes(*b"qu")))
            | (head == u64::from(u16::from_be_bytes(*b"gi")));
        first -= u32::from(glide) & vowels << 1 >> first;
        let onset = letters >> (8 * first + 8);
        let rhyme = letters ^ onset << (8 * first + 8);
        let constituents = &*CONSTITUENTS;
        let exists = |constituent: u64| u64::from(constituents[slot(constituent)]) == constituent;
        (exists(onset) & exists(rhyme)).then_some(Self { onset, rhyme, tone })
    }

    /// Decodes a unit's key, if it is the key of a syllable.
    pub fn from_key(key: u64) -> Option<Self> {
        (key >> 56 < 6)
            .then(|| Self::parse(key << 8 >> 8, vowels(key << 8 >> 8), (key >> 56) as u8))?
    }

    /// Returns the look-up key, which is the same for kì and kỳ.
    #[inline]
    pub(super) fn key(self) -> u64 {
        let rhyme =
            if self.rhyme == u64::from(b'y') && self.onset != 0 { b'i'.into() } else { self.rhyme };
        u64::from(self.tone) << 56 | self.onset << (8 * length(rhyme)) | rhyme
    }

    /// Counts the letters after the one that bears the tone mark.
    pub(super) fn letters_after_tone(self, style: ToneStyle) -> u32 {
        let bytes = self.rhyme.to_le_bytes();
        let rhyme = &bytes[..length(self.rhyme) as usize];
        let last_vowel = rhyme.iter().position(|&b| is_vowel(b)).unwrap_or(0);
        // A vowel with a diacritic of its own takes the tone. In ươ, the second vowel does.
        let place = rhyme.iter().position(|&b| b < b'a').unwrap_or(match rhyme {
            [_] => 0,
            [b'a' | b'e', b'o'] | [b'y', b'u'] if style == ToneStyle::New => 0,
            _ if last_vowel > 0 => last_vowel,
            _ => 1,
        });
        place as u32
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn parsed(text: &str) -> Option<Syllable> {
        let letters = text.chars().fold(0, |key, c| key << 8 | u64::from(letter(c.into())));
        Syllable::parse(letters, vowels(letters), 0)
    }

    /// An unpacked reference version of the grammar. The vowel of gi and qu belongs to the onset if
    /// another vowel follows.
    fn is_listed(text: &str) -> bool {
        let is_vowel = |c: char| is_vowel(letter(c.into()));
        let has_glide =
            (text.starts_with("gi") || text.starts_with("qu")) && text[2..].starts_with(is_vowel);
        let (onset, rhyme) =
            text.split_at(if has_glide { 2 } else { text.find(is_vowel).unwrap_or(0) });
        (onset.is_empty() || ONSETS.split(' ').any(|own| own == onset))
            && RHYMES.split(' ').any(|own| own == rhyme)
    }

    #[test]
    fn the_packed_grammar_is_the_listed_one() {
        let onsets = ONSETS.split(' ').chain(["", "q", "f", "st"]);
        for (onset, end) in onsets.flat_map(|onset| ["", "h", "a"].map(|end| (onset, end))) {
            for text in RHYMES.split(' ').map(|rhyme| [onset, rhyme, end].concat()) {
                assert_eq!(parsed(&text).is_some(), is_listed(&text), "{text}");
            }
        }
    }

    #[test]
    fn a_key_gives_its_syllable_back() {
        for text in ["nghiêng", "quy", "gia", "ương", "a"] {
            let syllable = Syllable { tone: 3, ..parsed(text).unwrap() };
            assert_eq!(Syllable::from_key(syllable.key()).map(Syllable::key), Some(syllable.key()));
        }
    }
}
