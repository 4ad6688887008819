//! The pipeline from lines to tokens, for one model, one method and the user's words.
//!
//! The engine works on code points. Every task derives its result from the best path that
//! [`Engine::each_line`] finds.

mod alternatives;
pub mod compounds;
mod constraints;
mod lines;
mod long_words;
pub mod norms;
mod span;
mod stages;
mod tagging;
#[cfg(test)]
mod tests;
mod tokens;
pub mod user_words;
mod worker;

use std::ops::Range;
use std::sync::Arc;

use fearless_simd::Level;

use crate::dictionary::Dictionary;
use crate::error::{Error, Result};
use crate::languages::{self, Language};
use crate::lexicon::NO_TAG;
use crate::line::Segmented;
use crate::methods::settings::Settings;
use crate::methods::{self, METHODS, Method, Ready, Spec};
use crate::model::{Components, Model};
use crate::support::hash::{hash, mix};
use crate::support::sections;
use crate::text::{code_points, string};
pub use alternatives::{Candidate, Confidences};
use span::push_spaces;
pub use span::{SPACE_TAG, Span};
pub use stages::Stage;
pub use tokens::Token;
use user_words::UserWords;
pub use worker::Worker;

/// The window size in code points. Longer lines are analysed a window at a time, which bounds the
/// length of a word and the size of the buffers.
pub const WINDOW: usize = 1 << 16;

/// A callback that returns the names in a line, as ordered ranges of code points. The entities task
/// supplies it.
pub type FindNames<'a> = &'a dyn Fn(Segmented) -> Result<Vec<Range<usize>>>;

/// How the words of the best path are split or joined to give tokens of the requested size.
#[derive(Clone, Copy, Default)]
pub enum Sizing<'a> {
    /// Compounds are split into their parts.
    Split,
    /// The words stay as they are.
    #[default]
    Keep,
    /// Names, headwords and nouns made with a prefix are joined.
    Join(FindNames<'a>),
}

/// What one call asks for beyond segmentation.
#[derive(Clone, Copy, Default)]
pub struct Options<'a> {
    /// Tag the words, if the model has tags.
    pub tags: bool,
    /// Return white space as tokens too.
    pub spaces: bool,
    pub sizing: Sizing<'a>,
    /// Strings to keep as single tokens in this call only, such as forms in the user's corrections.
    pub whole: Option<&'a UserWords>,
}

self_cell::self_cell!(
    /// A model, and a method that borrows its tables from it.
    struct Loaded {
        owner: Arc<Model>,
        #[covariant]
        dependent: Ready,
    }
);

/// A model with a method and the user's words. Many threads may use one at once.
#[derive(Clone)]
pub struct Engine {
    loaded: Arc<Loaded>,
    spec: &'static Spec,
    /// A hash of the options that the method was given.
    settings: u64,
    user: UserWords,
    without: UserWords,
    /// Words that the model was taught, but that its weights alone cannot keep whole.
    taught: UserWords,
    /// The model's tags, then those that only the user's words have.
    tags: Vec<String>,
    /// The SIMD instruction set to use: by default the best that this processor has.
    level: Level,
}

impl Engine {
    /// Creates an engine with the default method and no user words.
    pub fn new(model: Arc<Model>) -> Result<Self> {
        let (spec, settings, mut taught) = (&METHODS[0], Settings::default(), UserWords::default());
        let Dictionary { sections, scanner, .. } = model.dictionary();
        for word in String::from_utf8_lossy(sections.get("lexicon.whole")?).lines() {
            taught.add(&code_points(word), NO_TAG, *scanner)?;
        }
        Ok(Self {
            taught,
            tags: model.dictionary().tags.iter().map(|&tag| tag.to_owned()).collect(),
            loaded: Loaded::try_new(model, |model| (spec.make)(model.dictionary(), &settings))?
                .into(),
            spec,
            settings: settings.digest(),
            user: UserWords::default(),
            without: UserWords::default(),
            level: Level::new(),
        })
    }

    /// Switches to another method. The user's words stay.
    pub fn set_method(&mut self, name: &str, settings: &Settings) -> Result<()> {
        let (spec, model) = (methods::named(name)?, self.model().clone());
        spec.check(self.language())?;
        let loaded = Loaded::try_new(model, |model| (spec.make)(model.dictionary(), settings))?;
        if !self.user.is_empty() {
            spec.check_takes_words()?;
        }
        (self.loaded, self.spec, self.settings) = (loaded.into(), spec, settings.digest());
        Ok(())
    }

