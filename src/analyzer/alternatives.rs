//! What lies beside the best path: confidence, the n best paths, and the whole lattice.

use super::{Analyzer, Options, Span, WINDOW, Worker, span};
use crate::error::{Error, Result};
use crate::lattice::Lattice;
use crate::lexicon::NO_TAG;
use crate::line::Node;
use crate::methods::{Method, crf, wfst};
use crate::model::Parts;

/// The longest text that has a lattice or n best paths, in code points.
pub const MAX_LATTICE: usize = WINDOW - 1;
/// The most paths.
pub const MAX_PATHS: usize = 1000;
/// The most paths times code points.
pub const MAX_PATH_CHARACTERS: usize = 1_000_000;

/// A node of the lattice of a text.
#[derive(Clone, Copy, Debug)]
pub struct Candidate {
    /// Where it is. It has a tag if the method searches tags too.
    pub span: Span,
    /// Its score in the method's terms: higher is better.
    pub score: f32,
    /// The probability that the path takes it.
    pub probability: f32,
    /// Whether the lexicon or the user's words have it.
    pub known: bool,
    /// Whether the second pass of `two-pass` added it.
    pub reopened: bool,
    /// Whether it is one of the words that the analyser returns.
    pub chosen: bool,
}

/// A reading of a clause that the network of `wfst` has to judge: its cost, and its words with
/// their tag bits.
pub type CloseCall = (f32, Vec<(Span, u16)>);

impl Analyzer {
    /// Each word with the probability that it is cut right. Whichever method cut it, the default
    /// method judges, since only its probabilities were fitted to labelled text.
    pub fn confidences(&self, text: &[u32], worker: &mut Worker) -> Result<Vec<(Span, f32)>> {
        let Parts { script, lexicon, crf, .. } = self.parts();
        let (mut out, mut marginals) = (Vec::new(), Vec::new());
        self.each_line(text, Options::default(), worker, |offset, _, Worker { line, band, words, .. }| {
            fearless_simd::dispatch!(self.level, simd => crf.style(line).score(simd, script.lang, lexicon, line, band));
            let lattice = band.unpack(1.0 / crf::SCALE, Node::new);
            lattice.marginals(|arc| arc.score, &mut marginals);
            out.try_reserve(words.len())?;
            for word in words.iter() {
                let arc = lattice.arcs.binary_search_by_key(&(word.end, word.start), |arc| (arc.label.end, arc.label.start));
                let pinned = line.is_pinned(word);
                let probability = if pinned { 1.0 } else { arc.map_or(0.0, |arc| marginals[arc].min(1.0)) };
                out.push((span(offset, line, word), probability));
            }
            Ok(())
        })?;
        Ok(out)
    }

    /// The lattice of a whole text. Arcs that are no word have no label.
    fn lattice(&self, text: &[u32], worker: &mut Worker) -> Result<Lattice<Option<Candidate>>> {
        if text.len() > MAX_LATTICE {
            let length = text.len();
            return Err(Error::Limit(format!(
                "the text has {length} characters; a lattice is limited to {MAX_LATTICE}"
            )));
        }
        let mut lattice = Lattice::default();
        self.each_line(text, Options::default(), worker, |offset, piece, worker| {
            let Worker { line, words, .. } = &*worker;
            let mut own = self.lattice_of_line(piece, worker)?;
            own.retain(|label| label.is_none_or(|(word, _)| self.barred(line, &word).is_none()));
            lattice.append(&own, |label| {
                let (node, reopened) = (*label)?;
                let word = line.resolve(node)?;
                let chosen = words
                    .binary_search_by_key(&word.start, |word| word.start)
                    .is_ok_and(|index| words[index] == word);
                let known = line.is_pinned(&word) || line.is_known(word.units());
                Some(Candidate {
                    span: span(offset, line, &word),
                    score: 0.0,
                    probability: 0.0,
                    known,
                    reopened,
                    chosen,
                })
            });
            Ok(())
        })?;
        Ok(lattice)
    }

    /// The nodes of the lattice of a text, by start and end.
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
        // A user's word stands for each tag of its first unit.
        nodes.dedup_by(|node, kept| {
            let same = node.span == kept.span;
            kept.probability =
                (kept.probability + if same { node.probability } else { 0.0 }).min(1.0);
            same
        });
        Ok(nodes)
    }

    /// The best `n` distinct ways to cut a text, with their log-probabilities; for `wfst` and
    /// `maximal`, minus their costs. The first is always what `cut` returns.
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
        let total = match self.method {
            Method::Crf | Method::TwoPass { .. } | Method::Refine(_) => {
                lattice.marginals(|arc| arc.score, &mut Vec::new())
            }
            _ => 0.0,
        };
        let untagged = |span: Span| Span { tag: NO_TAG, ..span };
        let paths = lattice.nbest(n, |label| label.map(|node| node.span.end.into())).into_iter();
        let mut paths: Vec<(Vec<_>, _)> = paths
            .map(|(arcs, score)| {
                (
                    arcs.iter().filter_map(|arc| Some(untagged(arc.label?.span))).collect(),
                    (score - total).min(0.0),
                )
            })
            .collect();
        // The network of `wfst` may overrule the lattice. Its choice then shares the best score.
        let chosen: Vec<_> =
            lattice.arcs.iter().filter_map(|arc| arc.label).filter(|node| node.chosen).collect();
        let mut chosen: Vec<_> = chosen.into_iter().map(|node| untagged(node.span)).collect();
        chosen.dedup();
        if let Some(&(_, best)) = paths.first() {
            paths.retain(|path| path.0 != chosen);
            paths.insert(0, (chosen, best));
            paths.truncate(n);
        }
        Ok(paths)
    }

    /// For each clause, the readings within `threshold` of its cheapest: what the network of
    /// `wfst` is trained on.
    pub fn close_calls(
        &self,
        text: &[u32],
        threshold: f32,
        worker: &mut Worker,
    ) -> Result<Vec<Vec<CloseCall>>> {
        let Parts { lexicon, wfst, .. } = self.parts();
        let mut clauses = Vec::new();
        self.each_line(text, Options::default(), worker, |offset, _, Worker { line, .. }| {
            let word = |word: &Node| {
                (span(offset, line, word), wfst::tag_bits(lexicon, line, word.units()))
            };
            for clause in wfst.clauses(lexicon, line) {
                let readings = wfst::close_calls(&clause, threshold).into_iter();
                clauses.push(
                    readings
                        .map(|reading| (reading.cost, reading.words.iter().map(word).collect()))
                        .collect(),
                );
            }
            Ok(())
        })?;
        Ok(clauses)
    }
}
