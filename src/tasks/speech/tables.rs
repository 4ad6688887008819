//! A language's file of pronunciations: the weights, the exceptions and the abbreviations.

use std::sync::Arc;

use super::weights::Weights;
use crate::error::{Error, Result};
use crate::languages::phonology::Sound;
use crate::model::{Companion, CompanionFile, Model};
use crate::support::hash::mix;
use crate::support::pages::Pages;
use crate::support::sections::Sections;
use crate::support::table::Table;

self_cell::self_cell!(
    /// A loaded file of pronunciations.
    pub struct Pronunciations {
        owner: Pages,
        #[covariant]
        dependent: Tables,
    }
);

impl Companion for Pronunciations {
    const FILE: CompanionFile = CompanionFile::Pronunciations;

    fn load(pages: Pages, _: &Arc<Model>) -> Result<Self> {
        Self::try_new(pages, |bytes| Tables::read(bytes))
    }
}

impl Pronunciations {
    pub fn tables(&self) -> &Tables<'_> {
        self.borrow_dependent()
    }
}

/// Returns a word's key in the tables of exceptions and abbreviations.
pub fn key(letters: impl IntoIterator<Item = char>) -> u64 {
    letters.into_iter().fold(0, |hash, c| mix(hash, c.into()))
}

/// A map from the `key` of a word to a list of items.
struct Lists<'a, T> {
    index: Table<'a>,
    /// The end offset of each list in `items`, preceded by a 0.
    ends: &'a [u32],
    items: &'a [T],
}

impl<'a, T: bytemuck::Pod> Lists<'a, T> {
    fn read(sections: &Sections<'a>, name: &str) -> Result<Self> {
        Ok(Self {
            index: Table(sections.get(&format!("{name}.index"))?),
            ends: sections.get(&format!("{name}.ends"))?,
            items: sections.get(&format!("{name}.items"))?,
        })
    }

    fn get(&self, key: u64) -> Option<&'a [T]> {
        let row = (self.index.get(key) as usize).checked_sub(1)?;
        let &[start, end] = self.ends.get(row..)?.first_chunk()?;
        self.items.get(start as usize..end as usize)
    }
}

/// The weights, exceptions and abbreviations of a pronunciation file.
pub struct Tables<'a> {
    pub weights: Weights<'a>,
    exceptions: Lists<'a, Sound>,
    abbreviations: Lists<'a, u8>,
}

impl<'a> Tables<'a> {
    /// Reads the tables from the bytes of a pronunciation file.
    pub fn read(bytes: &'a [u8]) -> Result<Self> {
        let sections = Sections::read(bytes)?;
        let weights = Weights(sections.get("readings.weights")?);
        if weights.0.is_empty() {
            return Err(Error::Model("this is no file of readings".into()));
        }
        Ok(Self {
            weights,
            exceptions: Lists::read(&sections, "exceptions")?,
            abbreviations: Lists::read(&sections, "abbreviations")?,
        })
    }

    /// Returns the listed sounds of a word, if it is one that the weights get wrong.
    pub fn exception(&self, letters: &[char]) -> Option<&'a [Sound]> {
        self.exceptions.get(key(letters.iter().copied()))
    }

    /// Returns the words that an abbreviation stands for, separated by spaces.
    pub fn abbreviation(&self, key: u64) -> Option<&'a str> {
        str::from_utf8(self.abbreviations.get(key)?).ok()
    }
}
