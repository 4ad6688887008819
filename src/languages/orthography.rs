//! The interface between a language and the speller, and the types that they share.

mod correction;
mod damage;
mod passage;
pub mod typos;

use crate::lexicon::Lexicon;
use crate::line::Line;
use crate::ngrams::Ngrams;
pub use correction::{Correction, CorrectionKind, Trust};
pub use damage::{Damage, Site};
pub use passage::{EDGE, Id, Passage, Piece, Words};
use typos::Typo;

/// What the speller needs to know about a language. Words are passed in lower case.
pub trait Orthography: Sync {
    /// Whether a string is well spelled, and so may be offered as a correction.
    fn is_spelled(&self, word: &[u32]) -> bool;

    /// Returns a phonetic key, which is shared by spellings that sound alike.
    fn sound(&self, word: &[u32]) -> u64;

    /// Classifies the typo that turns `meant` into `written`, and counts any further small edits.
    /// `is_alike` means that the two may have the same `sound`.
    fn typo(&self, written: &[u32], meant: &[u32], is_alike: bool) -> Option<(Typo, u8)>;

    /// Marks which pieces must not change, which are known, and which look like names.
    fn guard(&self, lexicon: &Lexicon, ngrams: &Ngrams, line: &Line, passage: &mut Passage);

    /// Returns a word's key in the language model of syllables, or 0 if there is no such model.
    fn ngram_key(&self, _word: &[u32]) -> u64 {
        0
    }

    /// Returns the words that an unknown string may stand for, as chat spelling or as unconverted
    /// input-method keystrokes.
    fn expansions(&self, _ngrams: &Ngrams, _written: &[u32]) -> Vec<(Vec<u32>, Trust)> {
        Vec::new()
    }

    /// Returns the kinds of damage that a line may have.
    fn damage(&self, _text: &[u32], _passage: &Passage) -> Vec<Damage> {
        Vec::new()
    }

    /// Adds the corrections that follow from grammar rules.
    fn apply_grammar(&self, _passage: &mut Passage, _found: &mut Vec<Correction>) {}

    /// Rewrites a candidate in the style of the text that it replaces, such as its capitalisation.
    fn imitate(&self, _passage: &Passage, _written: &[u32], _meant: &mut [u32]) {}
}
