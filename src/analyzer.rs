//! The public interface: the engine, on UTF-8 and with byte offsets.

mod results;
mod setup;

use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use crate::engine::{Correcting, Engine, GAP, Notation, Options, Size, Span, Worker};
use crate::error::{Error, Result};
use crate::languages::ToneStyle;
use crate::model::{Entities, Readings, Speller};
use crate::text::utf8::Decoded;
use crate::text::{code_points, string};
pub use results::{Entity, Suggestion, Term, Token};

/// The confidence from which `correct` makes a correction.
const LIKELY: f32 = 0.5;

/// Cuts, tags, normalises and corrects the text of one language.
///
/// Make one with [`open`](Self::open) and share it: many threads may use it at once. Each line of a
/// text is read on its own, and all offsets count bytes.
///
/// ```
/// let vi = seamorph::Analyzer::open("python/seamorph/data/vi.model")?;
/// assert_eq!(vi.segment("Tôi là sinh viên")?, ["Tôi", "là", "sinh viên"]);
/// # Ok::<(), seamorph::Error>(())
/// ```
pub struct Analyzer {
    engine: Engine,
    speller: OnceLock<Speller>,
    readings: OnceLock<Readings>,
    size: Size,
    /// The model's folder, from which the other files are read when they are first needed.
    folder: Option<PathBuf>,
}

/// Runs a call of the engine on a string, and returns the items that it appends.
fn run<T>(
    text: &str,
    call: impl FnOnce(&[u32], &mut Worker, &mut Vec<T>) -> Result<()>,
) -> Result<(Decoded, Vec<T>)> {
    let (mut decoded, mut items) = (Decoded::default(), Vec::new());
    decoded.read(text)?;
    Worker::of_thread(|worker| call(&decoded.points, worker, &mut items))?;
    Ok((decoded, items))
}

/// The same for a call that appends spans, which come back as bytes.
fn ranges(
    text: &str,
    call: impl FnOnce(&[u32], &mut Worker, &mut Vec<Span>) -> Result<()>,
) -> Result<impl Iterator<Item = Range<usize>>> {
    let (decoded, spans) = run(text, call)?;
    Ok(spans.into_iter().map(move |span| decoded.bytes(span.range())))
}

/// The same for a call that returns a new text.
fn rewrite(
    text: &str,
    call: impl FnOnce(&[u32], &mut Worker) -> Result<Vec<u32>>,
) -> Result<String> {
    Ok(string(&run(text, |text, worker, out| call(text, worker).map(|new| *out = new))?.1))
}

