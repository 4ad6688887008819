//! Settles overlapping Vietnamese words by their tags.
//!
//! In a row of syllables such as "học sinh học", two words compete for the middle one. Their own
//! weights only say which is commoner. As in Dinh Dien and others, the tags around them decide.

use crate::lattice::band::Band;
use crate::lexicon::{Lexicon, NO_TAG};
use crate::line::{Line, Node};

/// The classes are the 14 most frequent tags, any other word, and the edge of a clause.
const OTHER: usize = 14;
const EDGE: usize = 15;

/// By class, how well each class follows it, in the steps of the segmenter's weights.
pub type Pairs = [[i8; 16]; 16];

/// Moves each cut between two words to where it and the four tags around it score best.
#[inline]
pub fn settle(pairs: &Pairs, lexicon: &Lexicon, line: &Line, band: &Band, words: &mut [Node]) {
    let class = |start: usize, end: usize| {
        lexicon.word(&line.ids[start..end]).map_or(OTHER, |word| match word.tag {
            NO_TAG => OTHER.min(lexicon.tags_of(word).trailing_zeros() as usize),
            tag => OTHER.min(tag.into()),
        })
    };
    // The first and the last word are the edges of the line.
    for index in 1..words.len().saturating_sub(2) {
        let (first, second) = (words[index].units(), words[index + 1].units());
        let (start, end) = (first.start, second.end);
        let fits = |&cut: &usize| line.is_known(start..cut) && line.is_known(cut..end);
        let rivals = (start + 1..end).filter(|&cut| cut != first.end).filter(fits);
        if line.units[first.end].hard || rivals.clone().next().is_none() {
            continue;
        }
        let beside = |word: Node, joint: usize| {
            if line.units[joint].hard { EDGE } else { class(word.units().start, word.units().end) }
        };
        let (before, after) = (beside(words[index - 1], start), beside(words[index + 2], end));
        let score = |&cut: &usize| {
            let (left, right) = (class(start, cut), class(cut, end));
            let tags = [pairs[before][left], pairs[left][right], pairs[right][after]];
            band.score(start, cut) + band.score(cut, end) + tags.map(i16::from).iter().sum::<i16>()
        };
        // Of equal cuts the last wins, and that is the search's own.
        let cut = rivals.chain([first.end]).max_by_key(score).unwrap_or(first.end);
        (words[index], words[index + 1]) = (Node::new(start, cut), Node::new(cut, end));
    }
}
