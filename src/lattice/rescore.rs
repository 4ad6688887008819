//! Adds scores for whole paths to a lattice.

use super::{Arc, Lattice};

impl<L: Copy> Lattice<L> {
    /// Returns a lattice with the same paths, each extended by a final arc without a label. That
    /// arc has the path's score in `listed`, or `rest` if the path is not listed. At most 32
    /// distinct paths may be listed, by reference to this lattice's arcs. The first wins a tie.
    pub fn rescore(&self, listed: &[(Vec<&Arc<L>>, f32)], rest: f32) -> Lattice<Option<L>> {
        debug_assert!((1..=32).contains(&listed.len()));
        let takers = |arc: &Arc<L>| {
            let takes = |path: &[&Arc<L>]| path.iter().any(|&own| std::ptr::eq(own, arc));
            listed.iter().rev().fold(0, |mask, (path, _)| mask << 1 | u32::from(takes(path)))
        };
        // Each vertex is copied once for each set of listed paths that share a prefix ending there.
        // A copy is stored as that set's bit mask and the new vertex.
        let mut copies = vec![vec![(u32::MAX, 0)]];
        let mut lattice = Lattice::default();
        for range in self.incoming() {
            let mut arcs = Vec::new();
            for arc in &self.arcs[range] {
                let (takers, sources) = (takers(arc), &copies[arc.from as usize]);
                arcs.extend(sources.iter().map(|&(set, from)| (set & takers, from, arc)));
            }
            arcs.sort_by_key(|&(set, ..)| set.trailing_zeros());
            let copy = |arcs: &[(u32, u32, &Arc<L>)]| {
                arcs.iter()
                    .for_each(|&(_, from, arc)| lattice.add(from, arc.score, Some(arc.label)));
                (arcs[0].0, lattice.close())
            };
            copies.push(arcs.chunk_by(|a, b| a.0 == b.0).map(copy).collect());
        }
        for &(set, vertex) in &copies[self.last() as usize] {
            let own = listed.get(set.trailing_zeros() as usize);
            lattice.add(vertex, own.map_or(rest, |path| path.1), None);
        }
        lattice.close();
        lattice
    }
}
