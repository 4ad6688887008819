//! The speller's tables for a language, which serve every model of it.

use std::sync::Arc;

use super::tables::Tables;
use super::{Context, orthography};
use crate::error::{Error, Result};
use crate::languages::orthography::Orthography;
use crate::model::{Companion, CompanionFile, Model};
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
    /// The model that supplies the syllable n-grams.
    model: Arc<Model>,
    orthography: &'static dyn Orthography,
}

impl Companion for Speller {
    const FILE: CompanionFile = CompanionFile::Speller;

    fn load(pages: Pages, model: &Arc<Model>) -> Result<Self> {
        let language = model.dictionary().scanner.language;
        let tables = Loaded::try_new(pages, |bytes| Tables::read(bytes))?;
        let orthography = orthography(language)?;
        // The file does not name its language, so its commonest word is checked instead.
        let word = tables.borrow_dependent().commonest_offered();
        if word.is_some_and(|word| !orthography.is_spelled(word)) {
            return Err(Error::Model(format!("the speller is not for {}", language.name)));
        }
        Ok(Self { tables, orthography, model: model.clone() })
    }
}

impl Speller {
    /// Returns the context that scores sequences of words.
    pub fn context(&self) -> Context<'_> {
        Context::new(self.tables.borrow_dependent(), self.model.dictionary(), self.orthography)
    }
}
