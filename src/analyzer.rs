//! From text to tokens, with one model, one method and the user's words.

mod accents;
mod alternatives;
mod column;
mod constraints;
mod join;
mod lines;
mod tokens;

use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use fearless_simd::Level;

use crate::error::{Error, Result};
use crate::lattice::band::Band;
use crate::lexicon::NO_TAG;
use crate::lexicon::user::UserWords;
use crate::line::{Line, Node};
use crate::methods::{Method, tagger, vowel};
use crate::model::{Model, Parts};
use crate::rules;
use crate::text::{Lang, chars, string};
pub use alternatives::{Candidate, CloseCall};
pub use column::Column;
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
    /// An index into `Analyzer::tags`, or `NO_TAG` or `SPACE_TAG`.
    pub tag: u8,
}

impl Span {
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
    line: Line,
    band: Band,
    pieces: Vec<vowel::piece::Piece>,
    words: Vec<Node>,
    tagging: tagger::Scratch,
    stop: Arc<AtomicBool>,
}

impl Worker {
    /// A worker whose calls end early once another thread sets the flag.
    pub fn stopped_by(stop: Arc<AtomicBool>) -> Self {
        Self { stop, ..Self::default() }
    }
}

/// An immutable analyser.
pub struct Analyzer {
    model: Arc<Model>,
    method: Method,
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
        method: Method,
        words: &[(Vec<u32>, Option<String>)],
    ) -> Result<Self> {
        let parts = model.parts();
        match method {
            Method::TwoPass { .. } if parts.two_pass.is_none() => {
                return Err(Error::Model("the model was not trained for method 'two-pass'".into()));
            }
            Method::Vowel(_) if parts.vowel.is_none() || parts.script.lang != Lang::Thai => {
                return Err(Error::Model("the model was not trained for method 'vowel'".into()));
            }
            Method::Wfst { .. } if parts.script.lang != Lang::Vietnamese => {
                return Err(Error::Invalid("method 'wfst' is for Vietnamese only".into()));
            }
            _ => {}
        }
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
        Ok(Self { model, method, user, without: UserWords::default(), tags, level: Level::new() })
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
            // One list may serve both languages.
            } else if Lang::detect(word) == script.lang {
                return Err(Error::Invalid(format!(
                    "without: '{text}' cannot be cut, since it is one cluster, syllable or sign"
                )));
            }
        }
        Ok(self)
    }

    /// The names of the tags.
    pub fn tags(&self) -> &[String] {
        &self.tags
    }

    #[inline]
    fn parts(&self) -> &Parts<'_> {
        self.model.parts()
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
            let spans = words.iter().map(|word| span(offset, line, word));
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

    /// The tags of words that are cut already.
    pub fn tag_words(&self, words: &[Vec<u32>], worker: &mut Worker) -> Vec<u8> {
        let Parts { script, lexicon, ngrams, .. } = self.parts();
        let line = &mut worker.line;
        script.scan(&[], &mut line.units);
        let edge = line.units.remove(1);
        let (mut nodes, mut places) = (Vec::new(), Vec::new());
        for (place, word) in words.iter().enumerate() {
            let units = script.units_of(&word[..word.len().min(WINDOW)]);
            if !units.is_empty() {
                let tag = self.user.get(word, &units).unwrap_or(NO_TAG);
                nodes.push(Node {
                    tag,
                    ..Node::new(line.units.len(), line.units.len() + units.len())
                });
                places.push(place);
            } else if script.lang == Lang::Thai {
                line.units.push(edge);
            }
            line.units.extend(units);
        }
        line.units.push(edge);
        rules::accents::restore(ngrams, line, false);
        line.look_up(lexicon);
        worker.words = nodes;
        self.tag(worker);
        let mut tags = vec![SPACE_TAG; words.len()];
        places.into_iter().zip(&worker.words).for_each(|(place, node)| tags[place] = node.tag);
        if worker.line.units.len() > WINDOW {
            *worker = Worker::default();
        }
        tags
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

#[inline]
fn span(offset: usize, line: &Line, word: &Node) -> Span {
    let range = line.span(word);
    Span { start: (offset + range.start) as u32, end: (offset + range.end) as u32, tag: word.tag }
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
