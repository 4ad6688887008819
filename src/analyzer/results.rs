//! The result types of the public methods.

use std::borrow::Cow;
use std::ops::Range;

use crate::languages::orthography::CorrectionKind;
use crate::languages::patterns::EntityKind;
use crate::text::Kind;

/// A word of a text.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Token<'a> {
    /// The word as it is written.
    pub text: &'a str,
    /// The word's byte range in the text.
    pub range: Range<usize>,
    /// The part-of-speech tag, if the model has tags.
    pub tag: Option<&'a str>,
    /// The standard written form.
    pub norm: Cow<'a, str>,
    /// The type of token, such as a word, a number or punctuation.
    pub kind: Kind,
    /// Whether the word is in the lexicon or among the user's words.
    pub known: bool,
}

/// A named entity, such as a name, a date or a telephone number.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Entity<'a> {
    /// The entity as it is written.
    pub text: &'a str,
    /// The entity's byte range in the text.
    pub range: Range<usize>,
    /// The type of entity.
    pub kind: EntityKind,
}

/// A term for a search index, with its offsets.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Term {
    /// The folded text of the term.
    pub text: String,
    /// The term's byte range in the text.
    pub range: Range<usize>,
}

/// A span of text that may be misspelt, with its possible corrections.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Suggestion<'a> {
    /// The span as it is written.
    pub text: &'a str,
    /// The span's byte range in the text.
    pub range: Range<usize>,
    /// The type of error.
    pub kind: CorrectionKind,
    /// The possible corrections, best first. There is at least one.
    pub candidates: Vec<String>,
    /// The estimated probability that the first candidate is right, from 0 to 1.
    pub confidence: f32,
}
