//! Thai segmentation without a dictionary, after Tanawongsuwan: the text is split into pieces
//! around its vowels, and a decision tree decides which pieces to join.

use super::method::{Input, Method, Ready, Scores, Spec};
use super::settings::{Range, Setting, Settings};
use super::word_lattice::WordLattice;
use crate::dictionary::Dictionary;
use crate::error::Result;
use crate::languages::thai::THAI;
use crate::languages::thai::piece::{self, ATTRIBUTES};
use crate::line::Node;

pub const SPEC: Spec = Spec {
    name: "vowel",
    language: Some(&THAI),
    settings: &[GRANULARITY],
    takes_words: false,
    scores: Scores::Costs,
    footprint: 600,
    make,
};

/// What a tree joins the pieces into: syllables with no stray consonant left over, the smallest
/// meaningful words, or words in their context.
const GRANULARITIES: [&str; 3] = ["syllable", "morpheme", "word"];
const GRANULARITY: Setting =
    Setting { name: "granularity", help: "word by default", range: Range::Choice(&GRANULARITIES) };

/// How many pieces the tree sees on each side of a boundary.
const SIDE: usize = 2;
/// The leaf that keeps a boundary. Any other leaf joins the pieces.
const CUT: u8 = u8::MAX;

struct Vowel<'a> {
    /// The decision tree. A node's low byte is the attribute that it tests, and the rest is the
    /// index of its child for value 0. A node whose low byte is not an attribute is a leaf.
    tree: &'a [u32],
    makes_syllables: bool,
}

fn make<'a>(dictionary: &'a Dictionary<'a>, settings: &Settings) -> Result<Ready<'a>> {
    let granularity = settings.choice(&GRANULARITY).map_or("word", |place| GRANULARITIES[place]);
    match dictionary.sections.get(&format!("vowel.{granularity}"))? {
        [] => Err(SPEC.untrained()),
        tree => Ok(Box::new(Vowel { tree, makes_syllables: granularity == "syllable" })),
    }
}

impl Method for Vowel<'_> {
    fn lattice(&self, Input { line, .. }: &Input, lattice: &mut WordLattice) -> Result<()> {
        let (units, words) = (&line.units, lattice.as_path());
        let pieces = piece::chop(units);
        for (index, piece) in pieces.iter().enumerate() {
            // For syllables, a lone consonant joins the next piece whatever the tree says, or the
            // previous piece if a hard boundary follows.
            let is_loose =
                |word: &Node| word.units().len() == 1 && units[word.start as usize].key <= 0xFF;
            let is_last = || pieces.get(index + 1).is_none_or(|next| next.hard);
            let must_glue = |word: &Node| {
                self.makes_syllables && (is_loose(word) || is_loose(&piece.node) && is_last())
            };
            let glued = |word: &Node| {
                must_glue(word)
                    || glues(
                        self.tree,
                        piece::window::<{ 2 * SIDE }>(&pieces, index).as_flattened(),
                    )
            };
            match words.last_mut() {
                Some(word) if !piece.hard && glued(word) => word.end = piece.node.end,
                _ => words.push(piece.node),
            }
        }
        Ok(())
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
