//! Classes of code points, as Unicode defines them.

use unicode_properties::{GeneralCategory, GeneralCategoryGroup, UnicodeGeneralCategory};

/// ZERO WIDTH SPACE, which marks a word boundary explicitly.
pub const ZERO_WIDTH_SPACE: u32 = 0x200B;
/// ZERO WIDTH JOINER, which joins emoji into one.
pub const JOINER: u32 = 0x200D;

/// Converts a code point to a `char`. A lone surrogate becomes U+FFFD.
pub fn as_char(c: u32) -> char {
    char::from_u32(c).unwrap_or(char::REPLACEMENT_CHARACTER)
}

/// The code point at `index`, or NUL past the end.
#[inline]
pub fn at(text: &[u32], index: usize) -> u32 {
    text.get(index).copied().unwrap_or(0)
}

/// The first offset from `start` whose code point fails the test.
#[inline]
pub fn skip(text: &[u32], start: usize, test: impl Fn(u32) -> bool) -> usize {
    start + text.iter().skip(start).take_while(|&&c| test(c)).count()
}

/// Whether the code point is one of these ASCII characters.
#[inline]
pub fn is_one_of(c: u32, ascii: &str) -> bool {
    c < 0x80 && ascii.as_bytes().contains(&(c as u8))
}

/// Whether the text is this ASCII word, in either case.
pub fn spells(text: &[u32], word: &str) -> bool {
    text.len() == word.len()
        && text.iter().zip(word.bytes()).all(|(&c, b)| as_char(c).eq_ignore_ascii_case(&b.into()))
}

/// Whether the code point ends a line, as in Python's `str.splitlines`.
#[inline]
pub fn is_line_break(c: u32) -> bool {
    (c.wrapping_sub(0x0A) < 4) | (c.wrapping_sub(0x1C) < 3) | (c == 0x85) | (c | 1 == 0x2029)
}

/// Whether the code point is a zero-width space, or white space as in Python's `str.isspace`.
#[inline]
pub fn is_space(c: u32) -> bool {
    matches!(c, 0x20 | 0x09..=0x0D | 0x1C..=0x1F | 0x85 | 0xA0 | 0x1680 | 0x2000..=0x200B)
        || matches!(c, 0x2028 | 0x2029 | 0x202F | 0x205F | 0x3000)
}

/// Whether the code point is white space as in Python's `str.isspace`, so not a zero-width space.
#[inline]
pub fn is_blank(c: u32) -> bool {
    is_space(c) && c != ZERO_WIDTH_SPACE
}

/// Whether the code point is a soft hyphen, joiner, direction mark or byte-order mark. These have
/// no meaning inside a word.
#[inline]
pub fn is_invisible(c: u32) -> bool {
    matches!(c, 0xAD | 0x34F | 0x180E | 0x200C..=0x200F | 0x202A..=0x202E | 0x2060..=0x2069 | 0xFEFF)
}

/// Whether the code point is A to Z, in either case.
#[inline]
pub fn is_ascii_letter(c: u32) -> bool {
    (c | 0x20).wrapping_sub(0x61) < 26
}

/// Whether the code point is an ASCII letter or digit.
#[inline]
pub fn is_ascii_alphanumeric(c: u32) -> bool {
    is_ascii_letter(c) || c.wrapping_sub(0x30) < 10
}

/// Whether the code point is a letter of any script, or one of the exponents in km² and m³.
#[inline]
pub fn is_letter(c: u32) -> bool {
    match c {
        ..0x80 => is_ascii_letter(c),
        0x2010..=0x2027 | 0x2139 => false,
        // Accented Latin letters need no search of the Unicode tables.
        0xC0..0x250 | 0x1E00..0x1F00 => c != 0xD7 && c != 0xF7,
        0xB2 | 0xB3 => true,
        _ => group(c) == GeneralCategoryGroup::Letter,
    }
}

/// Whether the code point is a capital letter.
#[inline]
pub fn is_capital(c: u32) -> bool {
    as_char(c).is_uppercase()
}

/// Whether the code point is a punctuation mark, as opposed to a symbol.
pub fn is_punctuation(c: u32) -> bool {
    match c {
        ..0x80 => as_char(c).is_ascii_punctuation() && !is_one_of(c, "$+<=>^`|~"),
        // Dashes and quotation marks need no search of the Unicode tables.
        0x2010..=0x2027 => true,
        _ => group(c) == GeneralCategoryGroup::Punctuation,
    }
}

/// Whether the code point is in an emoji block. Unassigned code points count, so that new emoji
/// need no update.
pub fn is_pictograph(c: u32) -> bool {
    matches!(c, 0x1F000..=0x1FAFF | 0x2600..=0x27BF | 0x2B05..=0x2B55 | 0x231A..=0x23FA)
}

/// Whether the code point is a regional indicator, one half of a flag emoji.
pub fn is_regional_indicator(c: u32) -> bool {
    matches!(c, 0x1F1E6..=0x1F1FF)
}

/// Whether the code point belongs to the grapheme before it.
#[inline]
pub fn extends(c: u32) -> bool {
    match c {
        // The commonest characters need no search of the Unicode tables.
        ..=0xAC | 0xAE..0x300 | 0x0E01..=0x0E30 | 0x0E40..=0x0E46 | 0x1E00..0x1F00 => false,
        0x2010..=0x2027 => false,
        // Unicode Standard Annex 29 attaches these too, although they are not marks.
        0x0E33 | 0x0EB3 | 0xFF9E | 0xFF9F | 0x1F3FB..=0x1F3FF | 0xE0020..=0xE007F => true,
        _ => is_invisible(c) || group(c) == GeneralCategoryGroup::Mark,
    }
}

/// Whether the code point takes up width in a line. A mark above or below a letter does not.
pub fn has_width(c: u32) -> bool {
    let category = as_char(c).general_category();
    !(is_invisible(c)
        || c == ZERO_WIDTH_SPACE
        || matches!(category, GeneralCategory::NonspacingMark | GeneralCategory::EnclosingMark))
}

/// Whether the code point belongs to the grapheme after it, as the Arabic number sign does.
pub fn prepends(c: u32) -> bool {
    matches!(c, 0x600..=0x605 | 0x6DD | 0x70F | 0x890 | 0x891 | 0x8E2 | 0x110BD | 0x110CD)
}

fn group(c: u32) -> GeneralCategoryGroup {
    as_char(c).general_category_group()
}

/// Whether the code point is a symbol that an emoji sequence may hold after a joiner.
pub fn is_symbol(c: u32) -> bool {
    let category = char::from_u32(c).map(|c| c.general_category());
    is_pictograph(c)
        || matches!(category, Some(GeneralCategory::OtherSymbol | GeneralCategory::MathSymbol))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_short_cuts_agree_with_the_unicode_tables() {
        for c in 0..0x3000 {
            assert!(extends(c) || group(c) != GeneralCategoryGroup::Mark, "{c:X}");
            assert_eq!(is_punctuation(c), group(c) == GeneralCategoryGroup::Punctuation, "{c:X}");
            let is_exception = matches!(c, 0xB2 | 0xB3 | 0x2139);
            assert_eq!(
                is_letter(c) ^ is_exception,
                group(c) == GeneralCategoryGroup::Letter,
                "{c:X}"
            );
        }
    }
}
