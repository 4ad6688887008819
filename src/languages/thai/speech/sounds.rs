//! Writes a spoken syllable in IPA, as Wiktionary does, or in the Royal Thai General System.

use crate::languages::phonology::Sound;

/// A table that gives each sound's code, IPA and romanisation.
type Codes = &'static [(u8, &'static str, &'static str)];

/// A capital code means an aspirated consonant, except for N.
#[rustfmt::skip]
const CONSONANTS: Codes = &[
    (b'K', "kʰ", "kh"), (b'k', "k", "k"), (b'N', "ŋ", "ng"), (b'C', "t͡ɕʰ", "ch"), (b'c', "t͡ɕ", "ch"),
    (b's', "s", "s"), (b'j', "j", "y"), (b'd', "d", "d"), (b'T', "tʰ", "th"), (b't', "t", "t"),
    (b'n', "n", "n"), (b'b', "b", "b"), (b'P', "pʰ", "ph"), (b'p', "p", "p"), (b'f', "f", "f"),
    (b'm', "m", "m"), (b'r', "r", "r"), (b'l', "l", "l"), (b'w', "w", "w"), (b'h', "h", "h"),
    (b'?', "ʔ", ""),
];
#[rustfmt::skip]
const VOWELS: Codes = &[
    (b'I', "ia̯", "ia"), (b'W', "ɯa̯", "uea"), (b'V', "ua̯", "ua"), (b'a', "a", "a"), (b'i', "i", "i"),
    (b'U', "ɯ", "ue"), (b'u', "u", "u"), (b'e', "e", "e"), (b'E', "ɛ", "ae"), (b'o', "o", "o"),
    (b'O', "ɔ", "o"), (b'Y', "ɤ", "oe"),
];
/// The last three codas occur only in loanwords.
#[rustfmt::skip]
const CODAS: Codes = &[
    (b'k', "k̚", "k"), (b't', "t̚", "t"), (b'p', "p̚", "p"), (b'N', "ŋ", "ng"), (b'n', "n", "n"),
    (b'm', "m", "m"), (b'j', "j", "i"), (b'w', "w", "o"), (b's', "s", "t"), (b'f', "f", "p"),
    (b'l', "l", "n"),
];
/// Mid, low, falling, high and rising.
pub const TONES: [&str; 5] = ["˧", "˨˩", "˥˩", "˦˥", "˩˩˦"];

fn find(codes: Codes, code: u8) -> (&'static str, &'static str) {
    codes.iter().find(|row| row.0 == code).map_or(("", ""), |row| (row.1, row.2))
}

impl Sound {
    /// Whether the vowel is a diphthong, which is written without a length mark.
    pub(super) fn is_diphthong(self) -> bool {
        matches!(self.vowel, b'I' | b'W' | b'V')
    }

    /// Whether the syllable is dead: it ends in a stop or a short vowel.
    pub(super) fn is_dead(self) -> bool {
        matches!(self.coda, b'k' | b't' | b'p' | b's' | b'f') || self.coda == 0 && self.is_long == 0
    }

    /// Packs the consonants and the vowel into one number.
    pub(super) fn segments(self) -> u32 {
        u32::from_le_bytes([self.onset, self.medial, self.vowel, self.coda])
    }

    /// Appends the syllable's IPA. At the end of a word, a short open vowel gets a glottal stop.
    pub(super) fn write_ipa(self, is_last: bool, out: &mut String) {
        out.extend([self.onset, self.medial].map(|code| find(CONSONANTS, code).0));
        out.push_str(find(VOWELS, self.vowel).0);
        out.extend((self.is_long != 0 && !self.is_diphthong()).then_some('ː'));
        out.push_str(find(CODAS, self.coda).0);
        out.extend((is_last && self.coda == 0 && self.is_long == 0).then_some('ʔ'));
        out.push_str(TONES[usize::from(self.tone) % TONES.len()]);
    }

    /// Appends the syllable's romanisation, after a hyphen if the boundary would be ambiguous.
    pub(super) fn write_roman(self, before: Option<Self>, out: &mut String) {
        let is_unclear =
            |before: Self| self.onset == b'?' || self.onset == b'N' && before.coda == 0;
        out.extend(before.is_some_and(is_unclear).then_some('-'));
        out.extend([self.onset, self.medial].map(|code| find(CONSONANTS, code).1));
        out.extend([find(VOWELS, self.vowel).1, find(CODAS, self.coda).1]);
    }

    /// Parses one syllable of IPA.
    #[cfg(feature = "train")]
    pub(super) fn from_ipa(mut ipa: &str) -> Option<Self> {
        let take = |ipa: &mut &str, codes: Codes| {
            let row = codes.iter().find(|row| ipa.starts_with(row.1))?;
            *ipa = &ipa[row.1.len()..];
            Some(row.0)
        };
        let (onset, medial) =
            (take(&mut ipa, CONSONANTS)?, take(&mut ipa, CONSONANTS).unwrap_or(0));
        let mut sound = Self { onset, medial, vowel: take(&mut ipa, VOWELS)?, ..Self::default() };
        sound.is_long =
            u8::from(ipa.starts_with('ː') || sound.is_diphthong() && !ipa.starts_with('ʔ'));
        ipa = ipa.trim_start_matches(['ː', 'ʔ']);
        sound.coda = take(&mut ipa, CODAS).unwrap_or(0);
        sound.tone = TONES.iter().position(|&tone| tone == ipa)? as u8;
        Some(sound)
    }
}
