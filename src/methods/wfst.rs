//! A weighted finite-state transducer with a small neural network to decide close calls, after Dinh
//! Dien, Hoang Kiem and Nguyen Van Toan. Composing the sentence with the dictionary gives the word
//! lattice, in which a word costs -log(f/N).

pub mod network;

use super::method::{Input, Method, Ready, Scores, Spec};
use super::settings::{Range, Setting, Settings};
use super::word_lattice::WordLattice;
use crate::dictionary::Dictionary;
use crate::error::Result;
use crate::languages::proposal::Proposal;
use crate::languages::vietnamese::VIETNAMESE;
use crate::languages::vietnamese::formation::rule;
use crate::lattice::{Arc, Lattice};
use crate::lexicon::Lexicon;
use crate::line::{Line, Node};
use crate::text::Kind;
use network::Network;

pub const SPEC: Spec = Spec {
    name: "wfst",
    language: Some(&VIETNAMESE),
    settings: &[THRESHOLD],
    takes_words: true,
    scores: Scores::Costs,
    footprint: 1200,
    make: |dictionary, settings| Ok(Box::new(Wfst::new(dictionary, settings)?) as Ready),
};

const THRESHOLD: Setting = Setting {
    name: "threshold",
    help: "how much more a path may cost and still go to the network",
    range: Range::Number(1000),
};

/// The maximum number of paths of one clause that the network compares.
const PATHS: usize = 8;
/// A limit on the network's output for a clause. No trained network comes near it.
const MAX_TERM: f32 = 1e7;

// The paper gives no values for the costs below, so they are set relative to real words' costs.

/// An unknown syllable costs about as much as a word seen once in the raw text.
const UNKNOWN: f32 = 16.0;
/// A name costs less than two common words, so that only a known word beats it.
const NAME: f32 = 10.0;
/// A name that starts with a family name wins against the longer run of capitals around it.
const PERSON: f32 = NAME - 1.0;
/// The first capital of a sentence proves nothing, so a name there competes with a common word
/// followed by a shorter name.
const OPENING_NAME: f32 = NAME + 9.0;
/// A reduplicative beats its two syllables only if they are rare on their own.
const REDUPLICATIVE: f32 = 21.0;

pub struct Wfst<'a> {
    /// By unit id: the Good-Turing cost of an unseen word with this affix, in hundredths.
    affixes: &'a [u16],
    network: Option<Network<'a>>,
    /// The paper's t0: the network compares the paths whose cost is within this of the best.
    threshold: f32,
}

impl Method for Wfst<'_> {
    fn lattice(
        &self,
        Input { dictionary, line, .. }: &Input,
        lattice: &mut WordLattice,
    ) -> Result<()> {
        let mut graph = Lattice::default();
        for clause in self.clauses(&dictionary.lexicon, line) {
            match self.judged(&dictionary.lexicon, line, &clause) {
                Some(judged) => graph.append(&judged, |word| word.map(|word| (word, false))),
                None => graph.append(&clause, |&word| Some((word, false))),
            }
        }
        lattice.set_graph(graph);
        Ok(())
    }
}

impl<'a> Wfst<'a> {
    pub fn new(dictionary: &Dictionary<'a>, settings: &Settings) -> Result<Self> {
        let network = Network::read(&dictionary.sections)?;
        let own = network.as_ref().map_or(0.0, |network| network.threshold);
        let threshold = settings.number(&THRESHOLD).unwrap_or(own);
        Ok(Self { affixes: dictionary.sections.get("wfst.affixes")?, network, threshold })
    }

