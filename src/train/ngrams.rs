//! Estimates the trigram model: one Kneser-Ney model for each kind of text, and their mixture.

use rustc_hash::FxHashMap;

use super::round;
use crate::lexicon::table::Table;
use crate::model::file::Draft;
use crate::ngrams::{Block, MAX_READINGS, SCALE, Token, UNKNOWN, key_of, locate};
use crate::text::vietnamese::{self, shape};
use crate::text::{Lang, Script};

const DISCOUNT: f32 = 0.8;
/// The uses from which a syllable, and any other token, has an id.
const FEWEST_SYLLABLES: u32 = 2;
const FEWEST_OTHERS: u32 = 15;
/// The share of the slots of the blocks that is meant to be filled.
const LOAD: f32 = 0.85;
/// A reading with less than this share of the uses costs more time than it is worth.
const RAREST_READING: f32 = 0.002;
/// The most that one syllable says of whether its text has lost its accents.
const MAX_DOUBT: f32 = 9.0;

/// Lines of one kind.
pub struct Source {
    /// The text.
    pub lines: Vec<Vec<u32>>,
    /// Its share of the mixture.
    pub share: f32,
    /// The uses from which it vouches for a pair or a triple.
    pub fewest: u32,
}

/// Up to three ids, 16 bits apart, the last in the low bits.
type Gram = u64;

fn without_first(gram: Gram) -> Gram {
    gram & if gram >> 32 == 0 { 0xFFFF } else { 0xFFFF_FFFF }
}

/// The Kneser-Ney model of one source.
#[derive(Default)]
struct Counts {
    /// The uses of each gram, and the distinct tokens before it.
    grams: FxHashMap<Gram, (u32, u32)>,
    /// For each history, the summed counts after it and how many distinct tokens follow.
    histories: FxHashMap<Gram, (f32, f32)>,
    size: f32,
}

impl Counts {
    fn new(ids: &[u16]) -> Self {
        let (mut counts, mut gram) = (Self { size: ids.len() as f32, ..Self::default() }, 0);
        for &id in ids {
            gram = if id == UNKNOWN { 0 } else { (gram << 16 | u64::from(id)) & 0xFFFF_FFFF_FFFF };
            let (mut part, mut is_new) = (gram, true);
            while part != 0 {
                let (uses, contexts) = counts.grams.entry(part).or_default();
                (*uses, *contexts) = (*uses + 1, *contexts + u32::from(is_new));
                is_new = *uses == 1;
                part = if part >> 16 == 0 { 0 } else { without_first(part) };
            }
        }
        for (gram, &(_, count)) in &counts.grams {
            let history = counts.histories.entry(gram >> 16).or_default();
            *history = (history.0 + count as f32, history.1 + 1.0);
        }
        counts
    }

    fn uses(&self, gram: Gram) -> u32 {
        self.grams.get(&gram).map_or(0, |counts| counts.0)
    }

    fn probability(&self, gram: Gram) -> f32 {
        let lower = if gram >> 16 == 0 { 1e-5 } else { self.probability(without_first(gram)) };
        let Some(&(total, kinds)) = self.histories.get(&(gram >> 16)) else { return lower };
        let count = self.grams.get(&gram).map_or(0.0, |counts| counts.1 as f32 - DISCOUNT);
        (count + DISCOUNT * kinds * lower) / total
    }
}

