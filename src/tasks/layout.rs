//! Layout: where a line of text may be broken, and filling lines of a given width.

mod breaks;
mod wrapping;

pub use breaks::line_breaks;
pub use wrapping::wrap;
