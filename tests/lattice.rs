//! The searches and the gradient against brute force, on small random lattices.

use fearless_simd::dispatch;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use seamorph::lattice::band::{Band, Column, MAX_CUT};
use seamorph::lattice::chain::Chain;
use seamorph::lattice::{Lattice, levels};
use seamorph::train::example::{Example, Sums, Terms, ZERO};
use seamorph::train::optimise::objective;

/// For each vertex, how far back each of its arcs starts, and its score.
fn shapes() -> impl Strategy<Value = Vec<Vec<(u32, f32)>>> {
    prop::collection::vec(prop::collection::vec((0..3u32, -3.0..3.0f32), 1..4), 1..7)
}

/// Each arc is labelled with its index, and with the vertex that it enters.
fn build(shape: &[Vec<(u32, f32)>]) -> Lattice<(usize, u32)> {
    let mut lattice = Lattice::default();
    for arcs in shape {
        for &(back, score) in arcs {
            let label = (lattice.arcs.len(), lattice.last() + 1);
            lattice.add(lattice.last().saturating_sub(back), score, label);
        }
        lattice.close();
    }
    lattice
}

/// Every path to a vertex: its arcs and its score.
fn paths(lattice: &Lattice<(usize, u32)>, vertex: u32) -> Vec<(Vec<usize>, f64)> {
    let mut all = if vertex == 0 { vec![(Vec::new(), 0.0)] } else { Vec::new() };
    for arc in lattice.arcs.iter().filter(|arc| arc.label.1 == vertex) {
        for (mut arcs, score) in paths(lattice, arc.from) {
            arcs.push(arc.label.0);
            all.push((arcs, score + f64::from(arc.score)));
        }
    }
    all
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(0), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn the_best_paths_are_those_of_brute_force(shape in shapes()) {
        let lattice = build(&shape);
        let mut all = paths(&lattice, lattice.last());
        all.sort_by(|a, b| b.1.total_cmp(&a.1));
        all.truncate(10);
        let found = lattice.nbest(10, |label| Some(label.0 as u64)).into_iter();
        let found: Vec<(Vec<_>, _)> = found.map(|(arcs, score)| (arcs.iter().map(|arc| arc.label.0).collect(), score)).collect();
        prop_assert_eq!(&found, &all);
        let best: Vec<_> = lattice.best_path().iter().map(|arc| arc.label.0).collect();
        prop_assert_eq!(&best, &all[0].0);
    }

    #[test]
    fn the_marginals_are_those_of_brute_force(shape in shapes()) {
        let (lattice, mut marginals) = (build(&shape), Vec::new());
        let all = paths(&lattice, lattice.last());
        let total: f64 = all.iter().map(|path| path.1.exp()).sum();
        prop_assert!((lattice.marginals(|arc| arc.score, &mut marginals) - total.ln()).abs() < 1e-4);
        for (arc, &marginal) in marginals.iter().enumerate() {
            let through = all.iter().filter(|path| path.0.contains(&arc)).map(|path| path.1.exp());
            prop_assert!((f64::from(marginal) - through.sum::<f64>() / total).abs() < 1e-4);
        }
    }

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

    #[test]
    fn the_packed_search_finds_the_best_spans(columns in prop::collection::vec((any::<[i8; 16]>(), -MAX_CUT..=MAX_CUT, prop::bool::weighted(0.1)), 1..60)) {
        let mut band = Band::default();
        band.columns.extend(columns.into_iter().map(|(spans, cut, hard)| Column { spans, cut, hard }));
        band.columns[0].hard = true;
        let best: Vec<_> = band.unpack(1.0, |start, end| (start, end)).best_path().iter().rev().map(|arc| arc.label).collect();
        for (_, level) in levels() {
            let mut found = Vec::new();
            dispatch!(level, simd => band.search(simd, |start, end| found.push((start, end))));
            prop_assert_eq!(&found, &best);
        }
    }

    #[test]
    fn the_packed_search_finds_the_best_tags(scores in prop::collection::vec(prop::array::uniform16(-999..999i16), 1..6), steps in prop::array::uniform3(prop::array::uniform16(-999..999i16))) {
        let total = |tags: &[usize]| {
            let own = tags.iter().zip(&scores).map(|(&tag, scores)| scores[tag]);
            own.chain(tags.windows(2).map(|pair| steps[pair[0]][pair[1]])).sum::<i16>()
        };
        let digits = |number: usize| (0..scores.len() as u32).map(|place| number / 3usize.pow(place) % 3).collect::<Vec<_>>();
        let best = (0..3usize.pow(scores.len() as u32)).map(|number| total(&digits(number))).max();
        for (_, level) in levels() {
            let (mut chain, mut tags) = (Chain { scores: scores.clone() }, vec![0; scores.len()]);
            dispatch!(level, simd => chain.search(simd, &steps, 3, |word, tag| tags[word] = tag.into()));
            prop_assert_eq!(Some(total(&tags)), best);
        }
    }
}
