//! The n best paths.

use std::collections::BinaryHeap;

use rustc_hash::FxHashSet;

use super::{Arc, Lattice};
use crate::support::hash::mix;

/// One of the best paths to a vertex: its last arc, and the rank of the rest of the path at that
/// arc's source. `path_hash` is a hash of the path's `identity` values.
#[derive(Clone, Copy)]
struct Partial {
    score: f64,
    path_hash: u64,
    arc: u32,
    rank: u32,
}

/// Maps a score to an integer that sorts in the same order, for the heap.
fn order(score: f64) -> i64 {
    let bits = score.to_bits() as i64;
    bits ^ ((bits >> 63) as u64 >> 1) as i64
}

impl<L> Lattice<L> {
    /// Returns the best `n` paths with their scores, best first. Paths whose arcs give the same
    /// sequence of `identity` values count once; arcs that give `None` are left out of it.
    pub fn nbest(
        &self,
        n: usize,
        identity: impl Fn(&L) -> Option<u64>,
    ) -> Vec<(Vec<&Arc<L>>, f64)> {
        let mut best = vec![vec![Partial { score: 0.0, path_hash: 0, arc: 0, rank: 0 }]];
        let (mut heap, mut seen) = (BinaryHeap::new(), FxHashSet::default());
        for range in self.incoming() {
            let extend = |index: u32, rank: u32| {
                let arc = &self.arcs[index as usize];
                let before = best[arc.from as usize].get(rank as usize)?;
                let path_hash =
                    identity(&arc.label).map_or(before.path_hash, |id| mix(before.path_hash, id));
                Some(Partial {
                    score: before.score + f64::from(arc.score),
                    path_hash,
                    arc: index,
                    rank,
                })
            };
            let queued = |p: Partial| (order(p.score), std::cmp::Reverse(p.arc), p.rank);
            heap.clear();
            seen.clear();
            heap.extend(range.filter_map(|arc| extend(arc as u32, 0)).map(queued));
            let mut kept = Vec::new();
            while kept.len() < n
                && let Some((_, arc, rank)) = heap.pop()
            {
                kept.extend(extend(arc.0, rank).filter(|partial| seen.insert(partial.path_hash)));
                heap.extend(extend(arc.0, rank + 1).map(queued));
            }
            best.push(kept);
        }
        let trace = |last: &Partial| {
            let (mut path, mut partial, mut vertex) = (Vec::new(), last, self.last());
            while vertex != 0 {
                let arc = &self.arcs[partial.arc as usize];
                path.push(arc);
                vertex = arc.from;
                partial = &best[vertex as usize][partial.rank as usize];
            }
            path.reverse();
            (path, last.score)
        };
        best[self.last() as usize].iter().map(trace).collect()
    }
}
