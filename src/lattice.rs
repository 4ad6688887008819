//! The lattice and its search algorithms, independent of language and method.
//!
//! A [`Lattice`] is a graph of scored arcs. An arc may be a word, a tag or the transition between
//! two words, so one Viterbi search, one forward-backward pass and one n-best search serve all
//! methods and the trainer. [`semi_markov`] and [`trellis`] are dense lattices, packed for SIMD.

mod marginals;
mod nbest;
mod rescore;
pub mod semi_markov;
#[cfg(test)]
pub mod tests;
pub mod trellis;

use std::ops::Range;

use fearless_simd::Level;

/// A scored arc. The vertex that it enters follows from its index in `Lattice::arcs`.
#[derive(Clone, Copy, Debug)]
pub struct Arc<L> {
    /// The source vertex.
    pub from: u32,
    /// The arc's log-weight: higher is better.
    pub score: f32,
    /// What the arc represents, such as a word.
    pub label: L,
}

/// A graph whose paths run from vertex 0 to the last vertex. It is built vertex by vertex.
#[derive(Clone, Debug)]
pub struct Lattice<L> {
    /// All arcs, grouped by the vertex that they enter.
    pub arcs: Vec<Arc<L>>,
    /// For each vertex, the index in `arcs` at which its incoming arcs end.
    ends: Vec<u32>,
}

impl<L> Default for Lattice<L> {
    fn default() -> Self {
        Self { arcs: Vec::new(), ends: vec![0] }
    }
}

impl<L> Lattice<L> {
    /// An empty lattice with room for this many arcs and vertices.
    pub fn with_capacity(arcs: usize) -> Self {
        let mut lattice = Self::default();
        lattice.arcs.reserve(arcs);
        lattice.ends.reserve(arcs);
        lattice
    }

    /// Adds an arc into the vertex that the next `close` makes.
    #[inline]
    pub fn add(&mut self, from: u32, score: f32, label: L) {
        debug_assert!(from <= self.last(), "an arc must leave a vertex that exists");
        self.arcs.push(Arc { from, score, label });
    }

    /// Creates a vertex that all arcs added since the last `close` enter, and returns it.
    #[inline]
    pub fn close(&mut self) -> u32 {
        self.ends.push(self.arcs.len() as u32);
        self.last()
    }

    /// The vertex where paths end.
    pub fn last(&self) -> u32 {
        self.ends.len() as u32 - 1
    }

    /// Appends `other`, so that its paths start at the last vertex. `relabel` converts its labels.
    pub fn append<M>(&mut self, other: &Lattice<M>, relabel: impl Fn(&M) -> L) {
        let (shift, arcs) = (self.last(), self.arcs.len() as u32);
        let moved = |Arc { from, score, label }: &Arc<M>| Arc {
            from: from + shift,
            score: *score,
            label: relabel(label),
        };
        self.arcs.extend(other.arcs.iter().map(moved));
        self.ends.extend(other.ends[1..].iter().map(|end| end + arcs));
    }

    /// Returns a copy of the graph with converted labels.
    #[cfg(feature = "train")]
    pub fn relabelled<M>(&self, relabel: impl Fn(&L) -> M) -> Lattice<M> {
        let mut lattice = Lattice::default();
        lattice.append(self, relabel);
        lattice
    }

    /// Drops the arcs whose labels fail the test.
    pub fn retain(&mut self, keep: impl Fn(&L) -> bool) {
        let (mut start, mut kept) = (0, 0);
        for end in &mut self.ends {
            let arcs = &self.arcs[std::mem::replace(&mut start, *end as usize)..*end as usize];
            kept += arcs.iter().filter(|arc| keep(&arc.label)).count() as u32;
            *end = kept;
        }
        self.arcs.retain(|arc| keep(&arc.label));
    }

    /// For each vertex but the first, the indexes of the arcs that enter it.
    pub(crate) fn incoming(
        &self,
    ) -> impl DoubleEndedIterator<Item = Range<usize>> + ExactSizeIterator {
        self.ends.windows(2).map(|ends| ends[0] as usize..ends[1] as usize)
    }

    /// Returns the best path's margin over the second best, or infinity if there is only one path.
    pub fn lead(&self) -> f64 {
        let mut best_two = vec![[0.0, f64::NEG_INFINITY]];
        for arcs in self.incoming() {
            let through =
                |arc: &Arc<L>| best_two[arc.from as usize].map(|s| s + f64::from(arc.score));
            let scores = self.arcs[arcs].iter().flat_map(through);
            best_two.push(scores.fold([f64::NEG_INFINITY; 2], |[first, second], score| {
                [first.max(score), second.max(first.min(score))]
            }));
        }
        let [first, second] = best_two[self.last() as usize];
        first - second
    }

    /// Returns the arcs of the best path, by Viterbi search. Ties go to the first arc added.
    pub fn best_path(&self) -> Vec<&Arc<L>> {
        let mut best = Vec::with_capacity(self.ends.len());
        best.push((0.0, None));
        for arcs in self.incoming() {
            let top = self.arcs[arcs].iter().fold((f64::NEG_INFINITY, None), |top, arc| {
                let score = best[arc.from as usize].0 + f64::from(arc.score);
                if score > top.0 { (score, Some(arc)) } else { top }
            });
            best.push(top);
        }
        let entering = |vertex: u32| best[vertex as usize].1;
        let mut path: Vec<_> =
            std::iter::successors(entering(self.last()), |arc| entering(arc.from)).collect();
        path.reverse();
        path
    }
}

/// Lists the SIMD instruction sets that the packed searches can use on this processor, with names.
#[cfg_attr(not(feature = "python"), allow(dead_code, reason = "only Python and the tests call it"))]
pub fn levels() -> Vec<(&'static str, Level)> {
    let best = Level::new();
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    let others = [
        best.as_sse4_2().map(|simd| ("sse4.2", Level::Sse4_2(simd))),
        best.as_avx2().map(|simd| ("avx2", Level::Avx2(simd))),
    ];
    #[cfg(not(any(target_arch = "x86", target_arch = "x86_64")))]
    let others = [Some(("best", best))];
    [("baseline", Level::baseline())].into_iter().chain(others.into_iter().flatten()).collect()
}
