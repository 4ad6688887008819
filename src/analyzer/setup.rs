//! Makes an analyser: its model, its method, its speller and the user's words.

use std::fmt;
use std::path::Path;
use std::sync::OnceLock;

use super::Analyzer;
use crate::engine::{Engine, Size};
use crate::error::{Error, Result};
use crate::methods::settings::Settings;
use crate::model::{Entities, Model, Readings, Speller};
use crate::text::code_points;

impl Analyzer {
    /// Reads a model file, which may be gzipped.
    ///
    /// ```
    /// let th = seamorph::Analyzer::open("python/seamorph/data/th.model")?;
    /// assert_eq!(th.lang(), "th");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn open(path: impl AsRef<Path>) -> Result<Self> {
        let analyzer = Self::of(Model::open(path.as_ref())?)?;
        Ok(Self { folder: path.as_ref().parent().map(Path::to_owned), ..analyzer })
    }

    /// Copies a model from the bytes of its file, such as those of `include_bytes!`.
    ///
    /// ```
    /// let bytes = std::fs::read("python/seamorph/data/vi.model")?;
    /// assert_eq!(seamorph::Analyzer::from_bytes(&bytes)?.lang(), "vi");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn from_bytes(bytes: &[u8]) -> Result<Self> {
        Self::of(Model::from_bytes(bytes)?)
    }

    fn of(model: Model) -> Result<Self> {
        Ok(Self {
            engine: Engine::new(model.into())?,
            speller: OnceLock::new(),
            readings: OnceLock::new(),
            size: Size::Word,
            folder: None,
        })
    }

    /// The code of its language: `"th"` or `"vi"`.
    ///
    /// ```
    /// # let vi = seamorph::Analyzer::open("python/seamorph/data/vi.model")?;
    /// assert_eq!(vi.lang(), "vi");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn lang(&self) -> &'static str {
        self.engine.dictionary().scanner.language.code
    }

    /// Adds words that must come out whole. They do not break a longer word that merely holds
    /// their letters.
    ///
    /// ```
    /// # let th = seamorph::Analyzer::open("python/seamorph/data/th.model")?;
    /// let th = th.with_words(["ชาเขียวปั่น"])?;
    /// assert_eq!(th.segment("ขอชาเขียวปั่น")?, ["ขอ", "ชาเขียวปั่น"]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn with_words(mut self, words: impl IntoIterator<Item: AsRef<str>>) -> Result<Self> {
        for word in words {
            self.engine.add_word(&code_points(word.as_ref()), None)?;
        }
        Ok(self)
    }

    /// The same for words with their tags, which the model need not have.
    ///
    /// ```
    /// # let th = seamorph::Analyzer::open("python/seamorph/data/th.model")?;
    /// let th = th.with_tagged_words([("ชาเขียวปั่น", "DRINK")])?;
    /// assert_eq!(th.analyze("ขอชาเขียวปั่น")?[1].tag, Some("DRINK"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn with_tagged_words<W: AsRef<str>, T: AsRef<str>>(
        mut self,
        words: impl IntoIterator<Item = (W, T)>,
    ) -> Result<Self> {
        for (word, tag) in words {
            self.engine.add_word(&code_points(word.as_ref()), Some(tag.as_ref()))?;
        }
        Ok(self)
    }

    /// Adds words that must never come out whole.
    ///
    /// ```
    /// # let th = seamorph::Analyzer::open("python/seamorph/data/th.model")?;
    /// assert_eq!(th.without_words(["ตู้เย็น"])?.segment("ตู้เย็น")?, ["ตู้", "เย็น"]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn without_words(mut self, words: impl IntoIterator<Item: AsRef<str>>) -> Result<Self> {
        for word in words {
            self.engine.forbid_word(&code_points(word.as_ref()))?;
        }
        Ok(self)
    }

    /// Adds forms that [`correct`](Self::correct) replaces wherever they are whole words.
    ///
    /// ```
    /// # let vi = seamorph::Analyzer::open("python/seamorph/data/vi.model")?;
    /// assert_eq!(vi.with_corrections([("sp", "sản phẩm")])?.correct("Sp tốt")?, "Sản phẩm tốt");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn with_corrections<W: AsRef<str>, M: AsRef<str>>(
        mut self,
        pairs: impl IntoIterator<Item = (W, M)>,
    ) -> Result<Self> {
        for (written, meant) in pairs {
            self.engine
                .add_correction(&code_points(written.as_ref()), &code_points(meant.as_ref()))?;
        }
        Ok(self)
    }

    /// Sets the size of the words of [`segment`](Self::segment) and [`analyze`](Self::analyze).
    /// Long words need the network of [`entities`](Self::entities).
    ///
    /// ```
    /// # let th = seamorph::Analyzer::open("python/seamorph/data/th.model")?;
    /// assert_eq!(th.with_size(seamorph::Size::Long).segment("ความเชื่อเก่าๆ")?, ["ความเชื่อ", "เก่าๆ"]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn with_size(self, size: Size) -> Self {
        Self { size, ..self }
    }

    /// Cuts by another method than `crf`: `two-pass`, `longest`, `maximal`, `wfst` or `vowel`.
    ///
    /// ```
    /// # let th = seamorph::Analyzer::open("python/seamorph/data/th.model")?;
    /// assert_eq!(th.with_method("longest")?.segment("ตากลม")?, ["ตาก", "ลม"]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn with_method(self, name: &str) -> Result<Self> {
        Ok(Self { engine: self.engine.with_method(name, &Settings::default())?, ..self })
    }

    /// Copies the speller from the bytes of its file, which must be of the same language and
    /// release as this library.
    ///
    /// ```
    /// let [model, speller] = ["model", "speller"].map(|name| format!("python/seamorph/data/th.{name}"));
    /// let th = seamorph::Analyzer::from_bytes(&std::fs::read(model)?)?;
    /// let th = th.with_speller(&std::fs::read(speller)?)?;
    /// assert_eq!(th.correct("ขอบคุณคับ")?, "ขอบคุณครับ");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn with_speller(self, bytes: &[u8]) -> Result<Self> {
        let speller = Speller::from_bytes(bytes, self.engine.model().clone())?;
        Ok(Self { speller: speller.into(), ..self })
    }

    /// Copies the network of [`entities`](Self::entities) from the bytes of its file, which must be
    /// of the same language and release as this library.
    ///
    /// ```
    /// let [model, entities] = ["model", "entities"].map(|name| format!("python/seamorph/data/vi.{name}"));
    /// let vi = seamorph::Analyzer::from_bytes(&std::fs::read(model)?)?;
    /// let vi = vi.with_entities(&std::fs::read(entities)?)?;
    /// assert_eq!(vi.entities("Tôi sống ở Đà Nẵng")?[0].text, "Đà Nẵng");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn with_entities(self, bytes: &[u8]) -> Result<Self> {
        self.engine.use_entities(|| Ok(Entities::from_bytes(bytes)?.into()))?;
        Ok(self)
    }

    /// Copies the weights of [`pronounce`](Self::pronounce) from the bytes of `th.readings`, which
    /// must be of the same release as this library.
    ///
    /// ```
    /// let [model, readings] = ["model", "readings"].map(|name| format!("python/seamorph/data/th.{name}"));
    /// let th = seamorph::Analyzer::from_bytes(&std::fs::read(model)?)?;
    /// assert_eq!(th.with_reading_model(&std::fs::read(readings)?)?.romanize("แมว")?, "maeo");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn with_reading_model(self, bytes: &[u8]) -> Result<Self> {
        Ok(Self { readings: Readings::from_bytes(bytes)?.into(), ..self })
    }

    /// Adds the readings of some words, as Thai respellings with hyphens between the syllables.
    ///
    /// ```
    /// # let th = seamorph::Analyzer::open("python/seamorph/data/th.model")?;
    /// assert_eq!(th.with_readings([("ปรมา", "ปะ-ระ-มา")])?.romanize("ปรมา")?, "parama");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn with_readings<W: AsRef<str>, R: AsRef<str>>(
        mut self,
        pairs: impl IntoIterator<Item = (W, R)>,
    ) -> Result<Self> {
        for (word, respelling) in pairs {
            self.engine
                .add_reading(&code_points(word.as_ref()), &code_points(respelling.as_ref()))?;
        }
        Ok(self)
    }

    /// What a cell holds, or else what `beside` reads into it.
    pub(super) fn beside_once<'a, T>(
        &self,
        cell: &'a OnceLock<T>,
        kind: &str,
        open: impl FnOnce(&Path) -> Result<T>,
    ) -> Result<&'a T> {
        match cell.get() {
            Some(loaded) => Ok(loaded),
            None => self.beside(kind, open).map(|loaded| cell.get_or_init(|| loaded)),
        }
    }

    /// The language's file of some kind, from beside the model.
    pub(super) fn beside<T>(&self, kind: &str, open: impl FnOnce(&Path) -> Result<T>) -> Result<T> {
        let name = format!("{}.{kind}", self.lang());
        let method = if kind == "readings" { "reading_model" } else { kind };
        let missing =
            || Error::Model(format!("there is no {name} beside the model; use with_{method}"));
        open(&self.folder.as_ref().ok_or_else(missing)?.join(&name))
    }
}

impl fmt::Debug for Analyzer {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.debug_struct("Analyzer").field("lang", &self.lang()).finish_non_exhaustive()
    }
}
