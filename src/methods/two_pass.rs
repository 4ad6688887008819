//! The two-pass search of Kruengkrai and Isahara (2008): a CRF over words and tags together.
//!
//! The first pass searches the lexicon's words, with single clusters where none matches. Ranges
//! that no known node covers with probability ε are then reopened: every substring of clusters
//! in them becomes a node, and the second pass picks the best path.

pub mod graph;

use std::ops::Range;

use crate::error::Result;
use crate::lattice::Lattice;
use crate::lexicon::table::{Table, mix};
use crate::lexicon::{Lexicon, Word};
use crate::line::{Line, Node, bits};
use crate::methods::Label;
use crate::model::file::{Sections, damaged};
use crate::tags::Bounds;
use crate::text::{Kind, kind_of};
use graph::{Candidate, Step};

/// How many steps of an integer weight make one unit of log-probability.
pub const SCALE: f32 = 12.0;
/// The longest substring that a reopened range adds, in units. It keeps the time linear.
pub const LONGEST: usize = 10;
/// The surface of a rare or unknown word in bigram features: the paper's `*`.
pub const RARE: u32 = u32::MAX;

/// The keys of the rows of weights. Each row has a weight for every tag.
pub mod key {
    use super::mix;

    /// A word with its tag, by the tag of the next word.
    pub fn before(surface: u32, tag: u8) -> u64 {
        mix(mix(101, surface.into()), tag.into())
    }

    /// A word with its tag, by the tag of the word before.
    pub fn after(surface: u32, tag: u8) -> u64 {
        mix(mix(102, surface.into()), tag.into())
    }

    /// Two words and the tag of the first, by the tag of the second.
    pub fn pair(first: u32, tag: u8, second: u32) -> u64 {
        mix(mix(mix(103, first.into()), second.into()), tag.into())
    }
}

/// Which of the paper's unigram features a model has.
#[derive(Clone, Copy, Debug)]
pub struct Templates {
    /// Prefixes and suffixes of rare words.
    pub affixes: bool,
    /// Character types.
    pub types: bool,
}

/// Calls `feature` with the key of each unigram feature of a candidate.
#[inline]
pub fn unigrams(
    line: &Line,
    candidate: &Candidate,
    templates: Templates,
    mut feature: impl FnMut(u64),
) {
    let (units, ids) = (&line.units[candidate.units.clone()], &line.ids[candidate.units.clone()]);
    let (id, last) = (|index: usize| u64::from(ids[index]), ids.len() - 1);
    if candidate.surface != RARE {
        feature(mix(1, candidate.surface.into()));
    } else {
        feature(mix(mix(2, candidate.class.into()), ids.len() as u64));
        if templates.affixes {
            feature(mix(3, id(0)));
            feature(mix(4, id(last)));
            if last > 0 {
                feature(mix(5, id(0) << 16 | id(1)));
                feature(mix(6, id(last) << 16 | id(last - 1)));
            }
        }
    }
    if templates.types {
        let kind =
            |index: usize| (units[index].kind as u64) << 8 | u64::from(units[index].shape.min(7));
        feature(mix(mix(7, u64::from(candidate.surface == RARE)), kind(0) << 16 | kind(last)));
    }
}

/// The tags that a candidate may have when the lexicon gives it none, by its kind.
pub type OpenTags = [u64; Kind::NAMES.len()];

/// How the lexicon sees a word: its surface for the features, its class if that is `RARE`, and
/// its tags. The trainer hides part of the corpus here.
pub type Sight = (u32, u16, u64);

/// How a known word is seen. It is rare if the corpus has it less than twice, and its class then
/// tells how frequent raw text finds it. Unknown words have class 0.
pub fn sight(lexicon: &Lexicon, entry: u32, word: &Word) -> Sight {
    let class = 1 + word.cost / 150 * 2 + u16::from(word.seen > 0);
    (if word.seen >= 2 { entry } else { RARE }, class, lexicon.tags_of(word))
}

fn candidate(line: &Line, units: Range<usize>, sight: Option<Sight>, open: &OpenTags) -> Candidate {
    let (surface, class, tags) = sight.unwrap_or((RARE, 0, 0));
    let kind = kind_of(&line.units[units.clone()]);
    let tags = if tags == 0 { open[kind as usize] } else { tags };
    Candidate { units, surface, class, tags, reopened: false }
}

/// The candidates of the first pass.
pub fn first_pass(
    line: &Line,
    open: &OpenTags,
    see: impl Fn(&[u16]) -> Option<Sight>,
) -> Vec<Candidate> {
    let mut candidates = Vec::new();
    let mut reached = vec![false; line.units.len() + 1];
    for start in 0..line.units.len() {
        if !reached[start] && !line.units[start].hard {
            continue;
        }
        let count = candidates.len();
        for end in line.known_ends(start) {
            if let Some(sight) = see(&line.ids[start..end]) {
                candidates.push(candidate(line, start..end, Some(sight), open));
            }
        }
        if candidates.len() == count {
            candidates.push(candidate(line, start..start + 1, None, open));
        }
        candidates[count..].iter().for_each(|candidate| reached[candidate.units.end] = true);
    }
    candidates
}

