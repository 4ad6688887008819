//! A loaded model: the bytes of its file, and typed views of them.
//!
//! Loading checks the checksum and the sizes, and parses nothing. Every index that comes from the
//! file is checked where it is used, so a forged model can segment badly but can do nothing worse.

mod bundle;
mod file;
mod migration;

use std::path::Path;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering};

use crate::dictionary::Dictionary;
use crate::error::Result;
use crate::headwords::Headwords;
use crate::methods::crf::Crf;
use crate::support::pages::{self, Pages};
use crate::tagger::Tagger;
pub use bundle::{Bundle, Companion, CompanionFile};
#[cfg(feature = "python")]
pub use file::checked;

/// The components of a model that the engine uses with every method.
pub struct Components<'a> {
    pub dictionary: Dictionary<'a>,
    /// The default method, which also gives confidences and decides where the user's words apply.
    pub crf: Crf<'a>,
    pub tagger: Option<Tagger<'a>>,
    pub headwords: Headwords<'a>,
}

impl<'a> Components<'a> {
    fn read(bytes: &'a [u8]) -> Result<Self> {
        let dictionary = Dictionary::read(bytes)?;
        Ok(Self {
            crf: Crf::read(&dictionary.sections)?,
            tagger: Tagger::read(&dictionary)?,
            headwords: Headwords::read(&dictionary.sections)?,
            dictionary,
        })
    }
}

self_cell::self_cell!(
    struct Loaded {
        owner: Pages,
        #[covariant]
        dependent: Components,
    }
);

impl Loaded {
    fn of(pages: Pages) -> Result<Self> {
        Self::try_new(pages, |bytes| Components::read(bytes))
    }
}

/// After this many code points of input, copying a mapped model into huge pages soon pays off.
const WARM: usize = 1 << 18;

/// An immutable model.
pub struct Model {
    first: Loaded,
    /// The number of code points read so far. When it reaches `WARM`, a copy is made in `warm`.
    read: AtomicUsize,
    warm: OnceLock<Loaded>,
}

impl Model {
    /// Reads the model file at a path.
    pub fn open(path: &Path) -> Result<Self> {
        file::open(path, |pages| Self::of(pages, WARM))
    }

    /// Loads a copy of the bytes of a model file.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self> {
        Self::of(file::checked(bytes)?, WARM)
    }

    /// Loads a mapped file without verifying its checksum, which would read every page. This is for
    /// the package's own files, whose hashes the installer has checked.
    #[cfg(feature = "python")]
    pub fn from_installed(map: memmap2::Mmap) -> Result<Self> {
        Self::of(map.into(), 0)
    }

    fn of(pages: Pages, read: usize) -> Result<Self> {
        Ok(Self { first: Loaded::of(pages)?, read: read.into(), warm: OnceLock::new() })
    }

    /// Records that `count` code points are about to be read, and copies the model into huge pages
    /// once the total reaches `WARM`. A short job thus starts at once and takes little memory, and
    /// a long one runs faster. No thread waits for the one that copies.
    #[inline]
    pub(crate) fn will_read(&self, count: usize) {
        if self.read.load(Ordering::Relaxed) < WARM
            && (WARM.saturating_sub(count)..WARM)
                .contains(&self.read.fetch_add(count, Ordering::Relaxed))
            && pages::can_be_huge()
            && let Ok(copy) = pages::aligned(self.bytes()).and_then(Loaded::of)
        {
            let _ = self.warm.set(copy);
        }
    }

    /// The model's components, from the copy in huge pages if there is one.
    #[inline]
    pub fn components(&self) -> &Components<'_> {
        self.warm.get().unwrap_or(&self.first).borrow_dependent()
    }

    /// The model's language, words and tags.
    #[inline]
    pub fn dictionary(&self) -> &Dictionary<'_> {
        &self.components().dictionary
    }

    /// The bytes of the file.
    pub fn bytes(&self) -> &[u8] {
        self.first.borrow_owner()
    }
}
