//! Fits the weights of a lattice CRF. Both optimisers give the same result on every run.

use std::cell::RefCell;

use argmin::core::{CostFunction, Executor, Gradient};
use argmin::solver::linesearch::MoreThuenteLineSearch;
use argmin::solver::quasinewton::LBFGS;

use super::example::{Example, Features, Scratch, Weights, add};
use super::{Progress, report};
use crate::error::{Error, Result};
use crate::support::hash::mix;

/// The number of threads that sum the gradient. It is the same on every machine, since the order of
/// floating-point additions affects the result.
const SHARDS: usize = 4;
/// How many steps L-BFGS remembers.
const MEMORY: usize = 6;

/// An algorithm that fits weights, with its settings.
#[derive(Clone, Copy, Debug)]
pub enum Optimiser {
    /// L-BFGS, which maximises the penalised likelihood. It keeps every example in memory.
    Lbfgs {
        /// The variance of the Gaussian prior.
        variance: f32,
        /// The maximum number of iterations.
        iterations: usize,
    },
    /// Stochastic gradient descent, which builds each example on demand and so suits large corpora.
    AdaGrad {
        /// The learning rate: the size of a weight's first step.
        rate: f32,
        /// The number of passes over the corpus.
        epochs: usize,
        /// The seed for the order of the examples and for dropout.
        seed: u64,
        /// The share of an example's features that are dropped at random.
        dropout: f32,
    },
}

impl Optimiser {
    /// Fits weights to the `count` examples that `example` builds.
    pub fn fit(
        self,
        stage: &str,
        count: usize,
        mut example: impl FnMut(usize, &mut Features) -> Example,
        progress: Progress,
    ) -> Result<Weights> {
        let mut features = Features::default();
        let values = match self {
            Self::Lbfgs { variance, iterations } => {
                let mut examples = Vec::with_capacity(count);
                for index in 0..count {
                    report(progress, stage, 0, iterations)?;
                    examples.push(example(index, &mut features));
                }
                lbfgs(&examples, features.len, variance, iterations, &mut |done| {
                    report(progress, stage, done, iterations)
                })?
            }
            Self::AdaGrad { rate, epochs, seed, dropout } => {
                let mut descent = Descent::default();
                let mut order: Vec<_> = (0..count).collect();
                for epoch in 0..epochs {
                    order.sort_by_cached_key(|&index| {
                        mix(mix(mix(seed, epoch as u64), index as u64), 0)
                    });
                    for (done, &index) in order.iter().enumerate() {
                        report(progress, stage, epoch * count + done, epochs * count)?;
                        let mut example = example(index, &mut features);
                        example.sums.thin(dropout, mix(seed, (epoch * count + done) as u64));
                        // The rate decays to zero, so that the last examples have no undue
                        // influence.
                        let left = 1.0 - (epoch * count + done) as f32 / (epochs * count) as f32;
                        descent.step(&example, features.len, rate * (2.0 * left).min(1.0));
                    }
                }
                descent.weights
            }
        };
        Ok(Weights { features, values })
    }
}

#[derive(Default)]
struct Descent {
    weights: Vec<f32>,
    /// For each weight: its gradient in the current example, and the sum of its squared gradients.
    slopes: Vec<[f32; 2]>,
    touched: Vec<std::ops::Range<usize>>,
    scratch: Scratch,
}

impl Descent {
    /// The initial sum of squares. It keeps a tiny first gradient from causing a full-size step.
    const DAMPING: f32 = 0.03;

    fn step(&mut self, example: &Example, size: usize, rate: f32) {
        let Self { weights, slopes, touched, scratch } = self;
        weights.resize(size, 0.0);
        slopes.resize(size, [0.0, Self::DAMPING]);
        example.loss(weights, scratch, |row, gradient| {
            slopes[row..].iter_mut().zip(gradient).for_each(|([slope, _], more)| *slope += more);
            touched.push(row..row + gradient.len());
        });
        for row in touched.drain(..) {
            for (weight, [slope, squares]) in weights[row.clone()].iter_mut().zip(&mut slopes[row])
            {
                *squares += *slope * *slope;
                *weight -= rate * std::mem::take(slope) / squares.sqrt();
            }
        }
    }
}

