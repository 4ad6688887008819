//! Constraints on loanwords and foreign words in Vietnamese text, which apply to every method.

use super::shape;
use crate::lattice::semi_markov::MAX_SPAN;
use crate::lexicon::Lexicon;
use crate::line::{Line, Node};
use crate::text::key;

/// Finds the loanwords of two hyphenated syllables: vắc-xin, Lê-nin. A hyphen also separates two
/// words, as in "kinh tế-xã hội", so neither syllable may form a word with its other neighbour.
pub fn hyphenated<'a>(lexicon: &'a Lexicon, line: &'a Line) -> impl Iterator<Item = Node> + 'a {
    let is_word = |first: usize| {
        !line.units[first + 1].hard && lexicon.entry(&line.ids[first..first + 2]).is_some()
    };
    line.units.windows(5).enumerate().filter_map(move |(index, window)| {
        let [_, first, hyphen, second, _] = window else { return None };
        let is_loan = hyphen.key == const { key::of_sign('-' as u32, false) }
            && (first.end, hyphen.end) == (hyphen.start, second.start)
            && matches!(
                (first.shape, second.shape),
                (shape::LOWER | shape::TITLE, shape::LOWER)
                    | (shape::TITLE | shape::CAPITALS, shape::CAPITALS)
            )
            && !is_word(index)
            && !is_word(index + 3);
        is_loan.then(|| Node::new(index + 1, index + 4))
    })
}

/// Forces a boundary on each side of a lower-case foreign word, unless a known word spans it.
pub fn part_foreign_words(line: &mut Line) {
    for index in 1..line.units.len() - 1 {
        if line.units[index].shape == shape::FOREIGN_LOWER {
            for cut in [index, index + 1] {
                let spans = |start: usize| line.matches[start].known >> (cut - start) != 0;
                line.units[cut].hard |= !(cut.saturating_sub(MAX_SPAN - 1)..cut).any(spans);
            }
        }
    }
}
