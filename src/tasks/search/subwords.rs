//! Splits a word into the subwords that search indexes, in the same way whatever its context.

use std::ops::Range;

use crate::dictionary::Dictionary;
use crate::engine::{Engine, compounds};
use crate::error::Result;
use crate::lattice::semi_markov::MAX_SPAN;
use crate::lexicon::{Lexicon, cost, role};
use crate::line::{Line, Node};
use crate::methods::WordLattice;
use crate::text::Unit;

/// The buffers for segmenting one word in isolation.
#[derive(Default)]
pub struct Scratch {
    line: Line,
    lattice: WordLattice,
    words: Vec<Node>,
    subwords: Vec<Node>,
    norm: Vec<u32>,
}

/// Calls `visit` with the range and the norm of each subword, if the word has several. Returns
/// whether it has.
///
/// A name or a user word may be a single token only because of its context or the user's list. It
/// is therefore segmented again in isolation and without that list, as a query for one of its
/// subwords will be. `is_finest` also splits words that the size `fine` does not accept as
/// compounds, such as ชื่น|ชม.
pub fn each_subword(
    engine: &Engine,
    text: &[u32],
    line: &Line,
    word: &Node,
    is_finest: bool,
    scratch: &mut Scratch,
    mut visit: impl FnMut(Range<usize>, &[u32]),
) -> Result<bool> {
    let Dictionary { scanner, lexicon, .. } = engine.dictionary();
    let (mut text, mut line, mut offset) = (text, line, 0);
    let mut words = std::slice::from_ref(word);
    if word.units().len() > 1 && (!line.is_known(word.units()) || line.is_forced(word)) {
        (offset, text) = (line.span(word).start, &text[line.span(word)]);
        scanner.scan(text, &mut scratch.line.units);
        scratch.line.look_up(lexicon);
        engine.search(
            &engine.components().crf,
            text,
            &scratch.line,
            &mut scratch.lattice,
            &mut scratch.words,
        )?;
        scratch.words.retain(|word| !scratch.line.is_space(word));
        (line, words) = (&scratch.line, &scratch.words);
    }
    let subwords = &mut scratch.subwords;
    subwords.clear();
    for &word in words {
        compounds::cut_word(scanner.language, lexicon, line, word, subwords);
    }
    for index in (0..subwords.len()).rev().filter(|_| is_finest) {
        if let Some(words) = common_words(lexicon, line, subwords[index].units(), true) {
            subwords.splice(index..=index, words.into_iter().rev());
        }
    }
    for subword in subwords.iter().filter(|_| subwords.len() > 1) {
        let Range { start, end } = line.span(subword);
        visit(offset + start..offset + end, engine.norm_of(text, line, subword, &mut scratch.norm));
    }
    Ok(subwords.len() > 1)
}

/// Segments the units into common words, and returns them in reverse order. Words of one unit are
/// excluded, since they too often match by chance. With `must_cut`, there must be at least two.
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
