//! The languages. Each is one module behind [`Language`], and nothing else knows its rules.

pub mod thai;
pub mod vietnamese;

use std::ops::Range;

use crate::lexicon::{Lexicon, Word};
use crate::line::{Line, Node};
use crate::model::Parts;
use crate::ngrams::Ngrams;
use crate::proposal::Proposal;
use crate::speller::Orthography;
use crate::text::{Kind, Unit};

/// Every language. Where a text speaks equally for several, the first is taken.
pub static LANGUAGES: &[&dyn Language] = &[&thai::Thai, &vietnamese::Vietnamese];

/// The writing rules of a language. The methods with a default are rules that it may lack.
pub trait Language: Sync {
    /// Its ISO 639-1 code. A model file stores these two letters.
    fn code(&self) -> &'static str;

    /// Its name in English.
    fn name(&self) -> &'static str;

    /// Whether white space stands between the syllables of a word. If not, white space ends a
    /// word, and is a unit of its own.
    fn spaces_syllables(&self) -> bool;

    /// How much a text looks like this language.
    fn evidence(&self, text: &[u32]) -> Evidence;

    /// Appends the units of a line. `open` is that of [`Script`].
    fn scan(&self, line: &[u32], open: bool, units: &mut Vec<Unit>);

    /// Appends the standard written form of one unit of a line.
    fn write_norm(&self, line: &[u32], unit: &Unit, tones: ToneStyle, out: &mut Vec<u32>);

    /// For the fine cut: how productive two words must be, in percent, to be the parts of a
    /// compound, or `None` if they cannot be. `is_simple` says that a source takes the whole for
    /// no compound. `analyzer::compounds` explains productivity.
    fn least_productivity(&self, first: &Word, last: &Word, is_simple: bool) -> Option<u32>;

    /// For the fine cut: whether a word stays whole because of how it is written, as a name may.
    fn looks_like_name(&self, _word: &[Unit]) -> bool {
        false
    }

    /// For the fine cut: whether these unit ids make a word by their sound, and so have no parts.
    fn is_reduplicative(&self, _lexicon: &Lexicon, _ids: &[u16]) -> bool {
        false
    }

    /// The onset, rhyme and tone of a unit's key, for a model's `UnitTraits`.
    fn syllable_parts(&self, _key: u64) -> Option<(u64, u64, u8)> {
        None
    }

    /// Gives the units that were typed without accents the keys of their accented forms, and says
    /// whether any changed. Unless it is `thorough`, it may pass over what does not look bare.
    fn restore_accents(&self, _ngrams: &Ngrams, _line: &mut Line, _thorough: bool) -> bool {
        false
    }

    /// Writes the accents of a key that `restore_accents` gave a unit into the unit's text.
    fn put_accents(&self, _key: u64, _text: &mut [u32]) {}

    /// Settles what no method may decide otherwise: it forces cuts in a line that has been looked
    /// up, and returns the words that must come out whole.
    fn settle_words(&self, _lexicon: &Lexicon, _line: &mut Line) -> Vec<Node> {
        Vec::new()
    }

    /// Calls `propose` with the words that no lexicon can list.
    fn propose(&self, _lexicon: &Lexicon, _line: &Line, _propose: &mut dyn FnMut(Proposal)) {}

    /// Which units of a word only stretch it for effect.
    fn elongation(&self, _lexicon: &Lexicon, _line: &Line, _word: Range<usize>) -> Elongation {
        Elongation::default()
    }

    /// The spaces that have strayed into the words of a text, as they do in PDFs.
    fn stray_spaces(&self, _text: &[u32]) -> Vec<StraySpace> {
        Vec::new()
    }

    /// Whether punctuation ends its sentences. If not, a model must find their ends.
    fn has_full_stop(&self) -> bool {
        true
    }

    /// The abbreviations after whose dot a sentence goes on, in lower case and with spaces between.
    fn abbreviations(&self) -> &'static str {
        ""
    }

    /// Whether some letters between spaces are spelled as its own words are, and so are neither
    /// foreign nor abbreviated.
    fn is_plain_word(&self, _word: &[u32]) -> bool {
        false
    }

    /// Whether the accents of a word tell a search anything. `folded` is the word in lower case.
    fn are_accents_telling(&self, _model: &Parts, _word: &[Unit], _folded: &[u32]) -> bool {
        true
    }

    /// What the speller needs to know.
    fn orthography(&self) -> Option<&'static dyn Orthography> {
        None
    }

    /// For the trainer, which has no lexicon yet: whether a word is surely stretched for effect.
    fn is_plainly_stretched(&self, _word: &[Unit]) -> bool {
        false
    }
}

/// How much a text looks like a language. The fields are compared in their order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Evidence {
    /// The letters that set the language apart, weighted by how seldom its own text has them.
    pub letters: usize,
    /// Whether the text has any letter of its script.
    pub has_script: bool,
}

/// The units that stretch a word for effect.
#[derive(Clone, Copy, Debug, Default)]
pub struct Elongation {
    /// Those that its norm leaves out, one bit for each.
    pub dropped: u32,
    /// Whether the rest is a known word.
    pub has_stem: bool,
}

/// A space inside a word.
#[derive(Clone, Copy, Debug)]
pub struct StraySpace {
    /// Its offset.
    pub at: usize,
    /// Whether `normalize` may drop it, since doing so needs no choice between words.
    pub is_safe: bool,
    /// The offset of a letter that it may have been part of, and what that letter then was.
    pub part_of: Option<(usize, u32)>,
}

/// Where a tone mark goes, in a language that has two conventions.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum ToneStyle {
    /// hòa, thủy.
    #[default]
    Old,
    /// hoà, thuỷ.
    New,
}

/// The language with a code.
pub fn by_code(code: &[u8]) -> Option<&'static dyn Language> {
    LANGUAGES.iter().copied().find(|language| language.code().as_bytes() == code)
}

/// The language that a text looks most like.
pub fn detect(text: &[u32]) -> &'static dyn Language {
    // Of equal ones `max_by_key` takes the last.
    let likeliest = LANGUAGES.iter().rev().max_by_key(|language| language.evidence(text));
    *likeliest.unwrap_or(&LANGUAGES[0])
}

/// The writing rules of a model.
#[derive(Clone, Copy)]
pub struct Script {
    /// The language.
    pub language: &'static dyn Language,
    /// *Open* rules leave numbers, Latin codes and punctuation for the model to cut or join, as
    /// some corpora need. Otherwise the scanner keeps each of them whole and apart.
    pub open: bool,
}

impl Script {
    /// The usual rules of a language.
    pub const fn of(language: &'static dyn Language) -> Self {
        Self { language, open: false }
    }

    /// Replaces `units` with those of one line, between two empty spaces that mark its edges.
    pub fn scan(self, line: &[u32], units: &mut Vec<Unit>) {
        units.clear();
        units.push(Unit::space(0..0));
        self.language.scan(line, self.open, units);
        units.push(Unit::space(line.len()..line.len()));
        debug_assert!(units.is_sorted_by(|a, b| a.end <= b.start), "units must not overlap");
        debug_assert!(units.iter().all(|unit| unit.shape < 16), "a shape has four bits");
    }

    /// The units of a word on its own, without the edges.
    pub fn units_of(self, word: &[u32]) -> Vec<Unit> {
        let mut units = Vec::new();
        self.scan(word, &mut units);
        let blank = |unit: &Unit| unit.kind == Kind::Space;
        units.truncate(units.iter().rposition(|u| !blank(u)).map_or(0, |last| last + 1));
        units.drain(..units.iter().take_while(|u| blank(u)).count());
        units
    }
}
