//! The languages. Each is one module that defines a [`Language`], and none imports another.

pub mod abilities;
mod common;
pub mod forms;
mod language;
pub mod orthography;
pub mod proposal;
pub mod scripts;
mod short_names;
#[cfg(test)]
mod tests;
pub mod thai;
pub mod vietnamese;

pub use language::{Language, Scanner, ToneStyle};

/// Every language. Where a text looks equally like several, the first is taken.
pub static LANGUAGES: &[&Language] = &[&thai::THAI, &vietnamese::VIETNAMESE];

/// The language with a code.
pub fn by_code(code: &[u8]) -> Option<&'static Language> {
    LANGUAGES.iter().copied().find(|language| language.code.as_bytes() == code)
}

/// The language that a text looks most like.
pub fn detect(text: &[u32]) -> &'static Language {
    // Of equal ones `max_by_key` takes the last.
    let likeliest = LANGUAGES.iter().rev().max_by_key(|language| language.writing.evidence(text));
    likeliest.unwrap_or(&LANGUAGES[0])
}
