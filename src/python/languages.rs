//! The list of languages, and the few language rules that Python calls directly.

use pyo3::prelude::*;
use pyo3::types::PyString;

use super::Object;
use super::memory::require_tuples;
use super::strings::{code_points, string, with_code_points};
use crate::languages::thai::{THAI, piece, sound};
use crate::languages::{self as all, LANGUAGES, Scanner, vietnamese};
use crate::text::{Kind, Unit, chars};

/// Returns each language's code and name, and whether it puts spaces between syllables.
#[pyfunction]
pub fn languages() -> Vec<(&'static str, &'static str, bool)> {
    LANGUAGES.iter().map(|one| (one.code, one.name, one.spaces_syllables)).collect()
}

/// Returns the code of a text's most likely language.
#[pyfunction]
pub fn detect(text: &Object) -> PyResult<&'static str> {
    with_code_points(text, |_, text| Ok(all::detect(text).code))
}

/// Like `detect`, but prefers a language without spaces if the text has any of its letters. This is
/// for calls that need word boundaries only in such scripts.
#[pyfunction]
pub fn detect_mixed(text: &Object) -> PyResult<&'static str> {
    with_code_points(text, |_, text| Ok(all::detect_mixed(text).code))
}

#[pyfunction]
pub fn stop_words(lang: &str) -> PyResult<Vec<String>> {
    Ok(crate::analyzer::stop_words(lang)?)
}

/// Returns a user's word as an analyser stores it: composed, trimmed, and with spaces between
/// syllables.
#[pyfunction]
pub fn clean_word<'py>(word: &Object<'py>) -> PyResult<Bound<'py, PyString>> {
    string(word.py(), &all::clean_word(&code_points(word)?))
}

/// Whether lower-case letters have the rough shape of a Vietnamese syllable without accents.
#[pyfunction]
pub fn looks_like_bare_syllable(letters: &Bound<PyString>) -> bool {
    vietnamese::looks_like_bare_syllable(&letters.to_string_lossy())
}

/// Returns how many letters of a text are evidence for a language, weighted as in `detect`.
#[pyfunction]
pub fn evidence(text: &Object, lang: &str) -> PyResult<usize> {
    with_code_points(text, |_, text| Ok(all::named(lang)?.writing.evidence(text).letters))
}

/// Returns the characters that end a line.
#[pyfunction]
pub fn line_breaks() -> String {
    ('\0'..='\u{FFFF}').filter(|&c| chars::is_line_break(c.into())).collect()
}

/// Returns a phonetic key, which is the same for most Thai spellings of one sound.
#[pyfunction]
pub fn thai_sound(word: &str) -> String {
    sound::sound(&word.chars().collect::<Vec<_>>()).into_iter().collect()
}

/// Whether a string is a well-formed Vietnamese syllable.
#[pyfunction]
pub fn is_syllable(text: &Object) -> PyResult<bool> {
    with_code_points(text, |_, text| Ok(vietnamese::is_syllable(text)))
}

/// Returns the start and end of each unit in one line of Thai, except white space.
#[pyfunction]
pub fn clusters(line: &Object) -> PyResult<Vec<(u32, u32)>> {
    let units = thai_units(line)?.into_iter();
    Ok(units.filter(|unit| unit.kind != Kind::Space).map(|unit| (unit.start, unit.end)).collect())
}

/// Returns each boundary between pieces in one line of Thai that is not hard: its offset, and the
/// attributes of the six pieces around it.
#[pyfunction]
pub fn soft_boundaries(line: &Object) -> PyResult<Vec<(u32, Vec<u8>)>> {
    let units = thai_units(line)?;
    let pieces = piece::chop(&units);
    let soft = pieces.iter().enumerate().filter(|(_, piece)| !piece.hard);
    let row = |(index, piece): (usize, &piece::Piece)| {
        (units[piece.node.start as usize].start, piece::window::<6>(&pieces, index).concat())
    };
    Ok(soft.map(row).collect())
}

fn thai_units(line: &Object) -> PyResult<Vec<Unit>> {
    with_code_points(line, |_, line| {
        require_tuples(2 * line.len())?;
        Ok(Scanner::of(&THAI).units_of(line))
    })
}
