//! The core of seamorph, a morphological analyser for Thai and Vietnamese.
//!
//! Text flows one way. One of the `languages` folds it into units, the `lexicon` finds the words
//! among them, one of the `methods` scores a `lattice` of candidates, and the [`Analyzer`] turns the
//! best path into tokens. `train` writes the tables that a [`Model`] holds.
//!
//! `docs/architecture.md` has a map of the code, and a glossary.

// The trainer, and a few helpers, are reached only through the Python module.
#![cfg_attr(not(feature = "python"), allow(dead_code, unused_imports))]

mod analyzer;
mod error;
mod languages;
mod lattice;
mod lexicon;
mod line;
mod memory;
mod methods;
mod model;
mod ngrams;
mod prefetch;
mod proposal;
#[cfg(feature = "python")]
mod python;
mod sentences;
mod speller;
mod tagger;
mod tags;
mod text;
mod train;

pub use analyzer::{Analyzer, Candidate, Column, Fields, Options, Span, Stage, Token, Worker};
pub use error::{Error, Result};
pub use languages::ToneStyle;
pub use methods::settings::Settings;
pub use model::Model;
pub use text::{Kind, code_points};

/// The names of the methods, the default first.
pub fn method_names() -> impl ExactSizeIterator<Item = &'static str> {
    methods::METHODS.iter().map(|spec| spec.name)
}

#[cfg(target_endian = "big")]
compile_error!("model files are read in place, and they are little-endian");
