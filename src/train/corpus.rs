//! Labelled sentences, and the mapping of their words to units.

use super::Recipe;
use crate::engine::{Span, WINDOW};
use crate::error::{Error, Result};
use crate::languages::Scanner;
use crate::lexicon::NO_TAG;
use crate::line::Node;
use crate::text::{Kind, Unit};

/// The number of folds that each corpus is split into. While the trainer learns from a sentence, it
/// hides the word counts of that sentence's fold; otherwise it would never see an unknown word.
pub const FOLDS: u8 = 8;

/// A labelled sentence.
pub struct Sentence {
    /// The code points of one line.
    pub text: Vec<u32>,
    /// The labelled words, in order.
    pub words: Vec<Span>,
    /// The index of the sentence's corpus.
    pub corpus: u8,
    /// The sentence's fold in that corpus, below `FOLDS`.
    pub fold: u8,
    /// Whether the sentence's words count towards the lexicon.
    pub counted: bool,
    /// Whether the segmenter trains on the sentence. A noisy copy may replace the counted original.
    /// The tagger trains on every word that has a tag.
    pub studied: bool,
}

impl Sentence {
    pub(super) fn check(&self, recipe: &Recipe) -> Result<()> {
        if self.text.len() > WINDOW {
            let length = self.text.len();
            return Err(Error::Limit(format!(
                "a sentence has {length} characters; the limit is {WINDOW}"
            )));
        }
        let has_tag = |word: &Span| word.tag == NO_TAG || usize::from(word.tag) < recipe.tags.len();
        if self.fold < FOLDS
            && usize::from(self.corpus) < recipe.corpora
            && self.words.iter().all(has_tag)
        {
            return Ok(());
        }
        Err(Error::Invalid("a sentence names a corpus, a fold or a tag that does not exist".into()))
    }

    /// Whether any word has a tag.
    pub fn is_tagged(&self) -> bool {
        self.words.iter().any(|word| word.tag != NO_TAG)
    }

    /// Scans the sentence into `units`, and returns the gold path: the segmentation closest to the
    /// labelled words that the writing rules allow, white space included. A unit belongs to the
    /// word in which it ends.
    pub fn read(&self, scanner: Scanner, units: &mut Vec<Unit>) -> Vec<Node> {
        scanner.scan(&self.text, units);
        self.path(units)
    }

    /// Returns the gold path, as `read` does, for units that are already scanned.
    pub fn path(&self, units: &[Unit]) -> Vec<Node> {
        let (mut path, mut previous) = (Vec::<Node>::new(), usize::MAX);
        for (index, unit) in units.iter().enumerate() {
            let word = self.words.partition_point(|word| word.end < unit.end);
            match path.last_mut() {
                Some(node) if word == previous && !unit.hard => node.end += 1,
                _ => {
                    let tag = self
                        .words
                        .get(word)
                        .filter(|_| unit.kind != Kind::Space)
                        .map_or(NO_TAG, |word| word.tag);
                    path.push(Node { tag, ..Node::new(index, index + 1) });
                }
            }
            previous = word;
        }
        path
    }
}
