//! Thai. Its units are character clusters, and white space ends a word.

mod cluster;
mod elongation;
mod fold;
mod orthography;
pub mod piece;
mod scan;
pub mod sound;
mod spaces;

use std::ops::Range;

use super::{Elongation, Evidence, Language, StraySpace, ToneStyle};
use crate::lexicon::{Lexicon, Word, cost};
use crate::line::Line;
use crate::proposal::Proposal;
use crate::speller::Orthography;
use crate::text::{Kind, Unit, chars, key, latin};
pub use fold::mend;

/// The shapes of Thai units. A model weighs each window of four.
pub mod shape {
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
}

/// The least productivity of the parts of a compound, in percent. These were chosen on BEST's dev
/// part: lower ones make more of its cuts, but also more that it does not have.
mod least {
    /// Where no source takes the whole for a simple word.
    pub const UNVOUCHED: u32 = 2;
    /// Otherwise, where the labelled corpora have both parts, and both are very common.
    pub const BOTH_VERY_COMMON: u32 = 8;
    /// The same where both are common.
    pub const BOTH_COMMON: u32 = 14;
    /// Where one part is very common, whatever the other is.
    pub const ONE_VERY_COMMON: u32 = 18;
}

/// Whether the code point is a Thai letter, vowel or tone mark, or a private-use form of one.
#[inline]
pub fn is_letter(c: u32) -> bool {
    cluster::class(c) != cluster::Class::Other || fold::private_use(c).is_some()
}

pub struct Thai;

impl Language for Thai {
    fn code(&self) -> &'static str {
        "th"
    }

    fn name(&self) -> &'static str {
        "Thai"
    }

    fn spaces_syllables(&self) -> bool {
        false
    }

    fn evidence(&self, text: &[u32]) -> Evidence {
        let letters = text.iter().filter(|c| (0x0E00..0x0E80).contains(*c)).count();
        Evidence { letters, has_script: letters > 0 }
    }

    fn scan(&self, line: &[u32], open: bool, units: &mut Vec<Unit>) {
        scan::scan(line, open, units);
    }

    fn write_norm(&self, line: &[u32], unit: &Unit, _: ToneStyle, out: &mut Vec<u32>) {
        let text = &line[unit.range()];
        let shortened = || {
            let visible: Vec<_> =
                text.iter().copied().filter(|&c| !chars::is_invisible(c)).collect();
            latin::shorten(&visible)
        };
        if unit.shape == shape::MARK {
            out.push(0x0E00 | unit.key as u32);
        } else if unit.key == key::RUN {
            out.extend(text.iter().filter(|&&c| is_letter(c)));
        } else if (unit.kind, unit.shape) == (Kind::Word, shape::FOREIGN)
            && let Some(short) = shortened()
        {
            out.extend(short);
        } else {
            mend(text, out);
        }
    }

    fn least_productivity(&self, first: &Word, last: &Word, is_simple: bool) -> Option<u32> {
        let (commoner, rarer) = (first.cost.min(last.cost), first.cost.max(last.cost));
        let are_attested = first.seen.min(last.seen) > 0;
        match rarer {
            _ if !is_simple => Some(least::UNVOUCHED),
            ..=cost::VERY_COMMON if are_attested => Some(least::BOTH_VERY_COMMON),
            ..=cost::COMMON if are_attested => Some(least::BOTH_COMMON),
            _ => (commoner <= cost::VERY_COMMON).then_some(least::ONE_VERY_COMMON),
        }
    }

    fn propose(&self, lexicon: &Lexicon, line: &Line, propose: &mut dyn FnMut(Proposal)) {
        elongation::propose(lexicon, line, propose);
    }

    fn elongation(&self, lexicon: &Lexicon, line: &Line, word: Range<usize>) -> Elongation {
        elongation::of_word(lexicon, line, word)
    }

    fn stray_spaces(&self, text: &[u32]) -> Vec<StraySpace> {
        spaces::strays(text)
    }

    fn has_full_stop(&self) -> bool {
        false
    }

    fn orthography(&self) -> Option<&'static dyn Orthography> {
        Some(&Self)
    }

    fn is_plainly_stretched(&self, word: &[Unit]) -> bool {
        // An abbreviation may have any letters.
        word[1..].windows(2).any(|pair| pair.iter().all(Unit::is_repeat))
            && word[word.len() - 1].shape != shape::DOT
    }
}
