//! From text to tokens, with one model, one method and the user's words.

mod accents;
mod alternatives;
mod column;
mod compounds;
mod constraints;
mod corrections;
mod join;
mod lines;
mod norms;
mod passages;
mod sentences;
mod stages;
mod tagging;
mod terms;
mod tokens;

use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use fearless_simd::Level;

use crate::error::{Error, Result};
use crate::lexicon::NO_TAG;
use crate::lexicon::user::UserWords;
use crate::line::{Line, Node};
use crate::methods::settings::Settings;
use crate::methods::{Ready, Spec, WordLattice};
use crate::model::{Model, Parts};
use crate::text::{chars, string};
use crate::{languages, tagger};
pub use alternatives::Candidate;
pub use column::Column;
pub use corrections::Correcting;
pub use join::Fields;
pub use stages::Stage;
pub use tokens::Token;

/// The longest text, in code points.
pub const MAX_TEXT: usize = 1 << 28;
/// A longer line is analysed in windows of this size, so no word is longer and no buffer larger.
pub const WINDOW: usize = 1 << 16;
/// The tag of white space.
pub const SPACE_TAG: u8 = NO_TAG - 1;

/// A token by its code points.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Span {
    /// Its first code point.
    pub start: u32,
    /// The one after its last.
    pub end: u32,
    /// Its tag, which `Analyzer::tag_name` names.
    pub tag: u8,
}

impl Span {
    /// Where a word lies in a text, if its line starts at `offset`.
    #[inline]
    pub(crate) fn of(offset: usize, line: &Line, word: &Node) -> Self {
        let range = line.span(word);
        Self {
            start: (offset + range.start) as u32,
            end: (offset + range.end) as u32,
            tag: word.tag,
        }
    }

    /// Its code points.
    pub fn range(&self) -> std::ops::Range<usize> {
        self.start as usize..self.end as usize
    }
}

/// What to do beyond cutting.
#[derive(Clone, Copy, Debug, Default)]
pub struct Options {
    /// Tag the words, if the model has tags.
    pub tags: bool,
    /// Return white space as tokens too.
    pub spaces: bool,
    /// Cut compounds into their parts.
    pub fine: bool,
}

/// The buffers of one thread, reused from call to call.
#[derive(Default)]
pub struct Worker {
    pub(crate) line: Line,
    lattice: WordLattice,
    pub(crate) words: Vec<Node>,
    tagging: tagger::Scratch,
    stop: Arc<AtomicBool>,
}

impl Worker {
    /// The same worker, whose calls end early once another thread sets the flag.
    pub fn stopped_by(self, stop: Arc<AtomicBool>) -> Self {
        Self { stop, ..self }
    }
}

self_cell::self_cell!(
    /// A model, and a method that borrows its tables from it.
    struct Loaded {
        owner: Arc<Model>,
        #[covariant]
        dependent: Ready,
    }
);

/// An immutable analyser.
///
/// ```
/// # use seamorph::{Analyzer, Model, Options, Settings, Worker, code_points};
/// let model = Model::from_bytes(&std::fs::read("python/seamorph/data/th.model")?)?;
/// let analyzer = Analyzer::new(model.into(), "crf", &Settings::default(), &[])?;
/// let mut words = Vec::new();
/// analyzer.cut(&code_points("ฉันชอบแมว"), Options::default(), &mut Worker::default(), &mut words)?;
/// assert_eq!(words.iter().map(|word| word.range()).collect::<Vec<_>>(), [0..3, 3..6, 6..9]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Analyzer {
    loaded: Loaded,
    spec: &'static Spec,
    user: UserWords,
    without: UserWords,
    /// The model's tags, then those that only the user's words have.
    tags: Vec<String>,
    /// The vector instructions to use: by default the best that this processor has.
    pub level: Level,
}

impl Analyzer {
    /// Makes an analyser. `words` are the user's, each with an optional tag.
    pub fn new(
        model: Arc<Model>,
        method: &str,
        settings: &Settings,
        words: &[(Vec<u32>, Option<String>)],
    ) -> Result<Self> {
        let spec = Spec::named(method)?;
        spec.check(model.parts().script.language)?;
        if !spec.takes_words && !words.is_empty() {
            return Err(Error::Invalid(format!(
                "method '{method}' has no lexicon, so it cannot take words"
            )));
        }
        let loaded = Loaded::try_new(model, |model| (spec.make)(model.parts(), settings))?;
        let parts = loaded.borrow_owner().parts();
        let mut tags: Vec<_> = parts.tags.iter().map(|&tag| tag.to_owned()).collect();
        let mut user = UserWords::default();
        for (word, tag) in words {
            let index = tag.as_ref().map(|tag| {
                tags.iter().position(|known| known == tag).unwrap_or_else(|| {
                    tags.push(tag.clone());
                    tags.len() - 1
                })
            });
            if tags.len() > SPACE_TAG.into() {
                return Err(Error::Limit(format!(
                    "the words bring too many tags; the limit is {SPACE_TAG} with the model's"
                )));
            }
            user.add(word, index.map_or(NO_TAG, |index| index as u8), parts.script)?;
        }
        let without = UserWords::default();
        Ok(Self { loaded, spec, user, without, tags, level: Level::new() })
    }

    /// The same analyser, but these words never come out whole.
    pub fn without(mut self, words: &[Vec<u32>]) -> Result<Self> {
        let script = self.parts().script;
        for word in words {
            let (units, text) = (script.units_of(word), string(word));
            if self.user.get(word, &units).is_some() {
                return Err(Error::Invalid(format!("'{text}' is in both words and without")));
            }
            if units.len() > 1 {
                self.without.add(word, NO_TAG, script)?;
            // One list may serve several languages.
            } else if languages::detect(word).code() == script.language.code() {
                return Err(Error::Invalid(format!(
                    "without: '{text}' cannot be cut, since it is one cluster, syllable or sign"
                )));
            }
        }
        Ok(self)
    }

    /// The name of the tag of a span, if it has one.
    pub fn tag_name(&self, tag: u8) -> Option<&str> {
        match tag {
            SPACE_TAG => Some("SPACE"),
            _ => self.tags.get(usize::from(tag)).map(String::as_str),
        }
    }

    #[inline]
    pub(crate) fn parts(&self) -> &Parts<'_> {
        self.loaded.borrow_owner().parts()
    }

    #[inline]
    fn method(&self) -> &Ready<'_> {
        self.loaded.borrow_dependent()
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

/// Refuses a text of more than `MAX_TEXT` code points.
pub fn check_length(length: usize) -> Result<()> {
    if length > MAX_TEXT {
        return Err(Error::Limit(format!(
            "the text has {length} characters; the limit is {MAX_TEXT}"
        )));
    }
    Ok(())
}

/// Appends the white space between two words, each line break as a token of its own, and makes
/// room for the next word.
fn push_spaces<T>(
    text: &[u32],
    gap: std::ops::Range<usize>,
    out: &mut Vec<T>,
    token: impl Fn(Span) -> T,
) -> Result<()> {
    let together = |&a: &u32, &b: &u32| {
        (a, b) == (0x0D, 0x0A) || !chars::is_line_break(a) && !chars::is_line_break(b)
    };
    let mut start = gap.start as u32;
    for space in text[gap].chunk_by(together) {
        out.try_reserve(1)?;
        out.push(token(Span { start, end: start + space.len() as u32, tag: SPACE_TAG }));
        start += space.len() as u32;
    }
    Ok(out.try_reserve(1)?)
}