    /// Rescores a clause with the network, or returns `None` if it is not a close call. Each close
    /// path costs more by how far the network rates it below the best of them. The other paths are
    /// not rated, and get the largest of those extra costs, so that they stay behind.
    fn judged(
        &self,
        lexicon: &Lexicon,
        line: &Line,
        clause: &Lattice<Node>,
    ) -> Option<Lattice<Option<Node>>> {
        let network = self.network.as_ref()?;
        let paths = Some(close_calls(clause, self.threshold)).filter(|all| all.len() > 1)?;
        let judge = |(arcs, _): &Path| {
            let windows = network::windows(lexicon, line, arcs.iter().map(|arc| arc.label));
            // A forged network may return any value, including NaN.
            Some(network.plausibility(&windows)).filter(|term| term.abs() < MAX_TERM).unwrap_or(0.0)
        };
        let terms: Vec<_> = paths.iter().map(judge).collect();
        let most = terms.iter().copied().fold(f32::MIN, f32::max);
        let least = terms.iter().copied().fold(f32::MAX, f32::min);
        let listed = paths.into_iter().zip(terms).map(|((arcs, _), term)| (arcs, term - most));
        Some(clause.rescore(&listed.collect::<Vec<_>>(), least - most))
    }

    fn rule_cost(&self, lexicon: &Lexicon, line: &Line, proposal: &Proposal) -> Option<f32> {
        let affix = match proposal.rule {
            rule::NAME | rule::NAME_AFTER_OPENING => return Some(NAME),
            rule::PERSON => return Some(PERSON),
            rule::OPENING_NAME => return Some(OPENING_NAME),
            rule::PREFIXED => proposal.start,
            rule::SUFFIXED => proposal.end - 1,
            _ => return Some(REDUPLICATIVE),
        };
        let stem = lexicon.words.get(proposal.stem?.entry as usize)?;
        let unseen = self.affixes.get(usize::from(line.ids[affix]))?;
        Some((f32::from(stem.cost) + f32::from(*unseen)) / 100.0)
    }

    /// Builds the lattice of each clause, which is the span between two hard boundaries.
    pub fn clauses(&self, lexicon: &Lexicon, line: &Line) -> Vec<Lattice<Node>> {
        let mut nodes = Vec::new();
        for (start, unit) in line.units.iter().enumerate() {
            nodes.push((Node::new(start, start + 1), UNKNOWN));
            for end in line.known_ends(start) {
                let cost = lexicon
                    .word(&line.ids[start..end])
                    .map_or(UNKNOWN, |word| f32::from(word.cost) / 100.0);
                nodes.push((Node::new(start, end), cost));
            }
            // A unit that is not a word, such as punctuation, lies on every path and costs nothing.
            if unit.kind != Kind::Word {
                nodes.push((Node::new(start, start + 1), 0.0));
            }
        }
        VIETNAMESE.writing.propose(lexicon, line, &mut |proposal| {
            let node = Node::new(proposal.start, proposal.end);
            nodes.extend(self.rule_cost(lexicon, line, &proposal).map(|cost| (node, cost)));
        });
        nodes.sort_by(|(a, a_cost), (b, b_cost)| {
            (a.end, a.start).cmp(&(b.end, b.start)).then(a_cost.total_cmp(b_cost))
        });
        nodes.dedup_by_key(|(node, _)| *node);

        let (mut clauses, mut first) = (Vec::new(), 0);
        for ending in nodes.chunk_by(|a, b| a.0.end == b.0.end) {
            let last = ending[0].0.end - 1;
            if line.units[last as usize].hard {
                clauses.push(Lattice::default());
                first = last;
            }
            if let Some(clause) = clauses.last_mut() {
                for &(node, cost) in ending.iter().filter(|(node, _)| node.start >= first) {
                    clause.add(node.start - first, -cost, node);
                }
                clause.close();
            }
        }
        clauses
    }
}

/// One segmentation of a clause, and its negated cost.
pub type Path<'a> = (Vec<&'a Arc<Node>>, f64);

/// Returns the paths of a clause whose cost is within `threshold` of the best, best first. The list
/// may be empty if the best path has no such rival.
pub fn close_calls(clause: &Lattice<Node>, threshold: f32) -> Vec<Path<'_>> {
    // Most clauses are not close calls, and checking that is much quicker than listing their paths.
    if clause.lead() >= threshold.into() {
        return Vec::new();
    }
    let mut paths = clause.nbest(PATHS, |node| Some(node.end.into()));
    let best = paths.first().map_or(0.0, |path| path.1);
    paths.retain(|path| best - path.1 < threshold.into());
    paths
}
