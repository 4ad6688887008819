//! A word or n-gram of units, with its data from the lexicon and the corpora.
//!
//! A `hidden` argument is the fold to leave out. `FOLDS` leaves out none.

use super::usage::Usage;
use crate::train::corpus::FOLDS;

/// A line of the lexicon that training starts from.
#[derive(Clone, Default)]
pub struct Listed {
    /// The word.
    pub text: Vec<u32>,
    /// Whether this is a known word. If not, it is a candidate that only raw text suggests.
    pub known: bool,
    /// The string's frequency in raw text.
    pub frequency: f32,
    /// How often a trained model segments the string as a word in raw text, if that was counted.
    /// This sets the word's cost.
    pub uses: Option<f32>,
    /// The word's possible tags, as a mask.
    pub tags: u64,
    /// Hashes of the word's extra features for the segmenter, such as the lists that contain it.
    pub traits: Vec<u64>,
    /// Classes for the tagger.
    pub classes: [u16; 3],
    /// A mask of `role` bits.
    pub roles: u8,
    /// For an affix, the cost of an unseen word made with it.
    pub affix_cost: f32,
    /// A mask of the folds from which this line is hidden. Their sentences see the word as unknown.
    pub hidden_from: u8,
}

/// Bit flags for the kinds of n-gram feature that a pattern has.
#[allow(missing_docs)]
pub mod gram {
    pub const PLAIN: u8 = 1;
    pub const WORD_AND_NEXT: u8 = 2;
    pub const PREVIOUS_AND_WORD: u8 = 4;
}

/// A word or n-gram of units in the trie.
#[derive(Default)]
pub struct Pattern<'a> {
    /// The ids of the units.
    pub ids: Vec<u16>,
    /// The pattern's line in the lexicon, if it has one.
    pub listed: Option<&'a Listed>,
    /// The pattern's counts in the corpora, as one word and as several.
    pub usage: Usage,
    /// A mask of `gram` bits.
    pub grams: u8,
    /// The pattern's count in the corpora as an n-gram.
    pub occurrences: u32,
}

impl<'a> Pattern<'a> {
    /// Returns the pattern's line in the lexicon, unless that line is hidden from the fold.
    pub fn listed(&self, hidden: u8) -> Option<&'a Listed> {
        self.listed.filter(|listed| u32::from(listed.hidden_from) >> hidden & 1 == 0)
    }

    /// Whether the pattern is a known word when a fold is hidden.
    pub fn is_known(&self, hidden: u8) -> bool {
        self.listed(hidden).is_some_and(|listed| listed.known) || self.usage.times(hidden) > 0
    }

    /// Whether the pattern is a known word or a candidate when a fold is hidden.
    pub fn is_word(&self, hidden: u8) -> bool {
        self.listed(hidden).is_some() || self.usage.times(hidden) > 0
    }

    /// Returns the pattern's frequency in raw text, or else its count as a word in the corpora.
    pub fn frequency(&self, hidden: u8) -> f32 {
        let listed =
            self.listed(hidden).map(|listed| listed.frequency).filter(|&frequency| frequency > 0.0);
        listed.unwrap_or_else(|| (self.usage.times(hidden) as f32).max(0.5))
    }

    /// Returns the count from which the word's cost is computed.
    pub(super) fn uses(&self, hidden: u8) -> f32 {
        self.listed.and_then(|listed| listed.uses).unwrap_or_else(|| self.frequency(hidden))
    }

    /// Estimates how often the search will visit the pattern.
    pub fn heat(&self) -> u32 {
        self.occurrences + (self.frequency(FOLDS) / 16.0).min(1e8) as u32
    }

    pub(super) fn tags(&self, hidden: u8) -> (u64, u8) {
        let (mask, tag) = self.usage.tags(hidden);
        (if mask == 0 { self.listed(hidden).map_or(0, |listed| listed.tags) } else { mask }, tag)
    }
}
