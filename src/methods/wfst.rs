//! A weighted transducer whose close calls a small neural network settles, after Dinh Dien,
//! Hoang Kiem and Nguyen Van Toan (2001). The composition of the sentence with the dictionary is
//! the lattice of its words, and a word costs -log(f/N).

use std::ops::Range;

use crate::error::Result;
use crate::lattice::Lattice;
use crate::lexicon::{Lexicon, Word};
use crate::line::{Line, Node};
use crate::model::file::{Sections, damaged};
use crate::rules::{self, Proposal, Rule};
use crate::text::vietnamese::is_capitalised;
use crate::text::{Kind, Lang};

/// The words in the network's sliding window.
const WINDOW: usize = 6;
/// The bits of a word's tags, as the network sees them.
const BITS: usize = 16;
const EDGE_BIT: u16 = 1 << 13;
const NAME_BIT: u16 = 1 << 14;
const UNTAGGED_BIT: u16 = 1 << 15;
/// A word that the corpus has this often is taken for its usual tag.
const WELL_KNOWN: u8 = 3;
/// The most paths of one clause that the network compares.
const PATHS: usize = 8;

/// An unknown syllable costs about as much as a word seen once in the raw text.
const UNKNOWN: f32 = 16.0;
/// A name costs less than two common words, so that only a known word beats it.
const NAME: f32 = 10.0;
/// A reduplicative beats its two syllables only if they are rare on their own.
const REDUPLICATIVE: f32 = 21.0;

/// One way to cut a clause.
pub struct Reading {
    /// Its words.
    pub words: Vec<Node>,
    /// Their summed cost.
    pub cost: f32,
}

/// The method's tables.
pub struct Wfst<'a> {
    /// By unit id: the Good-Turing cost of an unseen word with this affix, in hundredths.
    affixes: &'a [u16],
    /// The threshold t0 that was tuned with the network.
    threshold: f32,
    /// For each hidden node: the weights of its inputs, its bias and its weight in the output.
    hidden: &'a [[f32; WINDOW * BITS + 2]],
    bias: f32,
}

impl<'a> Wfst<'a> {
    pub(crate) fn read(sections: &Sections<'a>) -> Result<Self> {
        let (threshold, bias, hidden) = match sections.get("wfst.network")? {
            [threshold, bias, hidden @ ..] => (*threshold, *bias, hidden),
            _ => (0.0, 0.0, &[][..]),
        };
        let hidden = bytemuck::try_cast_slice(hidden)
            .map_err(|_| damaged("its network has the wrong size"))?;
        Ok(Self { affixes: sections.get("wfst.affixes")?, threshold, hidden, bias })
    }

    fn rule_cost(&self, lexicon: &Lexicon, line: &Line, proposal: &Proposal) -> Option<f32> {
        let affix = match proposal.rule {
            Rule::Name | Rule::NameAfterOpening => return Some(NAME),
            Rule::Person => return Some(NAME - 1.0),
            // Its first capital proves nothing, so it has to beat a word and the rest as a name.
            Rule::OpeningName => return Some(NAME + 9.0),
            Rule::Prefixed => proposal.start,
            Rule::Suffixed => proposal.end - 1,
            _ => return Some(REDUPLICATIVE),
        };
        let stem = lexicon.words.get(proposal.stem?.entry as usize)?;
        let unseen = self.affixes.get(usize::from(line.ids[affix]))?;
        Some((f32::from(stem.cost) + f32::from(*unseen)) / 100.0)
    }

    /// The lattice of each clause, that is of each stretch between two forced cuts.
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
            // What is no word lies on every path, and costs nothing.
            if unit.kind != Kind::Word {
                nodes.push((Node::new(start, start + 1), 0.0));
            }
        }
        rules::propose(Lang::Vietnamese, lexicon, line, |proposal| {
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

    /// Appends the words of a line.
    pub fn cut(
        &self,
        lexicon: &Lexicon,
        line: &Line,
        threshold: Option<f32>,
        words: &mut Vec<Node>,
    ) {
        let threshold =
            if self.hidden.is_empty() { 0.0 } else { threshold.unwrap_or(self.threshold) };
        for clause in self.clauses(lexicon, line) {
            let mut readings = close_calls(&clause, threshold);
            if readings.len() > 1 {
                for reading in &mut readings {
                    let bits = |word: &Node| tag_bits(lexicon, line, word.units());
                    reading.cost -=
                        self.plausibility(&reading.words.iter().map(bits).collect::<Vec<_>>());
                }
                readings.sort_by(|a, b| a.cost.total_cmp(&b.cost));
            }
            words.extend(&readings[0].words);
        }
    }

    /// The network's log-odds for each place of the window, summed over the clause.
    fn plausibility(&self, tags: &[u16]) -> f32 {
        let padded = [&[EDGE_BIT; WINDOW / 2], tags, &[EDGE_BIT; WINDOW / 2]].concat();
        let output = |window: &[u16]| {
            let hidden = self.hidden.iter().map(|[inputs @ .., bias, weight]| {
                let places = window.iter().zip(inputs.chunks_exact(BITS));
                let sum: f32 = places
                    .flat_map(|(&tags, inputs)| {
                        crate::line::bits(tags.into()).map(|bit| inputs[bit])
                    })
                    .sum();
                weight / (1.0 + (-sum - bias).exp())
            });
            self.bias + hidden.sum::<f32>()
        };
        padded.windows(WINDOW).map(output).sum()
    }
}

/// The cheapest reading of a clause, and the next ones that cost less than `threshold` more.
pub fn close_calls(clause: &Lattice<Node>, threshold: f32) -> Vec<Reading> {
    let paths = clause.nbest(if threshold > 0.0 { PATHS } else { 1 }, |node| Some(node.end.into()));
    let best = paths.first().map_or(0.0, |path| path.1);
    let close = paths
        .iter()
        .enumerate()
        .take_while(|(rank, path)| *rank == 0 || best - path.1 < threshold.into());
    let reading = |(arcs, score): &(Vec<&crate::lattice::Arc<Node>>, f64)| Reading {
        words: arcs.iter().map(|arc| arc.label).collect(),
        cost: -score as f32,
    };
    close.map(|(_, path)| reading(path)).collect()
}

/// The possible tags of a word as a bit mask: the 13 most frequent tags, a name, and none known.
pub fn tag_bits(lexicon: &Lexicon, line: &Line, units: Range<usize>) -> u16 {
    let is_name = line.units[units.clone()].iter().all(is_capitalised)
        && (units.len() > 1 || !rules::formation::opens_sentence(line, units.start));
    // Nearly every common word has been a noun and a verb, which would tell the network nothing.
    let usual = |word: &Word| match 1u64.checked_shl(word.tag.into()) {
        Some(bit) if word.seen >= WELL_KNOWN => bit,
        _ => lexicon.tags_of(word),
    };
    let tags = lexicon.word(&line.ids[units]).map_or(0, |word| usual(word) as u16 & (EDGE_BIT - 1));
    (if tags == 0 { UNTAGGED_BIT } else { tags }) | if is_name { NAME_BIT } else { 0 }
}
