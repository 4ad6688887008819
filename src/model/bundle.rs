//! A model together with its companion files: the speller, the entities and the pronunciations.
//!
//! Only some tasks need a companion, so each is loaded when it is first asked for. The task defines
//! the type that reads the file, and this module knows only the file's name.

use std::any::Any;
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

use super::{Model, file};
use crate::error::{Error, Result};
use crate::support::pages::Pages;

/// The files that may lie beside a model.
#[derive(Clone, Copy)]
pub enum CompanionFile {
    Speller,
    Entities,
    Pronunciations,
}

/// For each `CompanionFile`, its extension and the method of `Analyzer` that takes its bytes.
const NAMES: [(&str, &str); 3] = [
    ("speller", "with_speller"),
    ("entities", "with_entities"),
    ("readings", "with_reading_model"),
];

/// A loaded companion file, which works with every model of its language.
pub trait Companion: Any + Send + Sync + Sized {
    const FILE: CompanionFile;

    /// Loads the companion from verified bytes. Fails if its language is not the model's.
    fn load(pages: Pages, model: &Arc<Model>) -> Result<Self>;
}

/// Where a bundle finds a companion that it has not loaded yet.
#[derive(Clone)]
enum Source {
    Nowhere,
    Folder(PathBuf),
    #[cfg_attr(not(feature = "python"), expect(dead_code))]
    Bundle(Arc<Bundle>),
}

/// A model and its companions.
#[derive(Clone)]
pub struct Bundle {
    model: Arc<Model>,
    source: Source,
    companions: [OnceLock<Arc<dyn Any + Send + Sync>>; NAMES.len()],
}

impl Bundle {
    /// Bundles a model with the files beside `path`, if it came from a file.
    pub fn new(model: Model, path: Option<&Path>) -> Self {
        let folder = path.and_then(Path::parent);
        let source = folder.map_or(Source::Nowhere, |folder| Source::Folder(folder.into()));
        Self { model: model.into(), source, companions: Default::default() }
    }

    /// Returns a bundle of this model and the companions of `other`. A user's model thus shares the
    /// companions of the installed default model.
    #[cfg(feature = "python")]
    pub fn with_companions_of(&self, other: Arc<Self>) -> Self {
        let (model, source) = (self.model.clone(), Source::Bundle(other));
        Self { model, source, companions: Default::default() }
    }

    /// Returns a copy of the bundle with one companion read from the bytes of its file.
    pub fn with<T: Companion>(&self, bytes: &[u8]) -> Result<Self> {
        let owner = if let Source::Bundle(other) = &self.source { other } else { self };
        let companion: Arc<dyn Any + Send + Sync> =
            Arc::new(T::load(file::checked(bytes)?, &owner.model)?);
        let mut bundle = self.clone();
        bundle.companions[T::FILE as usize] = companion.into();
        Ok(bundle)
    }

    pub fn model(&self) -> &Arc<Model> {
        &self.model
    }

    /// Returns a companion, and loads it first if need be. Threads that ask at the same time may
    /// each read the file, since none waits for another.
    pub fn companion<T: Companion>(&self) -> Result<&T> {
        let (slot, (extension, setter)) =
            (&self.companions[T::FILE as usize], NAMES[T::FILE as usize]);
        let name = || format!("{}.{extension}", self.model.dictionary().scanner.language.code);
        let loaded = match (slot.get(), &self.source) {
            (Some(loaded), _) => Some(loaded),
            (None, Source::Bundle(other)) => return other.companion(),
            (None, Source::Folder(folder)) => {
                let own = file::open(&folder.join(name()), |pages| T::load(pages, &self.model))?;
                Some(slot.get_or_init(|| Arc::new(own)))
            }
            (None, Source::Nowhere) => None,
        };
        let missing =
            || Error::Model(format!("there is no {} beside the model; use {setter}", name()));
        loaded.and_then(|loaded| loaded.downcast_ref()).ok_or_else(missing)
    }
}
