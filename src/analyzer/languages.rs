//! What can be said of a language without a model.

use crate::error::Result;
use crate::languages;
use crate::text::code_points;

/// The code of the language that a text looks most like: `"th"` or `"vi"`.
///
/// ```
/// assert_eq!(seamorph::detect("Tôi là ai"), "vi");
/// assert_eq!(seamorph::detect("ฉันชอบ phở"), "th");
/// ```
pub fn detect(text: &str) -> &'static str {
    languages::detect(&code_points(text)).code
}

/// The language for `line_breaks`, `wrap`, `term_spans` and `highlight` on text that may mix both.
///
/// Any Thai letter decides, since only the Thai model finds Thai words, and those calls need no
/// model for Vietnamese syllables.
///
/// ```
/// assert_eq!(seamorph::detect("Tôi rất thích món ผัดไทย ở đây"), "vi");
/// assert_eq!(seamorph::detect_mixed("Tôi rất thích món ผัดไทย ở đây"), "th");
/// ```
pub fn detect_mixed(text: &str) -> &'static str {
    languages::detect_mixed(&code_points(text)).code
}

/// The words that say little about a text's topic, in lower case. Negations are not among them.
///
/// ```
/// assert!(seamorph::stop_words("vi")?.contains(&"chúng tôi".to_owned()));
/// # Ok::<(), seamorph::Error>(())
/// ```
pub fn stop_words(lang: &str) -> Result<Vec<String>> {
    let words = languages::named(lang)?.stop_words.split_whitespace();
    Ok(words.map(|word| word.replace('_', " ")).collect())
}
