//! Estimates the trigram model of syllables: a mixture of one Kneser-Ney model for each
//! kind of text.

mod kneser_ney;

use std::cmp::Reverse;

use rustc_hash::FxHashMap;

use super::round;
use crate::error::{Error, Result};
use crate::languages::abilities::Accents;
use crate::languages::{Language, Scanner};
use crate::ngrams::grams::Grams;
use crate::ngrams::{MAX_VARIANTS, SCALE, Token, key_of};
use crate::support::sections::FileBuilder;
use crate::support::table::Table;
use crate::text::code_points;
use kneser_ney::{Counts, Gram, without_first};

/// The minimum counts at which a syllable, and any other token, gets an id.
const FEWEST_SYLLABLES: u32 = 2;
const FEWEST_OTHERS: u32 = 15;
/// The search skips a variant with less than this share of the uses of its bare form's variants,
/// since it costs more time than it is worth.
const RAREST_VARIANT: f32 = 0.001;
/// The cap on `Token::doubt`, one syllable's evidence that its text has lost its accents.
const MAX_DOUBT: f32 = 9.0;

/// A trigram is kept only if its rounded weight is larger than this. Keeping the other half would
/// cost 2.7 MB, and restore 0.1% more syllables of held-out text.
const NEGLIGIBLE: u8 = 10;

/// The training lines of one kind of text.
pub struct Source {
    /// The code points of each line.
    pub lines: Vec<Vec<u32>>,
    /// The source's weight in the mixture.
    pub share: f32,
    /// The minimum count in this source at which a bigram or trigram is kept.
    pub fewest: u32,
}

/// A token's counts over all the sources.
#[derive(Clone, Copy, Default)]
struct Uses {
    all: u32,
    /// The occurrences that are capitalised inside a sentence.
    capitalised: u32,
    /// The token's relative frequency in the mixture.
    frequency: f32,
}

type Tally = FxHashMap<u64, Uses>;

/// Returns the keys of a source's tokens in order, and adds them to the tally.
fn read(scanner: Scanner, accents: &dyn Accents, source: &Source, tally: &mut Tally) -> Vec<u64> {
    let (mut units, mut keys) = (Vec::new(), Vec::new());
    for line in &source.lines {
        scanner.scan(line, &mut units);
        for (before, unit) in units.iter().zip(&units[1..]) {
            // Sentence-final punctuation and the end of its line count as one token.
            if key_of(before) != key_of(unit) || !unit.hard {
                let uses = tally.entry(key_of(unit)).or_default();
                uses.all += 1;
                uses.capitalised += u32::from(accents.has_name_capital(before, unit));
                keys.push(key_of(unit));
            }
        }
    }
    let each = source.share / keys.len() as f32;
    keys.iter().for_each(|&key| tally.entry(key).or_default().frequency += each);
    keys
}

/// Returns the tokens in the order of their ids, without their weights. Each bare form is followed
/// by its accented variants, the most frequent first.
fn tokens(accents: &dyn Accents, tally: &Tally) -> Vec<Token> {
    let uses = |key: &u64| tally.get(key).copied().unwrap_or_default();
    let mut variants = FxHashMap::<u64, Vec<u64>>::default();
    for key in tally.keys() {
        let bare = accents.bare_key(*key);
        if uses(key).all >= if bare.is_some() { FEWEST_SYLLABLES } else { FEWEST_OTHERS } {
            let bare = bare.unwrap_or(*key);
            variants
                .entry(bare)
                .or_insert_with(|| vec![bare])
                .extend((*key != bare).then_some(key));
        }
    }
    let mut groups: Vec<_> = variants.into_values().collect();
    for keys in &mut groups {
        keys[1..].sort_by_key(|key| (Reverse(uses(key).frequency.to_bits()), *key));
        keys.truncate(MAX_VARIANTS);
    }
    let frequency = |keys: &[u64]| keys.iter().map(|key| uses(key).frequency).sum::<f32>();
    groups.sort_by_cached_key(|keys| (Reverse(frequency(keys).to_bits()), keys[0]));

    let mut tokens = vec![Token::default()];
    for keys in groups {
        let is_tried = |key: &&u64| uses(key).frequency >= RAREST_VARIANT * frequency(&keys);
        let doubt = (frequency(&keys) / uses(&keys[0]).frequency).ln().clamp(0.0, MAX_DOUBT);
        for (place, key) in (0..).zip(&keys) {
            let Uses { all, capitalised, .. } = uses(key);
            tokens.push(Token {
                key: *key,
                capital: round(((capitalised as f32 + 0.3) / (all as f32 + 1.0)).ln(), SCALE),
                doubt: if place == 0 { round(doubt, SCALE) } else { 0 },
                others: if place == 0 {
                    keys[1..].iter().filter(is_tried).count() as u8
                } else {
                    0
                },
                place,
                ..Token::default()
            });
        }
    }
    tokens.truncate(u16::MAX.into());
    tokens
}

