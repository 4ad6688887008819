//! Gradual refinement, after Kawtrakul and others. This module is step 0, which finds every way to
//! group the letters into words. A [`Pruner`] then applies the rules that prune those chains.

use std::sync::Arc;

use super::crf::Crf;
use super::method::{Input, Method, Scores, Spec};
use super::pruner::{Grouping, Pruner};
use super::settings::{Range, Setting, Value};
use super::word_lattice::WordLattice;
use crate::error::{Error, Result};
use crate::languages::thai::THAI;
use crate::lattice::Lattice;
use crate::lexicon::NO_TAG;
use crate::line::Node;
use crate::text::{Kind, kind_of};

pub const SPEC: Spec = Spec {
    name: "refine",
    language: Some(&THAI),
    settings: &[RULES],
    takes_words: true,
    scores: Scores::Weights,
    footprint: 4000,
    make: |dictionary, settings| match settings.get(&RULES) {
        Some(Value::Rules(pruner)) => {
            Ok(Box::new(Refine { pruner: pruner.clone(), crf: Crf::read(&dictionary.sections)? }))
        }
        _ => Err(Error::Invalid("method 'refine' needs its rules".into())),
    },
};

const RULES: Setting =
    Setting { name: "rules", help: "a rule table, or a folder of them", range: Range::Rules };

struct Refine<'a> {
    pruner: Arc<dyn Pruner>,
    crf: Crf<'a>,
}

impl Method for Refine<'_> {
    fn lattice(&self, input: &Input, lattice: &mut WordLattice) -> Result<()> {
        let (line, lexicon) = (input.line, &input.dictionary.lexicon);
        // The paper has no way to propose a word that the lexicon lacks, so the words of the
        // default method's best path are added.
        let mut guesses = Vec::new();
        self.crf.lattice(input, lattice)?;
        lattice.best_path(input.level, &mut guesses);
        let known = (0..line.units.len()).flat_map(|start| {
            let is_word = move |&end: &usize| end > start + 1 || !line.is_lone_letter(start);
            line.known_ends(start).filter(is_word).map(move |end| Node::new(start, end))
        });
        let mut nodes: Vec<_> =
            known.chain(guesses).filter_map(|node| line.resolve(node)).collect();
        nodes.sort_unstable_by_key(|node| (node.start, node.end));
        nodes.dedup();

        let mut places = vec![0];
        for unit in &line.units {
            places.push(places[places.len() - 1] + usize::from(unit.kind != Kind::Space));
        }
        let grouping = |node: &Node| Grouping {
            places: places[node.start as usize]..places[node.end as usize],
            form: (input.norm)(node),
            kind: kind_of(&line.units[node.units()]),
            tags: match lexicon.word(&line.ids[node.units()]) {
                Some(word) => Some(lexicon.tags_of(word)),
                None => line.is_forced(node).then_some(0),
            },
        };

        let mut graph = Lattice::default();
        for links in self.pruner.prune(&nodes.iter().map(grouping).collect::<Vec<_>>())? {
            for (from, score, word) in links {
                if from > graph.last() || word.is_some_and(|(index, _)| index >= nodes.len()) {
                    return Err(Error::Invalid("the pruner made an arc that leads nowhere".into()));
                }
                // A tag that the user gave is kept.
                let tagged = |(index, tag): (usize, u8)| match nodes[index] {
                    node if node.tag == NO_TAG => (Node { tag, ..node }, false),
                    node => (node, false),
                };
                graph.add(from, score, word.map(tagged));
            }
            graph.close();
        }
        lattice.set_graph(graph);
        Ok(())
    }
}
