//! The user's own pronunciations, given as respellings.

use rustc_hash::FxHashMap;

use crate::engine::user_words::{UserWords, key_of};
use crate::error::{Error, Result};
use crate::languages::Scanner;
use crate::languages::scripts::is_unspaced_letter;
use crate::lexicon::NO_TAG;
use crate::line::{Line, Node};
use crate::text::{chars, string};

#[derive(Clone, Default)]
pub struct Respellings {
    /// The respelled words, which segmentation keeps whole during transcription.
    pub words: UserWords,
    by_key: FxHashMap<u64, Vec<u32>>,
}

impl Respellings {
    pub fn add(&mut self, word: &[u32], respelling: &[u32], scanner: Scanner) -> Result<()> {
        let is_allowed = |&c: &u32| is_unspaced_letter(c) || chars::is_one_of(c, "- .");
        if !(respelling.iter().all(is_allowed) && respelling.iter().any(|&c| is_unspaced_letter(c)))
        {
            let (word, respelling) = (string(word), string(respelling));
            return Err(Error::Invalid(format!(
                "readings: {word:?} needs Thai letters with hyphens between syllables, not {respelling:?}"
            )));
        }
        self.words.add(word, NO_TAG, scanner)?;
        self.by_key.insert(key_of(word, &scanner.units_of(word)), respelling.to_vec());
        Ok(())
    }

    /// Returns the respelling of a word in a line, ignoring any elongation.
    pub fn get(&self, text: &[u32], line: &Line, word: &Node) -> Option<&[u32]> {
        let units = &line.units[word.units()];
        let repeats = units.iter().rev().take_while(|unit| unit.is_repeat()).count();
        let found = (0..=repeats)
            .find_map(|less| self.by_key.get(&key_of(text, &units[..units.len() - less])));
        found.map(Vec::as_slice)
    }
}
