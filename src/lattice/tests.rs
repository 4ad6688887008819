//! Tests the searches against brute force, on small random lattices.

use proptest::prelude::*;

use super::Lattice;
use crate::support::testing::seeded;

/// Generates random lattices: for each arc into each vertex, how far back it starts, and its score.
pub fn shapes() -> impl Strategy<Value = Vec<Vec<(u32, f32)>>> {
    prop::collection::vec(prop::collection::vec((0..3u32, -3.0..3.0f32), 1..4), 1..7)
}

/// Builds a lattice in which each arc is labelled with its index and the vertex that it enters.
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

/// Lists every path to a vertex, with its arcs and its score.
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
    #![proptest_config(seeded())]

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
        prop_assert_eq!(lattice.lead(), all.get(1).map_or(f64::INFINITY, |second| all[0].1 - second.1));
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
    fn rescoring_keeps_each_path_once(shape in shapes(), terms in prop::array::uniform4(-3.0..3.0f32)) {
        let lattice = build(&shape);
        let best = lattice.nbest(3, |label| Some(label.0 as u64)).into_iter().map(|path| path.0);
        let listed: Vec<_> = best.zip(terms).collect();
        let mut all = paths(&lattice, lattice.last());
        all.sort_by(|a, b| b.1.total_cmp(&a.1));
        all.iter_mut().enumerate().for_each(|(rank, path)| path.1 += f64::from(terms[rank.min(3)]));
        let total: f64 = all.iter().map(|path| path.1.exp()).sum();
        let rescored = lattice.rescore(&listed, terms[3]);
        prop_assert!((rescored.marginals(|arc| arc.score, &mut Vec::new()) - total.ln()).abs() < 1e-4);
        let best: Vec<_> = rescored.best_path().iter().filter_map(|arc| Some(arc.label?.0)).collect();
        prop_assert_eq!(Some(&best), all.iter().max_by(|a, b| a.1.total_cmp(&b.1)).map(|path| &path.0));
    }

    #[test]
    fn paths_that_read_alike_count_once(shape in shapes()) {
        let lattice = build(&shape);
        let vertices = |arcs: &[usize]| arcs.iter().map(|&arc| lattice.arcs[arc].label.1).collect::<Vec<_>>();
        let mut all = paths(&lattice, lattice.last());
        all.sort_by(|a, b| b.1.total_cmp(&a.1));
        let mut seen = std::collections::HashSet::new();
        all.retain(|path| seen.insert(vertices(&path.0)));
        let found = lattice.nbest(99, |label| Some(label.1.into()));
        prop_assert_eq!(Vec::from_iter(found.iter().map(|path| path.1)), Vec::from_iter(all.iter().map(|path| path.1)));
    }

    #[test]
    fn appending_continues_every_path_with_every_other(first in shapes(), second in shapes()) {
        let total = |lattice: &Lattice<_>| lattice.marginals(|arc| arc.score, &mut Vec::new());
        let (mut both, second) = (build(&first), build(&second));
        let apart = total(&both) + total(&second);
        both.append(&second, |&label| label);
        prop_assert!((total(&both) - apart).abs() < 1e-4);
    }

    #[test]
    fn dropping_an_arc_drops_the_paths_through_it(shape in shapes(), dropped in 0..6usize) {
        let mut lattice = build(&shape);
        let others = paths(&lattice, lattice.last()).into_iter().filter(|path| !path.0.contains(&dropped));
        let expected = others.map(|path| path.1.exp()).sum::<f64>();
        let ruled_out = lattice.marginals(|arc| if arc.label.0 == dropped { f32::NEG_INFINITY } else { arc.score }, &mut Vec::new());
        lattice.retain(|label| label.0 != dropped);
        for total in [ruled_out, lattice.marginals(|arc| arc.score, &mut Vec::new())] {
            prop_assert!((total.exp() - expected).abs() <= 1e-4 * expected);
        }
    }
}

#[test]
fn of_equal_arcs_the_first_wins() {
    let lattice = build(&[vec![(0, 1.0), (0, 1.0)]]);
    assert_eq!(lattice.best_path()[0].label.0, 0);
    assert_eq!(lattice.nbest(1, |label| Some(label.0 as u64))[0].0[0].label.0, 0);
}