/// Estimates the model and returns its sections. `english` lists common English words.
pub fn estimate(
    language: &'static Language,
    sources: &[Source],
    english: &[String],
) -> Result<FileBuilder> {
    let missing = || Error::Invalid(format!("{} has no accents to restore", language.name));
    let (scanner, accents) = (Scanner::of(language), language.accents.ok_or_else(missing)?);
    let mut tally = Tally::default();
    let texts: Vec<_> =
        sources.iter().map(|source| read(scanner, accents, source, &mut tally)).collect();
    let mut tokens = tokens(accents, &tally);
    let index = Table::build(&tokens[1..].iter().map(|token| token.key).collect::<Vec<_>>());
    for unit in english.iter().flat_map(|word| scanner.units_of(&code_points(word))) {
        let id = Table(&index).get(unit.key);
        tokens[id as usize].is_english = u8::from(id != 0);
    }
    let ids = |keys: &[u64]| keys.iter().map(|&key| Table(&index).get(key) as u16).collect();
    let models: Vec<_> = texts.iter().map(|keys| Counts::new(ids(keys))).collect();
    let each = || sources.iter().zip(&models);
    let probability =
        |gram| each().map(|(source, model)| source.share * model.probability(gram)).sum::<f32>();

    let mut kept: Vec<_> =
        each().flat_map(|(source, model)| model.frequent(source.fewest)).collect();
    kept.sort_unstable();
    kept.dedup();
    // A history's back-off weight is a ratio: the probability mass that its kept n-grams leave
    // over, divided by the mass that they leave over in the lower-order model.
    let mut left = FxHashMap::<Gram, (f32, f32)>::default();
    let log_ratio = |&gram: &Gram| {
        let (own, lower) = (probability(gram), probability(without_first(gram)));
        let left = left.entry(gram >> 16).or_insert((1.0, 1.0));
        *left = (left.0 - own, left.1 - lower);
        (own / lower).ln()
    };
    let ratios: Vec<_> = kept.iter().map(log_ratio).collect();
    let back_off =
        |gram| left.get(&gram).map_or(0.0, |left| (left.0.max(1e-3) / left.1.max(1e-3)).ln());
    for (id, token) in (0..).zip(&mut tokens).skip(1) {
        token.weight = ((probability(id).ln() + back_off(id)) * SCALE).round() as i16;
    }

    let (mut pairs, mut triples) = (Vec::new(), Vec::new());
    for (gram, ratio) in kept.into_iter().zip(ratios) {
        let weight = round(ratio - back_off(gram >> 16) + back_off(gram), SCALE);
        let [far, near, last] = [32, 16, 0].map(|shift| {
            let id = (gram >> shift) as u16;
            let place = tokens[usize::from(id)].place;
            (id - u16::from(place), place)
        });
        if gram >> 32 == 0 {
            pairs.push(([near, last], weight));
        } else if weight.unsigned_abs() > NEGLIGIBLE {
            triples.push(([far, near, last], weight));
        }
    }
    let ((pair_starts, pairs), (triple_starts, triples)) =
        (Grams::build(&pairs), Grams::build(&triples));
    let mut file = FileBuilder::default();
    file.add("ngrams.index", &index);
    file.add("ngrams.tokens", &tokens);
    file.add("ngrams.pair_starts", &pair_starts);
    file.add("ngrams.pairs", &pairs);
    file.add("ngrams.triple_starts", &triple_starts);
    file.add("ngrams.triples", &triples);
    Ok(file)
}