/// Returns the examples' negative log-likelihood plus the prior's penalty, and its gradient.
pub fn objective(examples: &[Example], weights: &[f32], variance: f32) -> (f64, Vec<f32>) {
    let shard = |first: usize| {
        let (mut gradient, mut scratch) = (vec![0.0; weights.len()], Scratch::default());
        let losses = examples.iter().skip(first).step_by(SHARDS);
        let loss: f64 = losses
            .map(|e| e.loss(weights, &mut scratch, |row, slopes| add(&mut gradient[row..], slopes)))
            .sum();
        (loss, gradient)
    };
    let mut loss = weights.iter().map(|&w| f64::from(w * w / (2.0 * variance))).sum();
    let mut gradient: Vec<_> = weights.iter().map(|weight| weight / variance).collect();
    std::thread::scope(|scope| {
        for thread in std::array::from_fn::<_, SHARDS, _>(|first| scope.spawn(move || shard(first)))
        {
            let part = thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic));
            loss += part.0;
            add(&mut gradient, &part.1);
        }
    });
    (loss, gradient)
}

/// A vector of weights, with its loss and gradient.
#[derive(Default)]
struct Point {
    weights: Vec<f32>,
    loss: f64,
    gradient: Vec<f32>,
}

struct Search<'a> {
    examples: &'a [Example],
    variance: f32,
    /// The last point evaluated. The solver asks for the loss and the gradient separately, but one
    /// pass computes both.
    last: Point,
    best: Option<(f64, Vec<f32>)>,
    passes: usize,
    report: &'a mut dyn FnMut(usize) -> Result<()>,
    interrupted: bool,
}

impl Search<'_> {
    fn visit(&mut self, weights: &[f32]) -> Result<&Point> {
        if self.last.weights != weights {
            self.passes += 1;
            (self.report)(self.passes).inspect_err(|_| self.interrupted = true)?;
            let (loss, gradient) = objective(self.examples, weights, self.variance);
            self.last = Point { weights: weights.to_vec(), loss, gradient };
            if self.best.as_ref().is_none_or(|best| loss < best.0) {
                self.best = Some((loss, weights.to_vec()));
            }
        }
        Ok(&self.last)
    }
}

struct Problem<'a, 'b>(&'a RefCell<Search<'b>>);

impl CostFunction for Problem<'_, '_> {
    type Param = Vec<f32>;
    type Output = f32;

    fn cost(&self, weights: &Vec<f32>) -> std::result::Result<f32, argmin::core::Error> {
        Ok(self.0.borrow_mut().visit(weights)?.loss as f32)
    }
}

impl Gradient for Problem<'_, '_> {
    type Param = Vec<f32>;
    type Gradient = Vec<f32>;

    fn gradient(&self, weights: &Vec<f32>) -> std::result::Result<Vec<f32>, argmin::core::Error> {
        Ok(self.0.borrow_mut().visit(weights)?.gradient.clone())
    }
}

fn lbfgs(
    examples: &[Example],
    size: usize,
    variance: f32,
    iterations: usize,
    report: &mut dyn FnMut(usize) -> Result<()>,
) -> Result<Vec<f32>> {
    if size == 0 {
        return Ok(Vec::new());
    }
    let search = RefCell::new(Search {
        examples,
        variance,
        last: Point::default(),
        best: None,
        passes: 0,
        report,
        interrupted: false,
    });
    let solver = LBFGS::new(MoreThuenteLineSearch::new(), MEMORY);
    // The line search fails with an error once the gains are below the precision of `f32`. The best
    // point so far is then the answer.
    let _ = Executor::new(Problem(&search), solver)
        .configure(|state| state.param(vec![0.0; size]).max_iters(iterations as u64))
        .run();
    let Search { best, interrupted, .. } = search.into_inner();
    best.filter(|_| !interrupted).map(|best| best.1).ok_or(Error::Interrupted)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::lattice::Lattice;
    use crate::lattice::tests::shapes;
    use crate::support::testing::seeded;
    use crate::train::example::{Sums, Terms, ZERO};

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn the_gradient_is_that_of_finite_differences(shape in shapes(), weights in prop::array::uniform5(-1.0..1.0f32), margin in 0.0..2.0f32) {
            let (mut lattice, mut sums) = (Lattice::default(), Sums::default());
            for arcs in &shape {
                for (rank, &(back, score)) in arcs.iter().enumerate() {
                    let sum = sums.add(1, [score.to_bits() % 5, back]);
                    let terms = Terms { sums: [sum, ZERO, ZERO, ZERO], mistakes: rank as u8 };
                    lattice.add(lattice.last().saturating_sub(back), 0.0, terms);
                }
                lattice.close();
            }
            let examples = [Example { lattice, sums, margin }];
            for (index, slope) in objective(&examples, &weights, 2.0).1.into_iter().enumerate() {
                let loss = |step: f32| {
                    let mut moved = weights;
                    moved[index] += step;
                    objective(&examples, &moved, 2.0).0
                };
                prop_assert!((f64::from(slope) - (loss(0.01) - loss(-0.01)) / 0.02).abs() < 0.01);
            }
        }
    }
}
