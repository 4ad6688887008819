//! The shapes of Thai units. A model has a weight for each window of four shapes.

pub const NUMBER: u8 = 1;
pub const FOREIGN: u8 = 2;
pub const DOT: u8 = 3;
pub const SIGN: u8 = 4;
/// ๆ and ฯ.
pub const MARK: u8 = 5;
/// A consonant with no vowel.
pub const LOOSE: u8 = 6;
/// A loose consonant that repeats the letter before it.
pub const REPEAT: u8 = 7;
/// Ends in a final consonant.
pub const CLOSED: u8 = 8;
pub const TONE: u8 = 9;
/// Ends in a vowel above or below.
pub const VOWEL: u8 = 10;
pub const LONG_A: u8 = 11;
/// Ends in ะ or ำ, which take no final consonant.
pub const COMPLETE: u8 = 12;
pub const SILENT: u8 = 13;
/// A leading vowel and its consonant.
pub const LEAD: u8 = 14;
pub const LEAD_TONE: u8 = 15;
