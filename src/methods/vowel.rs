//! Cutting Thai without a dictionary, after Tanawongsuwan: the text is chopped into pieces around
//! its vowels, and a decision tree glues them.

pub mod piece;

use crate::error::Result;
use crate::line::Node;
use crate::model::file::Sections;
use crate::text::Unit;
use piece::{ATTRIBUTES, Piece};

/// The pieces that the tree sees on either side of a boundary.
pub const SIDE: usize = 2;
/// What the tree makes of the pieces.
#[derive(Clone, Copy, Debug)]
pub enum Granularity {
    /// No consonant is left loose.
    Syllable,
    /// The smallest meaningful words.
    Morpheme,
    /// Words in their context.
    Word,
}

/// One tree for each granularity. A node's low byte is the attribute that it tests, and the rest
/// is the index of its child for value 0. A node with no such attribute is a leaf: 255 cuts.
pub struct Vowel<'a>([&'a [u32]; 3]);

const CUT: u8 = u8::MAX;

impl<'a> Vowel<'a> {
    pub(crate) fn read(sections: &Sections<'a>) -> Result<Option<Self>> {
        let trees = [
            sections.get("vowel.syllable")?,
            sections.get("vowel.morpheme")?,
            sections.get("vowel.word")?,
        ];
        Ok(trees.iter().all(|tree| !tree.is_empty()).then_some(Self(trees)))
    }

    /// Appends the words of a line.
    pub fn cut(
        &self,
        granularity: Granularity,
        units: &[Unit],
        pieces: &mut Vec<Piece>,
        words: &mut Vec<Node>,
    ) {
        let tree = self.0[granularity as usize];
        piece::chop(units, pieces);
        for (index, piece) in pieces.iter().enumerate() {
            // Where the tree would leave a consonant loose after all, it goes with what follows.
            let is_loose =
                |word: &Node| word.units().len() == 1 && units[word.start as usize].key < 0x100;
            let is_last = || pieces.get(index + 1).is_none_or(|next| next.hard);
            let must_glue = |word: &Node| {
                matches!(granularity, Granularity::Syllable)
                    && (is_loose(word) || is_loose(&piece.node) && is_last())
            };
            let glued = |word: &Node| {
                must_glue(word)
                    || glues(tree, piece::window::<{ 2 * SIDE }>(pieces, index).as_flattened())
            };
            match words.last_mut() {
                Some(word) if !piece.hard && glued(word) => word.end = piece.node.end,
                _ => words.push(piece.node),
            }
        }
    }
}

fn glues(tree: &[u32], values: &[u8]) -> bool {
    let mut node = tree[0];
    // No path tests an attribute twice.
    for _ in 0..2 * SIDE * ATTRIBUTES {
        let Some(&value) = values.get(usize::from(node as u8)) else { break };
        node = tree.get((node >> 8) as usize + usize::from(value)).copied().unwrap_or(CUT.into());
    }
    node as u8 != CUT
}
