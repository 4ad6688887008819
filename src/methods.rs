//! The segmentation methods. Each implements [`Method`], which builds the lattice of a line.

pub mod crf;
mod longest;
mod maximal;
mod method;
pub mod pruner;
mod refine;
pub mod settings;
pub mod two_pass;
mod vowel;
pub mod wfst;
pub mod word_lattice;

use crate::error::{Error, Result};
pub use method::{Input, Method, Ready, Scores, Spec};
pub use word_lattice::WordLattice;

/// Every method, the default first.
pub static METHODS: &[Spec] = &[
    crf::SPEC,
    two_pass::SPEC,
    longest::SPEC,
    maximal::SPEC,
    wfst::SPEC,
    vowel::SPEC,
    refine::SPEC,
];

/// Finds a method by name.
pub fn named(name: &str) -> Result<&'static Spec> {
    let found = METHODS.iter().find(|spec| spec.name == name);
    found.ok_or_else(|| Error::Invalid(format!("there is no method '{name}'")))
}
