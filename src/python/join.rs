//! The text format of the command line.
//!
//! In a language without spaces between syllables, `|` separates words. Otherwise a space separates
//! words, and `_` separates syllables. Inside a word, a backslash escapes that `|` or `_`, and
//! itself.

use crate::analyzer::{CodePoints, Request};
use crate::engine::Engine;
use crate::error::Result;
use crate::text::{chars, code_points};

/// The fields that are written for each word, separated by slashes.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Fields {
    /// The word alone.
    Word,
    /// The word and its tag, which follows the last slash.
    Tag,
    /// The word, its tag and its norm. A slash inside any of them is escaped too.
    Norm,
}

struct Writer<'a> {
    out: &'a mut Vec<u8>,
    is_spaced: bool,
    escapes_slash: bool,
    has_words: bool,
}

impl Writer<'_> {
    #[inline]
    fn word(&mut self, text: &[u32]) {
        if std::mem::replace(&mut self.has_words, true) {
            self.out.push(if self.is_spaced { b' ' } else { b'|' });
        }
        self.escaped(text);
    }

    fn field(&mut self, text: &[u32]) {
        self.out.push(b'/');
        self.escaped(text);
    }

    #[inline]
    fn escaped(&mut self, text: &[u32]) {
        let special = if self.is_spaced { '_' } else { '|' };
        let mut after_space = false;
        for &c in text {
            let is_space = self.is_spaced && chars::is_space(c);
            match chars::as_char(c) {
                _ if is_space => self.out.extend((!after_space).then_some(b'_')),
                // Encode these three bytes of UTF-8 directly, since most text takes this branch.
                '\u{800}'..='\u{FFF}' => {
                    self.out.extend([0xE0, 0x80 | (c >> 6) as u8, 0x80 | c as u8 & 0x3F])
                }
                c if c == special || c == '\\' || c == '/' && self.escapes_slash => {
                    self.out.extend([b'\\', c as u8])
                }
                c if c.is_ascii() => self.out.push(c as u8),
                c => self.out.extend(c.encode_utf8(&mut [0; 4]).as_bytes()),
            }
            after_space = is_space;
        }
    }
}

/// Appends the words of a text as UTF-8. `fields` decides whether they are tagged.
pub fn join(
    calls: CodePoints,
    engine: &Engine,
    text: &[u32],
    fields: Fields,
    request: Request,
    out: &mut Vec<u8>,
) -> Result<()> {
    let is_spaced = engine.language().spaces_syllables;
    // Where spaces separate the words, the format cannot show white space as a token.
    let (tags, spaces) = (fields != Fields::Word, request.spaces && !is_spaced);
    let request = Request { tags, spaces, ..request };
    out.try_reserve(text.len() * 4)?;
    let escapes_slash = fields == Fields::Norm;
    let mut writer = Writer { out, is_spaced, escapes_slash, has_words: false };
    if fields == Fields::Norm {
        let mut tokens = Vec::new();
        calls.analyze(text, request, &mut tokens)?;
        for token in tokens {
            let word = &text[token.span.range()];
            writer.word(word);
            writer.field(&code_points(engine.tag_name(token.span.tag).unwrap_or_default()));
            writer.field(token.norm.as_deref().unwrap_or(word));
        }
        return Ok(());
    }
    let mut spans = Vec::new();
    calls.segment(text, request, &mut spans)?;
    for span in spans {
        writer.word(&text[span.range()]);
        if tags && let Some(tag) = engine.tag_name(span.tag) {
            writer.out.push(b'/');
            writer.out.extend(tag.as_bytes());
        }
    }
    Ok(())
}
