//! A model's table of the headwords that its segmentation standard splits into several words.

use crate::error::Result;
use crate::lexicon::NO_TAG;
use crate::support::hash::mix;
use crate::support::sections::Sections;
use crate::support::table::Table;
use crate::text::Unit;

/// Maps a headword's units to its tag. The table is empty if the model has no headwords.
pub struct Headwords<'a> {
    index: Table<'a>,
    /// Indexed by the value in `index` minus one. `NO_TAG` means the tag of the word's first part.
    tags: &'a [u8],
}

fn key(units: &[Unit]) -> u64 {
    units.iter().fold(0, |hash, unit| mix(hash, unit.key))
}

impl<'a> Headwords<'a> {
    pub fn read(sections: &Sections<'a>) -> Result<Self> {
        Ok(Self { index: Table(sections.get("long.index")?), tags: sections.get("long.tags")? })
    }

    /// Returns the tag of the headword that the units spell, if they spell one.
    pub fn get(&self, units: &[Unit]) -> Option<u8> {
        let row = (self.index.get(key(units)) as usize).checked_sub(1)?;
        Some(self.tags.get(row).copied().unwrap_or(NO_TAG))
    }

    /// Builds the table's sections from words and their tags.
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
