//! The letters of Vietnamese, with their tones and capitals.
//!
//! A letter is a byte: its ASCII lower case, or a small code for ă â ê ô ơ ư đ.

/// Each letter with its forms: level, grave, acute, hook, tilde, dot; small, then capital.
pub const FORMS: [(u8, [u32; 12]); 12] = [
    (b'a', forms("aàáảãạAÀÁẢÃẠ")),
    (1, forms("ăằắẳẵặĂẰẮẲẴẶ")),
    (2, forms("âầấẩẫậÂẦẤẨẪẬ")),
    (b'e', forms("eèéẻẽẹEÈÉẺẼẸ")),
    (3, forms("êềếểễệÊỀẾỂỄỆ")),
    (b'i', forms("iìíỉĩịIÌÍỈĨỊ")),
    (b'o', forms("oòóỏõọOÒÓỎÕỌ")),
    (4, forms("ôồốổỗộÔỒỐỔỖỘ")),
    (5, forms("ơờớởỡợƠỜỚỞỠỢ")),
    (b'u', forms("uùúủũụUÙÚỦŨỤ")),
    (6, forms("ưừứửữựƯỪỨỬỮỰ")),
    (b'y', forms("yỳýỷỹỵYỲÝỶỸỴ")),
];
pub const D_STROKE: u8 = 7;

/// Decodes UTF-8 of up to three bytes, since `str::chars` does not run at compile time.
const fn forms(text: &str) -> [u32; 12] {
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

#[derive(Clone, Copy)]
pub struct Form {
    pub letter: u8,
    /// One bit for each tone but the level one; the top bit for a capital.
    pub marks: u8,
}

pub const CAPITAL: u8 = 0x80;

/// The letters lie below U+0200 and in U+1E80..U+1F00, which this maps to right after them.
const fn index(c: u32) -> usize {
    (if c < 0x200 {
        c
    } else if c.wrapping_sub(0x1E80) < 0x80 {
        c - 0x1E80 + 0x200
    } else {
        0
    }) as usize
}

static TABLE: [Form; 0x280] = {
    let mut table = [Form { letter: 0, marks: 0 }; 0x280];
    let mut letter = b'a';
    while letter <= b'z' {
        table[letter as usize] = Form { letter, marks: 0 };
        table[letter as usize - 0x20] = Form { letter, marks: CAPITAL };
        letter += 1;
    }
    let mut i = 0;
    while i < FORMS.len() * 12 {
        let (letter, forms) = FORMS[i / 12];
        let marks = (1 << (i % 6) >> 1) | if i % 12 >= 6 { CAPITAL } else { 0 };
        table[index(forms[i % 12])] = Form { letter, marks };
        i += 1;
    }
    // The Icelandic eth looks the same, and old keyboards and fonts gave it for đ.
    table['đ' as usize] = Form { letter: D_STROKE, marks: 0 };
    table['ð' as usize] = Form { letter: D_STROKE, marks: 0 };
    table['Đ' as usize] = Form { letter: D_STROKE, marks: CAPITAL };
    table['Ð' as usize] = Form { letter: D_STROKE, marks: CAPITAL };
    table
};

/// The letter and the marks of a code point, both 0 if it is no letter.
#[inline]
pub fn form(c: u32) -> Form {
    TABLE[index(c)]
}

/// The letter of a code point, or 0.
#[inline]
pub fn letter(c: u32) -> u8 {
    form(c).letter
}

/// Whether the letter is a vowel.
#[inline]
pub fn is_vowel(letter: u8) -> bool {
    const VOWELS: u128 =
        0x7E | 1 << b'a' | 1 << b'e' | 1 << b'i' | 1 << b'o' | 1 << b'u' | 1 << b'y';
    VOWELS >> (letter & 0x7F) & 1 == 1
}
