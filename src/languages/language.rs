//! The `Language` type, the writing rules that every language implements, and the scanner.

use std::ops::Range;

use super::abilities::{
    Accents, Compounds, Elongation, Elongations, FullStops, Loanwords, StraySpaces, Syllables,
};
use super::orthography::Orthography;
use super::patterns::Pattern;
use super::phonology::Phonology;
use super::proposal::Proposal;
use super::short_names::ShortNames;
use crate::lexicon::Lexicon;
use crate::line::Line;
use crate::text::{Kind, Unit};

/// A language: its writing rules and its optional abilities.
pub struct Language {
    /// The ISO 639-1 code. A model file stores these two letters.
    pub code: &'static str,
    /// The English name.
    pub name: &'static str,
    /// Whether white space separates the syllables of a word. If not, white space ends a word, and
    /// is a unit of its own.
    pub spaces_syllables: bool,
    pub writing: &'static dyn Writing,
    pub accents: Option<&'static dyn Accents>,
    pub compounds: Option<&'static dyn Compounds>,
    pub elongations: Option<&'static dyn Elongations>,
    pub full_stops: Option<&'static dyn FullStops>,
    pub loanwords: Option<&'static dyn Loanwords>,
    pub orthography: Option<&'static dyn Orthography>,
    /// Builds the language's own patterns for dates, money and the like.
    pub patterns: Option<fn() -> Vec<Pattern>>,
    pub phonology: Option<&'static dyn Phonology>,
    pub short_names: Option<&'static ShortNames>,
    /// The stop words, separated by white space, with underscores between syllables.
    pub stop_words: &'static str,
    pub stray_spaces: Option<&'static dyn StraySpaces>,
    pub syllables: Option<&'static dyn Syllables>,
}

/// The rules that every language needs for segmentation.
pub trait Writing: Sync {
    /// Measures how much a text looks like this language.
    fn evidence(&self, text: &[u32]) -> Evidence;

    /// Appends the units of a line. See [`Scanner`] for `open`.
    fn scan(&self, line: &[u32], open: bool, units: &mut Vec<Unit>);

    /// Appends the standard written form of one unit of a line.
    fn write_norm(&self, line: &[u32], unit: &Unit, tones: ToneStyle, out: &mut Vec<u32>);

    /// Calls `propose` with the candidate words that no lexicon can list.
    fn propose(&self, lexicon: &Lexicon, line: &Line, propose: &mut dyn FnMut(Proposal));
}

impl Language {
    /// Creates a language with none of the optional abilities.
    pub const fn new(
        code: &'static str,
        name: &'static str,
        spaces_syllables: bool,
        writing: &'static dyn Writing,
    ) -> Self {
        Self {
            code,
            name,
            spaces_syllables,
            writing,
            accents: None,
            compounds: None,
            elongations: None,
            full_stops: None,
            loanwords: None,
            orthography: None,
            patterns: None,
            phonology: None,
            short_names: None,
            stop_words: "",
            stray_spaces: None,
            syllables: None,
        }
    }

    /// Finds the units that elongate a word. There are none if the language lacks that ability.
    #[inline]
    pub fn elongation(&self, lexicon: &Lexicon, line: &Line, word: Range<usize>) -> Elongation {
        self.elongations.map(|rules| rules.of_word(lexicon, line, word)).unwrap_or_default()
    }

    /// Returns the short name of a place. `name` is folded, and has no spaces or accents.
    #[inline]
    pub fn short_name(&self, name: &[u32]) -> Option<&'static [u32]> {
        self.short_names?.of(name)
    }

    /// Returns the offsets of the stray spaces inside words, if the language can detect them.
    pub fn find_stray_spaces(&self, text: &[u32]) -> Vec<usize> {
        self.stray_spaces.map(|rules| rules.find(text)).unwrap_or_default()
    }
}

/// How much a text looks like a language. The fields are compared in order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Evidence {
    /// The number of letters distinctive of the language, weighted up if few of its letters are.
    pub letters: usize,
    /// Whether the text has any letter of the language's script.
    pub has_script: bool,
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

/// Splits lines into units, with the settings that one model needs.
#[derive(Clone, Copy)]
pub struct Scanner {
    /// The language.
    pub language: &'static Language,
    /// Whether the model decides where to split or join numbers, Latin codes and punctuation, as
    /// some corpora require. Otherwise the scanner makes each of them a whole, separate token.
    pub open: bool,
}

impl Scanner {
    /// Returns the default scanner of a language.
    pub const fn of(language: &'static Language) -> Self {
        Self { language, open: false }
    }

    /// Replaces `units` with the units of a line. An empty space unit marks each edge of the line.
    pub fn scan(self, line: &[u32], units: &mut Vec<Unit>) {
        units.clear();
        units.push(Unit::space(0..0));
        self.language.writing.scan(line, self.open, units);
        units.push(Unit::space(line.len()..line.len()));
        debug_assert!(units.is_sorted_by(|a, b| a.end <= b.start), "units must not overlap");
        debug_assert!(units.iter().all(|unit| unit.shape < 16), "a shape has four bits");
    }

    /// Returns the units of an isolated word, without the edge units.
    pub fn units_of(self, word: &[u32]) -> Vec<Unit> {
        let mut units = Vec::new();
        self.scan(word, &mut units);
        let blank = |unit: &Unit| unit.kind == Kind::Space;
        units.truncate(units.iter().rposition(|u| !blank(u)).map_or(0, |last| last + 1));
        units.drain(..units.iter().take_while(|u| blank(u)).count());
        units
    }
}
