//! The speller's tables for a language, which serve every model of it.

use std::path::Path;
use std::sync::Arc;

use super::{Model, file};
use crate::error::{Error, Result};
use crate::languages::orthography::Orthography;
use crate::speller::tables::Tables;
use crate::speller::{Context, orthography};
use crate::support::pages::Pages;

self_cell::self_cell!(
    struct Loaded {
        owner: Pages,
        #[covariant]
        dependent: Tables,
    }
);

/// A loaded speller.
pub struct Speller {
    tables: Loaded,
    /// The model whose language model of syllables it uses.
    model: Arc<Model>,
    orthography: &'static dyn Orthography,
}

impl Speller {
    /// Reads the file at a path.
    pub fn open(path: &Path, model: Arc<Model>) -> Result<Self> {
        file::open(path, |pages| Self::of(pages, model)?.in_its_language())
    }

    /// Loads a copy of the bytes of a file.
    pub fn from_bytes(bytes: &[u8], model: Arc<Model>) -> Result<Self> {
        Self::of(file::checked(bytes)?, model)?.in_its_language()
    }

    /// Refuses the tables of another language than the model's.
    fn in_its_language(self) -> Result<Self> {
        let language = self.model.dictionary().scanner.language;
        let word = self.tables.borrow_dependent().commonest_offered();
        if word.is_some_and(|word| !self.orthography.is_spelled(word)) {
            return Err(Error::Model(format!("the speller is not for {}", language.name)));
        }
        Ok(self)
    }

    fn of(pages: Pages, model: Arc<Model>) -> Result<Self> {
        let language = model.dictionary().scanner.language;
        let tables = Loaded::try_new(pages, |bytes| Tables::read(bytes))?;
        Ok(Self { tables, orthography: orthography(language)?, model })
    }

    /// What judges a row of words.
    pub fn context(&self) -> Context<'_> {
        Context::new(self.tables.borrow_dependent(), self.model.dictionary(), self.orthography)
    }
}
