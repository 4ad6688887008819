//! The two-pass search of Kruengkrai and Isahara: a CRF over words and tags together.
//!
//! The first pass searches the lexicon's words, with single clusters where none matches. Ranges
//! that no known node covers with probability ε are then reopened: every substring of clusters
//! in them becomes a node, and the second pass picks the best path.

pub mod candidates;
pub mod features;
pub mod graph;

use super::method::{Input, Method, Ready, Scores, Spec};
use super::settings::{Range, Setting, Settings};
use super::word_lattice::{Label, WordLattice};
use crate::dictionary::Dictionary;
use crate::error::Result;
use crate::languages::thai::THAI;
use crate::lattice::Lattice;
use crate::lexicon::tags::AllowedTags;
use crate::line::{Line, Node};
use crate::support::bits;
use crate::support::index::Index;
use crate::support::sections::damaged;
use crate::text::kind_of;
use candidates::{Candidate, Lexeme, OpenTags, doubtful, first_pass, reopen};
use features::{Step, Templates, unigrams};

pub const SPEC: Spec = Spec {
    name: "two-pass",
    language: Some(&THAI),
    settings: &[EPSILON, PASSES],
    takes_words: true,
    scores: Scores::Weights,
    footprint: 5000,
    make,
};

const EPSILON: Setting = Setting {
    name: "epsilon",
    help: "reopen the ranges that are less probable than this",
    range: Range::Number(1),
};
const PASSES: Setting =
    Setting { name: "passes", help: "1 stops after the first pass", range: Range::Count(2) };

/// The default ε, which was the best in the paper.
const USUAL_EPSILON: f32 = 0.5;
/// The fixed-point scale: an integer weight is a log-probability times this.
pub const SCALE: f32 = 12.0;

struct TwoPass<'a> {
    /// A range is reopened unless a known node has this probability. `None` skips the second pass.
    epsilon: Option<f32>,
    tags: usize,
    index: Index<'a>,
    /// One row for each feature, with a weight for each tag. Row 0 is all zeros.
    rows: &'a [i8],
    open: OpenTags,
    allowed_tags: AllowedTags,
}

fn make<'a>(dictionary: &'a Dictionary<'a>, settings: &Settings) -> Result<Ready<'a>> {
    let (sections, tags, allowed_tags) =
        (&dictionary.sections, dictionary.tags.len(), dictionary.allowed_tags);
    let (index, rows) = (Index::read(sections, "two_pass")?, sections.get("two_pass.rows")?);
    if rows.is_empty() || tags == 0 {
        return Err(SPEC.untrained());
    }
    let open: OpenTags = sections.exactly("two_pass.open", 1)?[0];
    if open.iter().any(|mask| mask.checked_ilog2().is_none_or(|top| top as usize >= tags)) {
        return Err(damaged("its open-class tags are not among its tags"));
    }
    let has_two_passes = settings.number(&PASSES) != Some(1.0);
    let epsilon = has_two_passes.then(|| settings.number(&EPSILON).unwrap_or(USUAL_EPSILON));
    Ok(Box::new(TwoPass { epsilon, tags, index, rows, open, allowed_tags }))
}

impl Method for TwoPass<'_> {
    fn lattice(
        &self,
        Input { dictionary, line, .. }: &Input,
        lattice: &mut WordLattice,
    ) -> Result<()> {
        let lexicon = &dictionary.lexicon;
        let look_up = |ids: &[u16]| {
            let entry = lexicon.entry(ids)?;
            let word = Lexeme::of(lexicon, entry, &lexicon.words[entry as usize]);
            Some(Lexeme { tags: word.tags & u64::MAX >> (64 - self.tags), ..word })
        };
        let mut candidates = first_pass(line, &self.open, look_up);
        let mut graph = self.score(line, &mut candidates);
        if let Some(epsilon) = self.epsilon {
            let count = candidates.len();
            reopen(line, &self.open, &doubtful(line, &graph, epsilon), look_up, &mut candidates);
            if candidates.len() > count {
                graph = self.score(line, &mut candidates);
            }
        }
        lattice.set_graph(graph);
        Ok(())
    }
}

impl TwoPass<'_> {
    fn row(&self, key: u64) -> &[i8] {
        let first = self.index.get(key) as usize * self.tags;
        self.rows.get(first..first + self.tags).unwrap_or(&[0; crate::lexicon::MAX_TAGS])
    }

    fn score(&self, line: &Line, candidates: &mut [Candidate]) -> Lattice<Label> {
        for word in candidates.iter_mut() {
            word.tags =
                self.allowed_tags.restrict(kind_of(&line.units[word.units.clone()]), word.tags);
        }
        let mut scorer = Scorer { model: self, line, word: [0; crate::lexicon::MAX_TAGS] };
        graph::build(line.units.len(), candidates, &mut scorer)
    }
}

struct Scorer<'a> {
    model: &'a TwoPass<'a>,
    line: &'a Line,
    /// The unigram scores of the current candidate, by tag.
    word: [i32; crate::lexicon::MAX_TAGS],
}

impl<'a> graph::Scorer for Scorer<'a> {
    type Label = Label;
    type Row = &'a [i8];

    fn word(&mut self, candidate: &Candidate) {
        bits(candidate.tags).for_each(|tag| self.word[tag] = 0);
        // Enabling every template is harmless: a model trained without one has no weights for it.
        unigrams(self.line, candidate, Templates { affixes: true, types: true }, |key| {
            let row = self.model.row(key);
            bits(candidate.tags).for_each(|tag| self.word[tag] += i32::from(row[tag]));
        });
    }

    fn node(&mut self, candidate: &Candidate, tag: u8) -> (f32, Label) {
        let node = Node { tag, ..Node::new(candidate.units.start, candidate.units.end) };
        (self.word[usize::from(tag)] as f32 / SCALE, Some((node, candidate.reopened)))
    }

    fn row(&mut self, step: Step) -> Self::Row {
        self.model.row(step.key())
    }

    fn step(&mut self, weights: [(Self::Row, u8); 3]) -> (f32, Label) {
        (
            weights.iter().map(|(row, tag)| f32::from(row[usize::from(*tag)])).sum::<f32>() / SCALE,
            None,
        )
    }
}
