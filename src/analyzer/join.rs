//! The text format of the command line.

use super::{Analyzer, Options, Span, Worker};
use crate::error::Result;
use crate::text::{Lang, chars};

impl Analyzer {
    /// Appends the words of a line as UTF-8: Thai ones joined by `|`, Vietnamese ones by spaces
    /// with `_` between their syllables, each with `/TAG` if tags are asked for. A backslash
    /// stands before any backslash in a word, and before any `|` in Thai or `_` in Vietnamese.
    pub fn join(
        &self,
        text: &[u32],
        options: Options,
        worker: &mut Worker,
        out: &mut Vec<u8>,
    ) -> Result<()> {
        let thai = self.parts().script.lang == Lang::Thai;
        let (between, special) = if thai { (b'|', '|') } else { (b' ', '_') };
        let mut spans: Vec<Span> = Vec::new();
        self.cut(text, Options { spaces: options.spaces && thai, ..options }, worker, &mut spans)?;
        out.try_reserve(text.len() * 3 + spans.len())?;
        for (index, span) in spans.iter().enumerate() {
            out.extend((index > 0).then_some(between));
            let mut after_space = false;
            for &c in &text[span.range()] {
                let is_space = !thai && chars::is_space(c);
                match chars::as_char(c) {
                    _ if is_space => out.extend((!after_space).then_some(b'_')),
                    '\u{E00}'..='\u{E7F}' => {
                        out.extend([0xE0, 0x80 | (c >> 6) as u8, 0x80 | c as u8 & 0x3F])
                    }
                    c if c == special || c == '\\' => out.extend([b'\\', c as u8]),
                    c if c.is_ascii() => out.push(c as u8),
                    c => out.extend(c.encode_utf8(&mut [0; 4]).as_bytes()),
                }
                after_space = is_space;
            }
            if options.tags
                && let Some(tag) = self.tags.get(usize::from(span.tag))
            {
                out.push(b'/');
                out.extend(tag.as_bytes());
            }
        }
        Ok(())
    }
}