impl Analyzer {
    /// The words of a text. White space is left out.
    ///
    /// ```
    /// # let th = seamorph::Analyzer::open("python/seamorph/data/th.model")?;
    /// assert_eq!(th.segment("แมวกินปลา 2 ตัว")?, ["แมว", "กิน", "ปลา", "2", "ตัว"]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn segment<'a>(&self, text: &'a str) -> Result<Vec<&'a str>> {
        let options = self.options()?;
        let words = ranges(text, |text, worker, out| self.engine.cut(text, options, worker, out))?;
        Ok(words.map(|word| &text[word]).collect())
    }

    /// The words of a text with their offsets, tags and standard forms.
    ///
    /// ```
    /// # let th = seamorph::Analyzer::open("python/seamorph/data/th.model")?;
    /// let tokens = th.analyze("ดีมากกก")?;
    /// assert_eq!((tokens[1].text, tokens[1].range.clone()), ("มากกก", 6..21));
    /// assert_eq!((&*tokens[1].norm, tokens[1].tag), ("มาก", Some("ADV")));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn analyze<'a>(&'a self, text: &'a str) -> Result<Vec<Token<'a>>> {
        let options = Options { tags: true, ..self.options()? };
        let (decoded, tokens) =
            run(text, |text, worker, out| self.engine.analyze(text, options, worker, out))?;
        let tokens = tokens.into_iter().map(|token| {
            let range = decoded.bytes(token.span.range());
            let text = &text[range.clone()];
            let norm = token.norm.map_or(text.into(), |norm| string(&norm).into());
            let tag = self.engine.tag_name(token.span.tag);
            Token { text, range, tag, norm, kind: token.kind, known: token.known }
        });
        Ok(tokens.collect())
    }

    /// The people, places, organisations, dates, telephone numbers and the like of a text, in
    /// order. No two overlap.
    ///
    /// It needs the language's network: `th.entities` or `vi.entities` beside the model file, or
    /// else [`with_entities`](Self::with_entities).
    ///
    /// ```
    /// # let th = seamorph::Analyzer::open("python/seamorph/data/th.model")?;
    /// let found = th.entities("นายสมชาย ใจดี ไปเชียงใหม่")?;
    /// assert_eq!((found[0].text, found[0].kind), ("สมชาย ใจดี", seamorph::EntityKind::Person));
    /// assert_eq!((found[1].text, found[1].kind.name()), ("เชียงใหม่", "place"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn entities<'a>(&self, text: &'a str) -> Result<Vec<Entity<'a>>> {
        self.load_entities()?;
        let (decoded, found) =
            run(text, |text, worker, out| self.engine.entities(text, worker, out))?;
        let entities = found.into_iter().map(|entity| {
            let range = decoded.bytes(entity.range);
            Entity { text: &text[range.clone()], range, kind: entity.kind }
        });
        Ok(entities.collect())
    }

    /// The sentences of a text. Only white space lies between them.
    ///
    /// Thai has no full stop, so it needs a model with the part for this, as the default one has.
    ///
    /// ```
    /// # let vi = seamorph::Analyzer::open("python/seamorph/data/vi.model")?;
    /// assert_eq!(vi.sentences("Tôi ở TP. Huế. Còn bạn?")?, ["Tôi ở TP. Huế.", "Còn bạn?"]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn sentences<'a>(&self, text: &'a str) -> Result<Vec<&'a str>> {
        Ok(self.sentence_spans(text)?.into_iter().map(|sentence| &text[sentence]).collect())
    }

    /// The offsets of the [`sentences`](Self::sentences).
    ///
    /// ```
    /// # let vi = seamorph::Analyzer::open("python/seamorph/data/vi.model")?;
    /// assert_eq!(vi.sentence_spans("Chào bạn. Khỏe không?")?, [0..12, 13..27]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn sentence_spans(&self, text: &str) -> Result<Vec<Range<usize>>> {
        Ok(ranges(text, |text, worker, out| self.engine.sentences(text, worker, out))?.collect())
    }

    /// The offsets at which a new line may start: by Unicode's rules, and between Thai words.
    ///
    /// ```
    /// # let th = seamorph::Analyzer::open("python/seamorph/data/th.model")?;
    /// assert_eq!(th.line_breaks("ฉันชอบแมว")?, [9, 18]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn line_breaks(&self, text: &str) -> Result<Vec<usize>> {
        let (decoded, found) =
            run(text, |text, worker, out| self.engine.line_breaks(text, worker, out))?;
        Ok(found.into_iter().map(|at| decoded.bytes(at..at).start).collect())
    }

    /// The text in lines of at most `width` characters, of which marks do not count. It needs the
    /// network of [`entities`](Self::entities), since it keeps names whole where it can.
    ///
    /// ```
    /// # let th = seamorph::Analyzer::open("python/seamorph/data/th.model")?;
    /// assert_eq!(th.wrap("ฉันชอบแมว", 5)?, ["ฉันชอบ", "แมว"]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn wrap<'a>(&self, text: &'a str, width: usize) -> Result<Vec<&'a str>> {
        self.load_entities()?;
        let rows = ranges(text, |text, worker, out| self.engine.wrap(text, width, worker, out))?;
        Ok(rows.map(|row| &text[row]).collect())
    }

    /// The terms of a text for a search index, the same for a document and a query.
    ///
    /// Some overlap, so search for any of a query's terms, and rank.
    ///
    /// ```
    /// # let th = seamorph::Analyzer::open("python/seamorph/data/th.model")?;
    /// assert_eq!(th.terms("ตู้เย็น (LG)")?, ["ตู้เย็น", "ตู้", "เย็น", "lg"]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn terms(&self, text: &str) -> Result<Vec<String>> {
        let (_, terms) = run(text, |text, worker, out| self.engine.terms(text, worker, out))?;
        Ok(terms.split(|&c| c == GAP).filter(|term| !term.is_empty()).map(string).collect())
    }

    /// The terms of a text in a row, with their offsets. No two overlap, so their order gives the
    /// positions that a phrase query needs.
    ///
    /// ```
    /// # let vi = seamorph::Analyzer::open("python/seamorph/data/vi.model")?;
    /// let terms = vi.term_spans("Ở Huế")?;
    /// assert_eq!((&*terms[1].text, terms[1].range.clone()), ("hue", 4..9));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn term_spans(&self, text: &str) -> Result<Vec<Term>> {
        let (decoded, terms) =
            run(text, |text, worker, out| self.engine.term_spans(text, worker, out))?;
        let terms = terms.into_iter().map(|term| Term {
            text: string(term.letters(&decoded.points)),
            range: decoded.bytes(term.range),
        });
        Ok(terms.collect())
    }

    /// The stretches of a text that match a query, in order. Neighbouring matches are joined.
    ///
    /// ```
    /// # let vi = seamorph::Analyzer::open("python/seamorph/data/vi.model")?;
    /// assert_eq!(vi.highlight("Máy bay hạ cánh", "may bay")?, [0..8]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn highlight(&self, text: &str, query: &str) -> Result<Vec<Range<usize>>> {
        let query = code_points(query);
        let (decoded, found) =
            run(text, |text, worker, out| self.engine.highlight(text, &query, worker, out))?;
        Ok(found.into_iter().map(|range| decoded.bytes(range)).collect())
    }

    /// The text with its encoding and typing order mended and its elongations dropped.
    ///
    /// ```
    /// # let th = seamorph::Analyzer::open("python/seamorph/data/th.model")?;
    /// assert_eq!(th.normalize("เเมวน่ารักมากกกก")?, "แมวน่ารักมาก");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn normalize(&self, text: &str) -> Result<String> {
        self.normalize_with(text, ToneStyle::default())
    }

    /// The same, with a choice of where Vietnamese tone marks go.
    ///
    /// ```
    /// # let vi = seamorph::Analyzer::open("python/seamorph/data/vi.model")?;
    /// assert_eq!(vi.normalize_with("hòa bình", seamorph::ToneStyle::New)?, "hoà bình");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn normalize_with(&self, text: &str, tones: ToneStyle) -> Result<String> {
        rewrite(text, |text, worker| self.engine.normalize(text, tones, worker))
    }

    /// Vietnamese text with accents on the syllables that were typed without them.
    ///
    /// ```
    /// # let vi = seamorph::Analyzer::open("python/seamorph/data/vi.model")?;
    /// assert_eq!(vi.restore_accents("Toi o Ha Noi")?, "Tôi ở Hà Nội");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn restore_accents(&self, text: &str) -> Result<String> {
        rewrite(text, |text, worker| self.engine.restore_accents(text, worker))
    }

    /// The normalised text, with slang and misspellings turned into standard words.
    ///
    /// It needs the language's speller: `th.speller` or `vi.speller` beside the model file, or else
    /// [`with_speller`](Self::with_speller).
    ///
    /// ```
    /// # let th = seamorph::Analyzer::open("python/seamorph/data/th.model")?;
    /// assert_eq!(th.correct("อร่อยมากกกจิงๆ")?, "อร่อยมากจริงๆ");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn correct(&self, text: &str) -> Result<String> {
        let how = self.correcting(LIKELY)?;
        Ok(string(&run(text, |text, worker, out| self.engine.correct(text, how, worker, out))?.1))
    }

    /// The corrections that have at least this confidence, in order. [`correct`](Self::correct)
    /// makes those from 0.5 on.
    ///
    /// ```
    /// # let th = seamorph::Analyzer::open("python/seamorph/data/th.model")?;
    /// let found = th.suggest("ขอบคุณคับ", 0.5)?;
    /// assert_eq!((found[0].text, &*found[0].candidates[0]), ("คับ", "ครับ"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn suggest<'a>(&self, text: &'a str, min_confidence: f32) -> Result<Vec<Suggestion<'a>>> {
        let how = self.correcting(min_confidence)?;
        let (decoded, found) =
            run(text, |text, worker, out| self.engine.suggest(text, how, worker, out))?;
        let suggestions = found.into_iter().map(|correction| {
            let range = decoded.bytes(correction.range);
            Suggestion {
                text: &text[range.clone()],
                range,
                kind: correction.kind,
                candidates: correction.candidates.iter().map(|(word, _)| string(word)).collect(),
                confidence: correction.confidence,
            }
        });
        Ok(suggestions.collect())
    }

    /// Thai text in IPA with tones, with a space between words.
    ///
    /// It needs `th.readings` beside the model file, or else
    /// [`with_reading_model`](Self::with_reading_model).
    ///
    /// ```
    /// # let th = seamorph::Analyzer::open("python/seamorph/data/th.model")?;
    /// assert_eq!(th.pronounce("ภาษาไทย")?, "pʰaː˧.saː˩˩˦ tʰaj˧");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn pronounce(&self, text: &str) -> Result<String> {
        self.speak(text, Notation::Ipa)
    }

    /// The same reading in the Royal Thai General System.
    ///
    /// ```
    /// # let th = seamorph::Analyzer::open("python/seamorph/data/th.model")?;
    /// assert_eq!(th.romanize("ภาษาไทย")?, "phasa thai");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn romanize(&self, text: &str) -> Result<String> {
        self.speak(text, Notation::Roman)
    }

    fn speak(&self, text: &str, notation: Notation) -> Result<String> {
        let readings = self.beside_once(&self.readings, "readings", Readings::open)?;
        let speak = |text: &[u32], worker: &mut Worker, out: &mut _| {
            self.engine.speak(readings, text, notation, worker, out)
        };
        Ok(string(&run(text, speak)?.1))
    }

    fn correcting(&self, min_confidence: f32) -> Result<Correcting<'_>> {
        if !(0.0..=1.0).contains(&min_confidence) {
            return Err(Error::Invalid(format!(
                "min_confidence must be from 0 to 1, not {min_confidence}"
            )));
        }
        let open = |path: &Path| Speller::open(path, self.engine.model().clone());
        let speller = self.beside_once(&self.speller, "speller", open)?;
        Ok(Correcting { speller, min_confidence, real_words: true })
    }

    fn load_entities(&self) -> Result<()> {
        self.engine.use_entities(|| Ok(self.beside("entities", Entities::open)?.into()))
    }

    fn options(&self) -> Result<Options> {
        if self.size == Size::Long {
            self.load_entities()?;
        }
        Ok(Options { size: self.size, ..Options::default() })
    }
}
