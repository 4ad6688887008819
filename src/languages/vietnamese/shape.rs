//! The shapes of Vietnamese units. A model weighs each window of four.

use crate::text::Unit;

pub const LOWER: u8 = 1;
pub const TITLE: u8 = 2;
/// A syllable in capitals, which says nothing about names.
pub const CAPITALS: u8 = 3;
pub const FOREIGN_LOWER: u8 = 4;
pub const FOREIGN_TITLE: u8 = 5;
pub const ACRONYM: u8 = 6;
/// Letters with digits or signs.
pub const CODE: u8 = 7;
pub const NUMBER: u8 = 8;
/// A sign after which a capital is usual.
pub const STOP: u8 = 9;
pub const COMMA: u8 = 10;
pub const SIGN: u8 = 11;

/// Whether a word has a capital first, and then none.
pub fn is_capitalised(unit: &Unit) -> bool {
    matches!(unit.shape, TITLE | FOREIGN_TITLE)
}
