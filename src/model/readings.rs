//! The weights and lists by which Thai is read aloud, which serve every Thai model.

use std::path::Path;

use memmap2::Mmap;

use super::file;
use crate::error::Result;
use crate::readings::Reader;

self_cell::self_cell!(
    /// A loaded file of readings.
    pub struct Readings {
        owner: Mmap,
        #[covariant]
        dependent: Reader,
    }
);

impl Readings {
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
        Self::try_new(map, |bytes| Reader::read(bytes))
    }

    pub(crate) fn reader(&self) -> &Reader<'_> {
        self.borrow_dependent()
    }
}
