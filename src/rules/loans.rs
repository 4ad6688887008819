//! Vietnamese loans whose two syllables a hyphen joins: vắc-xin, ô-xy, Lê-nin.
//!
//! The same hyphen stands between two words in "kinh tế-xã hội", so the lexicon has to decide.

use crate::lexicon::Lexicon;
use crate::line::Node;
use crate::text::vietnamese::shape;
use crate::text::{Unit, key};

/// The loans of a line: those pairs of which neither syllable makes a word with its other neighbour.
pub fn find<'a>(lexicon: &'a Lexicon, units: &'a [Unit]) -> impl Iterator<Item = Node> + 'a {
    let is_word = |first: &Unit, second: &Unit| {
        let ids = [first, second].map(|unit| lexicon.alphabet.get(unit.key) as u16);
        !second.hard && lexicon.entry(&ids).is_some()
    };
    units.windows(5).enumerate().filter_map(move |(index, window)| {
        let [before, first, hyphen, second, after] = window else { return None };
        let is_loan = hyphen.key == const { key::of_sign('-' as u32, false) }
            && (first.end, hyphen.end) == (hyphen.start, second.start)
            && matches!(
                (first.shape, second.shape),
                (shape::LOWER | shape::TITLE, shape::LOWER) | (shape::CAPITALS, shape::CAPITALS)
            )
            && !is_word(before, first)
            && !is_word(second, after);
        is_loan.then(|| Node::new(index + 1, index + 4))
    })
}
