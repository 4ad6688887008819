//! The path from lines to tokens, with one model, one method and the user's words.
//!
//! The engine works on code points. Every task reads its result off the best path that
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
use crate::text::{code_points, string};
pub use alternatives::{Candidate, Confidences};
use span::push_spaces;
pub use span::{SPACE_TAG, Span};
pub use stages::Stage;
pub use tokens::Token;
use user_words::UserWords;
pub use worker::Worker;

/// A longer line is analysed in windows of this size, so no word is longer and no buffer larger.
pub const WINDOW: usize = 1 << 16;

/// Finds the names of a line, as ranges of code points in order. The entities task supplies one.
pub type FindNames<'a> = &'a dyn Fn(Segmented) -> Result<Vec<Range<usize>>>;

/// What happens to the words of the best path, to give tokens of the size that was asked for.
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
    /// Strings that must come out whole in this call only, such as those that have a correction.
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
    user: UserWords,
    without: UserWords,
    /// The words that the model was taught, and that no weight could keep whole.
    taught: UserWords,
    /// The model's tags, then those that only the user's words have.
    tags: Vec<String>,
    /// The vector instructions to use: by default the best that this processor has.
    level: Level,
}

impl Engine {
    /// The default method, and none of the user's words.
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
        (self.loaded, self.spec) = (loaded.into(), spec);
        Ok(())
    }

    /// Switches to other vector instructions, so that tests can compare their results.
    #[cfg(feature = "python")]
    pub fn set_simd(&mut self, name: &str) -> Result<()> {
        let found = crate::lattice::levels().into_iter().find(|level| level.0 == name);
        let missing = || Error::Invalid(format!("this processor lacks {name:?}"));
        self.level = found.ok_or_else(missing)?.1;
        Ok(())
    }

    /// Adds a word that must come out whole, and its tag if it is to have one.
    pub fn add_word(&mut self, word: &[u32], tag: Option<&str>) -> Result<()> {
        self.spec.check_takes_words()?;
        let scanner = self.dictionary().scanner;
        self.without.check_lacks(word, scanner)?;
        let tag = tag.map_or(Ok(NO_TAG), |tag| self.add_tag(tag))?;
        self.user.add(word, tag, scanner)
    }

    /// Adds a word that must never come out whole.
    pub fn forbid_word(&mut self, word: &[u32]) -> Result<()> {
        let scanner = self.dictionary().scanner;
        self.user.check_lacks(word, scanner)?;
        if scanner.units_of(word).len() > 1 {
            self.without.add(word, NO_TAG, scanner)?;
        // A word of another language is passed over, since one list may serve several.
        } else if languages::detect(word).code == scanner.language.code {
            return Err(Error::Invalid(format!(
                "without: '{}' cannot be cut, since it is one cluster, syllable or sign",
                string(word)
            )));
        }
        Ok(())
    }

    /// The number of a tag, which the model need not have.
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

    /// The name of the tag of a span, if it has one.
    pub fn tag_name(&self, tag: u8) -> Option<&str> {
        match tag {
            SPACE_TAG => Some("SPACE"),
            _ => self.tags.get(usize::from(tag)).map(String::as_str),
        }
    }

    /// Its model.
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

    /// The vector instructions in use.
    pub fn level(&self) -> Level {
        self.level
    }

    /// The most bytes that the method needs for one code point of a line.
    pub fn footprint(&self) -> usize {
        self.spec.footprint
    }

    /// The method. The default one is read from the model each time, since the model may have
    /// moved its tables into huge pages.
    #[inline]
    fn method(&self) -> &dyn Method {
        let is_default = std::ptr::eq(self.spec, &METHODS[0]);
        if is_default { &self.components().crf } else { &**self.loaded.borrow_dependent() }
    }

    /// Appends the tokens of a text.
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