/// The units that no known word covers with probability `epsilon`. A consonant that is left over
/// belongs to a word beside it, so those words are in doubt too.
fn doubtful(line: &Line, lattice: &Lattice<Label>, epsilon: f32) -> Vec<bool> {
    let mut marginals = Vec::new();
    lattice.marginals(|arc| arc.score, &mut marginals);
    let likely =
        lattice.arcs.iter().zip(marginals).filter(|&(_, probability)| probability >= epsilon);
    let is_word = |units: &Range<usize>| {
        line.is_known(units.clone()) && !(units.len() == 1 && line.is_lone_letter(units.start))
    };
    let words: Vec<_> =
        likely.filter_map(|(arc, _)| Some(arc.label?.0.units())).filter(is_word).collect();
    let mut left_over = vec![true; line.units.len()];
    words.iter().for_each(|word| left_over[word.clone()].fill(false));
    let is_stray = |unit: usize, joint: usize| {
        left_over[unit] && line.is_lone_letter(unit) && !line.units[joint].hard
    };
    let mut doubtful = left_over.clone();
    for word in words.into_iter().filter(|word| word.start > 0 && word.end < line.units.len()) {
        if is_stray(word.start - 1, word.start) || is_stray(word.end, word.end) {
            doubtful[word].fill(true);
        }
    }
    doubtful
}

/// Adds every substring of the runs of doubtful units.
pub fn reopen(
    line: &Line,
    open: &OpenTags,
    doubtful: &[bool],
    see: impl Fn(&[u16]) -> Option<Sight>,
    candidates: &mut Vec<Candidate>,
) {
    let first: rustc_hash::FxHashSet<_> = candidates.iter().map(|c| c.units.clone()).collect();
    for start in (0..doubtful.len()).filter(|&start| doubtful[start]) {
        let ends = (start + 1..=line.reach(start).min(start + LONGEST))
            .take_while(|end| doubtful[end - 1]);
        for units in ends.map(|end| start..end).filter(|units| !first.contains(units)) {
            let sight =
                line.is_known(units.clone()).then(|| see(&line.ids[units.clone()])).flatten();
            candidates.push(Candidate { reopened: true, ..candidate(line, units, sight, open) });
        }
    }
    candidates.sort_by_key(|candidate| candidate.units.start);
}

/// The method's tables.
pub struct TwoPass<'a> {
    tags: usize,
    index: Table<'a>,
    /// The weights of each key for each tag. Those of row 0 are zero.
    rows: &'a [i8],
    open: OpenTags,
    bounds: Bounds,
}

impl<'a> TwoPass<'a> {
    pub(crate) fn read(
        sections: &Sections<'a>,
        tags: usize,
        bounds: Bounds,
    ) -> Result<Option<Self>> {
        let rows = sections.get("two_pass.rows")?;
        if rows.is_empty() || tags == 0 {
            return Ok(None);
        }
        let open: OpenTags = sections.exactly("two_pass.open", 1)?[0];
        if open.iter().any(|mask| mask.checked_ilog2().is_none_or(|top| top as usize >= tags)) {
            return Err(damaged("its open-class tags are not among its tags"));
        }
        Ok(Some(Self { tags, index: Table(sections.get("two_pass.index")?), rows, open, bounds }))
    }

    fn row(&self, key: u64) -> &[i8] {
        let first = self.index.get(key) as usize * self.tags;
        self.rows.get(first..first + self.tags).unwrap_or(&[0; crate::lexicon::MAX_TAGS])
    }

    /// The lattice of a line after the second pass, or after the first without `epsilon`.
    pub fn lattice(&self, lexicon: &Lexicon, line: &Line, epsilon: Option<f32>) -> Lattice<Label> {
        let see = |ids: &[u16]| {
            let entry = lexicon.entry(ids)?;
            let (surface, class, tags) = sight(lexicon, entry, &lexicon.words[entry as usize]);
            Some((surface, class, tags & u64::MAX >> (64 - self.tags)))
        };
        let mut candidates = first_pass(line, &self.open, see);
        let lattice = self.score(line, &mut candidates);
        let Some(epsilon) = epsilon else { return lattice };

        let doubtful = doubtful(line, &lattice, epsilon);
        let count = candidates.len();
        reopen(line, &self.open, &doubtful, see, &mut candidates);
        if candidates.len() == count { lattice } else { self.score(line, &mut candidates) }
    }

    fn score(&self, line: &Line, candidates: &mut [Candidate]) -> Lattice<Label> {
        for word in candidates.iter_mut() {
            word.tags = self.bounds.restrict(kind_of(&line.units[word.units.clone()]), word.tags);
        }
        let mut scorer = Scorer { model: self, line, word: [0; crate::lexicon::MAX_TAGS] };
        graph::build(line.units.len(), candidates, &mut scorer)
    }
}

struct Scorer<'a> {
    model: &'a TwoPass<'a>,
    line: &'a Line,
    /// The unigram scores of the candidate in hand, by tag.
    word: [i32; crate::lexicon::MAX_TAGS],
}

impl<'a> graph::Scorer for Scorer<'a> {
    type Label = Label;
    type Row = &'a [i8];

    fn word(&mut self, candidate: &Candidate) {
        bits(candidate.tags).for_each(|tag| self.word[tag] = 0);
        // A model trained without a template has no weights for it.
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
