//! The forward-backward pass.

use super::{Arc, Lattice};

/// An arc that scores this far below the best arc into its vertex adds nothing at `f32` precision.
const NEGLIGIBLE: f64 = -25.0;

impl<L> Lattice<L> {
    /// Fills `marginals` with the probability that a path takes each arc, and returns the log of
    /// the summed weights of all paths. `score` may rule an arc out with minus infinity.
    pub fn marginals(&self, score: impl Fn(&Arc<L>) -> f32, marginals: &mut Vec<f32>) -> f64 {
        marginals.clear();
        marginals.resize(self.arcs.len(), 0.0);
        // Forward: each arc's share of the weight that reaches its vertex.
        let mut forward = Vec::with_capacity(self.ends.len());
        forward.push(0.0);
        let mut reached = Vec::new();
        for range in self.incoming() {
            reached.clear();
            let arcs = self.arcs[range.clone()].iter();
            reached.extend(arcs.map(|arc| forward[arc.from as usize] + f64::from(score(arc))));
            let top =
                reached.iter().fold(f64::NEG_INFINITY, |top, &s| if s > top { s } else { top });
            let (shares, mut sum) = (&mut marginals[range], 0.0);
            for (share, &score) in shares.iter_mut().zip(&reached) {
                if score - top > NEGLIGIBLE {
                    *share = if score == top { 1.0 } else { ((score - top) as f32).exp() };
                    sum += *share;
                }
            }
            if sum > 1.0 {
                shares.iter_mut().for_each(|share| *share /= sum);
            }
            forward.push(if sum > 1.0 { top + f64::from(sum.ln()) } else { top });
        }
        // Backward: each vertex divides its probability among its incoming arcs by those shares.
        let mut through = vec![0.0f32; self.ends.len()];
        through[self.last() as usize] = 1.0;
        for (vertex, range) in self.incoming().enumerate().rev() {
            // Flushing to zero keeps the products away from subnormal numbers, which are slow.
            let probability = if through[vertex + 1] < 1e-12 { 0.0 } else { through[vertex + 1] };
            for (arc, marginal) in self.arcs[range.clone()].iter().zip(&mut marginals[range]) {
                *marginal *= probability;
                through[arc.from as usize] += *marginal;
            }
        }
        forward[self.last() as usize]
    }
}
