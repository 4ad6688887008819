//! The letters of Vietnamese, with their tones and capitals.
//!
//! A letter is a byte: its ASCII lower case, or a small code for ă â ê ô ơ ư đ.

/// Each vowel with its forms in the six tones (level, grave, acute, hook, tilde, dot), first in
/// lower case and then in capitals.
pub const TONED_VOWELS: [(u8, [u32; 12]); 12] = [
    (b'a', decode("aàáảãạAÀÁẢÃẠ")),
    (1, decode("ăằắẳẵặĂẰẮẲẴẶ")),
    (2, decode("âầấẩẫậÂẦẤẨẪẬ")),
    (b'e', decode("eèéẻẽẹEÈÉẺẼẸ")),
    (3, decode("êềếểễệÊỀẾỂỄỆ")),
    (b'i', decode("iìíỉĩịIÌÍỈĨỊ")),
    (b'o', decode("oòóỏõọOÒÓỎÕỌ")),
    (4, decode("ôồốổỗộÔỒỐỔỖỘ")),
    (5, decode("ơờớởỡợƠỜỚỞỠỢ")),
    (b'u', decode("uùúủũụUÙÚỦŨỤ")),
    (6, decode("ưừứửữựƯỪỨỬỮỰ")),
    (b'y', decode("yỳýỷỹỵYỲÝỶỸỴ")),
];
pub const D_STROKE: u8 = 7;

/// Decodes UTF-8 of up to three bytes, since `str::chars` does not run at compile time.
const fn decode(text: &str) -> [u32; 12] {
    let (bytes, mut out) = (text.as_bytes(), [0; 12]);
    let (mut i, mut count) = (0, 0);
    while i < bytes.len() {
        let byte = bytes[i] as u32;
        if byte & 0xC0 == 0x80 {
            out[count - 1] = out[count - 1] << 6 | byte & 0x3F;
        } else {
            out[count] = if byte < 0x80 { byte } else { byte & (0x1F >> (byte >> 5 & 1)) };
            count += 1;
        }
        i += 1;
    }
    out
}

/// The letter, tone and case of a code point.
#[derive(Clone, Copy)]
#[repr(align(4))]
pub struct Letter {
    /// The letter's code, or 0 for a non-letter.
    pub letter: u8,
    /// A bit mask with one bit for each tone except the level tone.
    pub tone: u8,
    pub is_capital: bool,
    pub is_vowel: bool,
}

impl Letter {
    const NONE: Self = Self::new(0, 0, false);

    const fn new(letter: u8, tone: usize, is_capital: bool) -> Self {
        Self { letter, tone: 1 << tone >> 1, is_capital, is_vowel: is_vowel(letter) }
    }
}

/// Indexed by code point, up to the end of Latin Extended Additional, the last block with letters.
static TABLE: [Letter; 0x1F00] = {
    let mut table = [Letter::NONE; 0x1F00];
    let mut letter = b'a';
    while letter <= b'z' {
        table[letter as usize] = Letter::new(letter, 0, false);
        table[letter.to_ascii_uppercase() as usize] = Letter::new(letter, 0, true);
        letter += 1;
    }
    let mut i = 0;
    while i < TONED_VOWELS.len() * 12 {
        let (letter, toned) = TONED_VOWELS[i / 12];
        table[toned[i % 12] as usize] = Letter::new(letter, i % 6, i % 12 >= 6);
        i += 1;
    }
    // The Icelandic eth looks like đ, and old keyboards and fonts produced it instead.
    table['đ' as usize] = Letter::new(D_STROKE, 0, false);
    table['ð' as usize] = Letter::new(D_STROKE, 0, false);
    table['Đ' as usize] = Letter::new(D_STROKE, 0, true);
    table['Ð' as usize] = Letter::new(D_STROKE, 0, true);
    // The fonts of many PDFs give ƣ, the letter oi, for ư.
    table['ƣ' as usize] = table['ư' as usize];
    table['Ƣ' as usize] = table['Ư' as usize];
    table
};

/// Returns the letter, tone and case of a code point.
#[inline]
pub fn describe(c: u32) -> Letter {
    TABLE.get(c as usize).copied().unwrap_or(Letter::NONE)
}

/// Returns the letter code of a code point, or 0 for a non-letter.
#[inline]
pub fn letter(c: u32) -> u8 {
    describe(c).letter
}

/// Whether the letter is a vowel.
#[inline]
pub const fn is_vowel(letter: u8) -> bool {
    const VOWELS: u128 =
        0x7E | 1 << b'a' | 1 << b'e' | 1 << b'i' | 1 << b'o' | 1 << b'u' | 1 << b'y';
    VOWELS >> (letter & 0x7F) & 1 == 1
}
