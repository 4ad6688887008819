//! Vietnamese. Its units are syllables, and white space stands between those of a word too.

mod accents;
mod chat;
pub mod formation;
mod letters;
mod loans;
mod norm;
mod orthography;
mod scan;
mod slips;
mod spelling;
mod syllable;

use super::{Evidence, Language, ToneStyle, thai};
use crate::lexicon::{Lexicon, Word, cost};
use crate::line::{Line, Node};
use crate::model::Parts;
use crate::ngrams::Ngrams;
use crate::proposal::Proposal;
use crate::speller::{Orthography, Words};
use crate::text::{Kind, Unit, chars};
use spelling::Spelling;
pub use spelling::bare_key;
use syllable::Syllable;

/// The shapes of Vietnamese units. A model weighs each window of four.
pub mod shape {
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
}

/// The least productivity of the parts of a compound, in percent. No corpus labels such parts, so
/// it is what Thai asks of two common words.
const LEAST_PRODUCTIVITY: u32 = 14;
/// One letter in four or five has a diacritic, and in English none has. So such a letter counts
/// for more than one of another script.
const WEIGHT_OF_DIACRITIC: usize = 2;

/// Model-written: titles, ranks and kinds of place, and the commonest function words.
const ABBREVIATIONS: &str = "tp tx tt gs pgs ts tskh ths bs ks ds ls nsnd nxb tr";
static FUNCTION_WORDS: Words = Words::new(
    "của và là có các một những được với đã này để không cũng sẽ khi trong cho vào đến như nhưng thì bị bởi hoặc rằng vì nào gì đâu ai ở về tại trên sau ra đó nó họ đang vẫn",
);

/// Whether the text is one well-formed syllable.
pub fn is_syllable(text: &[u32]) -> bool {
    let (spelling, end) = Spelling::read(text, 0);
    end == text.len() && spelling.syllable().is_some()
}

/// Whether a word has a capital first, and then none.
pub fn is_capitalised(unit: &Unit) -> bool {
    matches!(unit.shape, shape::TITLE | shape::FOREIGN_TITLE)
}

pub struct Vietnamese;

impl Language for Vietnamese {
    fn code(&self) -> &'static str {
        "vi"
    }

    fn name(&self) -> &'static str {
        "Vietnamese"
    }

    fn spaces_syllables(&self) -> bool {
        true
    }

    fn evidence(&self, text: &[u32]) -> Evidence {
        let has_diacritic = |c: &&u32| (0xC0..0x370).contains(*c) | (0x1E00..0x1F00).contains(*c);
        Evidence {
            letters: WEIGHT_OF_DIACRITIC * text.iter().filter(has_diacritic).count(),
            has_script: text.iter().fold(false, |any, &c| any | chars::is_ascii_letter(c)),
        }
    }

    fn scan(&self, line: &[u32], _: bool, units: &mut Vec<Unit>) {
        scan::scan(line, units);
    }

    fn write_norm(&self, line: &[u32], unit: &Unit, tones: ToneStyle, out: &mut Vec<u32>) {
        let text = &line[unit.range()];
        // Text in both languages is common, and its Thai is mended all the same.
        if unit.kind != Kind::Word || text.iter().any(|&c| thai::is_letter(c)) {
            thai::mend(text, out);
        } else {
            norm::write(text, tones, out);
        }
    }

    fn least_productivity(&self, first: &Word, last: &Word, is_simple: bool) -> Option<u32> {
        // Nearly any syllable is productive, even in a loan such as cà phê.
        (first.cost.max(last.cost) <= cost::COMMON && !is_simple).then_some(LEAST_PRODUCTIVITY)
    }

    fn looks_like_name(&self, word: &[Unit]) -> bool {
        word[1..].iter().any(|unit| !matches!(unit.shape, shape::LOWER | shape::CAPITALS))
    }

    fn is_reduplicative(&self, lexicon: &Lexicon, ids: &[u16]) -> bool {
        let &[first, second] = ids else { return false };
        formation::reduplication(lexicon.traits_of(first), lexicon.traits_of(second)).is_some()
    }

    fn syllable_parts(&self, key: u64) -> Option<(u64, u64, u8)> {
        Syllable::from_key(key).map(|Syllable { onset, rhyme, tone }| (onset, rhyme, tone))
    }

    fn restore_accents(&self, ngrams: &Ngrams, line: &mut Line, thorough: bool) -> bool {
        accents::restore(ngrams, line, thorough)
    }

    fn put_accents(&self, key: u64, text: &mut [u32]) {
        spelling::put_accents(key, text);
    }

    fn settle_words(&self, lexicon: &Lexicon, line: &mut Line) -> Vec<Node> {
        let hyphenated = loans::hyphenated(lexicon, line).collect();
        loans::part_foreign_words(line);
        hyphenated
    }

    fn abbreviations(&self) -> &'static str {
        ABBREVIATIONS
    }

    fn is_plain_word(&self, word: &[u32]) -> bool {
        is_syllable(word)
    }

    fn are_accents_telling(&self, model: &Parts, word: &[Unit], folded: &[u32]) -> bool {
        !FUNCTION_WORDS.contains(folded) && accents::may_be_mistaken(model, word)
    }

    fn orthography(&self) -> Option<&'static dyn Orthography> {
        Some(&Self)
    }

    fn propose(&self, lexicon: &Lexicon, line: &Line, propose: &mut dyn FnMut(Proposal)) {
        formation::propose(lexicon, line, propose);
    }
}
