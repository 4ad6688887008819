//! A string's counts in the training corpora, by corpus, fold and tag.

use crate::lexicon::NO_TAG;
use crate::train::corpus::{FOLDS, Sentence};

/// The pseudo-tag for an occurrence in which the string is several words.
pub const SPLIT: u8 = NO_TAG - 1;

#[derive(Clone, Copy)]
struct Count {
    corpus: u8,
    fold: u8,
    tag: u8,
    times: u32,
}

/// The counts of one string. A `hidden` argument is the fold to leave out; `FOLDS` leaves out none.
#[derive(Clone, Default)]
pub struct Usage(Vec<Count>);

impl Usage {
    pub fn add(&mut self, sentence: &Sentence, tag: u8) {
        let (corpus, fold) = (sentence.corpus, sentence.fold);
        match self
            .0
            .iter_mut()
            .rfind(|count| (count.corpus, count.fold, count.tag) == (corpus, fold, tag))
        {
            Some(count) => count.times += 1,
            None => self.0.push(Count { corpus, fold, tag, times: 1 }),
        }
    }

    fn sum(&self, hidden: u8, test: impl Fn(&Count) -> bool) -> u32 {
        self.0
            .iter()
            .filter(|count| count.fold != hidden && test(count))
            .map(|count| count.times)
            .sum()
    }

    /// Returns how often the string occurs as one word.
    pub fn times(&self, hidden: u8) -> u32 {
        self.sum(hidden, |count| count.tag != SPLIT)
    }

    /// Whether the string occurs both as one word and as several.
    pub fn is_ambiguous(&self) -> bool {
        self.times(FOLDS) > 0 && self.0.iter().any(|count| count.tag == SPLIT)
    }

    /// Returns how often the string occurs in one corpus as one word, and as several.
    pub fn whole_and_split(&self, hidden: u8, corpus: u8) -> (u32, u32) {
        let times = |split| {
            self.sum(hidden, |count| count.corpus == corpus && (count.tag == SPLIT) == split)
        };
        (times(false), times(true))
    }

    /// Returns the mask of the string's tags, and its most frequent tag. The mask omits tags with
    /// at most 1% of that tag's count.
    pub fn tags(&self, hidden: u8) -> (u64, u8) {
        let mut times = [0; crate::lexicon::MAX_TAGS];
        for count in self.0.iter().filter(|count| count.fold != hidden && count.tag < SPLIT) {
            times[usize::from(count.tag)] += count.times;
        }
        let most = times.iter().copied().max().unwrap_or(0);
        let mask = (0..times.len())
            .filter(|&tag| times[tag] * 100 > most)
            .fold(0, |mask, tag| mask | 1 << tag);
        (
            mask,
            times
                .iter()
                .position(|&times| times == most && most > 0)
                .map_or(NO_TAG, |tag| tag as u8),
        )
    }
}
