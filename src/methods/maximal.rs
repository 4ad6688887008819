//! Maximal matching: the fewest unknown units, then the fewest words.

use super::method::{Input, Method, Scores, Spec};
use super::word_lattice::WordLattice;
use crate::dictionary::Dictionary;
use crate::error::Result;
use crate::lattice::Lattice;
use crate::lattice::semi_markov::earliest_start;
use crate::lexicon::NO_TAG;
use crate::line::{Line, Node};
use crate::text::kind_of;

pub const SPEC: Spec = Spec {
    name: "maximal",
    language: None,
    settings: &[],
    takes_words: true,
    scores: Scores::Costs,
    footprint: 1200,
    make: |_, _| Ok(Box::new(Maximal)),
};

/// An unknown unit costs as much as this many words.
const UNKNOWN: f32 = 4.0;

struct Maximal;

impl Method for Maximal {
    /// In a language without spaces between units, consecutive unknown units form one word.
    fn lattice(
        &self,
        Input { dictionary, line, .. }: &Input,
        lattice: &mut WordLattice,
    ) -> Result<()> {
        let is_spaced = dictionary.scanner.language.spaces_syllables;
        let (mut graph, mut first) = (Lattice::default(), 0);
        for (last, unit) in line.units.iter().enumerate() {
            first = earliest_start(first, last, unit.hard);
            for start in first..=last {
                let node = Node::new(start, last + 1);
                if line.is_real_word(node.units()) {
                    graph.add(node.start, -1.0, Some((node, false)));
                } else if !is_spaced || start == last {
                    let cost = 1.0 + UNKNOWN * node.units().len() as f32;
                    graph.add(node.start, -cost, Some((node, false)));
                }
            }
            graph.close();
        }
        lattice.set_graph(graph);
        Ok(())
    }

    /// Gives each word of the training corpus its most frequent tag in that corpus.
    fn tag(
        &self,
        Dictionary { lexicon, allowed_tags, .. }: &Dictionary,
        line: &Line,
        words: &mut [Node],
    ) {
        for node in words.iter_mut().filter(|node| node.tag == NO_TAG) {
            let word = lexicon.word(&line.ids[node.units()]);
            let allowed = allowed_tags.of_kind(kind_of(&line.units[node.units()]));
            let is_allowed = |tag: &u8| allowed.checked_shr((*tag).into()).unwrap_or(0) & 1 == 1;
            node.tag = word.map(|word| word.tag).filter(is_allowed).unwrap_or(NO_TAG);
        }
    }
}
