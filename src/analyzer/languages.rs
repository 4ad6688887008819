//! Language detection and stop words, which need no model.

use crate::error::Result;
use crate::languages;
use crate::text::code_points;

/// Returns the code of a text's most likely language: `"th"` or `"vi"`.
///
/// ```
/// assert_eq!(seamorph::detect("Tôi là ai"), "vi");
/// assert_eq!(seamorph::detect("ฉันชอบ phở"), "th");
/// ```
pub fn detect(text: &str) -> &'static str {
    languages::detect(&code_points(text)).code
}

/// Returns the language to use for `line_breaks`, `wrap`, `term_spans` and `highlight` on text that
/// may mix Thai and Vietnamese.
///
/// A single Thai letter selects Thai, since only the Thai model finds Thai words, whereas those
/// calls need no model for Vietnamese syllables.
///
/// ```
/// assert_eq!(seamorph::detect("Tôi rất thích món ผัดไทย ở đây"), "vi");
/// assert_eq!(seamorph::detect_mixed("Tôi rất thích món ผัดไทย ở đây"), "th");
/// ```
pub fn detect_mixed(text: &str) -> &'static str {
    languages::detect_mixed(&code_points(text)).code
}

/// Returns a language's stop words in lower case. Negations are not included.
///
/// ```
/// assert!(seamorph::stop_words("vi")?.contains(&"chúng tôi".to_owned()));
/// # Ok::<(), seamorph::Error>(())
/// ```
pub fn stop_words(lang: &str) -> Result<Vec<String>> {
    let words = languages::named(lang)?.stop_words.split_whitespace();
    Ok(words.map(|word| word.replace('_', " ")).collect())
}
