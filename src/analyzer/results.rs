//! What the public calls return.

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
    /// Its bytes in the text.
    pub range: Range<usize>,
    /// Its part of speech, if the model has tags.
    pub tag: Option<&'a str>,
    /// Its standard written form.
    pub norm: Cow<'a, str>,
    /// What sort of thing it is.
    pub kind: Kind,
    /// Whether the lexicon or the user's words have it.
    pub known: bool,
}

/// A name, a date, a telephone number or the like.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Entity<'a> {
    /// What is written.
    pub text: &'a str,
    /// Its bytes in the text.
    pub range: Range<usize>,
    /// What it is.
    pub kind: EntityKind,
}

/// A term for a search index, and where it stands.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Term {
    /// Its folded letters.
    pub text: String,
    /// Its bytes in the text.
    pub range: Range<usize>,
}

/// A stretch of a text that may be misspelt.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Suggestion<'a> {
    /// What is written.
    pub text: &'a str,
    /// Its bytes in the text.
    pub range: Range<usize>,
    /// What is wrong with it.
    pub kind: CorrectionKind,
    /// What may be meant, best first. There is at least one.
    pub candidates: Vec<String>,
    /// About how likely the first candidate is right, from 0 to 1.
    pub confidence: f32,
}
