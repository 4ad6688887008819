//! The weights and lists by which Thai is read aloud, which serve every Thai model.

use std::path::Path;

use super::file;
use crate::error::Result;
use crate::readings::Reader;
use crate::support::pages::Pages;

self_cell::self_cell!(
    /// A loaded file of readings.
    pub struct Readings {
        owner: Pages,
        #[covariant]
        dependent: Reader,
    }
);

impl Readings {
    /// Reads the file at a path.
    pub fn open(path: &Path) -> Result<Self> {
        file::open(path, Self::of)
    }

    /// Loads a copy of the bytes of a file.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self> {
        Self::of(file::checked(bytes)?)
    }

    fn of(pages: Pages) -> Result<Self> {
        Self::try_new(pages, |bytes| Reader::read(bytes))
    }

    pub(crate) fn reader(&self) -> &Reader<'_> {
        self.borrow_dependent()
    }
}
