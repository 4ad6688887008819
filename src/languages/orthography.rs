//! What a language tells the speller, and the types that the two share.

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

/// What the speller needs to know of a language. Words come in lower case.
pub trait Orthography: Sync {
    /// Whether a string is well spelled, and so may be offered as a correction.
    fn is_spelled(&self, word: &[u32]) -> bool;

    /// A key that is the same for the spellings of one sound.
    fn sound(&self, word: &[u32]) -> u64;

    /// The typo that turns one word into another, and how many more small ones it takes.
    /// `is_alike` says that they may have the same `sound`.
    fn typo(&self, written: &[u32], meant: &[u32], is_alike: bool) -> Option<(Typo, u8)>;

    /// Says which pieces must stay, which are known, and which look like names.
    fn guard(&self, lexicon: &Lexicon, ngrams: &Ngrams, line: &Line, passage: &mut Passage);

    /// The key under which the language model of syllables counts a word, if there is one.
    fn ngram_key(&self, _word: &[u32]) -> u64 {
        0
    }

    /// What an unknown string may stand for by the habits of chat or of an input method.
    fn expansions(&self, _ngrams: &Ngrams, _written: &[u32]) -> Vec<(Vec<u32>, Trust)> {
        Vec::new()
    }

    /// The kinds of damage that a line may have.
    fn damage(&self, _text: &[u32], _passage: &Passage) -> Vec<Damage> {
        Vec::new()
    }

    /// Adds the corrections that grammar decides.
    fn apply_grammar(&self, _passage: &mut Passage, _found: &mut Vec<Correction>) {}

    /// Writes a candidate in the manner of the text that it replaces.
    fn imitate(&self, _passage: &Passage, _written: &[u32], _meant: &mut [u32]) {}
}
