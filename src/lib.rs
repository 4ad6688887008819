//! A morphological analyser for Thai and Vietnamese: word segmentation (tokenization), sentence
//! splitting, part-of-speech tagging, named entities, normalisation, spelling correction, and terms
//! for a search index.
//!
//! Everything starts from an [`Analyzer`], which reads a model file. The default models, `th.model`
//! and `vi.model`, are in `python/seamorph/data` of the repository and in the Python package.
//!
//! ```
//! let th = seamorph::Analyzer::open("python/seamorph/data/th.model")?;
//! assert_eq!(th.segment("ฉันชอบแมว")?, ["ฉัน", "ชอบ", "แมว"]);
//! # Ok::<(), seamorph::Error>(())
//! ```
//!
//! The feature `train` adds the trainer, and `python` the extension module that drives it.

// The modules form layers. `docs/architecture.md` has a map, and `tests/layers.rs` checks it.
mod analyzer;
mod dictionary;
mod engine;
mod error;
mod headwords;
mod languages;
mod lattice;
mod lexicon;
mod line;
mod methods;
mod model;
mod ngrams;
#[cfg(feature = "python")]
mod python;
mod support;
mod tagger;
mod tasks;
mod text;
#[cfg(feature = "train")]
#[cfg_attr(not(feature = "python"), allow(unused, reason = "only Python drives the trainer"))]
mod train;

pub use analyzer::{
    Analyzer, Entity, Size, Suggestion, Term, Token, detect, detect_mixed, stop_words,
};
pub use error::{Error, Result};
pub use languages::ToneStyle;
pub use languages::orthography::CorrectionKind;
pub use languages::patterns::EntityKind;
pub use text::Kind;

/// Internals for the project's own fuzzers and benchmarks. They may change in any release.
#[doc(hidden)]
pub mod internals {
    pub use crate::analyzer::{Request, Workspace};
    pub use crate::engine::{Stage, Worker};
    pub use crate::methods::METHODS;
    pub use crate::text::code_points;
}

/// Runs the example in `docs/rust.md` as a doctest.
#[cfg(doctest)]
#[doc = include_str!("../docs/rust.md")]
struct Manual;

#[cfg(target_endian = "big")]
compile_error!("model files are read in place, and they are little-endian");
