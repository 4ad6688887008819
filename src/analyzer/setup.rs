//! Builds an analyser from a model, a method, companion files and the user's lists.

use std::fmt;
use std::path::Path;
use std::sync::Arc;

use super::{Analyzer, Setup, Size};
use crate::engine::Engine;
use crate::error::Result;
use crate::languages::clean_word;
use crate::methods::settings::Settings;
use crate::model::{Bundle, Companion, Model};
use crate::tasks::entities::Recognizer;
use crate::tasks::speech::tables::Pronunciations;
use crate::tasks::spelling::Speller;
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
        Self::of(Bundle::new(Model::open(path.as_ref())?, Some(path.as_ref())).into())
    }

    /// Loads a model by copying the bytes of its file, for example from `include_bytes!`.
    ///
    /// ```
    /// let bytes = std::fs::read("python/seamorph/data/vi.model")?;
    /// assert_eq!(seamorph::Analyzer::from_bytes(&bytes)?.lang(), "vi");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn from_bytes(bytes: &[u8]) -> Result<Self> {
        Self::of(Bundle::new(Model::from_bytes(bytes)?, None).into())
    }

    /// Returns the model's language code: `"th"` or `"vi"`.
    ///
    /// ```
    /// # let vi = seamorph::Analyzer::open("python/seamorph/data/vi.model")?;
    /// assert_eq!(vi.lang(), "vi");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn lang(&self) -> &'static str {
        self.engine().language().code
    }

    /// Adds words that must be kept as single tokens. They do not split a longer word that merely
    /// contains their letters. Vietnamese syllables may be joined by underscores, as in
    /// `sinh_viên`.
    ///
    /// ```
    /// # let th = seamorph::Analyzer::open("python/seamorph/data/th.model")?;
    /// let th = th.with_words(["ชาเขียวปั่น"])?;
    /// assert_eq!(th.segment("ขอชาเขียวปั่น")?, ["ขอ", "ชาเขียวปั่น"]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn with_words(mut self, words: impl IntoIterator<Item: AsRef<str>>) -> Result<Self> {
        for word in words {
            self.add_word(&code_points(word.as_ref()), None)?;
        }
        Ok(self)
    }

    /// Like `with_words`, but gives each word a tag. The tag need not be in the model's tag set.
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
            self.add_word(&code_points(word.as_ref()), Some(tag.as_ref()))?;
        }
        Ok(self)
    }

    /// Adds words that must always be split.
    ///
    /// ```
    /// # let th = seamorph::Analyzer::open("python/seamorph/data/th.model")?;
    /// assert_eq!(th.without_words(["ตู้เย็น"])?.segment("ตู้เย็น")?, ["ตู้", "เย็น"]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn without_words(mut self, words: impl IntoIterator<Item: AsRef<str>>) -> Result<Self> {
        for word in words {
            self.forbid_word(&code_points(word.as_ref()))?;
        }
        Ok(self)
    }

    /// Adds (written, intended) pairs. [`correct`](Self::correct) replaces each written form
    /// wherever it occurs as a whole word.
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
            self.add_correction(&code_points(written.as_ref()), &code_points(meant.as_ref()))?;
        }
        Ok(self)
    }

    /// Sets the word size for [`segment`](Self::segment) and [`analyze`](Self::analyze). Long words
    /// need the network that [`entities`](Self::entities) uses.
    ///
    /// ```
    /// # let th = seamorph::Analyzer::open("python/seamorph/data/th.model")?;
    /// assert_eq!(th.with_size(seamorph::Size::Long).segment("ความเชื่อเก่าๆ")?, ["ความเชื่อ", "เก่าๆ"]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn with_size(self, size: Size) -> Self {
        Self { size, ..self }
    }

    /// Makes [`segment`](Self::segment) and [`analyze`](Self::analyze) return white space too, so
    /// that concatenating the tokens gives back the text.
    ///
    /// ```
    /// # let vi = seamorph::Analyzer::open("python/seamorph/data/vi.model")?;
    /// assert_eq!(vi.with_spaces(true).segment("là sinh viên")?, ["là", " ", "sinh viên"]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn with_spaces(self, spaces: bool) -> Self {
        Self { spaces, ..self }
    }

    /// Selects a method other than `crf`: `two-pass`, `longest`, `maximal`, `wfst` or `vowel`.
    ///
    /// ```
    /// # let th = seamorph::Analyzer::open("python/seamorph/data/th.model")?;
    /// assert_eq!(th.with_method("longest")?.segment("ตากลม")?, ["ตาก", "ลม"]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn with_method(mut self, name: &str) -> Result<Self> {
        self.engine_mut().set_method(name, &Settings::default())?;
        Ok(self)
    }

    /// Loads the speller by copying the bytes of its file. The file must match the model's language
    /// and this library's release.
    ///
    /// ```
    /// let [model, speller] = ["model", "speller"].map(|name| format!("python/seamorph/data/th.{name}"));
    /// let th = seamorph::Analyzer::from_bytes(&std::fs::read(model)?)?;
    /// let th = th.with_speller(&std::fs::read(speller)?)?;
    /// assert_eq!(th.correct("ขอบคุณคับ")?, "ขอบคุณครับ");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn with_speller(self, bytes: &[u8]) -> Result<Self> {
        self.with_companion::<Speller>(bytes)
    }

    /// Loads the network for [`entities`](Self::entities) by copying the bytes of its file. The
    /// file must match the model's language and this library's release.
    ///
    /// ```
    /// let [model, entities] = ["model", "entities"].map(|name| format!("python/seamorph/data/vi.{name}"));
    /// let vi = seamorph::Analyzer::from_bytes(&std::fs::read(model)?)?;
    /// let vi = vi.with_entities(&std::fs::read(entities)?)?;
    /// assert_eq!(vi.entities("Tôi sống ở Đà Nẵng")?[0].text, "Đà Nẵng");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn with_entities(self, bytes: &[u8]) -> Result<Self> {
        self.with_companion::<Recognizer>(bytes)
    }

    /// Loads the weights for [`pronounce`](Self::pronounce) by copying the bytes of `th.readings`.
    /// The file must match this library's release.
    ///
    /// ```
    /// let [model, readings] = ["model", "readings"].map(|name| format!("python/seamorph/data/th.{name}"));
    /// let th = seamorph::Analyzer::from_bytes(&std::fs::read(model)?)?;
    /// assert_eq!(th.with_reading_model(&std::fs::read(readings)?)?.romanize("แมว")?, "maeo");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn with_reading_model(self, bytes: &[u8]) -> Result<Self> {
        self.with_companion::<Pronunciations>(bytes)
    }

    /// Adds the user's readings of words, as Thai respellings with hyphens between the syllables.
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
            self.add_respelling(&code_points(word.as_ref()), &code_points(respelling.as_ref()))?;
        }
        Ok(self)
    }

    fn with_companion<T: Companion>(self, bytes: &[u8]) -> Result<Self> {
        Ok(Self { bundle: self.bundle.with::<T>(bytes)?.into(), ..self })
    }
}

