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

/// The buffers in which one word is cut by itself.
#[derive(Default)]
pub struct Scratch {
    line: Line,
    lattice: WordLattice,
    words: Vec<Node>,
    subwords: Vec<Node>,
    norm: Vec<u32>,
}

/// If a word has parts, calls `visit` with the code points and the norm of each, and says so.
///
/// A name or a word of the user's may be whole only by its place or by the user's list. It is
/// cut by itself and without that list, as a query for one of its parts will be. The
/// finest cut also parts what the fine one does not trust to be a compound, such as ชื่น|ชม.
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