    /// A hash of all the data that decides the tokens: the model, the method and the user's words.
    pub fn digest(&self) -> Result<u64> {
        let of_name = |name: &str| hash(&code_points(name));
        let of_tag = |tag| of_name(self.tag_name(tag).unwrap_or_default());
        let [user, without] = [&self.user, &self.without].map(|words| words.digest(of_tag));
        let model = sections::checksum(self.model().bytes())?.into();
        Ok([model, of_name(self.spec.name), self.settings, user, without].into_iter().fold(0, mix))
    }

    /// Switches to another SIMD instruction set, so that tests can compare the results.
    #[cfg(feature = "python")]
    pub fn set_simd(&mut self, name: &str) -> Result<()> {
        let found = crate::lattice::levels().into_iter().find(|level| level.0 == name);
        let missing = || Error::Invalid(format!("this processor lacks {name:?}"));
        self.level = found.ok_or_else(missing)?.1;
        Ok(())
    }

    /// Adds a word that must be kept as one token, with an optional tag.
    pub fn add_word(&mut self, word: &[u32], tag: Option<&str>) -> Result<()> {
        self.spec.check_takes_words()?;
        let scanner = self.dictionary().scanner;
        self.without.check_lacks(word, scanner)?;
        let tag = tag.map_or(Ok(NO_TAG), |tag| self.add_tag(tag))?;
        self.user.add(word, tag, scanner)
    }

    /// Adds a word that must always be split.
    pub fn forbid_word(&mut self, word: &[u32]) -> Result<()> {
        let scanner = self.dictionary().scanner;
        self.user.check_lacks(word, scanner)?;
        if scanner.units_of(word).len() > 1 {
            self.without.add(word, NO_TAG, scanner)?;
        // A single-unit word of another language is ignored, since one list may serve several.
        } else if languages::detect(word).code == scanner.language.code {
            return Err(Error::Invalid(format!(
                "without: '{}' cannot be cut, since it is one cluster, syllable or sign",
                string(word)
            )));
        }
        Ok(())
    }

    /// Returns the index of a tag, adding the tag if it is new.
    fn add_tag(&mut self, name: &str) -> Result<u8> {
        let index = self.tags.iter().position(|tag| tag == name).unwrap_or(self.tags.len());
        if index >= SPACE_TAG.into() {
            return Err(Error::Limit(format!(
                "the words bring too many tags; the limit is {SPACE_TAG} with the model's"
            )));
        }
        if index == self.tags.len() {
            self.tags.push(name.into());
        }
        Ok(index as u8)
    }

    /// Returns the name of a span's tag, or `None` for an untagged span.
    pub fn tag_name(&self, tag: u8) -> Option<&str> {
        match tag {
            SPACE_TAG => Some("SPACE"),
            _ => self.tags.get(usize::from(tag)).map(String::as_str),
        }
    }

    /// Returns the model.
    #[inline]
    pub fn model(&self) -> &Arc<Model> {
        self.loaded.borrow_owner()
    }

    #[inline]
    pub fn components(&self) -> &Components<'_> {
        self.model().components()
    }

    #[inline]
    pub fn dictionary(&self) -> &Dictionary<'_> {
        self.model().dictionary()
    }

    #[inline]
    pub fn language(&self) -> &'static Language {
        self.dictionary().scanner.language
    }

    /// Returns the SIMD instruction set in use.
    pub fn level(&self) -> Level {
        self.level
    }

    /// Returns the most memory, in bytes, that the method needs per code point of a line.
    pub fn footprint(&self) -> usize {
        self.spec.footprint
    }

    /// Returns the current method. The default method is fetched from the model on each call, since
    /// the model may have moved its tables into huge pages.
    #[inline]
    fn method(&self) -> &dyn Method {
        let is_default = std::ptr::eq(self.spec, &METHODS[0]);
        if is_default { &self.components().crf } else { &**self.loaded.borrow_dependent() }
    }

    /// Segments a text, and appends the spans of its tokens.
    pub fn cut(
        &self,
        text: &[u32],
        options: Options,
        worker: &mut Worker,
        out: &mut Vec<Span>,
    ) -> Result<()> {
        let mut done = 0;
        self.each_line(text, options, worker, |offset, _, Worker { line, words, .. }| {
            out.try_reserve(words.len())?;
            let spans = words.iter().map(|word| Span::of(offset, line, word));
            if !options.spaces {
                out.extend(spans);
                return Ok(());
            }
            for span in spans {
                push_spaces(text, done..span.start as usize, out, |space| space)?;
                out.push(span);
                done = span.end as usize;
            }
            Ok(())
        })?;
        if options.spaces {
            push_spaces(text, done..text.len(), out, |space| space)?;
        }
        Ok(())
    }
}
