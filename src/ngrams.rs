//! A trigram model of syllables, read in place from the model file.
//!
//! The trainer folds the back-off terms into the weights, so the log-probability of a line is the
//! plain sum of the weights of its tokens, its pairs and its triples. A *bare* form is a syllable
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

/// How many steps of an integer weight make one unit of log-probability.
pub const SCALE: f32 = 8.0;
/// The id of every token that the model lacks.
pub const UNKNOWN: u16 = 0;
/// The most variants of one bare form.
pub const MAX_VARIANTS: usize = 1 << PLACE_BITS;

/// What the model knows of a syllable, a foreign word or a sign.
#[derive(Clone, Copy, Default, Pod, Zeroable)]
#[repr(C)]
pub struct Token {
    /// The key of its unit.
    pub key: u64,
    /// Its weight in any context.
    pub weight: i16,
    /// What it gains by a capital inside a sentence.
    pub capital: i8,
    /// How much likelier it is in text that has lost its accents than in text that has them.
    pub doubt: i8,
    /// How far after its bare form it stands among the tokens. The commonest variants come first.
    pub place: u8,
    /// For a bare form, how many more variants are common enough to be worth trying.
    pub others: u8,
    /// 1 if it is also a common English word.
    pub is_english: u8,
    /// Fills the record out to an even size.
    pub reserved: u8,
}

/// The key under which the model counts a unit. The ends of lines and sentences are all one.
#[inline]
pub fn key_of(unit: &Unit) -> u64 {
    let is_stop = |sign| [false, true].map(|run| key::of_sign(sign, run)).contains(&unit.key);
    let ends = unit.kind == Kind::Punctuation && ".!?…".chars().map(u32::from).any(is_stop);
    if ends { key::of_kind(Kind::Space) } else { unit.key }
}

/// The model's tables. They are empty if it has none.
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

    /// Whether the model file has no such tables.
    pub fn is_empty(&self) -> bool {
        self.tokens.is_empty()
    }

    /// The id of a unit.
    #[inline]
    pub fn id(&self, unit: &Unit) -> u16 {
        self.index.get(key_of(unit)) as u16
    }

    /// The id of a key that `key_of` gave.
    #[inline]
    pub fn id_of_key(&self, key: u64) -> u16 {
        if self.is_empty() { UNKNOWN } else { self.index.get(key) as u16 }
    }

    /// The weight of a pair of ids, if the model has it.
    #[inline]
    pub fn pair(&self, ids: [u16; 2]) -> Option<i16> {
        self.weight(self.pairs, ids)
    }

    /// The same for a triple.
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

    /// Asks for the memory that `id` will read.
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