/// Setup on code points, shared by the public methods above and the Python module. Every word that
/// the user supplies is cleaned here.
impl Analyzer {
    pub(crate) fn of(bundle: Arc<Bundle>) -> Result<Self> {
        let engine = Engine::new(bundle.model().clone())?;
        let (corrections, respellings, completions) = Default::default();
        let setup = Setup { engine, corrections, respellings, completions }.into();
        Ok(Self { bundle, setup, size: Size::Word, spaces: false })
    }

    /// Returns the engine for modification, copying it first if a clone shares it.
    pub(crate) fn engine_mut(&mut self) -> &mut Engine {
        &mut Arc::make_mut(&mut self.setup).engine
    }

    pub(crate) fn add_word(&mut self, word: &[u32], tag: Option<&str>) -> Result<()> {
        let (setup, word) = (Arc::make_mut(&mut self.setup), clean_word(word));
        setup.corrections.add_word(&word);
        setup.engine.add_word(&word, tag)
    }

    pub(crate) fn forbid_word(&mut self, word: &[u32]) -> Result<()> {
        self.engine_mut().forbid_word(&clean_word(word))
    }

    pub(crate) fn add_correction(&mut self, written: &[u32], meant: &[u32]) -> Result<()> {
        let Setup { engine, corrections, .. } = Arc::make_mut(&mut self.setup);
        corrections.add(&clean_word(written), &clean_word(meant), engine.dictionary().scanner)
    }

    pub(crate) fn add_respelling(&mut self, word: &[u32], respelling: &[u32]) -> Result<()> {
        let Setup { engine, respellings, .. } = Arc::make_mut(&mut self.setup);
        respellings.add(&clean_word(word), &clean_word(respelling), engine.dictionary().scanner)
    }
}

impl fmt::Debug for Analyzer {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.debug_struct("Analyzer").field("lang", &self.lang()).finish_non_exhaustive()
    }
}
