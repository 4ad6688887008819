//! A line as the speller sees it.

use std::ops::Range;
use std::sync::OnceLock;

use super::correction::CorrectionKind;
use crate::line::Node;
use crate::support::hash::hash;
use crate::text::{Kind, code_points};

/// The tables' token for punctuation, the ends of a line, and white space that ends a word.
pub const EDGE: &str = "<edge>";

/// A small, fixed set of words that a rule refers to.
pub struct Words {
    text: &'static str,
    hashes: OnceLock<Vec<u64>>,
}

impl Words {
    /// Creates the set from words separated by spaces.
    pub const fn new(text: &'static str) -> Self {
        Self { text, hashes: OnceLock::new() }
    }

    #[inline]
    pub fn contains(&self, word: &[u32]) -> bool {
        let hashes = || self.text.split(' ').map(|word| hash(&code_points(word))).collect();
        self.hashes.get_or_init(hashes).contains(&hash(word))
    }
}

/// A word's ids in the speller's tables and in the language model. Both use 0 for an unknown word.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Id {
    pub word: u32,
    pub token: u16,
}

/// A word, a syllable in a language that spaces its syllables, or whatever lies between them.
#[derive(Clone, Debug)]
pub struct Piece {
    /// The piece's code point offsets in the line.
    pub span: Range<usize>,
    /// The index of the first unit.
    pub unit: usize,
    /// The word that the piece belongs to.
    pub word: Node,
    pub kind: Kind,
    /// The piece's range in the passage's `letters`.
    pub form: Range<usize>,
    /// The result of `normalize` and the reason for the change, if it differs from the text.
    pub norm: Option<(CorrectionKind, Vec<u32>)>,
    pub has_capital: bool,
    pub id: Id,
    /// Whether the piece is spelled like a valid word.
    pub is_known: bool,
    /// Whether the piece may be changed at all.
    pub is_open: bool,
    /// Whether the piece may be changed even if no table or rule lists it.
    pub may_be_typo: bool,
    /// Whether such a change is allowed only if it forms a dictionary word with a neighbour.
    pub needs_compound: bool,
    /// Whether the piece is among the user's words or corrections.
    pub is_users: bool,
    /// Whether the piece looks like a name.
    pub is_proper: bool,
    /// Whether the lexicon has the piece other than as a known word: inside one, or as a rare word.
    pub is_listed: bool,
}

/// The pieces of a line, with an edge piece at either end.
#[derive(Default)]
pub struct Passage {
    pub pieces: Vec<Piece>,
    /// The lower-case norms of the words, concatenated.
    pub letters: Vec<u32>,
    /// The line's register, from -1 for clearly edited prose to 1 for clear chat, plus 1 for a
    /// social media post.
    pub chattiness: f32,
    /// Whether the line was typed without the accents that it needs.
    pub lacks_accents: bool,
    /// Whether the line has the initial capital and final punctuation of edited prose.
    pub is_punctuated: bool,
}

impl Passage {
    /// Returns the letters of a range of pieces.
    pub fn form(&self, pieces: Range<usize>) -> &[u32] {
        &self.letters[self.pieces[pieces.start].form.start..self.pieces[pieces.end - 1].form.end]
    }

    /// Returns the letters of one piece.
    pub fn word(&self, piece: usize) -> &[u32] {
        self.form(piece..piece + 1)
    }

    /// Whether a piece is one of `words`.
    #[inline]
    pub fn is_among(&self, piece: usize, words: &Words) -> bool {
        words.contains(self.word(piece))
    }

    /// Gives a range of pieces one word's id, and closes them to further change. No index shifts.
    pub fn replace(&mut self, pieces: Range<usize>, id: Id) {
        for piece in &mut self.pieces[pieces] {
            (piece.id, piece.is_known, piece.is_open) = (id, true, false);
        }
    }

    /// Returns the code point offsets of a range of pieces.
    pub fn span(&self, pieces: Range<usize>) -> Range<usize> {
        self.pieces[pieces.start].span.start..self.pieces[pieces.end - 1].span.end
    }
}
