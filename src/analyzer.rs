//! From text to tokens, with one model, one method and the user's words.

mod alternatives;
mod column;
mod join;
mod tokens;

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use fearless_simd::{Level, dispatch};

use crate::error::{Error, Result};
use crate::lattice::Lattice;
use crate::lattice::band::Band;
use crate::lexicon::NO_TAG;
use crate::lexicon::user::UserWords;
use crate::line::{Line, Node};
use crate::methods::{Method, longest, maximal, tagger, vowel};
use crate::model::{Model, Parts};
use crate::rules::compounds;
use crate::text::{Kind, Lang, chars};
pub use alternatives::{Candidate, CloseCall};
pub use column::Column;
pub use tokens::Token;

/// The longest text, in code points.
pub const MAX_TEXT: usize = 1 << 28;
/// A longer line is analysed in windows of this size, so no word is longer and no buffer larger.
pub const WINDOW: usize = 1 << 16;
/// The words that end this close to the edge of a window are left for the next one.
const MARGIN: usize = 512;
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
        Ok(Self { model, method, user, tags, level: Level::new() })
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
        let Parts { script, lexicon, .. } = self.parts();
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

    /// Analyses the text a line or a window at a time. `visit` gets its offset, its text, and the
    /// worker with its words.
    fn each_line(
        &self,
        text: &[u32],
        options: Options,
        worker: &mut Worker,
        mut visit: impl FnMut(usize, &[u32], &mut Worker) -> Result<()>,
    ) -> Result<()> {
        check_length(text.len())?;
        let mut offset = 0;
        while offset < text.len() {
            if worker.stop.load(Ordering::Relaxed) {
                return Err(Error::Interrupted);
            }
            let window = &text[offset..text.len().min(offset + WINDOW)];
            let piece = &window[..line_length(window)];
            self.cut_line(piece, worker);
            let mut advance = piece.len() + usize::from(piece.len() < WINDOW);
            if piece.len() == WINDOW && offset + WINDOW < text.len() {
                let Worker { line, words, .. } = worker;
                words.truncate(
                    words.partition_point(|word| line.span(word).end < WINDOW - MARGIN).max(1),
                );
                advance = words.last().map_or(WINDOW, |word| line.span(word).end);
            }
            if options.fine {
                compounds::cut(
                    self.parts().script.lang,
                    &self.parts().lexicon,
                    &worker.line,
                    &mut worker.words,
                );
            }
            if options.tags {
                self.tag(worker);
            }
            visit(offset, piece, worker)?;
            offset += advance;
        }
        Ok(())
    }

    fn cut_line(&self, text: &[u32], worker: &mut Worker) {
        let Parts { script, lexicon, crf, vowel, wfst, .. } = self.parts();
        let Worker { line, band, pieces, words, .. } = worker;
        script.scan(text, &mut line.units);
        line.look_up(lexicon);
        if !self.user.is_empty() {
            self.user.pin(text, script.lang, line);
        }
        words.clear();
        match self.method {
            Method::Crf => {
                dispatch!(self.level, simd => {
                    crf.style(line).score(simd, script.lang, lexicon, line, band);
                    band.search(simd, |start, end| words.push(Node::new(start, end)));
                });
                words.reverse();
            }
            Method::Longest => longest::cut(script.lang, line, words),
            Method::Vowel(granularity) => {
                vowel.iter().for_each(|vowel| vowel.cut(granularity, &line.units, pieces, words))
            }
            Method::Wfst { threshold } => wfst.cut(lexicon, line, threshold, words),
            Method::Maximal | Method::TwoPass { .. } => {
                let lattice = self.lattice_of_line(worker);
                worker
                    .words
                    .extend(lattice.best_path().iter().filter_map(|arc| Some(arc.label?.0)));
            }
        }
        let Worker { line, words, .. } = worker;
        if line.pins.is_empty() {
            words.retain(|word| line.units[word.start as usize].kind != Kind::Space);
        } else {
            words.retain_mut(|word| line.resolve(*word).map(|resolved| *word = resolved).is_some());
        }
    }

    /// The method's lattice of the line that the worker has just cut.
    fn lattice_of_line(&self, worker: &Worker) -> Lattice<crate::methods::two_pass::Label> {
        let Parts { script, lexicon, wfst, two_pass, .. } = self.parts();
        let (line, mut lattice) = (&worker.line, Lattice::default());
        let label = |node: &Node| Some((*node, false));
        match (&self.method, two_pass) {
            (&Method::TwoPass { epsilon }, Some(two_pass)) => {
                return two_pass.lattice(lexicon, line, epsilon);
            }
            (Method::Crf, _) => {
                return worker.band.unpack(1.0 / crate::methods::crf::SCALE, |start, end| {
                    label(&Node::new(start, end))
                });
            }
            (Method::Maximal, _) => lattice.append(&maximal::lattice(script.lang, line), label),
            (Method::Wfst { .. }, _) => {
                wfst.clauses(lexicon, line).iter().for_each(|clause| lattice.append(clause, label))
            }
            // A method that never compares paths has just the one.
            _ => worker.words.iter().for_each(|word| {
                lattice.add(lattice.last(), 0.0, label(word));
                lattice.close();
            }),
        }
        lattice
    }

    /// Tags those of the worker's words that have no tag yet.
    fn tag(&self, Worker { line, words, tagging, .. }: &mut Worker) {
        let Parts { script, lexicon, tagger: Some(tagger), tags, .. } = self.parts() else {
            return;
        };
        if matches!(self.method, Method::Maximal) {
            maximal::tag(lexicon, line, tags.len(), words);
        }
        if words.iter().any(|word| word.tag == NO_TAG) {
            dispatch!(self.level, simd => tagger.tag(simd, script.lang, lexicon, line, words, tagging));
        }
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

/// The length of the first line.
#[inline]
fn line_length(text: &[u32]) -> usize {
    // A block is tested without a branch for each character, which the compiler vectorises.
    let clean = |block: &&[u32]| !block.iter().fold(false, |any, &c| any | chars::is_line_break(c));
    let blocks = text.chunks(32).take_while(clean).count();
    chars::skip(text, text.len().min(blocks * 32), |c| !chars::is_line_break(c))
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
