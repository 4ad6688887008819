//! The alternatives to the best path: confidence, the n best paths, and the whole lattice.

use super::{Engine, Options, Span, WINDOW, Worker, constraints};
use crate::error::{Error, Result};
use crate::lattice::Lattice;
use crate::lexicon::NO_TAG;
use crate::line::place;
use crate::methods::Scores;
use crate::methods::crf;
use crate::support::memory;

/// The longest text, in code points, for which a lattice or an n-best list is built.
pub const MAX_LATTICE: usize = WINDOW - 1;
/// The most memory that a lattice takes as an explicit graph, as a multiple of what the best-path
/// search takes.
const LATTICE_FOOTPRINTS: usize = 4;
/// The largest `n` of an n-best list.
pub const MAX_PATHS: usize = 1000;
/// The most memory, in bytes, that an n-best path takes per code point.
const PATH_FOOTPRINT: usize = 150;
/// The limit on `n` times the length of the text in code points.
pub const MAX_PATH_CHARACTERS: usize = 1_000_000;

/// A node of the lattice of a text.
#[derive(Clone, Copy, Debug)]
pub struct Candidate {
    /// The node's offsets, and its tag if the method searches over tags too.
    pub span: Span,
    /// The node's score on the method's own scale. Higher is better.
    pub score: f32,
    /// The marginal probability that the path goes through this node.
    pub probability: f32,
    /// Whether the word is in the lexicon or among the user's words.
    pub known: bool,
    /// Whether the second pass of `two-pass` added the node.
    pub reopened: bool,
    /// Whether the node is one of the words that the analyser returns.
    pub chosen: bool,
}

/// The words of a text, each with the probability that both of its boundaries are right.
pub struct Confidences(pub Vec<(Span, f32)>);

impl Confidences {
    /// Returns the confidence of the word in which a token starts. The token may be of any size.
    pub fn of_token(&self, start: usize) -> f32 {
        let word = self.0.partition_point(|(span, _)| span.start as usize <= start);
        self.0.get(word.saturating_sub(1)).map_or(1.0, |word| word.1)
    }
}

impl Engine {
    /// Returns each word with the probability that its boundaries are right. The probabilities
    /// always come from the default method, since only its scores were fitted to labelled text.
    pub fn confidences(&self, text: &[u32], worker: &mut Worker) -> Result<Confidences> {
        let (mut out, mut marginals) = (Vec::new(), Vec::new());
        self.each_line(text, Options::default(), worker, |offset, piece, worker| {
            let Worker { line, lattice, words, .. } = worker;
            memory::require(piece.len() * crf::SPEC.footprint * LATTICE_FOOTPRINTS)?;
            self.search(&self.components().crf, piece, line, lattice, &mut Vec::new())?;
            let graph = lattice.take_graph();
            graph.marginals(|arc| arc.score, &mut marginals);
            let spans = graph.arcs.iter().map(|arc| arc.label.map(|(word, _)| place(&word)));
            let mut arcs = spans.zip(&marginals).peekable();
            out.try_reserve(words.len())?;
            for word in words.iter() {
                // Arcs and words are sorted by end. A word too long for the lattice has no arc.
                let mut probability = f32::from(line.is_forced(word));
                while let Some((span, &own)) =
                    arcs.next_if(|(span, _)| span.is_none_or(|(_, end)| end <= word.end))
                {
                    probability += if span == Some(place(word)) { own } else { 0.0 };
                }
                out.push((Span::of(offset, line, word), probability.min(1.0)));
            }
            Ok(())
        })?;
        Ok(Confidences(out))
    }

    /// Builds the lattice of a whole text. Arcs that are not words have no label.
    fn lattice(&self, text: &[u32], worker: &mut Worker) -> Result<Lattice<Option<Candidate>>> {
        if text.len() > MAX_LATTICE {
            let length = text.len();
            return Err(Error::Limit(format!(
                "the text has {length} characters; a lattice is limited to {MAX_LATTICE}"
            )));
        }
        memory::require(text.len() * self.spec.footprint * LATTICE_FOOTPRINTS)?;
        let mut lattice = Lattice::default();
        self.each_line(text, Options::default(), worker, |offset, _, worker| {
            let (mut own, line, words) = (worker.lattice.take_graph(), &worker.line, &worker.words);
            own.retain(|label| {
                label.is_none_or(|(word, _)| constraints::forbidden(line, &word).is_none())
            });
            lattice.append(&own, |label| {
                let (node, reopened) = (*label)?;
                let word = line.resolve(node)?;
                let chosen = words
                    .binary_search_by_key(&word.start, |word| word.start)
                    .is_ok_and(|index| words[index] == word);
                Some(Candidate {
                    span: Span::of(offset, line, &word),
                    score: 0.0,
                    probability: 0.0,
                    known: line.is_listed(&word),
                    reopened,
                    chosen,
                })
            });
            Ok(())
        })?;
        Ok(lattice)
    }

    /// Returns the nodes of a text's lattice, sorted by start and end.
    pub fn candidates(&self, text: &[u32], worker: &mut Worker) -> Result<Vec<Candidate>> {
        let (lattice, mut marginals) = (self.lattice(text, worker)?, Vec::new());
        lattice.marginals(|arc| arc.score, &mut marginals);
        let arcs = lattice.arcs.iter().zip(marginals);
        let mut nodes: Vec<_> = arcs
            .filter_map(|(arc, probability)| {
                Some(Candidate { score: arc.score, probability, ..arc.label? })
            })
            .collect();
        nodes.sort_by_key(|node| (node.span.start, node.span.end, node.span.tag));
        // A forced word appears once for each tag of its first unit, so the duplicates are merged.
        nodes.dedup_by(|node, kept| {
            let same = node.span == kept.span;
            kept.probability =
                (kept.probability + if same { node.probability } else { 0.0 }).min(1.0);
            same
        });
        Ok(nodes)
    }

    /// Returns the `n` best distinct segmentations, best first, with their log-probabilities or
    /// negated costs. The first is what `cut` returns, since both run the same search.
    pub fn nbest(
        &self,
        text: &[u32],
        n: usize,
        worker: &mut Worker,
    ) -> Result<Vec<(Vec<Span>, f64)>> {
        if n > MAX_PATHS || n.saturating_mul(text.len()) > MAX_PATH_CHARACTERS {
            return Err(Error::Limit(format!(
                "n is limited to {MAX_PATHS}, and n times the length of the text to {MAX_PATH_CHARACTERS}"
            )));
        }
        let lattice = self.lattice(text, worker)?;
        memory::require(n * text.len() * PATH_FOOTPRINT)?;
        let total = match self.spec.scores {
            Scores::Weights => lattice.marginals(|arc| arc.score, &mut Vec::new()),
            Scores::Costs => 0.0,
        };
        let untagged = |node: Candidate| Span { tag: NO_TAG, ..node.span };
        let paths = lattice.nbest(n, |label| label.map(|node| node.span.end.into())).into_iter();
        let paths = paths.map(|(arcs, score)| {
            let words = arcs.iter().filter_map(|arc| arc.label.map(untagged));
            // Rounding may put the log-probability of a certain path just above 0.
            (words.collect(), (score - total).min(0.0))
        });
        Ok(paths.collect())
    }
}
