//! What a language may have beyond its writing rules. `orthography` and `phonology` have two more
//! such traits.

use std::ops::Range;

use crate::lexicon::{Lexicon, Word};
use crate::line::{Line, Node};
use crate::ngrams::Ngrams;
use crate::text::Unit;

/// Accents that people often leave out, and that a language model of syllables can put back.
pub trait Accents: Sync {
    /// Gives the units that were typed without accents the keys of their accented forms, and says
    /// whether any changed. Unless it is `thorough`, it looks only where accents seem to be lost.
    fn restore(&self, ngrams: &Ngrams, line: &mut Line, thorough: bool) -> bool;

    /// Writes the accents of a key that `restore` gave a unit into the unit's text.
    fn write(&self, key: u64, text: &mut [u32]);

    /// Whether a search needs the accents of a word to tell it from another. `folded` is the word
    /// in lower case.
    fn are_distinctive(
        &self,
        lexicon: &Lexicon,
        ngrams: &Ngrams,
        word: &[Unit],
        folded: &[u32],
    ) -> bool;

    /// The key that a syllable gets when it is typed without accents. Other units have none.
    fn bare_key(&self, key: u64) -> Option<u64>;

    /// Whether a unit has a capital that its place after another does not explain.
    fn has_name_capital(&self, before: &Unit, unit: &Unit) -> bool;
}

/// Compounds that the fine cut may split. `engine::compounds` explains productivity.
pub trait Compounds: Sync {
    /// How productive two words must be, in percent, to be the parts of a compound, or `None` if
    /// they cannot be. `is_simple` says that a word list takes the whole for no compound.
    fn least_productivity(&self, first: &Word, last: &Word, is_simple: bool) -> Option<u32>;

    /// Whether the spelling of a word shows that it has no parts, as that of a name may.
    fn is_indivisible(&self, _lexicon: &Lexicon, _line: &Line, _word: Range<usize>) -> bool {
        false
    }

    /// Whether a word is a prefix that makes a noun of the next.
    fn make_noun(&self, _prefix: Tagged, _base: Tagged) -> bool {
        false
    }
}

/// A word as it is written, and its tag.
pub type Tagged<'a> = (&'a [u32], Option<&'a str>);

/// Words that are stretched for effect by whole units.
pub trait Elongations: Sync {
    /// Which units of a word only stretch it.
    fn of_word(&self, lexicon: &Lexicon, line: &Line, word: Range<usize>) -> Elongation;

    /// Whether a word is surely stretched. The trainer asks this before it has a lexicon.
    fn is_obvious(&self, word: &[Unit]) -> bool;
}

/// Sentences that end in a full stop. In a language without them, a model finds their ends.
pub trait FullStops: Sync {
    /// The abbreviations after whose dot a sentence goes on, in lower case and with spaces between.
    fn abbreviations(&self) -> &'static str;

    /// Whether some letters between spaces are spelled as the language's own words are, and so are
    /// neither foreign nor abbreviated.
    fn is_plain_word(&self, word: &[u32]) -> bool;

    /// Whether a word often opens a sentence, and seldom a name.
    fn often_opens(&self, word: &[u32]) -> bool;
}

/// Rules for loans and foreign words, which bind every method.
pub trait Loanwords: Sync {
    /// Forces cuts in a line that has been looked up, and returns the words that must stay whole.
    fn constrain(&self, lexicon: &Lexicon, line: &mut Line) -> Vec<Node>;
}

/// Spaces inside words, as text from PDFs has them, which can be told without reading the words.
pub trait StraySpaces: Sync {
    /// Their offsets in a text, in order.
    fn find(&self, text: &[u32]) -> Vec<usize>;
}

/// Units that are whole syllables.
pub trait Syllables: Sync {
    /// The onset, rhyme and tone of a unit's key, for a model's `UnitTraits`.
    fn constituents(&self, key: u64) -> Option<(u64, u64, u8)>;

    /// Whether the underscores of a string join syllables into a word, as in `sinh_viên`.
    fn are_joined(&self, string: &[u32]) -> bool;
}

/// The units that stretch a word for effect.
#[derive(Clone, Copy, Debug, Default)]
pub struct Elongation {
    /// Those that its norm leaves out, one bit for each.
    pub dropped: u32,
    /// Whether the rest is a known word.
    pub has_stem: bool,
}
