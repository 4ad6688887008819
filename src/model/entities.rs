//! The network that finds the entities of a language, which serves every model of it.

use std::path::Path;

use super::file;
use crate::entities::Finder;
use crate::error::Result;
use crate::support::pages::Pages;

self_cell::self_cell!(
    /// A loaded file of entities.
    pub struct Entities {
        owner: Pages,
        #[covariant]
        dependent: Finder,
    }
);

impl Entities {
    /// Reads the file at a path.
    pub fn open(path: &Path) -> Result<Self> {
        file::open(path, Self::of)
    }

    /// Loads a copy of the bytes of a file.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self> {
        Self::of(file::checked(bytes)?)
    }

    fn of(pages: Pages) -> Result<Self> {
        Self::try_new(pages, |bytes| Finder::read(bytes))
    }

    pub(crate) fn finder(&self) -> &Finder<'_> {
        self.borrow_dependent()
    }
}
