//! A loaded model: the bytes of its file, and typed views of them.
//!
//! Loading checks the checksum and the sizes, and parses nothing. Every index that comes from the
//! file is checked where it is used, so a forged model can cut badly but can do nothing worse.

pub mod file;

use bytemuck::{Pod, Zeroable};
use memmap2::{Mmap, MmapMut};

use crate::error::{Error, Result};
use crate::languages::{self, Script};
use crate::lexicon::table::Table;
use crate::lexicon::trie::Trie;
use crate::lexicon::{Lexicon, MAX_TAGS};
use crate::methods::crf;
use crate::ngrams::Ngrams;
use crate::sentences::Splitter;
use crate::tagger::Tagger;
use crate::tags::Bounds;
use file::{Draft, Sections, damaged};

/// The small facts about a model.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
struct Settings {
    lang: [u8; 2],
    open: u8,
    reserved: u8,
}

/// The parts of a model that every method may use. A method reads its own from `sections`.
pub struct Parts<'a> {
    pub script: Script,
    /// All sections, those that only Python reads too.
    pub sections: Sections<'a>,
    pub tags: Vec<&'a str>,
    pub bounds: Bounds,
    pub lexicon: Lexicon<'a>,
    pub ngrams: Ngrams<'a>,
    pub crf: crf::Tables<'a>,
    pub tagger: Option<Tagger<'a>>,
    pub splitter: Option<Splitter<'a>>,
}

impl<'a> Parts<'a> {
    fn read(bytes: &'a [u8]) -> Result<Self> {
        let sections = Sections::read(bytes)?;
        let settings: Settings = sections.exactly("settings", 1)?[0];
        let language = languages::by_code(&settings.lang)
            .ok_or_else(|| damaged("it names no known language"))?;
        let tags =
            str::from_utf8(sections.get("tags")?).map_err(|_| damaged("its tags are not text"))?;
        let tags: Vec<_> = tags.lines().take(MAX_TAGS).collect();
        let bounds = Bounds::of(&tags);
        Ok(Self {
            bounds,
            script: Script { language, open: settings.open != 0 },
            lexicon: Lexicon {
                alphabet: Table(sections.get("lexicon.alphabet")?),
                spellings: sections.get("lexicon.spellings")?,
                traits: sections.get("lexicon.traits")?,
                trie: Trie(sections.get("lexicon.trie")?),
                words: sections.get("lexicon.words")?,
                tag_sets: sections.get("lexicon.tag_sets")?,
            },
            ngrams: Ngrams::read(&sections)?,
            crf: crf::Tables::read(&sections)?,
            tagger: Tagger::read(&sections, tags.len(), bounds)?,
            splitter: Splitter::read(&sections)?,
            tags,
            sections,
        })
    }
}

/// Starts the file of a model with all that its methods share.
pub fn draft(script: Script, tags: &[String], lexicon: &Lexicon) -> Draft {
    let mut draft = Draft::default();
    let lang = std::array::from_fn(|at| script.language.code().as_bytes()[at]);
    draft.add("settings", &[Settings { lang, open: script.open.into(), reserved: 0 }]);
    draft.add("tags", tags.join("\n").as_bytes());
    draft.add("lexicon.alphabet", lexicon.alphabet.0);
    draft.add("lexicon.spellings", lexicon.spellings);
    draft.add("lexicon.traits", lexicon.traits);
    draft.add("lexicon.trie", lexicon.trie.0);
    draft.add("lexicon.words", lexicon.words);
    draft.add("lexicon.tag_sets", lexicon.tag_sets);
    draft
}

/// A copy in anonymous pages, which are aligned for every section as a `Vec<u8>` need not be.
pub fn aligned(bytes: &[u8]) -> Result<Mmap> {
    let failed = |error| Error::Model(format!("cannot hold the model in memory: {error}"));
    let mut copy = MmapMut::map_anon(bytes.len()).map_err(failed)?;
    copy.copy_from_slice(bytes);
    copy.make_read_only().map_err(failed)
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
    /// Loads a copy of the bytes of a model file.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self> {
        file::check_sum(bytes)?;
        Self::try_new(aligned(bytes)?, |bytes| Parts::read(bytes))
    }

    /// Loads a mapped file without its checksum, which would read every page. It is for the files
    /// of the package, whose hashes the installer has checked.
    pub fn from_installed(map: Mmap) -> Result<Self> {
        Self::try_new(map, |bytes| Parts::read(bytes))
    }

    /// The typed views.
    #[inline]
    pub(crate) fn parts(&self) -> &Parts<'_> {
        self.borrow_dependent()
    }

    /// The bytes of the file.
    pub fn bytes(&self) -> &[u8] {
        self.borrow_owner()
    }
}
