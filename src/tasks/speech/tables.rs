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

/// The key of a word in the lists.
pub fn key(letters: impl IntoIterator<Item = char>) -> u64 {
    letters.into_iter().fold(0, |hash, c| mix(hash, c.into()))
}

/// Lists that go by the `key` of a word.
struct Lists<'a, T> {
    index: Table<'a>,
    /// Where each ends among the items, after a 0.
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

/// The weights and the lists of a file.
pub struct Tables<'a> {
    pub weights: Weights<'a>,
    exceptions: Lists<'a, Sound>,
    abbreviations: Lists<'a, u8>,
}

impl<'a> Tables<'a> {
    /// That of the bytes of a file.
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

    /// The sounds of a word that the weights get wrong.
    pub fn exception(&self, letters: &[char]) -> Option<&'a [Sound]> {
        self.exceptions.get(key(letters.iter().copied()))
    }

    /// The words that an abbreviation stands for, with spaces between them.
    pub fn abbreviation(&self, key: u64) -> Option<&'a str> {
        str::from_utf8(self.abbreviations.get(key)?).ok()
    }
}
