//! The public methods for the tasks, on UTF-8.

use std::ops::Range;

use super::{Analyzer, Entity, Suggestion, Term};
use crate::error::Result;
use crate::languages::ToneStyle;
use crate::languages::phonology::Notation;
use crate::tasks::search::{self, GAP};
use crate::text::utf8::Decoded;
use crate::text::{code_points, string};

/// The minimum confidence at which `correct` applies a correction.
const LIKELY: f32 = 0.5;

/// Converts terms to strings with byte offsets.
fn in_bytes((decoded, terms): (Decoded, Vec<search::Term>)) -> Vec<Term> {
    let convert = |term: search::Term| Term {
        text: string(term.letters(&decoded.points)),
        range: decoded.bytes(term.range),
    };
    terms.into_iter().map(convert).collect()
}

impl Analyzer {
    /// Finds the named entities of a text, in order: people, places, organisations, dates,
    /// telephone numbers and the like. No two overlap.
    ///
    /// This needs the language's entity network: either `th.entities` or `vi.entities` beside the
    /// model file, or [`with_entities`](Self::with_entities).
    ///
    /// ```
    /// # let th = seamorph::Analyzer::open("python/seamorph/data/th.model")?;
    /// let found = th.entities("นายสมชาย ใจดี ไปเชียงใหม่")?;
    /// assert_eq!((found[0].text, found[0].kind), ("สมชาย ใจดี", seamorph::EntityKind::Person));
    /// assert_eq!((found[1].text, found[1].kind.name()), ("เชียงใหม่", "place"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn entities<'a>(&self, text: &'a str) -> Result<Vec<Entity<'a>>> {
        let (decoded, found) = self.list(text, |calls, text, out| calls.entities(text, out))?;
        let entities = found.into_iter().map(|entity| {
            let range = decoded.bytes(entity.range);
            Entity { text: &text[range.clone()], range, kind: entity.kind }
        });
        Ok(entities.collect())
    }

    /// Splits a text into sentences. Only white space lies between them.
    ///
    /// Thai has no full stop, so its model needs a sentence splitter. The default model has one.
    ///
    /// ```
    /// # let vi = seamorph::Analyzer::open("python/seamorph/data/vi.model")?;
    /// assert_eq!(vi.sentences("Tôi ở TP. Huế. Còn bạn?")?, ["Tôi ở TP. Huế.", "Còn bạn?"]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn sentences<'a>(&self, text: &'a str) -> Result<Vec<&'a str>> {
        Ok(self.sentence_spans(text)?.into_iter().map(|sentence| &text[sentence]).collect())
    }

    /// Returns the byte ranges of the [`sentences`](Self::sentences).
    ///
    /// ```
    /// # let vi = seamorph::Analyzer::open("python/seamorph/data/vi.model")?;
    /// assert_eq!(vi.sentence_spans("Chào bạn. Khỏe không?")?, [0..12, 13..27]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn sentence_spans(&self, text: &str) -> Result<Vec<Range<usize>>> {
        Ok(self.ranges(text, |calls, text, out| calls.sentences(text, out))?.collect())
    }

    /// Returns the offsets at which a new line may start: by Unicode's rules, and between Thai
    /// words.
    ///
    /// ```
    /// # let th = seamorph::Analyzer::open("python/seamorph/data/th.model")?;
    /// assert_eq!(th.line_breaks("ฉันชอบแมว")?, [9, 18]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn line_breaks(&self, text: &str) -> Result<Vec<usize>> {
        let (decoded, found) = self.list(text, |calls, text, out| calls.line_breaks(text, out))?;
        Ok(found.into_iter().map(|at| decoded.bytes(at..at).start).collect())
    }

    /// Wraps a text into lines of at most `width` characters, not counting combining marks. Names
    /// are kept whole where possible, so this needs the network for [`entities`](Self::entities).
    ///
    /// ```
    /// # let th = seamorph::Analyzer::open("python/seamorph/data/th.model")?;
    /// assert_eq!(th.wrap("ฉันชอบแมว", 5)?, ["ฉันชอบ", "แมว"]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn wrap<'a>(&self, text: &'a str, width: usize) -> Result<Vec<&'a str>> {
        let rows = self.ranges(text, |calls, text, out| calls.wrap(text, width, out))?;
        Ok(rows.map(|row| &text[row]).collect())
    }

    /// Returns the terms of a text for a search index. Use it for both documents and queries.
    ///
    /// Terms may overlap, so match any of a query's terms and rank the results.
    ///
    /// ```
    /// # let th = seamorph::Analyzer::open("python/seamorph/data/th.model")?;
    /// assert_eq!(th.terms("ตู้เย็น (LG)")?, ["ตู้เย็น", "ตู้", "เย็น", "lg"]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn terms(&self, text: &str) -> Result<Vec<String>> {
        let (_, terms) = self.list(text, |calls, text, out| calls.terms(text, out))?;
        Ok(terms.split(|&c| c == GAP).filter(|term| !term.is_empty()).map(string).collect())
    }

    /// Returns the terms of a text in order, with their offsets. No two overlap, so their order
    /// gives the positions that a phrase query needs.
    ///
    /// ```
    /// # let vi = seamorph::Analyzer::open("python/seamorph/data/vi.model")?;
    /// let terms = vi.term_spans("Ở Huế")?;
    /// assert_eq!((&*terms[1].text, terms[1].range.clone()), ("hue", 4..9));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn term_spans(&self, text: &str) -> Result<Vec<Term>> {
        self.list(text, |calls, text, out| calls.term_spans(text, out)).map(in_bytes)
    }

    /// Like [`term_spans`](Self::term_spans), for a query whose last word is still being typed.
    /// Search for the last term as a prefix.
    ///
    /// ```
    /// # let th = seamorph::Analyzer::open("python/seamorph/data/th.model")?;
    /// let terms = th.prefix_term_spans("มหาวิท")?;
    /// assert!(th.term_spans("มหาวิทยาลัย")?[0].text.starts_with(&terms[0].text));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn prefix_term_spans(&self, query: &str) -> Result<Vec<Term>> {
        self.list(query, |calls, query, out| calls.prefix_term_spans(query, out)).map(in_bytes)
    }

    /// Returns the byte ranges of a text that match a query, in order. Adjacent matches are joined.
    ///
    /// ```
    /// # let vi = seamorph::Analyzer::open("python/seamorph/data/vi.model")?;
    /// assert_eq!(vi.highlight("Máy bay hạ cánh", "may bay")?, [0..8]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn highlight(&self, text: &str, query: &str) -> Result<Vec<Range<usize>>> {
        let query = code_points(query);
        let (decoded, found) =
            self.list(text, |calls, text, out| calls.highlight(text, &query, out))?;
        Ok(found.into_iter().map(|range| decoded.bytes(range)).collect())
    }

    /// Normalises a text: repairs its encoding and typing order, and removes elongations.
    ///
    /// ```
    /// # let th = seamorph::Analyzer::open("python/seamorph/data/th.model")?;
    /// assert_eq!(th.normalize("เเมวน่ารักมากกกก")?, "แมวน่ารักมาก");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn normalize(&self, text: &str) -> Result<String> {
        self.normalize_with(text, ToneStyle::default())
    }

    /// Like `normalize`, with a choice of where Vietnamese tone marks go.
    ///
    /// ```
    /// # let vi = seamorph::Analyzer::open("python/seamorph/data/vi.model")?;
    /// assert_eq!(vi.normalize_with("hòa bình", seamorph::ToneStyle::New)?, "hoà bình");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn normalize_with(&self, text: &str, tones: ToneStyle) -> Result<String> {
        Ok(string(&self.run(text, |calls, text| calls.normalize(text, tones))?.1))
    }

    /// Restores the accents of Vietnamese syllables that were typed without them.
    ///
    /// ```
    /// # let vi = seamorph::Analyzer::open("python/seamorph/data/vi.model")?;
    /// assert_eq!(vi.restore_accents("Toi o Ha Noi")?, "Tôi ở Hà Nội");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn restore_accents(&self, text: &str) -> Result<String> {
        Ok(string(&self.run(text, |calls, text| calls.restore_accents(text))?.1))
    }

    /// Normalises a text, and replaces slang and misspellings with standard words.
    ///
    /// This needs the language's speller: either `th.speller` or `vi.speller` beside the model
    /// file, or [`with_speller`](Self::with_speller).
    ///
    /// ```
    /// # let th = seamorph::Analyzer::open("python/seamorph/data/th.model")?;
    /// assert_eq!(th.correct("อร่อยมากกกจิงๆ")?, "อร่อยมากจริงๆ");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn correct(&self, text: &str) -> Result<String> {
        self.rewrite(text, |calls, text, out| calls.correct(text, LIKELY, out))
    }

    /// Returns the corrections that have at least `min_confidence`, in text order.
    /// [`correct`](Self::correct) applies those with a confidence of 0.5 or more.
    ///
    /// ```
    /// # let th = seamorph::Analyzer::open("python/seamorph/data/th.model")?;
    /// let found = th.suggest("ขอบคุณคับ", 0.5)?;
    /// assert_eq!((found[0].text, &*found[0].candidates[0]), ("คับ", "ครับ"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn suggest<'a>(&self, text: &'a str, min_confidence: f32) -> Result<Vec<Suggestion<'a>>> {
        let (decoded, found) =
            self.list(text, |calls, text, out| calls.suggest(text, min_confidence, true, out))?;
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

    /// Transcribes Thai text into IPA with tones, with a space between words.
    ///
    /// This needs either `th.readings` beside the model file, or
    /// [`with_reading_model`](Self::with_reading_model).
    ///
    /// ```
    /// # let th = seamorph::Analyzer::open("python/seamorph/data/th.model")?;
    /// assert_eq!(th.pronounce("ภาษาไทย")?, "pʰaː˧.saː˩˩˦ tʰaj˧");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn pronounce(&self, text: &str) -> Result<String> {
        self.rewrite(text, |calls, text, out| calls.speak(text, Notation::Ipa, out))
    }

    /// Romanises Thai text in the Royal Thai General System, from the pronunciation that
    /// `pronounce` finds.
    ///
    /// ```
    /// # let th = seamorph::Analyzer::open("python/seamorph/data/th.model")?;
    /// assert_eq!(th.romanize("ภาษาไทย")?, "phasa thai");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn romanize(&self, text: &str) -> Result<String> {
        self.rewrite(text, |calls, text, out| calls.speak(text, Notation::Roman, out))
    }
}
