//! A line as the speller sees it.

use std::ops::Range;
use std::sync::OnceLock;

use super::correction::CorrectionKind;
use crate::line::Node;
use crate::support::hash::hash;
use crate::text::{Kind, code_points};

/// What the tables call punctuation, the ends of a line, and white space that ends a word.
pub const EDGE: &str = "<edge>";

/// A few words that a rule names.
pub struct Words {
    text: &'static str,
    hashes: OnceLock<Vec<u64>>,
}

impl Words {
    /// The words that spaces part.
    pub const fn new(text: &'static str) -> Self {
        Self { text, hashes: OnceLock::new() }
    }

    #[inline]
    pub fn contains(&self, word: &[u32]) -> bool {
        let hashes = || self.text.split(' ').map(|word| hash(&code_points(word))).collect();
        self.hashes.get_or_init(hashes).contains(&hash(word))
    }
}

/// What a word is to the speller's tables, and to the language model. Both use 0 for one that they
/// lack.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Id {
    pub word: u32,
    pub token: u16,
}

/// A word, or a syllable where those are written apart, or whatever stands between them.
#[derive(Clone, Debug)]
pub struct Piece {
    /// Its code points in the line.
    pub span: Range<usize>,
    /// Its first unit.
    pub unit: usize,
    /// The word that it is part of.
    pub word: Node,
    pub kind: Kind,
    /// Where the passage's `letters` have it.
    pub form: Range<usize>,
    /// What `normalize` makes of it, and why, if that differs from its text.
    pub norm: Option<(CorrectionKind, Vec<u32>)>,
    pub has_capital: bool,
    pub id: Id,
    /// Whether it is spelled as some word is.
    pub is_known: bool,
    /// Whether it may be changed at all.
    pub is_open: bool,
    /// Whether it may be changed even if no table or rule lists it.
    pub may_be_typo: bool,
    /// Whether that needs the word that is meant to make a dictionary word with a neighbour.
    pub needs_compound: bool,
    /// Whether the user's words or corrections have it.
    pub is_users: bool,
    /// Whether it looks like a name.
    pub is_proper: bool,
    /// Whether the lexicon has it otherwise than as a known word: inside one, or as a rare one.
    pub is_listed: bool,
}

/// The pieces of a line, with an edge at either end.
#[derive(Default)]
pub struct Passage {
    pub pieces: Vec<Piece>,
    /// The norms of the words in lower case, back to back.
    pub letters: Vec<u32>,
    /// From -1 for a line that is plainly edited prose to 1 for plain chat, and 1 more for a post.
    pub chattiness: f32,
    /// Whether it was typed without the accents that it needs.
    pub lacks_accents: bool,
    /// Whether it has the capital and the final stop of edited prose.
    pub is_punctuated: bool,
}

impl Passage {
    /// The letters of a row of pieces.
    pub fn form(&self, pieces: Range<usize>) -> &[u32] {
        &self.letters[self.pieces[pieces.start].form.start..self.pieces[pieces.end - 1].form.end]
    }

    /// The letters of one piece.
    pub fn word(&self, piece: usize) -> &[u32] {
        self.form(piece..piece + 1)
    }

    /// Whether a piece is one of some words.
    #[inline]
    pub fn is_among(&self, piece: usize, words: &Words) -> bool {
        words.contains(self.word(piece))
    }

    /// Makes a row of pieces stand for one word, which then stays. No piece changes its index.
    pub fn replace(&mut self, pieces: Range<usize>, id: Id) {
        for piece in &mut self.pieces[pieces] {
            (piece.id, piece.is_known, piece.is_open) = (id, true, false);
        }
    }

    /// The code points of a row of pieces.
    pub fn span(&self, pieces: Range<usize>) -> Range<usize> {
        self.pieces[pieces.start].span.start..self.pieces[pieces.end - 1].span.end
    }
}
