//! Builds a lattice from the candidates of a line, for both the search and the trainer.
//!
//! A bigram feature sees only the surface and the tag of a word. So all words that end at one
//! position with the same surface and tag share a vertex, as do those that start at one position,
//! and the many unknown substrings of a reopened range need few transitions between them.

use super::candidates::{Candidate, RARE};
use super::features::Step;
use crate::lattice::Lattice;
use crate::support::bits;

/// Gives the arcs their scores and labels.
pub trait Scorer {
    /// What an arc stands for.
    type Label;
    /// A handle on a row of bigram weights.
    type Row: Copy;

    /// Prepares the scorer for the nodes of a candidate.
    fn word(&mut self, candidate: &Candidate);
    /// Scores the candidate last passed to `word`, with one of its tags.
    fn node(&mut self, candidate: &Candidate, tag: u8) -> (f32, Self::Label);
    /// Looks up a row of bigram weights.
    fn row(&mut self, step: Step) -> Self::Row;
    /// Scores the transition between two nodes. Each weight is given as a row and a tag in it.
    fn step(&mut self, weights: [(Self::Row, u8); 3]) -> (f32, Self::Label);
}

/// A node that is waiting for the vertex at its end.
struct Pending<L> {
    surface: u32,
    tag: u8,
    from: u32,
    score: f32,
    label: L,
}

/// Builds the lattice of a line of `len` units from its candidates, which are sorted by start.
pub fn build<S: Scorer>(len: usize, candidates: &[Candidate], scorer: &mut S) -> Lattice<S::Label> {
    let mut lattice = Lattice::default();
    let mut pending: Vec<Vec<Pending<S::Label>>> = (0..=len).map(|_| Vec::new()).collect();
    // The states that end at the current position: surface, tag, vertex and row.
    let mut ended = Vec::new();
    let mut pairs = Vec::new();
    let nothing = scorer.row(Step::Nothing);
    for starting in candidates.chunk_by(|a, b| a.units.start == b.units.start) {
        let place = starting[0].units.start;
        ended.clear();
        let mut arrivals = std::mem::take(&mut pending[place]);
        arrivals.sort_by_key(|node| (node.surface, node.tag));
        let mut arrivals = arrivals.into_iter().peekable();
        while let Some(Pending { surface, tag, from, score, label }) = arrivals.next() {
            lattice.add(from, score, label);
            if arrivals.peek().is_none_or(|next| (next.surface, next.tag) != (surface, tag)) {
                ended.push((surface, tag, lattice.close(), scorer.row(Step::Before(surface, tag))));
            }
        }
        if ended.is_empty() && place > 0 {
            continue;
        }
        // For each tag, the vertex that rare words starting here share. 0 means none yet, since
        // vertex 0 is only ever the start of the line.
        let mut rare_vertices = [0; crate::lexicon::MAX_TAGS];
        for candidate in starting {
            let second = candidate.surface;
            pairs.clear();
            pairs.extend(ended.iter().map(|&(first, tag, ..)| {
                if first == RARE || second == RARE {
                    nothing
                } else {
                    scorer.row(Step::Pair(first, tag, second))
                }
            }));
            scorer.word(candidate);
            for tag in bits(candidate.tags).map(|tag| tag as u8) {
                let mut from = if second == RARE { rare_vertices[usize::from(tag)] } else { 0 };
                if from == 0 && place > 0 {
                    let after = scorer.row(Step::After(second, tag));
                    for (&(_, previous, vertex, before), &pair) in ended.iter().zip(&pairs) {
                        let (score, label) =
                            scorer.step([(before, tag), (after, previous), (pair, tag)]);
                        lattice.add(vertex, score, label);
                    }
                    from = lattice.close();
                    if second == RARE {
                        rare_vertices[usize::from(tag)] = from;
                    }
                }
                let (score, label) = scorer.node(candidate, tag);
                pending[candidate.units.end].push(Pending {
                    surface: second,
                    tag,
                    from,
                    score,
                    label,
                });
            }
        }
    }
    for node in pending.swap_remove(len) {
        lattice.add(node.from, node.score, node.label);
    }
    lattice.close();
    lattice
}
