//! A row of units, with what the lexicon and the corpora say of it.

use super::usage::Usage;
use crate::train::corpus::FOLDS;

/// A line of the lexicon that training starts from.
#[derive(Clone, Default)]
pub struct Listed {
    /// The word.
    pub text: Vec<u32>,
    /// Whether it counts as a word. If not, it is a candidate that only raw text suggests.
    pub known: bool,
    /// How often raw text has it.
    pub frequency: f32,
    /// How often a trained model finds it there as a word, if that was counted. It sets the cost.
    pub uses: Option<f32>,
    /// Its possible tags, as a mask.
    pub tags: u64,
    /// Hashes of whatever may tell the segmenter about it, such as the lists that have it.
    pub traits: Vec<u64>,
    /// Classes for the tagger.
    pub classes: [u16; 3],
    /// Some of the `role` bits.
    pub roles: u8,
    /// For an affix, the cost of an unseen word made with it.
    pub affix_cost: f32,
    /// The folds that do not see this line, one bit for each. There the word is met as unknown.
    pub hidden_from: u8,
}

/// Why a row of units has weights of its own.
#[allow(missing_docs)]
pub mod gram {
    pub const PLAIN: u8 = 1;
    pub const WORD_AND_NEXT: u8 = 2;
    pub const PREVIOUS_AND_WORD: u8 = 4;
}

/// A row of units that the trie holds.
#[derive(Default)]
pub struct Pattern<'a> {
    /// The units.
    pub ids: Vec<u16>,
    /// What the lexicon says.
    pub listed: Option<&'a Listed>,
    /// What the corpora say.
    pub usage: Usage,
    /// Some of the `gram` bits.
    pub grams: u8,
    /// How often the corpora have it as a gram.
    pub occurrences: u32,
}

impl<'a> Pattern<'a> {
    /// What the lexicon says when a fold is hidden.
    pub fn listed(&self, hidden: u8) -> Option<&'a Listed> {
        self.listed.filter(|listed| u32::from(listed.hidden_from) >> hidden & 1 == 0)
    }

    /// Whether it is a known word when a fold is hidden.
    pub fn is_known(&self, hidden: u8) -> bool {
        self.listed(hidden).is_some_and(|listed| listed.known) || self.usage.times(hidden) > 0
    }

    /// Whether it is a known word or a candidate when a fold is hidden.
    pub fn is_word(&self, hidden: u8) -> bool {
        self.listed(hidden).is_some() || self.usage.times(hidden) > 0
    }

    /// How often raw text has it, or else the corpora.
    pub fn frequency(&self, hidden: u8) -> f32 {
        let listed =
            self.listed(hidden).map(|listed| listed.frequency).filter(|&frequency| frequency > 0.0);
        listed.unwrap_or_else(|| (self.usage.times(hidden) as f32).max(0.5))
    }

    /// The count behind its cost.
    pub(super) fn uses(&self, hidden: u8) -> f32 {
        self.listed.and_then(|listed| listed.uses).unwrap_or_else(|| self.frequency(hidden))
    }

    /// How often the search will meet it, roughly.
    pub fn heat(&self) -> u32 {
        self.occurrences + (self.frequency(FOLDS) / 16.0).min(1e8) as u32
    }

    pub(super) fn tags(&self, hidden: u8) -> (u64, u8) {
        let (mask, tag) = self.usage.tags(hidden);
        (if mask == 0 { self.listed(hidden).map_or(0, |listed| listed.tags) } else { mask }, tag)
    }
}
