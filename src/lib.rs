//! The core of seamorph, a morphological analyser for Thai and Vietnamese.
//!
//! Text flows one way: [`text`] folds it into units, [`lexicon`] finds the words among them,
//! one of the [`methods`] scores a [`lattice`] of candidates, and the [`analyzer`] turns the best
//! path into tokens. [`train`] writes the tables that a [`model`] file holds.

pub mod analyzer;
pub mod error;
pub mod lattice;
pub mod lexicon;
pub mod line;
pub mod methods;
pub mod model;
pub mod ngrams;
#[cfg(feature = "python")]
mod python;
pub mod rules;
pub mod tags;
pub mod text;
pub mod train;

#[cfg(target_endian = "big")]
compile_error!("model files are read in place, and they are little-endian");
