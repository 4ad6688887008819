//! The parts of a word that a search goes by, whatever stands around it.

use std::ops::Range;

use super::{Engine, compounds};
use crate::dictionary::Dictionary;
use crate::error::Result;
use crate::lattice::semi_markov::MAX_SPAN;
use crate::lexicon::{Lexicon, cost, role};
use crate::line::{Line, Node};
use crate::methods::WordLattice;
use crate::text::Unit;

/// The buffers in which one word is cut by itself.
#[derive(Default)]
pub struct Alone {
    line: Line,
    lattice: WordLattice,
    words: Vec<Node>,
    parts: Vec<Node>,
    norm: Vec<u32>,
}

impl Engine {
    /// If a word has parts, calls `visit` with the code points and the norm of each, and says so.
    ///
    /// A name or a word of the user's may be whole only by its place or by the user's list. It is
    /// cut by itself and without that list, as a query for one of its parts will be. The
    /// finest cut also parts what the fine one does not trust to be a compound, such as ชื่น|ชม.
    pub(super) fn each_part(
        &self,
        text: &[u32],
        line: &Line,
        word: &Node,
        is_finest: bool,
        alone: &mut Alone,
        mut visit: impl FnMut(Range<usize>, &[u32]),
    ) -> Result<bool> {
        let Dictionary { scanner, lexicon, .. } = self.dictionary();
        let (mut text, mut line, mut offset) = (text, line, 0);
        let mut words = std::slice::from_ref(word);
        if word.units().len() > 1 && (!line.is_known(word.units()) || line.is_forced(word)) {
            (offset, text) = (line.span(word).start, &text[line.span(word)]);
            scanner.scan(text, &mut alone.line.units);
            alone.line.look_up(lexicon);
            self.search(
                &self.parts().crf,
                text,
                &alone.line,
                &mut alone.lattice,
                &mut alone.words,
            )?;
            alone.words.retain(|word| !alone.line.is_space(word));
            (line, words) = (&alone.line, &alone.words);
        }
        let parts = &mut alone.parts;
        parts.clear();
        for &word in words {
            compounds::cut_word(scanner.language, lexicon, line, word, parts);
        }
        for index in (0..parts.len()).rev().filter(|_| is_finest) {
            if let Some(words) = common_words(lexicon, line, parts[index].units(), true) {
                parts.splice(index..=index, words.into_iter().rev());
            }
        }
        for part in parts.iter().filter(|_| parts.len() > 1) {
            let Range { start, end } = line.span(part);
            visit(offset + start..offset + end, self.norm_of(text, line, part, &mut alone.norm));
        }
        Ok(parts.len() > 1)
    }
}

/// The common words that some units spell, from the last to the first. One of a single unit is too
/// often there by chance. If it `must_cut`, the units are no such word themselves.
fn common_words(
    lexicon: &Lexicon,
    line: &Line,
    units: Range<usize>,
    must_cut: bool,
) -> Option<Vec<Node>> {
    let word = |units: Range<usize>| {
        line.is_known(units.clone()).then(|| lexicon.word(&line.ids[units]))?
    };
    let is_common = |units: Range<usize>| word(units).is_some_and(|word| word.cost <= cost::COMMON);
    let is_name = || word(units.clone()).is_some_and(|word| word.roles & role::NAME != 0);
    if !(2..=MAX_SPAN).contains(&units.len()) || must_cut && (units.len() < 4 || is_name()) {
        return None;
    }
    let is_elongation = |at: usize| line.units[at..units.end].iter().all(Unit::is_repeat);
    let mut joints = (units.start + 2..units.end - 1)
        .filter(|&at| is_common(units.start..at) && !is_elongation(at));
    let cut = joints.find_map(|at| {
        let mut words = common_words(lexicon, line, at..units.end, false)?;
        words.push(Node::new(units.start, at));
        Some(words)
    });
    cut.or_else(|| {
        (!must_cut && is_common(units.clone())).then(|| vec![Node::new(units.start, units.end)])
    })
}
