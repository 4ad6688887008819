//! The default method: a conditional random field over every span of up to 16 units.
//!
//! Every feature depends on one n-gram of units. The trainer sums the weights of an n-gram and of
//! its prefixes into its trie entry, so scoring reads one entry for each unit: the longest match.

use bytemuck::{Pod, Zeroable};
use fearless_simd::{dispatch, prelude::*};

use super::method::{Input, Method, Scores, Spec};
use super::word_lattice::WordLattice;
use crate::error::Result;
use crate::languages::Language;
use crate::languages::proposal::Rule;
use crate::lattice::semi_markov::{Column, MAX_CUT, MAX_SPAN, Row, SemiMarkov, widen};
use crate::lexicon::{Lexicon, Match};
use crate::line::Line;
use crate::support::prefetch::prefetch;
use crate::support::sections::Sections;
use crate::text::Unit;

pub const SPEC: Spec = Spec {
    name: "crf",
    language: None,
    settings: &[],
    takes_words: true,
    scores: Scores::Weights,
    footprint: 500,
    make: |dictionary, _| Ok(Box::new(Crf::read(&dictionary.sections)?)),
};

/// How many boundaries before its first unit an entry has weights for.
pub const BEHIND: usize = 2;
/// The number of windows of four shapes.
pub const WINDOWS: usize = 1 << 16;

/// The gate's score above which the second style is used. The threshold is high because the gate
/// was trained on far more chat than prose.
const GATE_THRESHOLD: i32 = 230;

/// The summed weights of an n-gram of units and of all its prefixes.
#[derive(Clone, Copy, Default, PartialEq, Eq, Pod, Zeroable)]
#[repr(C)]
pub struct Entry {
    /// The weights of the spans that start where the n-gram does, by length, known words or not.
    pub spans: Row,
    /// The weights of consecutive boundaries, starting `BEHIND` units before the n-gram.
    pub cuts: Row,
}

/// The method's weights. A *style* is one set of weights. `th-tud` has one for prose and one for
/// chat, and a linear classifier, the *gate*, that picks one for each line. The trainer writes only
/// one style.
pub struct Crf<'a> {
    /// For each entry, its weight in favour of the second style. Empty if there is only one style.
    gate: &'a [i8],
    styles: Vec<Style<'a>>,
}

impl Method for Crf<'_> {
    #[inline]
    fn lattice(&self, input: &Input, lattice: &mut WordLattice) -> Result<()> {
        let Input { dictionary, line, level, .. } = *input;
        let (style, lattice) = (self.style(line), lattice.as_spans());
        dispatch!(level, simd => style.score(simd, dictionary.scanner.language, &dictionary.lexicon, line, lattice));
        Ok(())
    }
}

impl<'a> Crf<'a> {
    pub(crate) fn read(sections: &Sections<'a>) -> Result<Self> {
        let (gate, entries) = (sections.get("crf.gate")?, sections.get("crf.entries")?);
        let count = if gate.is_empty() { 1 } else { 2 };
        let windows = sections.exactly("crf.windows", count * WINDOWS)?;
        let rules = sections.exactly("crf.rules", count * Rule::WEIGHTS)?;
        let style = |index: usize| Style {
            entries: &entries[index * (entries.len() / count)..],
            windows: &windows[index * WINDOWS..],
            rules: &rules[index * Rule::WEIGHTS..],
        };
        Ok(Self { gate, styles: (0..count).map(style).collect() })
    }

    /// Picks the style for a line.
    #[inline]
    fn style(&self, line: &Line) -> &Style<'a> {
        let evidence =
            |found: &Match| i32::from(self.gate.get(found.entry as usize).copied().unwrap_or(0));
        &self.styles[usize::from(
            !self.gate.is_empty()
                && line.matches.iter().map(evidence).sum::<i32>() > GATE_THRESHOLD,
        )]
    }
}

/// One set of weights.
struct Style<'a> {
    entries: &'a [Entry],
    /// The weight of a boundary, indexed by the shapes of the two units on each side.
    windows: &'a [i8],
    rules: &'a [i8],
}

impl Style<'_> {
    #[inline(always)]
    fn entry(&self, index: u32) -> &Entry {
        self.entries
            .get(index as usize)
            .unwrap_or(&Entry { spans: [0; MAX_SPAN], cuts: [0; MAX_SPAN] })
    }

    /// Fills the lattice with the scores of a line.
    #[inline(always)]
    fn score<S: Simd>(
        &self,
        simd: S,
        language: &Language,
        lexicon: &Lexicon,
        line: &Line,
        lattice: &mut SemiMarkov,
    ) {
        let (units, matches) = (&line.units, &line.matches);
        matches.iter().for_each(|found| prefetch(self.entries, found.entry as usize));
        lattice.columns.resize(units.len(), Column::default());
        let (columns, windows) = (&mut lattice.columns[..], &self.windows[..WINDOWS]);
        // A boundary's score is complete only `BEHIND` units later, so each column is written then.
        // `waiting` holds the entries of the two columns that are still to be written.
        let mut waiting = [self.entry(matches[0].entry), self.entry(matches[1].entry)];
        // Lane n holds the partial score of the boundary n - `BEHIND` units ahead.
        let mut cuts = widen(simd, &waiting[0].cuts).shift_elements_left::<1>(0)
            + widen(simd, &waiting[1].cuts);
        let mut window = u16::from(units[0].shape << 4 | units[1].shape);
        let column = |cuts: i16, window: u16, entry: &Entry, unit: &Unit| {
            let cut = (cuts + i16::from(windows[usize::from(window)])).clamp(-MAX_CUT, MAX_CUT);
            Column { spans: entry.spans, cut, hard: unit.hard }
        };
        for ((own, three), found) in
            columns.iter_mut().zip(units.windows(BEHIND + 1)).zip(&matches[BEHIND..])
        {
            let entry = self.entry(found.entry);
            cuts = cuts.shift_elements_left::<1>(0) + widen(simd, &entry.cuts);
            *own = column(cuts[0], window, waiting[0], &three[0]);
            (window, waiting) = (window << 4 | u16::from(three[BEHIND].shape), [waiting[1], entry]);
        }
        // The last two columns remain. The boundary at the line's end is forced and needs no score.
        let last = units.len() - BEHIND;
        columns[last] = column(cuts[1], window, waiting[0], &units[last]);
        columns[last + 1] = column(0, window, waiting[1], &units[last + 1]);

        language.writing.propose(lexicon, line, &mut |proposal| {
            let score = &mut columns[proposal.start].spans[proposal.end - proposal.start - 1];
            if proposal.rule.is_elongation
                && let Some(stem) = proposal.stem
            {
                *score = self.entry(stem.entry).spans[stem.len - 1];
            }
            let known = line.is_known(proposal.start..proposal.end);
            *score = score.saturating_add(self.rules[proposal.index(known)]);
        });
    }
}
