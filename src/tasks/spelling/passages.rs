//! Turns each line into the speller's pieces.

use super::{Context, Corrector};
use crate::engine::norms::is_standard;
use crate::engine::{Options, Worker};
use crate::error::Result;
use crate::languages::orthography::{CorrectionKind, EDGE, Id, Passage, Piece};
use crate::languages::scripts;
use crate::line::{Line, Node};
use crate::ngrams::key_of;
use crate::text::{Kind, kind_of};

impl Corrector<'_> {
    /// Calls `visit` with the offset, the text and the passage of each line.
    pub fn each_passage(
        &self,
        text: &[u32],
        worker: &mut Worker,
        mut visit: impl FnMut(usize, &[u32], &mut Passage) -> Result<()>,
    ) -> Result<()> {
        let (context, mut passage) = (self.speller.context(), Passage::default());
        // In a script without capitals, the tagger is needed to recognise names.
        let options = Options {
            tags: !context.is_spaced,
            whole: Some(&self.user.forms),
            ..Options::default()
        };
        self.engine.each_line(text, options, worker, |offset, text, Worker { line, words, .. }| {
            passage.pieces.clear();
            passage.letters.clear();
            passage.pieces.try_reserve(line.units.len())?;
            let edge = |passage: &mut Passage, unit: usize| {
                push(context, line, Node::new(unit, unit + 1), Kind::Space, &[], passage);
            };
            edge(&mut passage, 0);
            for word in words.iter() {
                let before = word.start as usize - 1;
                if before > 0 && line.units[before].kind == Kind::Space {
                    edge(&mut passage, before);
                }
                let first = passage.pieces.len();
                self.push_word(context, text, line, word, &mut passage);
                passage.pieces[first].is_proper = self.engine.is_proper(word);
            }
            edge(&mut passage, line.units.len() - 1);
            context.orthography.guard(
                &self.engine.dictionary().lexicon,
                context.ngrams,
                line,
                &mut passage,
            );
            passage.chattiness = context.chattiness(&passage, text);
            visit(offset, text, &mut passage)
        })
    }

    /// Adds a word as one piece, or as one for each syllable.
    fn push_word(
        &self,
        context: Context,
        text: &[u32],
        line: &Line,
        word: &Node,
        passage: &mut Passage,
    ) {
        let step = if context.is_spaced && !line.is_users(word) { 1 } else { word.units().len() };
        for start in word.units().step_by(step) {
            let node = Node { tag: word.tag, ..Node::new(start, start + step) };
            let (units, written) = (&line.units[node.units()], &text[line.span(&node)]);
            let (mut norm, mut is_known) = (Vec::new(), line.is_listed(&node));
            if !is_standard(units) {
                self.engine.write_word(text, line, &node, Default::default(), &mut norm);
                let language = self.engine.language();
                is_known |= language
                    .elongation(&self.engine.dictionary().lexicon, line, node.units())
                    .has_stem;
            }
            let is_changed = !norm.is_empty() && norm != written;
            let kind = kind_of(units);
            let piece =
                push(context, line, node, kind, if is_changed { &norm } else { written }, passage);
            (piece.word, piece.is_known) = (*word, is_known || kind != Kind::Word);
            piece.is_open = kind == Kind::Word && !line.is_forced(word);
            piece.is_users = line.is_users(word);
            piece.norm = is_changed.then(|| (difference(written, &norm), norm));
        }
    }
}

/// Adds a piece, initially marked as one that the speller may not change.
fn push<'a>(
    context: Context,
    line: &Line,
    node: Node,
    kind: Kind,
    norm: &[u32],
    passage: &'a mut Passage,
) -> &'a mut Piece {
    let (letters, start) = (&mut passage.letters, passage.pieces.last().map_or(0, |p| p.form.end));
    match kind {
        Kind::Word => letters.extend(norm.iter().copied().map(scripts::to_lower)),
        Kind::Space | Kind::Punctuation => letters.extend(EDGE.chars().map(u32::from)),
        _ => letters.extend(["<", Kind::NAMES[kind as usize], ">"].concat().chars().map(u32::from)),
    }
    let form = start..letters.len();
    let word = &letters[form.clone()];
    let id = match kind {
        Kind::Word => context.id(word),
        _ => Id {
            word: context.tables.id(word),
            token: context.ngrams.id_of_key(key_of(&line.units[node.start as usize])),
        },
    };
    passage.pieces.push(Piece {
        span: line.span(&node),
        unit: node.start as usize,
        word: node,
        kind,
        has_capital: kind == Kind::Word && word != norm,
        form,
        norm: None,
        id,
        is_known: true,
        is_open: false,
        may_be_typo: true,
        needs_compound: false,
        is_users: false,
        is_proper: false,
        is_listed: false,
    });
    let last = passage.pieces.len() - 1;
    &mut passage.pieces[last]
}

/// Classifies the difference between a word and its norm.
fn difference(written: &[u32], norm: &[u32]) -> CorrectionKind {
    match scripts::count_repeats(written) > scripts::count_repeats(norm) {
        true => CorrectionKind::Elongation,
        false => CorrectionKind::Typing,
    }
}
