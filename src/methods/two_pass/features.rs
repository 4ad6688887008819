//! The feature keys of `two-pass`, shared by the search and the trainer.

use super::candidates::{Candidate, RARE};
use crate::line::Line;
use crate::support::hash::mix;

/// Identifies a row of bigram weights. Each row has a weight for every tag.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Step {
    /// A word and its tag. The row is indexed by the next word's tag, and includes the weights of
    /// the plain tag bigram.
    Before(u32, u8),
    /// A word and its tag. The row is indexed by the previous word's tag.
    After(u32, u8),
    /// A word, its tag and the next word. The row is indexed by the next word's tag.
    Pair(u32, u8, u32),
    /// The row of zeros.
    Nothing,
}

impl Step {
    /// The row's key in the model. Each template has a number, which must never change.
    pub fn key(self) -> u64 {
        match self {
            Self::Before(surface, tag) => mix(mix(101, surface.into()), tag.into()),
            Self::After(surface, tag) => mix(mix(102, surface.into()), tag.into()),
            Self::Pair(first, tag, second) => {
                mix(mix(mix(103, first.into()), second.into()), tag.into())
            }
            Self::Nothing => 0,
        }
    }
}

/// The shapes from this one on count as one, since the paper has one type for all Thai letters.
const LETTERS: u8 = 7;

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
        let kind = |index: usize| {
            (units[index].kind as u64) << 8 | u64::from(units[index].shape.min(LETTERS))
        };
        feature(mix(mix(7, u64::from(candidate.surface == RARE)), kind(0) << 16 | kind(last)));
    }
}
