//! A model's table of the headwords that its standard cuts into several words.

use crate::error::Result;
use crate::lexicon::NO_TAG;
use crate::support::hash::mix;
use crate::support::sections::Sections;
use crate::support::table::Table;
use crate::text::Unit;

/// It is empty if the model has none.
pub struct Headwords<'a> {
    index: Table<'a>,
    /// By the value in the index, less one. `NO_TAG` stands for that of the word's first part.
    tags: &'a [u8],
}

fn key(units: &[Unit]) -> u64 {
    units.iter().fold(0, |hash, unit| mix(hash, unit.key))
}

impl<'a> Headwords<'a> {
    pub fn read(sections: &Sections<'a>) -> Result<Self> {
        Ok(Self { index: Table(sections.get("long.index")?), tags: sections.get("long.tags")? })
    }

    /// The tag of the headword that some units spell, if they spell one.
    pub fn get(&self, units: &[Unit]) -> Option<u8> {
        let row = (self.index.get(key(units)) as usize).checked_sub(1)?;
        Some(self.tags.get(row).copied().unwrap_or(NO_TAG))
    }

    /// The sections for some words with their tags.
    #[cfg(feature = "train")]
    pub fn write(words: &[(Vec<Unit>, u8)]) -> crate::support::sections::FileBuilder {
        let (keys, tags): (Vec<_>, Vec<_>) =
            words.iter().map(|(units, tag)| (key(units), *tag)).unzip();
        let mut file = crate::support::sections::FileBuilder::default();
        file.add("long.index", &Table::build(&keys));
        file.add("long.tags", &tags);
        file
    }
}
