//! How `refine` calls its rules, which are written in Python.

use std::ops::Range;

use crate::error::Result;
use crate::text::Kind;

/// A word that a chain may take.
pub struct Grouping {
    /// Where it lies, in units that are no white space.
    pub places: Range<usize>,
    /// Its standard written form.
    pub form: Vec<u32>,
    /// What it is.
    pub kind: Kind,
    /// The mask of its tags, if the lexicon has it.
    pub tags: Option<u64>,
}

/// The vertex that an arc leaves, its score, and the grouping and tag that it stands for.
pub type Link = (u32, f32, Option<(usize, u8)>);

/// Prunes and scores the chains of a line.
pub trait Pruner: Send + Sync {
    /// The arcs into each vertex but the first. The groupings are sorted by their places.
    fn prune(&self, groupings: &[Grouping]) -> Result<Vec<Vec<Link>>>;
}
