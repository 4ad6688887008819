//! The words that each pass of `two-pass` proposes.

use std::ops::Range;

use crate::lattice::Lattice;
use crate::lexicon::{Lexicon, Word};
use crate::line::Line;
use crate::methods::word_lattice::Label;
use crate::text::{Kind, kind_of};

/// The longest substring that a reopened range adds, in units. The limit keeps the time linear.
pub const LONGEST: usize = 10;
/// The surface of a rare or unknown word in bigram features: the paper's `*`.
pub const RARE: u32 = u32::MAX;
/// A word that occurs less often than this in the corpus is rare, as in the paper.
const FREQUENT: u8 = 2;
/// Rare words are binned by cost, and those in one bin share their weights. This width is a factor
/// of 4.5 in frequency. It is a round figure, with no measured optimum, and trained models depend
/// on it.
const COST_STEP: u16 = 150;

/// The *open-class* tags: those that a word may have when the lexicon gives it none, by its kind.
pub type OpenTags = [u64; Kind::NAMES.len()];

/// The lexicon data of a word that the features use. The trainer hides some of the corpus here.
#[derive(Clone, Copy)]
pub struct Lexeme {
    /// The word's entry, or `RARE`.
    pub surface: u32,
    /// The class that replaces a rare surface: its cost bin, and whether the corpus has the word.
    pub class: u16,
    /// The mask of the word's tags.
    pub tags: u64,
}

impl Lexeme {
    const UNKNOWN: Self = Self { surface: RARE, class: 0, tags: 0 };

    /// Returns the lexeme of a known word.
    pub fn of(lexicon: &Lexicon, entry: u32, word: &Word) -> Self {
        let step = word.cost / COST_STEP;
        Self {
            surface: if word.seen >= FREQUENT { entry } else { RARE },
            class: 1 + (step << 1 | u16::from(word.seen > 0)),
            tags: lexicon.tags_of(word),
        }
    }
}

/// A word with the tags that it may have.
#[derive(Clone, Debug)]
pub struct Candidate {
    /// The indexes of the word's units.
    pub units: Range<usize>,
    /// The word's entry in the lexicon, or `RARE`.
    pub surface: u32,
    /// See `Lexeme`.
    pub class: u16,
    /// The mask of the word's possible tags, which is never empty.
    pub tags: u64,
    /// Whether the second pass added the word.
    pub reopened: bool,
}

fn candidate(
    line: &Line,
    units: Range<usize>,
    known: Option<Lexeme>,
    open: &OpenTags,
) -> Candidate {
    let Lexeme { surface, class, tags } = known.unwrap_or(Lexeme::UNKNOWN);
    let kind = kind_of(&line.units[units.clone()]);
    let tags = if tags == 0 { open[kind as usize] } else { tags };
    Candidate { units, surface, class, tags, reopened: false }
}

/// Returns the candidates of the first pass: at each reachable unit, the known words that start
/// there, or the unit alone if there are none.
pub fn first_pass(
    line: &Line,
    open: &OpenTags,
    look_up: impl Fn(&[u16]) -> Option<Lexeme>,
) -> Vec<Candidate> {
    let mut candidates = Vec::new();
    let mut reached = vec![false; line.units.len() + 1];
    for start in 0..line.units.len() {
        if !reached[start] && !line.units[start].hard {
            continue;
        }
        let count = candidates.len();
        for end in line.known_ends(start) {
            if let Some(lexeme) = look_up(&line.ids[start..end]) {
                candidates.push(candidate(line, start..end, Some(lexeme), open));
            }
        }
        if candidates.len() == count {
            candidates.push(candidate(line, start..start + 1, None, open));
        }
        candidates[count..].iter().for_each(|candidate| reached[candidate.units.end] = true);
    }
    candidates
}

/// Marks the units that no known word covers with a probability of at least `epsilon`. A leftover
/// consonant belongs to a neighbouring word, so those neighbours are marked too.
pub fn doubtful(line: &Line, lattice: &Lattice<Label>, epsilon: f32) -> Vec<bool> {
    let mut marginals = Vec::new();
    lattice.marginals(|arc| arc.score, &mut marginals);
    let likely =
        lattice.arcs.iter().zip(marginals).filter(|&(_, probability)| probability >= epsilon);
    let is_word = |units: &Range<usize>| line.is_real_word(units.clone());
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
    look_up: impl Fn(&[u16]) -> Option<Lexeme>,
    candidates: &mut Vec<Candidate>,
) {
    let first: rustc_hash::FxHashSet<_> = candidates.iter().map(|c| c.units.clone()).collect();
    for start in (0..doubtful.len()).filter(|&start| doubtful[start]) {
        let ends = (start + 1..=line.reach(start).min(start + LONGEST))
            .take_while(|end| doubtful[end - 1]);
        for units in ends.map(|end| start..end).filter(|units| !first.contains(units)) {
            let lexeme =
                line.is_known(units.clone()).then(|| look_up(&line.ids[units.clone()])).flatten();
            candidates.push(Candidate { reopened: true, ..candidate(line, units, lexeme, open) });
        }
    }
    candidates.sort_by_key(|candidate| candidate.units.start);
}
