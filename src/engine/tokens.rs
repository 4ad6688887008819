//! All that is known of each token.

use super::norms::is_standard;
use super::{Engine, Options, Span, Worker, push_spaces};
use crate::error::Result;
use crate::text::{Kind, kind_of};

/// A token with its details.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Token {
    /// Where it is, and its tag.
    pub span: Span,
    /// What it is.
    pub kind: Kind,
    /// Whether the lexicon or the user's words have it, or the word that it elongates.
    pub known: bool,
    /// Its standard written form, if that differs from its text.
    pub norm: Option<Box<[u32]>>,
}

impl Engine {
    /// Appends the tokens of a text.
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
        self.each_line(text, options, worker, |offset, piece, Worker { line, words, .. }| {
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
                let (mut known, mut own) = (line.is_listed(word), None);
                if !is_standard(&line.units[word.units()]) {
                    norm.clear();
                    self.write_norm(piece, line, word, &mut norm);
                    own = (norm != text[span.range()]).then(|| norm[..].into());
                    known |= language.elongation(lexicon, line, word.units()).has_stem;
                }
                out.push(Token {
                    span,
                    kind: kind_of(&line.units[word.units()]),
                    known,
                    norm: own,
                });
            }
            Ok(())
        })?;
        if options.spaces {
            push_spaces(text, done..text.len(), out, space)?;
        }
        Ok(())
    }
}
