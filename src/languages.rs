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

/// Every language. Where a text looks equally like several, the first is taken.
pub static LANGUAGES: &[&Language] = &[&thai::THAI, &vietnamese::VIETNAMESE];

/// The language with a code.
pub fn by_code(code: &[u8]) -> Option<&'static Language> {
    LANGUAGES.iter().copied().find(|language| language.code.as_bytes() == code)
}

/// Like [`by_code`], with an error for an unknown code.
pub fn named(code: &str) -> Result<&'static Language> {
    by_code(code.as_bytes()).ok_or_else(|| Error::Invalid(format!("unknown language '{code}'")))
}

/// The language that a text looks most like.
pub fn detect(text: &[u32]) -> &'static Language {
    // Of equal ones `max_by_key` takes the last.
    let likeliest = LANGUAGES.iter().rev().max_by_key(|language| language.writing.evidence(text));
    likeliest.unwrap_or(&LANGUAGES[0])
}

/// Like [`detect`], but any letter of a language without spaces between its words decides.
///
/// Line breaks and phrase terms need that language's model to find its words. They treat spaced
/// text syllable by syllable, which any model can do.
pub fn detect_mixed(text: &[u32]) -> &'static Language {
    let is_needed = |language: &&Language| {
        !language.spaces_syllables && language.writing.evidence(text).letters > 0
    };
    LANGUAGES.iter().copied().find(is_needed).unwrap_or_else(|| detect(text))
}