/// The sections of the model.
pub fn estimate(sources: &[Source]) -> Draft {
    let (script, mut units) = (Script { lang: Lang::Vietnamese, open: false }, Vec::new());
    // For each key: its uses, and those with a capital inside a sentence.
    let mut tally = FxHashMap::<u64, (u32, u32)>::default();
    let mut read = |source: &Source| {
        let mut keys = Vec::new();
        for line in &source.lines {
            script.scan(line, &mut units);
            for pair in units
                .windows(2)
                .filter(|pair| key_of(&pair[0]) != key_of(&pair[1]) || !pair[1].hard)
            {
                let (uses, capitals) = tally.entry(key_of(&pair[1])).or_default();
                *uses += 1;
                *capitals += u32::from(
                    vietnamese::is_capitalised(&pair[1])
                        && !matches!(pair[0].shape, 0 | shape::STOP),
                );
                keys.push(key_of(&pair[1]));
            }
        }
        keys
    };
    let streams: Vec<_> = sources.iter().map(&mut read).collect();

    let fewest =
        |key| if vietnamese::bare_key(key).is_some() { FEWEST_SYLLABLES } else { FEWEST_OTHERS };
    let mut keys: Vec<_> =
        tally.keys().copied().filter(|&key| tally[&key].0 >= fewest(key)).collect();
    keys.extend(keys.clone().into_iter().filter_map(vietnamese::bare_key));
    let uses = |key: &u64| tally.get(key).copied().unwrap_or_default();
    keys.sort_by_key(|key| {
        (vietnamese::bare_key(*key).is_none(), std::cmp::Reverse(uses(key).0), *key)
    });
    keys.dedup();
    keys.truncate(usize::from(u16::MAX) - 1);
    let index = Table::build(&keys);
    let id = |key: u64| Table(&index).get(key) as u16;
    let models: Vec<_> = streams
        .iter()
        .map(|keys| Counts::new(&keys.iter().map(|&key| id(key)).collect::<Vec<_>>()))
        .collect();
    let each = || sources.iter().zip(&models);
    let probability =
        |gram| each().map(|(source, model)| source.share * model.probability(gram)).sum::<f32>();
    let frequency = |gram| {
        each()
            .map(|(source, model)| source.share * model.uses(gram) as f32 / model.size)
            .sum::<f32>()
    };

    let mut kept: Vec<Gram> = each()
        .flat_map(|(source, model)| {
            model
                .grams
                .iter()
                .filter(|(gram, counts)| **gram >> 16 != 0 && counts.0 >= source.fewest)
        })
        .map(|(gram, _)| *gram)
        .collect();
    kept.sort_unstable();
    kept.dedup();
    // What the kept followers of a history leave over, the others share as they do without it.
    let mut left = FxHashMap::<Gram, (f32, f32)>::default();
    let ratios: Vec<_> = kept
        .iter()
        .map(|&gram| {
            let (own, lower) = (probability(gram), probability(without_first(gram)));
            let left = left.entry(gram >> 16).or_insert((1.0, 1.0));
            *left = (left.0 - own, left.1 - lower);
            (own / lower).ln()
        })
        .collect();
    let back_off =
        |gram| left.get(&gram).map_or(0.0, |left| (left.0.max(1e-3) / left.1.max(1e-3)).ln());
    let mut grams: Vec<_> = kept
        .iter()
        .zip(ratios)
        .map(|(&gram, ratio)| (gram, round(ratio - back_off(gram >> 16) + back_off(gram), SCALE)))
        .collect();
    grams.retain(|&(gram, weight)| gram >> 32 == 0 || weight != 0);
    // The rarest find their block full.
    grams.sort_by_cached_key(|&(gram, _)| std::cmp::Reverse(frequency(gram).to_bits()));
    let mut blocks = vec![Block::default(); (grams.len() as f32 / LOAD) as usize / 16 + 1];
    for (gram, weight) in grams {
        let (block, fingerprint) = locate(gram, blocks.len());
        if let Some(free) = blocks[block].iter_mut().find(|slot| **slot == 0) {
            *free = fingerprint << 8 | u32::from(weight as u8);
        }
    }

    let mut readings = vec![Vec::new(); keys.len() + 1];
    for (own, &key) in (1..).zip(&keys) {
        let bare = vietnamese::bare_key(key).filter(|&bare| bare != key);
        bare.into_iter().for_each(|bare| readings[usize::from(id(bare))].push(own));
    }
    let (mut tokens, mut all_readings) = (vec![Token::default()], Vec::new());
    for (own, key) in (1u16..).zip(&keys) {
        let mut readings = std::mem::take(&mut readings[usize::from(own)]);
        let all: f32 = readings.iter().map(|&id| frequency(id.into())).sum();
        readings.retain(|&id| frequency(id.into()) >= RAREST_READING * all);
        if !readings.is_empty() {
            readings.insert(0, own);
            readings.truncate(MAX_READINGS);
        }
        let stripped: f32 = readings.iter().map(|&id| frequency(id.into())).sum();
        let (uses, capitals) = uses(key);
        tokens.push(Token {
            key: *key,
            weight: ((probability(own.into()).ln() + back_off(own.into())) * SCALE).round() as i16,
            first_reading: all_readings.len() as u16,
            readings: readings.len() as u8,
            capital: round(((capitals as f32 + 0.3) / (uses as f32 + 1.0)).ln(), SCALE),
            doubt: round((stripped / frequency(own.into())).ln().clamp(0.0, MAX_DOUBT), SCALE),
            reserved: 0,
        });
        all_readings.extend(readings);
    }
    let mut draft = Draft::default();
    draft.add("ngrams.index", &index);
    draft.add("ngrams.tokens", &tokens);
    draft.add("ngrams.readings", &all_readings);
    draft.add("ngrams.blocks", &blocks);
    draft
}
