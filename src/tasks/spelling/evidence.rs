//! Finds the pieces that may be typos, and computes the features of each candidate correction.
//!
//! A candidate's score is a weighted sum of its features. The recipes fit the weights.

use std::cell::LazyCell;
use std::ops::Range;

use super::context::{Context, Fit};
use super::neighbours;
use super::tables::{FEATURES, FIRST_TYPO, Features, Neighbour, Tables};
use crate::languages::orthography::{Correction, CorrectionKind, Id, Passage};
use crate::text::Kind;

/// One common word, or a sequence of two, is not checked if its bigram strengths, including those
/// with its neighbours, sum to this much.
const GOOD_FIT: [f32; 2] = [0.5, -2.0];
/// The amount added to `GOOD_FIT` with an n-gram model, which knows far more bigrams.
const BETTER_FIT: f32 = 3.0;
/// A word with a lower log-probability is suspect wherever it stands.
pub const RARE: f32 = -13.0;
/// A candidate is dropped if it raises the log-probability by less than this.
const LEAST_GAIN: f32 = 1.0;
/// The number of pieces on either side that are searched for the same word.
const NEARBY: usize = 80;
/// The number of pieces on either side used to judge whether the tables cover this kind of text.
const CLOSE: usize = 15;

/// A sequence of pieces that may be one misspelt word.
pub struct Suspect {
    pub pieces: Range<usize>,
    pub kind: CorrectionKind,
    /// The word id and the features of each candidate correction.
    pub candidates: Vec<(u32, Features)>,
}

impl Suspect {
    /// Returns the suspect for a range of pieces, if they may be changed and have a candidate.
    pub fn of(
        context: Context,
        passage: &Passage,
        pieces: Range<usize>,
        buffer: &mut Vec<Neighbour>,
    ) -> Option<Self> {
        let own = &passage.pieces[pieces.clone()];
        if !own.iter().all(|piece| piece.is_open && piece.may_be_typo) {
            return None;
        }
        let similar = match own {
            [piece] if piece.id.word != 0 => context.tables.neighbours(piece.id.word),
            _ => {
                neighbours::find(
                    context.tables,
                    context.orthography,
                    passage.form(pieces.clone()),
                    buffer,
                );
                buffer
            }
        };
        let candidates = weigh(context, passage, pieces.clone(), similar);
        let is_known = own.iter().all(|piece| piece.is_known);
        let kind = if is_known { CorrectionKind::RealWord } else { CorrectionKind::NonWord };
        (!candidates.is_empty()).then_some(Self { pieces, kind, candidates })
    }

    /// Returns the score of a candidate.
    pub fn score(&self, tables: &Tables, features: &Features) -> f32 {
        let weights = tables.weights(self.kind == CorrectionKind::RealWord);
        features.iter().zip(weights).map(|(feature, weight)| feature * weight).sum()
    }

    /// Ranks the candidates, and returns them as a correction.
    pub fn correction(&self, tables: &Tables) -> Correction {
        let scored = |(id, features): &(u32, Features)| {
            (tables.letters(*id).to_vec(), self.score(tables, features))
        };
        Correction::new(
            self.pieces.clone(),
            self.kind,
            self.candidates.iter().map(scored).collect(),
        )
    }
}

/// Calls `visit` with each suspect that has a candidate.
pub fn each_suspect(
    context: Context,
    passage: &Passage,
    real_words: bool,
    mut visit: impl FnMut(Suspect),
) {
    let (pieces, mut similar) = (&passage.pieces, Vec::new());
    pieces.windows(2).for_each(|two| context.prefetch_pair(two[0].id, two[1].id.word));
    let links: Vec<_> = pieces.windows(2).map(|two| context.pair(two[0].id, two[1].id).0).collect();
    let margin = if context.ngrams.is_empty() { 0.0 } else { BETTER_FIT };
    for first in 1..pieces.len() - 1 {
        let (mut is_known, mut is_odd) = (true, false);
        for end in (first + 1..pieces.len()).take(context.most_pieces()) {
            let last = &pieces[end - 1];
            is_known &= last.is_known;
            is_odd |= !last.is_known || context.own_of_piece(passage, end - 1) < RARE;
            let holds_together = end - first > 1 && links[end - 2] > 0.0 && !is_odd;
            if !(last.is_open && last.may_be_typo) || holds_together {
                break;
            }
            let fit = links[first - 1..end].iter().sum::<f32>();
            let is_weak = GOOD_FIT.get(end - first - 1).is_some_and(|&good| fit < good + margin);
            if !(is_odd || is_weak) || is_known && !real_words {
                continue;
            }
            Suspect::of(context, passage, first..end, &mut similar)
                .into_iter()
                .for_each(&mut visit);
        }
    }
}

