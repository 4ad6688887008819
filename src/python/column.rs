//! Words as a column, in the layout of an Arrow list of strings.

use crate::analyzer::{Analyzer, Request, Workspace};
use crate::engine::Span;
use crate::error::Result;
use crate::tasks::search::GAP;
use crate::text::chars::as_char;
use crate::text::utf8::Decoded;

/// The words of many texts, stored contiguously.
pub struct Column {
    /// The index in `words` of each text's first word, followed by the total number of words.
    pub texts: Vec<i64>,
    /// The offset in `bytes` of each word, followed by the total number of bytes.
    pub words: Vec<i64>,
    /// The UTF-8 bytes of all the words.
    pub bytes: Vec<u8>,
}

impl Default for Column {
    fn default() -> Self {
        Self { texts: vec![0], words: vec![0], bytes: Vec::new() }
    }
}

impl Column {
    /// Adds the rows of another column.
    pub fn append(&mut self, other: &Self) -> Result<()> {
        let (words, bytes) = (self.words.len() as i64 - 1, self.bytes.len() as i64);
        self.texts.try_reserve(other.texts.len())?;
        self.words.try_reserve(other.words.len())?;
        self.bytes.try_reserve(other.bytes.len())?;
        self.texts.extend(other.texts[1..].iter().map(|end| end + words));
        self.words.extend(other.words[1..].iter().map(|end| end + bytes));
        self.bytes.extend_from_slice(&other.bytes);
        Ok(())
    }

    /// Segments UTF-8 texts into a column of their words.
    pub fn of_words(
        analyzer: &Analyzer,
        texts: &[&str],
        request: Request,
        space: &mut Workspace,
    ) -> Result<Self> {
        let (mut column, mut decoded, mut spans) =
            (Self::default(), Decoded::default(), Vec::new());
        column.bytes.try_reserve(texts.iter().map(|text| text.len()).sum())?;
        for text in texts {
            decoded.read(text)?;
            spans.clear();
            analyzer.on_code_points(space).segment(&decoded.points, request, &mut spans)?;
            column.words.try_reserve(spans.len())?;
            // Words with no gap between them are copied in one go.
            for run in spans.chunk_by(|a, b| a.end == b.start) {
                let (first, before) = (run[0].start as usize, column.bytes.len());
                let up_to = |span: &Span| decoded.bytes(first..span.end as usize);
                column.words.extend(run.iter().map(|span| (before + up_to(span).len()) as i64));
                column.bytes.extend_from_slice(&text.as_bytes()[up_to(&run[run.len() - 1])]);
            }
            column.texts.push(column.words.len() as i64 - 1);
        }
        Ok(column)
    }

    /// Makes a column of the search terms of UTF-8 texts.
    pub fn of_terms(analyzer: &Analyzer, texts: &[&str], space: &mut Workspace) -> Result<Self> {
        let (mut column, mut points, mut terms) = (Self::default(), Vec::new(), Vec::new());
        for text in texts {
            points.clear();
            terms.clear();
            points.try_reserve(text.len())?;
            points.extend(text.chars().map(u32::from));
            analyzer.on_code_points(space).terms(&points, &mut terms)?;
            column.bytes.try_reserve(4 * terms.len())?;
            column.words.try_reserve(terms.len() / 2)?;
            for &c in &terms {
                match c {
                    GAP => column.words.push(column.bytes.len() as i64),
                    _ => column.bytes.extend(as_char(c).encode_utf8(&mut [0; 4]).as_bytes()),
                }
            }
            column.texts.push(column.words.len() as i64 - 1);
        }
        Ok(column)
    }
}
