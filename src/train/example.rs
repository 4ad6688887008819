//! A training example, and the gradient of its log-likelihood.

use rustc_hash::FxHashMap;

use crate::lattice::{Arc, Lattice};
use crate::support::hash::mix;

/// Assigns weight indexes to features as they are first seen. Each feature has a row of consecutive
/// weights.
#[derive(Default)]
pub struct Features {
    rows: FxHashMap<u64, u32>,
    /// The number of weights.
    pub len: usize,
}

impl Features {
    /// Returns the index of a feature's first weight. A new feature gets a row of `width` weights.
    #[inline]
    pub fn add(&mut self, key: u64, width: usize) -> u32 {
        *self.rows.entry(key).or_insert_with(|| {
            self.len += width;
            (self.len - width) as u32
        })
    }
}

/// Features with their fitted weights.
pub struct Weights {
    /// Where each feature's row starts.
    pub features: Features,
    /// The weights.
    pub values: Vec<f32>,
}

impl Weights {
    /// Returns the weights from the start of a feature's row onwards, if the feature was seen.
    pub fn row(&self, key: u64) -> Option<&[f32]> {
        self.values.get(*self.features.rows.get(&key)? as usize..)
    }

    /// Returns the weight of a feature that has a single weight, or 0 if it was never seen.
    pub fn get(&self, key: u64) -> f32 {
        self.row(key).map_or(0.0, |row| row[0])
    }

    /// Returns the keys of all features, in the order in which they were first seen.
    pub fn keys(&self) -> Vec<u64> {
        let mut keys: Vec<_> = self.features.rows.keys().copied().collect();
        keys.sort_unstable_by_key(|key| self.features.rows[key]);
        keys
    }
}

/// The index of the sum that is always 0.
pub const ZERO: u32 = 0;

/// The label of an arc in an example: the terms of its score, and its mistakes.
#[derive(Clone, Copy)]
pub struct Terms {
    /// The indexes of the sums that are added to the arc's score.
    pub sums: [u32; 4],
    /// The number of mistakes on the arc. The likelihood is that of all paths without mistakes.
    pub mistakes: u8,
}

/// Sums of weights, which many arcs can share.
#[derive(Default)]
pub struct Sums {
    /// The index of each feature's first weight, group after group.
    rows: Vec<u32>,
    /// For each group, the number of its features and the width of their rows.
    groups: Vec<(u32, u32)>,
    count: u32,
}

impl Sums {
    /// Adds a group of features, whose rows add up to `width` sums. Returns the first sum's index.
    pub fn add(&mut self, width: usize, rows: impl IntoIterator<Item = u32>) -> u32 {
        let before = self.rows.len();
        self.rows.extend(rows);
        self.groups.push(((self.rows.len() - before) as u32, width as u32));
        self.count += width as u32;
        1 + self.count - width as u32
    }

    /// Applies dropout, so that the model relies on no single feature. Each feature is dropped with
    /// probability `share`, except in groups of fewer than four.
    pub fn thin(&mut self, share: f32, mut seed: u64) {
        let (mut read, mut written) = (0, 0);
        for (count, _) in &mut self.groups {
            let (first, rows) = (written, read..read + *count as usize);
            read = rows.end;
            for row in rows {
                seed = mix(seed, 0);
                self.rows[written] = self.rows[row];
                written += usize::from(*count < 4 || (seed >> 48) as f32 >= share * 65536.0);
            }
            *count = (written - first) as u32;
        }
    }

    /// Iterates over the groups, giving each one's rows and the indexes of its sums.
    fn each(&self) -> impl Iterator<Item = (&[u32], std::ops::Range<usize>)> {
        self.groups.iter().scan((0, 1), |(row, sum), &(rows, width)| {
            (*row, *sum) = (*row + rows as usize, *sum + width as usize);
            Some((&self.rows[*row - rows as usize..*row], *sum - width as usize..*sum))
        })
    }
}

/// A lattice whose arcs are scored by sums of weights.
pub struct Example {
    /// The lattice. Each arc's own score is fixed, and the sums are added to it.
    pub lattice: Lattice<Terms>,
    /// The sums that the arcs refer to.
    pub sums: Sums,
    /// The softmax margin. In training a path gains this much for each mistake, so the gold path
    /// must beat it by as much.
    pub margin: f32,
}

/// Buffers that are reused from example to example.
#[derive(Default)]
pub struct Scratch {
    sums: Vec<f32>,
    all: Vec<f32>,
    gold: Vec<f32>,
}

impl Example {
    /// Returns the negative log-likelihood. Calls `gradient` with the start and the gradient of
    /// each row of weights, unless that gradient is negligible. If no path fits the labels, the
    /// loss is 0 and there is no gradient.
    pub fn loss(
        &self,
        weights: &[f32],
        scratch: &mut Scratch,
        mut gradient: impl FnMut(usize, &[f32]),
    ) -> f64 {
        let Scratch { sums, all, gold } = scratch;
        let margin = self.margin;
        sums.clear();
        sums.resize(1 + self.sums.count as usize, 0.0);
        for (rows, range) in self.sums.each() {
            match &mut sums[range] {
                [sum] => *sum = rows.iter().map(|&row| weights[row as usize]).sum(),
                sums => rows.iter().for_each(|&row| add(sums, &weights[row as usize..])),
            }
        }
        let score = |arc: &Arc<Terms>| {
            arc.label.sums.iter().fold(arc.score, |all, &sum| all + sums[sum as usize])
        };
        let labelled = self.lattice.marginals(
            |arc| if arc.label.mistakes == 0 { score(arc) } else { f32::NEG_INFINITY },
            gold,
        );
        if labelled == f64::NEG_INFINITY {
            return 0.0;
        }
        let total =
            self.lattice.marginals(|arc| score(arc) + margin * f32::from(arc.label.mistakes), all);

        let slopes = sums;
        slopes.fill(0.0);
        for ((arc, all), gold) in self.lattice.arcs.iter().zip(all).zip(gold) {
            if *all != *gold {
                arc.label.sums.iter().for_each(|&sum| slopes[sum as usize] += *all - *gold);
            }
        }
        for (rows, range) in self.sums.each() {
            if slopes[range.clone()].iter().any(|slope| slope.abs() > 1e-6) {
                rows.iter().for_each(|&row| gradient(row as usize, &slopes[range.clone()]));
            }
        }
        total - labelled
    }
}

/// Adds `values` to `sums` element by element, up to the shorter length.
#[inline]
pub fn add(sums: &mut [f32], values: &[f32]) {
    sums.iter_mut().zip(values).for_each(|(sum, value)| *sum += value);
}
