//! A trigram model of syllables, read in place from the model file.
//!
//! The trainer folds the back-off terms into the weights, so the log-probability of a line is the
//! plain sum of the weights of its unigrams, bigrams and trigrams. A *bare* form is a syllable
//! without accents, and its *variants* are the syllables that it may stand for, itself first.

pub mod grams;
mod search;

use bytemuck::{Pod, Zeroable};

use crate::error::Result;
use crate::support::sections::Sections;
use crate::support::table::Table;
use crate::text::{Kind, Unit, key};
use grams::{Grams, PLACE_BITS};
pub use search::Choice;

/// The fixed-point scale: an integer weight is a log-probability times this.
pub const SCALE: f32 = 8.0;
/// The id of every token that the model lacks.
pub const UNKNOWN: u16 = 0;
/// The maximum number of variants of one bare form.
pub const MAX_VARIANTS: usize = 1 << PLACE_BITS;

/// The model's record of a syllable, a foreign word, a punctuation mark or a symbol.
#[derive(Clone, Copy, Default, Pod, Zeroable)]
#[repr(C)]
pub struct Token {
    /// The key of the token's unit.
    pub key: u64,
    /// The token's unigram weight.
    pub weight: i16,
    /// The weight that is added if the token is capitalised inside a sentence.
    pub capital: i8,
    /// For a bare form, the log of how much likelier it is in text that has lost its accents than
    /// in text that has them.
    pub doubt: i8,
    /// The token's id minus the id of its bare form. The commonest variants come first.
    pub place: u8,
    /// For a bare form, how many more variants are common enough to be worth trying.
    pub others: u8,
    /// 1 if the token is also a common English word.
    pub is_english: u8,
    /// Pads the record to an even size.
    pub reserved: u8,
}

/// Returns the key under which the model counts a unit. Punctuation that ends a sentence shares the
/// key of white space, which marks the ends of a line.
#[inline]
pub fn key_of(unit: &Unit) -> u64 {
    let is_stop = |sign| [false, true].map(|run| key::of_sign(sign, run)).contains(&unit.key);
    let ends = unit.kind == Kind::Punctuation && ".!?…".chars().map(u32::from).any(is_stop);
    if ends { key::of_kind(Kind::Space) } else { unit.key }
}

/// The n-gram tables. They are empty if the model file has none.
pub struct Ngrams<'a> {
    index: Table<'a>,
    tokens: &'a [Token],
    pairs: Grams<'a, 2>,
    triples: Grams<'a, 3>,
}

impl<'a> Ngrams<'a> {
    pub(crate) fn read(sections: &Sections<'a>) -> Result<Self> {
        Ok(Self {
            index: Table(sections.get("ngrams.index")?),
            tokens: sections.get("ngrams.tokens")?,
            pairs: Grams {
                starts: sections.get("ngrams.pair_starts")?,
                entries: sections.get("ngrams.pairs")?,
            },
            triples: Grams {
                starts: sections.get("ngrams.triple_starts")?,
                entries: sections.get("ngrams.triples")?,
            },
        })
    }

    /// Whether the model file has no n-gram tables.
    pub fn is_empty(&self) -> bool {
        self.tokens.is_empty()
    }

    /// The id of a unit.
    #[inline]
    pub fn id(&self, unit: &Unit) -> u16 {
        self.index.get(key_of(unit)) as u16
    }

    /// The id for a key from `key_of`.
    #[inline]
    pub fn id_of_key(&self, key: u64) -> u16 {
        if self.is_empty() { UNKNOWN } else { self.index.get(key) as u16 }
    }

    /// The weight of a bigram, if the model has it.
    #[inline]
    pub fn pair(&self, ids: [u16; 2]) -> Option<i16> {
        self.weight(self.pairs, ids)
    }

    /// The weight of a trigram, if the model has it.
    #[inline]
    pub fn triple(&self, ids: [u16; 3]) -> Option<i16> {
        self.weight(self.triples, ids)
    }

    #[inline]
    fn weight<const N: usize>(&self, grams: Grams<N>, ids: [u16; N]) -> Option<i16> {
        if ids.contains(&UNKNOWN) {
            return None;
        }
        let places = ids.map(|id| self.token(id).place % MAX_VARIANTS as u8);
        let bucket =
            grams.bucket(std::array::from_fn(|at| ids[at].wrapping_sub(places[at].into())));
        let mut variants = bucket.after(&places[..N - 1]);
        variants.find(|variant| variant.0 == usize::from(places[N - 1])).map(|variant| variant.1)
    }

    /// Prefetches the memory that `id` will read.
    #[inline]
    pub fn prefetch(&self, unit: &Unit) {
        self.index.prefetch(unit.key);
    }

    /// The token with an id.
    #[inline]
    pub fn token(&self, id: u16) -> Token {
        self.tokens.get(usize::from(id)).copied().unwrap_or_default()
    }
}