fn weigh(
    context: Context,
    passage: &Passage,
    place: Range<usize>,
    similar: &[Neighbour],
) -> Vec<(u32, Features)> {
    if similar.is_empty() {
        return Vec::new();
    }
    let (pieces, written) = (&passage.pieces, context.fit_as_written(passage, place.clone()));
    let (own, letters) = (&pieces[place.clone()], passage.form(place.clone()));
    let is_common = written.own > RARE;
    let nearby = || {
        let before = place.start.saturating_sub(NEARBY)..place.start;
        before.chain(place.end..pieces.len().min(place.end + NEARBY))
    };
    let flag = |is_so: bool| f32::from(u8::from(is_so));
    let ends = |fit: &Fit| fit.ends.map(|end| end.unwrap_or(0.0));
    let met = |fit: &Fit| fit.ends.iter().flatten().count() as f32;
    let is_strange = |index: usize| pieces[index].is_proper || !pieces[index].is_known;
    let (before, after) = (pieces[place.start - 1].id, pieces[place.end].id);
    for &Neighbour { id: word, .. } in similar {
        context.prefetch_pair(before, word);
        context.prefetch_pair(Id { word, token: 0 }, after.word);
    }
    let makes_word = |id| flag(context.is_word(before, id) || context.is_word(id, after));
    // The share of nearby bigrams that are unattested. If it is high, a missing bigram is weak
    // evidence of a typo.
    let strangeness = LazyCell::new(|| {
        let near = place.start.saturating_sub(CLOSE)..pieces.len().min(place.end + CLOSE);
        let pairs = pieces[near].windows(2).filter(|two| two.iter().all(|p| p.kind == Kind::Word));
        let unmet = pairs.map(|two| flag(!context.pair(two[0].id, two[1].id).1));
        let (sum, count) = unmet.fold((0.0, 1.0), |(sum, count), one| (sum + one, count + 1.0));
        sum / count
    });
    let neighbour = |index: usize| context.own_of_piece(passage, index) + 10.0;
    let evidence = |&Neighbour { id: word, typo, more }: &Neighbour| {
        let id = context.id_of_word(word);
        // A candidate with no attested bigram on either side cannot outweigh a common word.
        if is_common && !context.pair(before, id).1 && !context.pair(id, after).1 {
            return None;
        }
        if own[0].needs_compound && makes_word(id) <= makes_word(own[0].id) {
            return None;
        }
        let meant = context.fit(passage, place.clone(), &[id]);
        let gain = meant.total() - written.total();
        if gain < LEAST_GAIN {
            return None;
        }
        let shared: [f32; FIRST_TYPO] = [
            1.0,
            gain,
            meant.own + 10.0,
            written.own + 10.0,
            ends(&meant)[0].min(ends(&meant)[1]),
            met(&meant),
            meant.triples,
            ends(&written)[0].max(ends(&written)[1]),
            met(&written),
            written.triples,
            passage.chattiness,
            flag(own.iter().any(|piece| piece.is_proper)),
            flag(own.iter().any(|piece| piece.is_listed)),
            flag(own.len() > 1),
            (letters.len() as f32 / 4.0).ln(),
            flag(nearby().any(|index| passage.word(index) == letters)),
            flag(nearby().any(|index| pieces[index].id.word == word)),
            flag(is_strange(place.start - 1) || is_strange(place.end)),
            f32::from(more),
            makes_word(own[0].id),
            makes_word(id),
            *strangeness,
            neighbour(place.start - 1).min(neighbour(place.end)),
            ends(&meant)[0].max(ends(&meant)[1]),
        ];
        let mut features = [0.0; FEATURES.len()];
        features[..FIRST_TYPO].copy_from_slice(&shared);
        features[(FIRST_TYPO + usize::from(typo)).min(FEATURES.len() - 1)] = 1.0;
        Some((word, features))
    };
    similar.iter().filter_map(evidence).collect()
}
