//! The input to a segmentation method: one line's units, and the words found among them.

use std::ops::Range;

use crate::lattice::semi_markov::MAX_SPAN;
use crate::lexicon::{Lexicon, Match, NO_TAG, Walker};
use crate::support::bits;
use crate::text::{Kind, Unit};

/// A word that a method proposes or picks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Node {
    /// The index of the word's first unit.
    pub start: u32,
    /// The index after the word's last unit.
    pub end: u32,
    /// The word's tag, or `NO_TAG`.
    pub tag: u8,
}

impl Node {
    /// A node without a tag.
    #[inline]
    pub fn new(start: usize, end: usize) -> Self {
        Self { start: start as u32, end: end as u32, tag: NO_TAG }
    }

    /// The indexes of the node's units.
    #[inline]
    pub fn units(&self) -> Range<usize> {
        self.start as usize..self.end as usize
    }
}

/// Returns a node's start and end, the sort key for lists of nodes.
pub fn place(node: &Node) -> (u32, u32) {
    (node.start, node.end)
}

/// A line after the search: its text, its units and the words of its best path.
#[derive(Clone, Copy)]
pub struct Segmented<'a> {
    pub lexicon: &'a Lexicon<'a>,
    pub text: &'a [u32],
    pub line: &'a Line,
    pub words: &'a [Node],
}

/// A line's units and their lexicon matches. The buffers are reused from line to line.
#[derive(Default)]
pub struct Line {
    /// The units, padded with an empty space unit at each end.
    pub units: Vec<Unit>,
    /// The id of each unit, followed by `END` as padding.
    pub ids: Vec<u16>,
    /// The lexicon match that starts at each unit.
    pub matches: Vec<Match>,
    /// The words that every method must keep whole, such as the user's words, in order. A method
    /// sees each of their units as a separate word, and `resolve` joins them again.
    pub forced: Vec<Node>,
    /// The words in `forced` that come from a rule of the language.
    pub forced_by_rule: Vec<Node>,
    /// The words that must be split, sorted by start and end.
    pub forbidden: Vec<Node>,
    walkers: Vec<Walker>,
}

impl Line {
    /// Looks the units up in the lexicon, and clears the forced and forbidden words.
    #[inline(always)]
    pub fn look_up(&mut self, lexicon: &Lexicon) {
        self.forced.clear();
        self.forced_by_rule.clear();
        self.forbidden.clear();
        lexicon.identify(&self.units, &mut self.ids);
        lexicon.find(&self.ids, &mut self.walkers, &mut self.matches);
    }

    /// Returns the furthest end of a word from `start`, given the hard boundaries and `MAX_SPAN`.
    #[inline]
    pub fn reach(&self, start: usize) -> usize {
        start
            + 1
            + self.units[start + 1..]
                .iter()
                .take(MAX_SPAN - 1)
                .take_while(|unit| !unit.hard)
                .count()
    }

    /// Whether the units are a known word.
    #[inline]
    pub fn is_known(&self, units: Range<usize>) -> bool {
        (1..=MAX_SPAN).contains(&units.len())
            && self.matches[units.start].known >> (units.len() - 1) & 1 == 1
    }

    /// The ends of the known words that start at a unit, shortest first.
    pub fn known_ends(&self, start: usize) -> impl Iterator<Item = usize> + use<> {
        let known =
            self.matches[start].known & (u16::MAX >> (MAX_SPAN + start - self.reach(start)));
        bits(known.into()).map(move |bit| start + bit + 1)
    }

    /// Whether a unit is a bare letter.
    #[inline]
    pub fn is_lone_letter(&self, unit: usize) -> bool {
        self.units[unit].is_lone_letter()
    }

    /// Whether the units are a known word other than a bare letter. Dictionaries list each letter
    /// of the alphabet, but running text hardly ever uses one as a word.
    #[inline]
    pub fn is_real_word(&self, units: Range<usize>) -> bool {
        self.is_known(units.clone()) && !(units.len() == 1 && self.is_lone_letter(units.start))
    }

    /// Whether a node is white space.
    #[inline]
    pub fn is_space(&self, node: &Node) -> bool {
        self.units[node.start as usize].kind == Kind::Space
    }

    /// The code points that a node covers.
    #[inline]
    pub fn span(&self, node: &Node) -> Range<usize> {
        self.units[node.start as usize].start as usize
            ..self.units[node.end as usize - 1].end as usize
    }

    /// Whether a word is in `forced`.
    pub fn is_forced(&self, word: &Node) -> bool {
        self.forced.binary_search_by_key(&word.start, |word| word.start).is_ok()
    }

    /// Whether a word is in the lexicon or among the user's words.
    pub fn is_listed(&self, word: &Node) -> bool {
        self.is_known(word.units()) || self.is_users(word)
    }

    /// Whether a word is forced by the user's words, and not by the language.
    pub fn is_users(&self, word: &Node) -> bool {
        self.is_forced(word)
            && self.forced_by_rule.binary_search_by_key(&place(word), place).is_err()
    }

    /// Maps a node to the word that the user sees. The first unit of a forced word gives that whole
    /// word. Its later units, and white space, give `None`.
    pub fn resolve(&self, node: Node) -> Option<Node> {
        match self.forced.get(self.forced.partition_point(|word| word.end <= node.start)) {
            Some(&word) if word.start == node.start => Some(word),
            Some(word) if word.start < node.start => None,
            _ => (!self.is_space(&node)).then_some(node),
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::support::testing::seeded;

    fn line(hard: &[bool], known: u16) -> Line {
        let unit = |(at, &hard)| Unit::new(1, at..at + 1, Kind::Word, 1, hard);
        let units: Vec<_> = hard.iter().enumerate().map(unit).collect();
        Line { matches: vec![Match { entry: 0, known }; units.len()], units, ..Line::default() }
    }

    #[test]
    fn the_first_unit_of_a_forced_word_stands_for_all_of_it() {
        let line = Line { forced: vec![Node::new(1, 3)], ..line(&[true; 4], 0) };
        let resolved = [0, 1, 2, 3].map(|unit| line.resolve(Node::new(unit, unit + 1)));
        assert_eq!(
            resolved,
            [Some(Node::new(0, 1)), Some(Node::new(1, 3)), None, Some(Node::new(3, 4))]
        );
    }

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn the_known_words_stop_at_a_hard_cut(hard in prop::collection::vec(prop::bool::weighted(0.1), 1..25), known: u16) {
            let line = line(&hard, known);
            let expected = (1..=hard.len()).filter(|&end| line.is_known(0..end) && !hard[1..end].contains(&true));
            prop_assert_eq!(line.known_ends(0).collect::<Vec<_>>(), expected.collect::<Vec<_>>());
        }
    }
}
