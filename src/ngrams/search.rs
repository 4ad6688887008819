//! Builds the lattice of a line's accented variants, pruning it with a beam.

use super::{MAX_VARIANTS, Ngrams, SCALE, UNKNOWN};
use crate::lattice::Lattice;

/// The beam width: a path this far behind the best is dropped.
const BEAM: i16 = 6 * SCALE as i16;
/// Replaces the older token of a state if no trigram can start with it, so that such states merge.
const FORGOTTEN: u8 = u8::MAX;
/// Keeps the sums of a forged model inside 16 bits.
const MAX_WEIGHT: i16 = 1 << 10;
/// The weight of a variant that is not a candidate.
const NEVER: i16 = -8 * MAX_WEIGHT;

/// One unit of the input, and whether its accents may change.
#[derive(Clone, Copy)]
pub struct Choice {
    /// The id of the token as it was typed.
    pub id: u16,
    /// The cost of changing to another variant, or `None` if the unit must stay as typed.
    pub change: Option<i8>,
    /// Whether the unit has a capital that marks a name.
    pub is_name: bool,
}

/// A search state: the vertex shared by all paths that end in the same two variants.
#[derive(Clone, Copy)]
struct State {
    places: [u8; 2],
    /// The score of the state's best path, minus the score of the best path so far.
    score: i16,
    vertex: u32,
}

/// An arc into a state whose vertex has not been created yet.
#[derive(Clone, Copy)]
struct Step {
    places: [u8; 2],
    weight: i16,
    score: i16,
    from: u32,
}

impl Ngrams<'_> {
    /// Builds the lattice of a line. Each arc of a path but the last carries the id of a variant.
    pub fn lattice(&self, choices: &[Choice]) -> Lattice<u16> {
        // All buckets are looked up first, so that their cache misses overlap.
        let mut bare = [UNKNOWN; 3];
        let look_up = |choice: &Choice| {
            let place = self.token(choice.id).place % MAX_VARIANTS as u8;
            bare = [bare[1], bare[2], choice.id.wrapping_sub(place.into())];
            (place, self.pairs.bucket([bare[1], bare[2]]), self.triples.bucket(bare))
        };
        let columns: Vec<_> = choices.iter().map(look_up).collect();

        let (mut lattice, mut steps) = (Lattice::with_capacity(4 * choices.len()), Vec::new());
        let mut states = vec![State { places: [FORGOTTEN, 0], score: 0, vertex: 0 }];
        for (choice, (first, pairs, triples)) in choices.iter().zip(columns) {
            let id = |place: u8| choice.id.wrapping_add(place.wrapping_sub(first).into());
            let others = choice.change.map_or(0, |_| self.token(choice.id).others);
            let places = first..=first.saturating_add(others).min(MAX_VARIANTS as u8 - 1);
            let mut own = [NEVER; MAX_VARIANTS];
            for place in places {
                let token = self.token(id(place));
                own[usize::from(place)] = token.weight.clamp(-MAX_WEIGHT, MAX_WEIGHT)
                    + i16::from(choice.is_name) * i16::from(token.capital)
                    - i16::from(place > first) * i16::from(choice.change.unwrap_or(0));
            }

            steps.clear();
            let mut best = NEVER / 2;
            for &State { places: [far, near], score, vertex } in &states {
                let (mut weights, mut paired) = (own, 0u32);
                for (place, weight) in pairs.after(&[near]) {
                    weights[place] = own[place] + weight;
                    paired |= 1 << place;
                }
                if far != FORGOTTEN && paired != 0 {
                    for (place, weight) in triples.after(&[far, near]) {
                        let weight = weight * (paired >> place & 1) as i16;
                        weights[place] = weights[place].saturating_add(weight).clamp(NEVER, -NEVER);
                    }
                }
                best = best.max(score + weights.iter().copied().fold(i16::MIN, i16::max));
                let close = weights.iter().enumerate().fold(0u32, |close, (place, &weight)| {
                    close | u32::from(weight >= best - BEAM - score) << place
                });
                steps.extend(crate::support::bits(close.into()).map(|place| Step {
                    places: [if paired >> place & 1 == 1 { near } else { FORGOTTEN }, place as u8],
                    weight: weights[place],
                    score: score + weights[place],
                    from: vertex,
                }));
            }
            steps.retain(|step| step.score >= best - BEAM);
            steps.sort_by_key(|step| u16::from_be_bytes(step.places));
            states.clear();
            for arcs in steps.chunk_by(|a, b| a.places == b.places) {
                let (places, mut score) = (arcs[0].places, i16::MIN);
                for step in arcs {
                    lattice.add(step.from, step.weight.into(), id(places[1]));
                    score = score.max(step.score - best);
                }
                states.push(State { places, score, vertex: lattice.close() });
            }
        }
        states.iter().for_each(|state| lattice.add(state.vertex, 0.0, UNKNOWN));
        lattice.close();
        lattice
    }
}
