//! The languages. Each is one module that defines a [`Language`], and none imports another.

pub mod abilities;
mod cleaning;
mod common;
mod language;
pub mod orthography;
pub mod patterns;
pub mod phonology;
pub mod proposal;
pub mod scripts;
mod short_names;
#[cfg(test)]
mod tests;
pub mod thai;
pub mod vietnamese;

use crate::error::{Error, Result};
pub use cleaning::clean_word;
pub use language::{Language, Scanner, ToneStyle};

/// All languages. If a text looks equally like several, detection picks the first.
pub static LANGUAGES: &[&Language] = &[&thai::THAI, &vietnamese::VIETNAMESE];

/// Looks up a language by its code.
pub fn by_code(code: &[u8]) -> Option<&'static Language> {
    LANGUAGES.iter().copied().find(|language| language.code.as_bytes() == code)
}

/// Like [`by_code`], with an error for an unknown code.
pub fn named(code: &str) -> Result<&'static Language> {
    by_code(code.as_bytes()).ok_or_else(|| Error::Invalid(format!("unknown language '{code}'")))
}

/// Returns the language that a text looks most like.
pub fn detect(text: &[u32]) -> &'static Language {
    // `max_by_key` returns the last of equal maxima, hence the `rev`.
    let likeliest = LANGUAGES.iter().rev().max_by_key(|language| language.writing.evidence(text));
    likeliest.unwrap_or(&LANGUAGES[0])
}

/// Like [`detect`], but a single letter of a language without spaces between words selects it.
///
/// Line breaks and phrase terms need that language's model to find its words. They treat spaced
/// text syllable by syllable, which any model can do.
pub fn detect_mixed(text: &[u32]) -> &'static Language {
    let is_needed = |language: &&Language| {
        !language.spaces_syllables && language.writing.evidence(text).letters > 0
    };
    LANGUAGES.iter().copied().find(is_needed).unwrap_or_else(|| detect(text))
}
