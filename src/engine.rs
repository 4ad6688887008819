//! From text to tokens, with one model, one method and the user's words.
//!
//! It works on code points, so that its offsets are Python's. `Analyzer` adapts it to UTF-8.

mod accents;
mod alternatives;
mod breaks;
mod column;
mod compounds;
mod constraints;
mod corrections;
mod entities;
mod folding;
mod highlights;
mod join;
mod lines;
mod long_words;
mod norms;
mod parts;
mod passages;
mod repairs;
mod respellings;
mod sentences;
mod span;
mod speech;
mod stages;
mod tagging;
mod term_spans;
mod terms;
#[cfg(test)]
mod tests;
mod tokens;
mod user_corrections;
mod user_words;
mod voice;
mod worker;
mod wrapping;

use std::sync::{Arc, OnceLock};

use fearless_simd::Level;

use crate::dictionary::Dictionary;
use crate::error::{Error, Result};
use crate::lexicon::NO_TAG;
use crate::methods::settings::Settings;
use crate::methods::{self, METHODS, Method, Ready, Spec};
use crate::model::{Entities, Model, Parts};
use crate::text::{code_points, string};
use crate::{languages, lattice};
pub use alternatives::Candidate;
pub use column::Column;
pub use corrections::Correcting;
pub use folding::GAP;
pub use join::Fields;
use respellings::Respellings;
use span::push_spaces;
pub use span::{SPACE_TAG, Span};
pub use stages::Stage;
pub use term_spans::Term;
pub use tokens::Token;
use user_corrections::UserCorrections;
use user_words::UserWords;
pub use voice::Notation;
pub use worker::Worker;

/// A longer line is analysed in windows of this size, so no word is longer and no buffer larger.
pub const WINDOW: usize = 1 << 16;

/// How large words are. Each cut of a size is a cut of all smaller ones.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Size {
    /// Compounds are cut into their parts.
    Fine,
    /// The words of the model's standard.
    #[default]
    Word,
    /// Headwords, nouns made with a prefix, and names are whole.
    Long,
}

/// What to do beyond cutting.
#[derive(Clone, Copy, Debug, Default)]
pub struct Options {
    /// Tag the words, if the model has tags.
    pub tags: bool,
    /// Return white space as tokens too.
    pub spaces: bool,
    /// The size of the words. Long ones need `use_entities` first.
    pub size: Size,
    /// What else must come out whole.
    pub kept: Kept,
}

/// The user's strings that only one call keeps whole.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Kept {
    /// None of them.
    #[default]
    Nothing,
    /// The forms that have a correction.
    Corrections,
    /// The words that have a reading.
    Readings,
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
pub struct Engine {
    loaded: Loaded,
    spec: &'static Spec,
    user: UserWords,
    without: UserWords,
    /// The words that the model was taught, and that no weight could keep whole.
    taught: UserWords,
    corrections: UserCorrections,
    respellings: Respellings,
    entities: OnceLock<Arc<Entities>>,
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
            loaded: Loaded::try_new(model, |model| (spec.make)(model.dictionary(), &settings))?,
            spec,
            user: UserWords::default(),
            without: UserWords::default(),
            corrections: UserCorrections::default(),
            respellings: Respellings::default(),
            entities: OnceLock::new(),
            level: Level::new(),
        })
    }

    /// The same with another method.
    pub fn with_method(self, name: &str, settings: &Settings) -> Result<Self> {
        let (spec, model) = (methods::named(name)?, self.model().clone());
        spec.check(model.dictionary().scanner.language)?;
        let loaded = Loaded::try_new(model, |model| (spec.make)(model.dictionary(), settings))?;
        let engine = Self { loaded, spec, ..self };
        engine.check_takes_words(!engine.user.is_empty())?;
        Ok(engine)
    }

    /// The same with other vector instructions, so that tests can compare them.
    pub fn with_simd(self, name: &str) -> Result<Self> {
        let found = lattice::levels().into_iter().find(|level| level.0 == name);
        let (_, level) =
            found.ok_or_else(|| Error::Invalid(format!("this processor lacks {name:?}")))?;
        Ok(Self { level, ..self })
    }

    /// Adds a word that must come out whole, and its tag if it is to have one.
    pub fn add_word(&mut self, word: &[u32], tag: Option<&str>) -> Result<()> {
        self.check_takes_words(true)?;
        let scanner = self.dictionary().scanner;
        self.without.check_lacks(word, scanner)?;
        let tag = tag.map_or(Ok(NO_TAG), |tag| self.add_tag(tag))?;
        self.corrections.add_word(word);
        self.user.add(word, tag, scanner)
    }

    /// Adds a form that `correct` replaces wherever it is a whole word.
    pub fn add_correction(&mut self, written: &[u32], meant: &[u32]) -> Result<()> {
        let scanner = self.dictionary().scanner;
        self.corrections.add(written, meant, scanner)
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

    fn check_takes_words(&self, has_words: bool) -> Result<()> {
        if has_words && !self.spec.takes_words {
            let name = self.spec.name;
            return Err(Error::Invalid(format!(
                "method '{name}' has no lexicon, so it cannot take words"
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
    fn parts(&self) -> &Parts<'_> {
        self.model().parts()
    }

    #[inline]
    pub(crate) fn dictionary(&self) -> &Dictionary<'_> {
        self.model().dictionary()
    }

    /// The default one comes from the model, which may have moved its tables since.
    #[inline]
    fn method(&self) -> &dyn Method {
        let is_default = std::ptr::eq(self.spec, &METHODS[0]);
        if is_default { &self.parts().crf } else { &**self.loaded.borrow_dependent() }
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
