//! The network that finds the entities of a language, which serves every model of it.

use std::path::Path;

use memmap2::Mmap;

use super::file;
use crate::entities::Finder;
use crate::error::Result;

self_cell::self_cell!(
    /// A loaded file of entities.
    pub struct Entities {
        owner: Mmap,
        #[covariant]
        dependent: Finder,
    }
);

impl Entities {
    /// Reads the file at a path.
    pub fn open(path: &Path) -> Result<Self> {
        file::open(path, Self::from_installed)
    }

    /// Loads a copy of the bytes of a file.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self> {
        Self::from_installed(file::checked(bytes)?)
    }

    /// Loads a mapped file without its checksum, as `Model::from_installed` does.
    pub fn from_installed(map: Mmap) -> Result<Self> {
        Self::try_new(map, |bytes| Finder::read(bytes))
    }

    pub(crate) fn finder(&self) -> &Finder<'_> {
        self.borrow_dependent()
    }
}
