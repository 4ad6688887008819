//! Search: the terms of an index, their positions for phrase queries, and highlights.

mod folding;
mod highlights;
mod prefixes;
mod subwords;
mod term_spans;
mod terms;

pub use folding::GAP;
pub use highlights::highlight;
pub use prefixes::Completions;
pub use subwords::Scratch;
pub use term_spans::{Term, term_spans};
pub use terms::terms;
