//! The function that the recipe needs to train the pronunciation model.

use pyo3::prelude::*;

use super::training::Fit;
use crate::languages;
use crate::tasks::speech::phonology;
use crate::train::pronunciation::{Entry, Label, train};

/// A word's romanisation, or the IPA syllables of each of its pronunciations.
#[derive(FromPyObject)]
pub enum Written {
    Roman(String),
    Ipa(Vec<Vec<String>>),
}

/// Trains the pronunciation model and returns the bytes of its file. Each word comes with the index
/// of its source. A word is skipped if its label has sounds that the language lacks.
#[pyfunction]
pub fn train_pronunciations(
    py: Python,
    lang: &str,
    words: Vec<(String, Written, u64)>,
    abbreviations: Vec<(String, String)>,
    fit: Fit,
) -> PyResult<Vec<u8>> {
    let rules = phonology(languages::named(lang)?)?;
    let entry = |(word, written, source): (String, Written, u64)| {
        let sounds = |ipa: &Vec<String>| ipa.iter().map(|one| rules.parse_ipa(one)).collect();
        let label = match written {
            Written::Roman(letters) => letters.is_ascii().then_some(Label::Roman(letters))?,
            Written::Ipa(all) => {
                let parsed: Vec<_> = all.iter().filter_map(sounds).collect();
                (!parsed.is_empty()).then_some(Label::Sounds(parsed))?
            }
        };
        Some(Entry { letters: word.chars().collect(), label, source })
    };
    let entries: Vec<_> = words.into_iter().filter_map(entry).collect();
    let file =
        py.detach(|| train(rules, &entries, &abbreviations, fit.into(), &mut |_, _, _| true));
    Ok(file?.finish())
}
