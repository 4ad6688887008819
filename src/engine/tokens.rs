//! Tokens with their kind and norm, as `analyze` returns them.

use std::ops::Range;
use std::slice;

use super::norms::is_standard;
use super::{Engine, Options, Span, Worker, push_spaces};
use crate::error::Result;
use crate::line::Node;
use crate::text::{Kind, kind_of};

/// A token with its details.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Token {
    /// The token's offsets and tag.
    pub span: Span,
    /// The type of token, such as a word, a number or punctuation.
    pub kind: Kind,
    /// Whether the word, ignoring any elongation, is in the lexicon or among the user's words.
    pub known: bool,
    /// The standard written form, if it differs from the text.
    pub norm: Option<Box<[u32]>>,
}

impl Engine {
    /// Segments a text, and appends its tokens with their details.
    pub fn analyze(
        &self,
        text: &[u32],
        options: Options,
        worker: &mut Worker,
        out: &mut Vec<Token>,
    ) -> Result<()> {
        let (language, lexicon) = (self.dictionary().scanner.language, &self.dictionary().lexicon);
        let space = |span| Token { span, kind: Kind::Space, known: false, norm: None };
        let (mut done, mut norm) = (0, Vec::new());
        self.each_line(
            text,
            options,
            worker,
            |offset, piece, Worker { line, words, unjoined, .. }| {
                out.try_reserve(words.len())?;
                for word in words.iter() {
                    let span = Span::of(offset, line, word);
                    if options.spaces {
                        push_spaces(
                            text,
                            std::mem::replace(&mut done, span.end as usize)..span.start as usize,
                            out,
                            space,
                        )?;
                    }
                    // A long word is known if all its parts are, and its norm joins their norms.
                    let first = unjoined.partition_point(|part| part.start < word.start);
                    let count =
                        unjoined[first..].iter().take_while(|part| part.end <= word.end).count();
                    let parts =
                        if count > 1 { &unjoined[first..][..count] } else { slice::from_ref(word) };
                    let (mut known, mut own) =
                        (parts.iter().all(|part| line.is_listed(part)), None);
                    if !is_standard(&line.units[word.units()]) {
                        norm.clear();
                        let mut done = line.span(word).start;
                        for part in parts {
                            let Range { start, end } = line.span(part);
                            norm.extend(
                                (std::mem::replace(&mut done, end) < start).then_some(' ' as u32),
                            );
                            self.write_norm(piece, line, part, &mut norm);
                        }
                        own = (norm != text[span.range()]).then(|| norm[..].into());
                        let has_stem =
                            |part: &Node| language.elongation(lexicon, line, part.units()).has_stem;
                        known = parts.iter().all(|part| line.is_listed(part) || has_stem(part));
                    }
                    out.push(Token {
                        span,
                        kind: kind_of(&line.units[word.units()]),
                        known,
                        norm: own,
                    });
                }
                Ok(())
            },
        )?;
        if options.spaces {
            push_spaces(text, done..text.len(), out, space)?;
        }
        Ok(())
    }
}
