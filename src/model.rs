//! A loaded model: the bytes of its file, and typed views of them.
//!
//! Loading checks the checksum and the sizes, and parses nothing. Every index that comes from the
//! file is checked where it is used, so a forged model can cut badly but can do nothing worse.

mod entities;
mod file;
mod readings;
mod speller;

use std::path::Path;

use memmap2::Mmap;

use crate::dictionary::Dictionary;
use crate::error::Result;
use crate::long_words::LongWords;
use crate::methods::crf::Crf;
use crate::sentences::Splitter;
use crate::tagger::Tagger;
pub use entities::Entities;
pub use readings::Readings;
pub use speller::Speller;

/// What the engine uses of a model, whichever method cuts.
pub struct Parts<'a> {
    pub dictionary: Dictionary<'a>,
    /// The default method, which also gives confidences and places the user's words.
    pub crf: Crf<'a>,
    pub tagger: Option<Tagger<'a>>,
    pub splitter: Option<Splitter<'a>>,
    pub long_words: LongWords<'a>,
}

impl<'a> Parts<'a> {
    fn read(bytes: &'a [u8]) -> Result<Self> {
        let dictionary = Dictionary::read(bytes)?;
        Ok(Self {
            crf: Crf::read(&dictionary.sections)?,
            tagger: Tagger::read(&dictionary)?,
            splitter: Splitter::read(&dictionary.sections)?,
            long_words: LongWords::read(&dictionary.sections)?,
            dictionary,
        })
    }
}

self_cell::self_cell!(
    /// An immutable model.
    pub struct Model {
        owner: Mmap,
        #[covariant]
        dependent: Parts,
    }
);

impl Model {
    /// Reads the model file at a path.
    pub fn open(path: &Path) -> Result<Self> {
        file::open(path, Self::from_installed)
    }

    /// Loads a copy of the bytes of a model file.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self> {
        Self::from_installed(file::checked(bytes)?)
    }

    /// Loads a mapped file without its checksum, which would read every page. It is for the files
    /// of the package, whose hashes the installer has checked.
    pub fn from_installed(map: Mmap) -> Result<Self> {
        Self::try_new(map, |bytes| Parts::read(bytes))
    }

    /// The typed views.
    #[inline]
    pub fn parts(&self) -> &Parts<'_> {
        self.borrow_dependent()
    }

    /// Its language, words and tags.
    #[inline]
    pub fn dictionary(&self) -> &Dictionary<'_> {
        &self.parts().dictionary
    }

    /// The bytes of the file.
    pub fn bytes(&self) -> &[u8] {
        self.borrow_owner()
    }
}
