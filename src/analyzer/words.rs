//! The public methods for segmentation and tagging, on UTF-8.

use super::{Analyzer, Request, Token, Workspace};
use crate::engine::SPACE_TAG;
use crate::error::Result;
use crate::text::{code_points, string};

impl Analyzer {
    fn request(&self, tags: bool) -> Request {
        Request { tags, spaces: self.spaces, size: self.size }
    }

    /// Segments a text into words. White space is left out, unless
    /// [`with_spaces`](Self::with_spaces) asks for it.
    ///
    /// ```
    /// # let th = seamorph::Analyzer::open("python/seamorph/data/th.model")?;
    /// assert_eq!(th.segment("แมวกินปลา 2 ตัว")?, ["แมว", "กิน", "ปลา", "2", "ตัว"]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn segment<'a>(&self, text: &'a str) -> Result<Vec<&'a str>> {
        let request = self.request(false);
        let words = self.ranges(text, |calls, text, out| calls.segment(text, request, out))?;
        Ok(words.map(|word| &text[word]).collect())
    }

    /// Segments a text, and returns the words with their offsets, tags and standard forms.
    ///
    /// ```
    /// # let th = seamorph::Analyzer::open("python/seamorph/data/th.model")?;
    /// let tokens = th.analyze("ดีมากกก")?;
    /// assert_eq!((tokens[1].text, tokens[1].range.clone()), ("มากกก", 6..21));
    /// assert_eq!((&*tokens[1].norm, tokens[1].tag), ("มาก", Some("ADV")));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn analyze<'a>(&'a self, text: &'a str) -> Result<Vec<Token<'a>>> {
        let request = self.request(true);
        let (decoded, tokens) =
            self.list(text, |calls, text, out| calls.analyze(text, request, out))?;
        let tokens = tokens.into_iter().map(|token| {
            let range = decoded.bytes(token.span.range());
            let text = &text[range.clone()];
            let norm = token.norm.map_or(text.into(), |norm| string(&norm).into());
            let tag = self.engine().tag_name(token.span.tag);
            Token { text, range, tag, norm, kind: token.kind, known: token.known }
        });
        Ok(tokens.collect())
    }

    /// Tags words that are already segmented. A model without tags gives `None`.
    ///
    /// ```
    /// # let th = seamorph::Analyzer::open("python/seamorph/data/th.model")?;
    /// assert_eq!(th.tag_words(["แมว", "กิน"])?, [Some("NOUN"), Some("VERB")]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn tag_words(
        &self,
        words: impl IntoIterator<Item: AsRef<str>>,
    ) -> Result<Vec<Option<&str>>> {
        let words: Vec<_> = words.into_iter().map(|word| code_points(word.as_ref())).collect();
        let tags = Workspace::of_thread(|space| self.on_code_points(space).tag_words(&words))?;
        Ok(tags.into_iter().map(|tag| self.engine().tag_name(tag)).collect())
    }

    /// Returns the probability that each token of [`segment`](Self::segment) has correct
    /// boundaries.
    ///
    /// The probabilities come from the default method, whichever method segmented the text. A fine
    /// or long token gets the confidence of the default-size word in which it starts.
    ///
    /// ```
    /// # let th = seamorph::Analyzer::open("python/seamorph/data/th.model")?;
    /// let [first, second] = th.confidences("ตากลม แมว")?[1..] else { panic!() };
    /// assert!(first < second && second <= 1.0);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn confidences(&self, text: &str) -> Result<Vec<f32>> {
        let request = self.request(false);
        let (_, tokens) = self.list(text, |calls, text, out| calls.segment(text, request, out))?;
        let (_, words) = self.run(text, |calls, text| calls.confidences(text))?;
        let tokens = tokens.into_iter().map(|token| match token.tag {
            SPACE_TAG => 1.0,
            _ => words.of_token(token.start as usize),
        });
        Ok(tokens.collect())
    }

    /// Returns up to `n` distinct segmentations at the default size, best first, each with its
    /// log-probability. For `wfst` and `maximal` the score is the negated cost.
    ///
    /// The text is limited to 65,535 characters, and `n` to 1,000.
    ///
    /// ```
    /// # let th = seamorph::Analyzer::open("python/seamorph/data/th.model")?;
    /// let best = th.nbest("ตากลม", 2)?;
    /// assert!(best.iter().any(|(words, _)| *words == ["ตาก", "ลม"]));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn nbest<'a>(&self, text: &'a str, n: usize) -> Result<Vec<(Vec<&'a str>, f64)>> {
        let (decoded, paths) = self.run(text, |calls, text| calls.nbest(text, n))?;
        let paths = paths.into_iter().map(|(spans, score)| {
            (spans.iter().map(|span| &text[decoded.bytes(span.range())]).collect(), score)
        });
        Ok(paths.collect())
    }
}
