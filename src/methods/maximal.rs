//! Maximal matching: the fewest unknown units, then the fewest words.

use crate::lattice::Lattice;
use crate::lattice::band::WIDTH;
use crate::lexicon::{Lexicon, NO_TAG};
use crate::line::{Line, Node};
use crate::tags::Bounds;
use crate::text::{Lang, kind_of};

/// An unknown unit costs as much as this many words.
const UNKNOWN: f32 = 4.0;

/// The lattice of a line. Unknown Thai units in a row make one word.
pub fn lattice(lang: Lang, line: &Line) -> Lattice<Node> {
    let mut lattice = Lattice::default();
    let mut wall = 0;
    for (last, unit) in line.units.iter().enumerate() {
        wall = if unit.hard { last } else { wall.max((last + 1).saturating_sub(WIDTH)) };
        for start in wall..=last {
            let node = Node::new(start, last + 1);
            if line.is_known(node.units())
                && !(lang == Lang::Thai && start == last && line.is_lone_letter(start))
            {
                lattice.add(node.start, -1.0, node);
            } else if lang == Lang::Thai || start == last {
                lattice.add(node.start, -1.0 - UNKNOWN * node.units().len() as f32, node);
            }
        }
        lattice.close();
    }
    lattice
}

/// Gives each word that the training corpus has its most frequent tag there.
pub fn tag(lexicon: &Lexicon, line: &Line, bounds: &Bounds, words: &mut [Node]) {
    for node in words.iter_mut().filter(|node| node.tag == NO_TAG) {
        let word = lexicon.word(&line.ids[node.units()]);
        let allowed = bounds.of_kind(kind_of(&line.units[node.units()]));
        let is_allowed = |tag: &u8| allowed.checked_shr((*tag).into()).unwrap_or(0) & 1 == 1;
        node.tag = word.map(|word| word.tag).filter(is_allowed).unwrap_or(NO_TAG);
    }
}
