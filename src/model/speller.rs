//! The speller's tables for a language, which serve every model of it.

use std::path::Path;
use std::sync::Arc;

use memmap2::Mmap;

use super::{Model, file};
use crate::error::Result;
use crate::languages::orthography::Orthography;
use crate::speller::tables::Tables;
use crate::speller::{Context, orthography};

self_cell::self_cell!(
    struct Mapped {
        owner: Mmap,
        #[covariant]
        dependent: Tables,
    }
);

/// A loaded speller.
pub struct Speller {
    tables: Mapped,
    /// The model whose language model of syllables it uses.
    model: Arc<Model>,
    orthography: &'static dyn Orthography,
}

impl Speller {
    /// Reads the file at a path.
    pub fn open(path: &Path, model: Arc<Model>) -> Result<Self> {
        file::open(path, |map| Self::from_installed(map, model))
    }

    /// Loads a copy of the bytes of a file.
    pub fn from_bytes(bytes: &[u8], model: Arc<Model>) -> Result<Self> {
        Self::from_installed(file::checked(bytes)?, model)
    }

    /// Loads a mapped file without its checksum, as `Model::from_installed` does.
    pub fn from_installed(map: Mmap, model: Arc<Model>) -> Result<Self> {
        let orthography = orthography(model.dictionary().scanner.language)?;
        Ok(Self { tables: Mapped::try_new(map, |bytes| Tables::read(bytes))?, model, orthography })
    }

    /// What judges a row of words.
    pub fn context(&self) -> Context<'_> {
        Context::new(self.tables.borrow_dependent(), self.model.dictionary(), self.orthography)
    }
}
