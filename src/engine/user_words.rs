//! A set of the user's words, and the search for them in a line.

use rustc_hash::FxHashMap;

use crate::error::{Error, Result};
use crate::languages::Scanner;
use crate::languages::scripts::latin;
use crate::lexicon::NO_TAG;
use crate::line::Node;
use crate::support::hash::mix;
use crate::text::{Kind, Unit, chars, key, span_of, string};

/// The longest user word, in code points.
pub const MAX_LENGTH: usize = 256;

/// A set of words, keyed by the hash of their folded units. The units need not be in the model's
/// alphabet.
#[derive(Clone, Default)]
pub struct UserWords {
    /// Maps the hash of each word to its tag, and of each mere prefix of a word to `None`.
    prefixes: FxHashMap<u64, Option<u8>>,
}

/// Returns a hash that identifies a unit. Unlike the unit's key, it distinguishes one number or
/// foreign word from another.
fn identity(text: &[u32], unit: &Unit) -> u64 {
    if !key::is_class(unit.key) || unit.kind == Kind::Space {
        return unit.key;
    }
    let text = &text[unit.range()];
    let short = latin::shorten(text);
    let visible = short.as_deref().unwrap_or(text).iter().filter(|&&c| !chars::is_invisible(c));
    visible.flat_map(|&c| chars::as_char(c).to_lowercase()).fold(0, |hash, c| mix(hash, c.into()))
}

/// Returns the hash that identifies a sequence of units.
pub fn key_of(text: &[u32], units: &[Unit]) -> u64 {
    units.iter().fold(0, |hash, unit| mix(hash, identity(text, unit)))
}

impl UserWords {
    /// Adds a word. Its tag may be `NO_TAG`.
    pub fn add(&mut self, word: &[u32], tag: u8, scanner: Scanner) -> Result<()> {
        if word.len() > MAX_LENGTH {
            let length = word.len();
            return Err(Error::Limit(format!(
                "a word has {length} characters; the limit is {MAX_LENGTH}"
            )));
        }
        self.add_units(word, &scanner.units_of(word), tag);
        // The plus of K+ is part of the K's unit before white space, and a separate unit elsewhere,
        // so both variants are added.
        if word.last() == Some(&('+' as u32)) {
            let followed = [word, &[')' as u32]].concat();
            let mut units = scanner.units_of(&followed);
            units.retain(|unit| unit.end as usize <= word.len());
            if span_of(&units).end == word.len() {
                self.add_units(word, &units, tag);
            }
        }
        Ok(())
    }

    fn add_units(&mut self, word: &[u32], units: &[Unit], tag: u8) {
        let mut hash = 0;
        for (index, unit) in units.iter().enumerate() {
            hash = mix(hash, identity(word, unit));
            let entry = self.prefixes.entry(hash).or_default();
            if index + 1 == units.len() && (entry.is_none() || tag != NO_TAG) {
                *entry = Some(tag);
            }
        }
    }

    /// Returns an error if `word` is in this set. Called before adding it to the opposite list.
    pub fn check_lacks(&self, word: &[u32], scanner: Scanner) -> Result<()> {
        if !self.is_empty() && self.get(word, &scanner.units_of(word)).is_some() {
            return Err(Error::Invalid(format!("'{}' is in both words and without", string(word))));
        }
        Ok(())
    }

    /// A hash of the words and their tags, whatever the order in which they were added.
    pub fn digest(&self, hash_of_tag: impl Fn(u8) -> u64) -> u64 {
        let words =
            self.prefixes.iter().filter_map(|(&key, &tag)| Some(mix(key, hash_of_tag(tag?))));
        words.fold(0, u64::wrapping_add)
    }

    /// Whether the set is empty.
    pub fn is_empty(&self) -> bool {
        self.prefixes.is_empty()
    }

    /// Returns the tag of the user word that these units spell, if there is one.
    pub fn get(&self, text: &[u32], units: &[Unit]) -> Option<u8> {
        *self.prefixes.get(&key_of(text, units))?
    }

    /// Returns every occurrence of the words among `units`, with its tag, sorted by start and end.
    pub fn find(&self, text: &[u32], units: &[Unit]) -> Vec<Node> {
        let mut found = Vec::new();
        if self.is_empty() {
            return found;
        }
        let identities: Vec<_> = units.iter().map(|unit| identity(text, unit)).collect();
        for start in 0..identities.len() {
            let mut hash = 0;
            for (last, &identity) in identities.iter().enumerate().skip(start) {
                hash = mix(hash, identity);
                let Some(&entry) = self.prefixes.get(&hash) else { break };
                found.extend(entry.map(|tag| Node { tag, ..Node::new(start, last + 1) }));
            }
        }
        found
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::support::testing::seeded;
    use crate::text::code_points;

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn every_row_of_units_that_spells_a_word_is_found(words in prop::collection::vec("(an |ba |7 |12 ){1,3}", 1..5), text in "(an |ba |7 |12 ){0,12}") {
            let (scanner, mut user) = (Scanner::of(&crate::languages::vietnamese::VIETNAMESE), UserWords::default());
            words.iter().for_each(|word| user.add(&code_points(word), NO_TAG, scanner).unwrap());
            let (pieces, text) = (Vec::from_iter(text.split_inclusive(' ')), code_points(&text));
            let rows = (0..pieces.len()).flat_map(|start| (start + 1..=pieces.len()).map(move |end| Node::new(start, end)));
            let expected: Vec<_> = rows.filter(|row| words.contains(&pieces[row.units()].concat())).collect();
            prop_assert_eq!(user.find(&text, &scanner.units_of(&text)), expected);
        }
    }
}
