//! How `refine` calls its rules, which are written in Python.

use std::ops::Range;

use crate::error::Result;
use crate::text::Kind;

/// A candidate word for a chain, which is one path through the lattice of `refine`.
pub struct Grouping {
    /// The word's range of units, not counting white space.
    pub places: Range<usize>,
    /// The word's standard written form.
    pub form: Vec<u32>,
    /// The word's kind.
    pub kind: Kind,
    /// The mask of the word's tags, if the lexicon has the word.
    pub tags: Option<u64>,
}

/// An arc: its source vertex, its score, and the index and tag of its grouping, if it has one.
pub type Link = (u32, f32, Option<(usize, u8)>);

/// Prunes and scores the chains of a line.
pub trait Pruner: Send + Sync {
    /// Returns the arcs into each vertex but the first. `groupings` is sorted by `places`.
    fn prune(&self, groupings: &[Grouping]) -> Result<Vec<Vec<Link>>>;
}
