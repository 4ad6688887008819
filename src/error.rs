//! The crate's errors. Analysis fails only if the text is too large or the model lacks a component.

/// The error message for running out of memory.
pub const NO_MEMORY: &str = "there is not enough memory for this text; pass it in smaller parts";

/// An error of this crate.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A file cannot be read.
    #[error("{}: {source}", path.display())]
    Io {
        /// The file's path.
        path: std::path::PathBuf,
        /// The operating system's error.
        source: std::io::Error,
    },
    /// The bytes are not a usable model, or the model lacks what was asked of it.
    #[error("{0}")]
    Model(String),
    /// An input exceeds a documented limit.
    #[error("{0}")]
    Limit(String),
    /// An argument has an invalid value.
    #[error("{0}")]
    Invalid(String),
    /// A buffer that grows with the input could not be allocated.
    #[error("{NO_MEMORY}")]
    Memory(#[from] std::collections::TryReserveError),
    /// The rules of `refine` failed.
    #[error("{0}")]
    Pruner(Box<dyn std::error::Error + Send + Sync>),
    /// The caller's progress callback asked to stop.
    #[error("interrupted")]
    Interrupted,
}

/// A result with this crate's error.
pub type Result<T> = std::result::Result<T, Error>;
