//! A training example, and the gradient of its log-likelihood.

use rustc_hash::FxHashMap;

use crate::lattice::{Arc, Lattice};
use crate::support::hash::mix;

/// Numbers the weights of features as they are met. A feature has a row of weights side by side.
#[derive(Default)]
pub struct Features {
    rows: FxHashMap<u64, u32>,
    /// The number of weights.
    pub len: usize,
}

impl Features {
    /// The first weight of a feature's row, which is made if it is new.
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
    /// The weights from the start of a feature's row on, if the feature was met.
    pub fn row(&self, key: u64) -> Option<&[f32]> {
        self.values.get(*self.features.rows.get(&key)? as usize..)
    }

    /// The weight of a feature with a row of one, or 0.
    pub fn get(&self, key: u64) -> f32 {
        self.row(key).map_or(0.0, |row| row[0])
    }

    /// The keys of all features, in the order in which they were met.
    pub fn keys(&self) -> Vec<u64> {
        let mut keys: Vec<_> = self.features.rows.keys().copied().collect();
        keys.sort_unstable_by_key(|key| self.features.rows[key]);
        keys
    }
}

/// The sum that is always 0.
pub const ZERO: u32 = 0;

/// What an arc of an example scores.
#[derive(Clone, Copy)]
pub struct Terms {
    /// The sums that it adds up.
    pub sums: [u32; 4],
    /// How many mistakes it stands for. The likelihood is that of all paths that make none.
    pub mistakes: u8,
}

/// Sums of weights, which many arcs can share.
#[derive(Default)]
pub struct Sums {
    /// The first weight of each feature, group after group.
    rows: Vec<u32>,
    /// For each group, the number of its features and their width.
    groups: Vec<(u32, u32)>,
    count: u32,
}

impl Sums {
    /// Adds up the rows of some features, which gives `width` sums. Returns the first.
    pub fn add(&mut self, width: usize, rows: impl IntoIterator<Item = u32>) -> u32 {
        let before = self.rows.len();
        self.rows.extend(rows);
        self.groups.push(((self.rows.len() - before) as u32, width as u32));
        self.count += width as u32;
        1 + self.count - width as u32
    }

    /// Leaves features out at random, so that none is relied on alone.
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

    /// Each group's rows, with the sums that they feed.
    fn each(&self) -> impl Iterator<Item = (&[u32], std::ops::Range<usize>)> {
        self.groups.iter().scan((0, 1), |(row, sum), &(rows, width)| {
            (*row, *sum) = (*row + rows as usize, *sum + width as usize);
            Some((&self.rows[*row - rows as usize..*row], *sum - width as usize..*sum))
        })
    }
}

/// A lattice whose arcs score sums of weights.
pub struct Example {
    /// The arcs. Their own scores are fixed, and the weights add to them.
    pub lattice: Lattice<Terms>,
    /// What they add up.
    pub sums: Sums,
    /// What a path gains in training for each mistake, so that the labels must beat it by as much.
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
    /// Returns minus the log-likelihood, and calls `gradient` with its slopes along each row of
    /// weights that matters. An example whose labels fit no path teaches nothing.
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

/// Adds `values` to `sums`, as far as both go.
#[inline]
pub fn add(sums: &mut [f32], values: &[f32]) {
    sums.iter_mut().zip(values).for_each(|(sum, value)| *sum += value);
}
