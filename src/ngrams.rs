//! A trigram model of syllables, read in place from the model file.
//!
//! The trainer folds the back-off terms into the weights, so the log-probability of a line is the
//! plain sum of the weights of its tokens, its pairs and its triples.

use bytemuck::{Pod, Zeroable};

use crate::error::Result;
use crate::lattice::Lattice;
use crate::lexicon::table::{Table, mix};
use crate::model::file::Sections;
use crate::text::{Kind, Unit, key};

/// How many steps of an integer weight make one unit of log-probability.
pub const SCALE: f32 = 8.0;
/// The id of every token that the model lacks.
pub const UNKNOWN: u16 = 0;
/// The most readings of a syllable without accents: four vowels, six tones, with d or đ.
pub const MAX_READINGS: usize = 32;
/// A path this far behind the best is dropped.
const BEAM: i32 = 6 * SCALE as i32;

/// What the model knows of a syllable, a foreign word or a sign.
#[derive(Clone, Copy, Default, Pod, Zeroable)]
#[repr(C)]
pub struct Token {
    /// The key of its unit.
    pub key: u64,
    /// Its weight in any context.
    pub weight: i16,
    /// Where its readings start: the tokens that look like it once their accents are gone.
    pub first_reading: u16,
    /// How many it has.
    pub readings: u8,
    /// What it gains by a capital inside a sentence.
    pub capital: i8,
    /// How much likelier it is in text that has lost its accents than in text that has them.
    pub doubt: i8,
    /// Fills the record out to an even size.
    pub reserved: u8,
}

/// One cache line of n-grams, each a fingerprint of 24 bits above a weight of 8.
pub type Block = [u32; 16];

/// The key under which the model counts a unit. The ends of lines and sentences are all one.
pub fn key_of(unit: &Unit) -> u64 {
    let is_stop = |sign| [false, true].map(|run| key::of_sign(sign, run)).contains(&unit.key);
    let ends = unit.kind == Kind::Punctuation && ".!?…".chars().map(u32::from).any(is_stop);
    if ends { key::of_kind(Kind::Space) } else { unit.key }
}

/// The block and the fingerprint of some ids, packed 16 bits apart.
#[inline]
pub fn locate(gram: u64, blocks: usize) -> (usize, u32) {
    let hash = mix(mix(0, gram) >> 29, gram);
    ((((hash >> 32) * blocks as u64) >> 32) as usize, hash as u32 >> 8 | 1)
}

/// The last two tokens of the paths that meet in a vertex. The first is `UNKNOWN` if it is of no use.
#[derive(Clone, Copy)]
struct State {
    ids: [u16; 2],
    score: i32,
    vertex: u32,
}

/// The model's tables. They are empty if it has none.
pub struct Ngrams<'a> {
    index: Table<'a>,
    tokens: &'a [Token],
    readings: &'a [u16],
    blocks: &'a [Block],
}

impl<'a> Ngrams<'a> {
    pub(crate) fn read(sections: &Sections<'a>) -> Result<Self> {
        Ok(Self {
            index: Table(sections.get("ngrams.index")?),
            tokens: sections.get("ngrams.tokens")?,
            readings: sections.get("ngrams.readings")?,
            blocks: sections.get("ngrams.blocks")?,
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

    /// The token with an id.
    #[inline]
    pub fn token(&self, id: u16) -> Token {
        self.tokens.get(usize::from(id)).copied().unwrap_or_default()
    }

    /// What a token without accents may stand for, itself included. It is empty for any other.
    pub fn readings(&self, id: u16) -> &[u16] {
        let Token { first_reading, readings, .. } = self.token(id);
        let count = usize::from(readings).min(MAX_READINGS);
        self.readings.get(first_reading.into()..).and_then(|rest| rest.get(..count)).unwrap_or(&[])
    }

    #[inline]
    fn weight(&self, gram: u64) -> Option<i32> {
        let (block, fingerprint) = locate(gram, self.blocks.len());
        let hit = |&slot: &u32| slot & u32::from(slot >> 8 == fingerprint).wrapping_neg();
        let slot = self.blocks.get(block)?.iter().map(hit).fold(0, |any, slot| any | slot);
        (slot != 0).then_some((slot as i8).into())
    }

    /// The lattice of a line. Each column has the choices for one unit: an id and what it gains.
    pub fn lattice<'c>(&self, columns: impl Iterator<Item = &'c [(u16, i32)]>) -> Lattice<u16> {
        let (mut lattice, mut steps) = (Lattice::default(), Vec::new());
        let mut states = vec![State { ids: [UNKNOWN; 2], score: 0, vertex: 0 }];
        for column in columns {
            steps.clear();
            let mut best = i32::MIN / 2;
            for &(id, gain) in column {
                let own = i32::from(self.token(id).weight) + gain;
                for &State { ids: [far, near], score, vertex } in &states {
                    let gram = u64::from(near) << 16 | u64::from(id);
                    let pair = self.weight(gram);
                    let triple = pair
                        .filter(|_| far != UNKNOWN)
                        .and_then(|_| self.weight(u64::from(far) << 32 | gram));
                    let step = own + pair.unwrap_or(0) + triple.unwrap_or(0);
                    best = best.max(score + step);
                    if score + step < best - BEAM {
                        continue;
                    }
                    let ids = [if pair.is_some() { near } else { UNKNOWN }, id];
                    steps.push((State { ids, score: score + step, vertex }, step));
                }
            }
            steps.retain(|step| step.0.score >= best - BEAM);
            steps.sort_by_key(|step| step.0.ids);
            states.clear();
            for arcs in steps.chunk_by(|a, b| a.0.ids == b.0.ids) {
                arcs.iter().for_each(|(to, step)| lattice.add(to.vertex, *step as f32, to.ids[1]));
                let score = arcs.iter().map(|arc| arc.0.score).max().unwrap_or(0);
                states.push(State { ids: arcs[0].0.ids, score, vertex: lattice.close() });
            }
        }
        states.iter().for_each(|state| lattice.add(state.vertex, 0.0, UNKNOWN));
        lattice.close();
        lattice
    }
}
