//! The shapes of Vietnamese units. A model has a weight for each window of four shapes.

use crate::text::Unit;

pub const LOWER: u8 = 1;
pub const TITLE: u8 = 2;
/// A syllable in capitals, which says nothing about names.
pub const CAPITALS: u8 = 3;
pub const FOREIGN_LOWER: u8 = 4;
pub const FOREIGN_TITLE: u8 = 5;
pub const ACRONYM: u8 = 6;
/// Letters mixed with digits, and possibly punctuation.
pub const CODE: u8 = 7;
pub const NUMBER: u8 = 8;
/// Punctuation that is usually followed by a capital.
pub const STOP: u8 = 9;
pub const COMMA: u8 = 10;
pub const SIGN: u8 = 11;

/// Whether a word starts with a capital but is not all capitals.
pub fn is_capitalised(unit: &Unit) -> bool {
    matches!(unit.shape, TITLE | FOREIGN_TITLE)
}
