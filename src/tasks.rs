//! The tasks. Each works from the engine's best path, with its own tables and buffers.
//!
//! No task uses another, and none names a language: the rules come from the language's abilities.

pub mod entities;
pub mod layout;
pub mod search;
pub mod sentences;
pub mod speech;
pub mod spelling;
