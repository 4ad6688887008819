//! The letters of the Thai script.

pub mod mending;

pub const REPETITION: u32 = 'ๆ' as u32;
pub const ELLIPSIS: u32 = 'ฯ' as u32;
pub const SARA_E: u32 = 'เ' as u32;
pub const SARA_AM: u32 = 'ำ' as u32;

/// The role of a letter in a cluster.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Class {
    Other,
    Consonant,
    /// เ
    LeadE,
    /// แ โ ใ ไ
    Lead,
    /// ั and ื, which no word ends with.
    Unfinished,
    /// ิ and ี, which need a final consonant after เ.
    VowelI,
    /// The other vowels above and below.
    Vowel,
    /// ็
    Short,
    Tone,
    /// ์
    Silencer,
    /// า
    LongA,
    /// ะ
    ShortA,
    /// ำ
    Am,
    /// ํ and ๅ, which are nearly always typed in place of something else.
    Doubtful,
}

/// Returns the class of a letter, given the low byte of its code point.
pub const fn classify(low: usize) -> Class {
    match low {
        0x01..=0x2E => Class::Consonant,
        0x30 => Class::ShortA,
        0x31 | 0x37 => Class::Unfinished,
        0x32 => Class::LongA,
        0x33 => Class::Am,
        0x34 | 0x35 => Class::VowelI,
        0x36 | 0x38..=0x3A | 0x4E => Class::Vowel,
        0x40 => Class::LeadE,
        0x41..=0x44 => Class::Lead,
        0x45 | 0x4D => Class::Doubtful,
        0x47 => Class::Short,
        0x48..=0x4B => Class::Tone,
        0x4C => Class::Silencer,
        _ => Class::Other,
    }
}

/// Returns the class of a code point.
#[inline]
pub fn class(c: u32) -> Class {
    const TABLE: [Class; 0x50] = {
        let mut table = [Class::Other; 0x50];
        let mut low = 0;
        while low < table.len() {
            table[low] = classify(low);
            low += 1;
        }
        table
    };
    TABLE.get(c.wrapping_sub(0x0E00) as usize).copied().unwrap_or(Class::Other)
}

/// Returns the letter for a private-use form from Windows' Thai fonts. PDFs are full of these.
#[inline]
pub fn private_use(c: u32) -> Option<u32> {
    const LETTERS: [u8; 27] = [
        0x10, 0x34, 0x35, 0x36, 0x37, 0x48, 0x49, 0x4A, 0x4B, 0x4C, 0x48, 0x49, 0x4A, 0x4B, 0x4C,
        0x0D, 0x31, 0x4D, 0x47, 0x48, 0x49, 0x4A, 0x4B, 0x4C, 0x38, 0x39, 0x3A,
    ];
    LETTERS.get(c.wrapping_sub(0xF700) as usize).map(|&low| 0x0E00 | u32::from(low))
}

/// Replaces a private-use form with its letter. Other code points stay.
pub fn letter(c: u32) -> u32 {
    private_use(c).unwrap_or(c)
}

/// Whether the code point is a letter, vowel or tone mark, or a private-use form of one.
#[inline]
pub fn is_letter(c: u32) -> bool {
    class(c) != Class::Other || private_use(c).is_some()
}

/// Like `is_letter`, but excludes the private-use forms.
#[inline]
pub fn is_standard_letter(c: u32) -> bool {
    (0x0E01..=0x0E4E).contains(&c) & !matches!(c, 0x0E2F | 0x0E3B..=0x0E3F | 0x0E46)
}

/// Whether the code point is in Unicode's Thai block, which also has digits and symbols.
#[inline]
pub fn is_in_block(c: u32) -> bool {
    (0x0E00..0x0E80).contains(&c)
}

/// Converts a Thai digit to ASCII.
pub fn ascii_digit(c: u32) -> Option<u32> {
    (0x0E50..=0x0E59).contains(&c).then(|| c - 0x0E50 + '0' as u32)
}
