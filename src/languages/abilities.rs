//! The optional abilities of a language, one trait each. Two more such traits are in `orthography`
//! and `phonology`.

use std::ops::Range;

use crate::lexicon::{Lexicon, Word};
use crate::line::{Line, Node};
use crate::ngrams::Ngrams;
use crate::text::Unit;

/// Restores accents that people often leave out, using a language model of syllables.
pub trait Accents: Sync {
    /// Gives units typed without accents the keys of their accented variants, and returns whether
    /// any changed. Unless `thorough` is set, it searches only where accents seem to be missing.
    fn restore(&self, ngrams: &Ngrams, line: &mut Line, thorough: bool) -> bool;

    /// Adds accents to a unit's text, to match the key that `restore` gave the unit.
    fn write(&self, key: u64, text: &mut [u32]);

    /// Whether a search needs a word's accents to tell it from another word. `folded` is the word
    /// in lower case.
    fn are_distinctive(
        &self,
        lexicon: &Lexicon,
        ngrams: &Ngrams,
        word: &[Unit],
        folded: &[u32],
    ) -> bool;

    /// Returns the key of a syllable as typed without accents, or `None` for any other unit.
    fn bare_key(&self, key: u64) -> Option<u64>;

    /// Whether `unit` is capitalised although it does not start a sentence, judging by `before`.
    fn has_name_capital(&self, before: &Unit, unit: &Unit) -> bool;
}

/// Rules for the compounds that `fine` segmentation may split. `engine::compounds` explains
/// productivity.
pub trait Compounds: Sync {
    /// Returns the minimum productivity, in percent, for two words to be the parts of a compound,
    /// or `None` if they cannot be. `is_simple` means that a word list marks the whole as no
    /// compound.
    fn least_productivity(&self, first: &Word, last: &Word, is_simple: bool) -> Option<u32>;

    /// Whether a word's spelling shows that it has no parts, as a name's capitals may.
    fn is_indivisible(&self, _lexicon: &Lexicon, _line: &Line, _word: Range<usize>) -> bool {
        false
    }

    /// Whether the first word is a prefix that forms a noun with the second.
    fn make_noun(&self, _prefix: Tagged, _base: Tagged) -> bool {
        false
    }
}

/// A word's text and its tag.
pub type Tagged<'a> = (&'a [u32], Option<&'a str>);

/// Rules for elongation by whole units, where letters are repeated for effect.
pub trait Elongations: Sync {
    /// Finds the units of a word that are only elongation.
    fn of_word(&self, lexicon: &Lexicon, line: &Line, word: Range<usize>) -> Elongation;

    /// Whether a word is certainly elongated. The trainer calls this before it has a lexicon.
    fn is_obvious(&self, word: &[Unit]) -> bool;

    /// Whether names often end in this letter doubled, so that its repeat may be real.
    fn ends_names(&self, repeat: &Unit) -> bool;
}

/// Rules for sentences that end in a full stop. In a language without full stops, a model finds the
/// sentence boundaries.
pub trait FullStops: Sync {
    /// The abbreviations whose dot does not end a sentence, in lower case and separated by spaces.
    fn abbreviations(&self) -> &'static str;

    /// Whether a space-delimited string is spelled like a native word, and so is neither foreign
    /// nor an abbreviation.
    fn is_plain_word(&self, word: &[u32]) -> bool;

    /// Whether a word often starts a sentence but seldom starts a name.
    fn often_opens(&self, word: &[u32]) -> bool;
}

/// Constraints on loanwords and foreign words, which apply to every method.
pub trait Loanwords: Sync {
    /// Forces boundaries in a line after lexicon look-up, and returns the words that must stay
    /// whole.
    fn constrain(&self, lexicon: &Lexicon, line: &mut Line) -> Vec<Node>;
}

/// Detects the spaces that PDFs leave inside words, where the characters alone reveal them.
pub trait StraySpaces: Sync {
    /// Returns the offsets of the stray spaces in a text, in order.
    fn find(&self, text: &[u32]) -> Vec<usize>;
}

/// Rules for a language whose units are whole syllables.
pub trait Syllables: Sync {
    /// Returns the onset, rhyme and tone of a unit's key, for a model's `UnitTraits`.
    fn constituents(&self, key: u64) -> Option<(u64, u64, u8)>;

    /// Whether the underscores of a string join syllables into a word, as in `sinh_viên`.
    fn are_joined(&self, string: &[u32]) -> bool;
}

/// The units that elongate a word.
#[derive(Clone, Copy, Debug, Default)]
pub struct Elongation {
    /// A bit mask of the units that the word's norm leaves out.
    pub dropped: u32,
    /// Whether the remaining units form a known word.
    pub has_stem: bool,
}
