//! Trains the gate that tells which of two corpora a line resembles.

use crate::error::Result;
use crate::lattice::Lattice;
use crate::line::Line;
use crate::train::corpus::Sentence;
use crate::train::example::{Example, Features, Sums, Terms, Weights, ZERO};
use crate::train::optimise::Optimiser;
use crate::train::vocabulary::Vocabulary;
use crate::train::{Progress, Recipe};

/// A logistic regression, as a lattice of two arcs. Its features are the patterns in the line,
/// by entry; the spaces at the line's edges serve as its bias.
pub fn train(
    recipe: &Recipe,
    sentences: &[Sentence],
    vocabulary: &Vocabulary,
    progress: Progress,
) -> Result<Weights> {
    let is_evidence = |sentence: &&Sentence| sentence.studied || !sentence.counted;
    let sentences: Vec<_> = sentences.iter().filter(is_evidence).collect();
    let (lexicon, mut line) = (vocabulary.lexicon(), Line::default());
    let example = |index: usize, features: &mut Features| {
        recipe.script.scan(&sentences[index].text, &mut line.units);
        line.look_up(&lexicon);
        let entries = (0..line.units.len())
            .flat_map(|start| lexicon.trie.walk(line.ids[start..].iter().copied()).flatten());
        let (mut lattice, mut sums) = (Lattice::default(), Sums::default());
        let evidence = sums.add(1, entries.map(|entry| features.add(entry.into(), 1)));
        for (is_last, sum) in [(false, ZERO), (true, evidence)] {
            lattice.add(
                0,
                0.0,
                Terms {
                    sums: [sum, ZERO, ZERO, ZERO],
                    mistakes: u8::from(
                        is_last != (usize::from(sentences[index].corpus) + 1 == recipe.corpora()),
                    ),
                },
            );
        }
        lattice.close();
        Example { lattice, sums, margin: 0.0 }
    };
    Optimiser::Lbfgs { variance: 0.1, iterations: 40 }.fit(
        "gate",
        sentences.len(),
        example,
        progress,
    )
}
