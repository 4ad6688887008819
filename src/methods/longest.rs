//! Longest matching with DCB-Norm, after Haruechaiyasak and Kongthon (2013).

use std::hint::select_unpredictable;

use super::{Input, Method, Scores, Spec, WordLattice};
use crate::error::Result;
use crate::line::{Line, Node};

pub const SPEC: Spec = Spec {
    name: "longest",
    language: None,
    settings: &[],
    takes_words: true,
    scores: Scores::Costs,
    make: |model, _| Ok(Box::new(Longest { is_spaced: model.script.language.spaces_syllables() })),
};

struct Longest {
    /// Whether units are written apart, so that each can be a word by itself.
    is_spaced: bool,
}

impl Method for Longest {
    /// At each point the longest known word. Where units are not written apart, unknown ones are
    /// merged, and repeats of its last letter stay with the word before them.
    fn lattice(&self, Input { line, .. }: &Input, lattice: &mut WordLattice) -> Result<()> {
        let words = lattice.as_path();
        self.longest_words(line, words);
        // The path is written over the words that it has passed.
        let (mut count, mut start, mut after_unknown) = (0, 0, false);
        while let Some(unit) = line.units.get(start) {
            let is_unknown = words[start].units().is_empty();
            let end = words[start].units().end + usize::from(is_unknown);
            if is_unknown && !self.is_spaced && !unit.hard && (after_unknown || unit.is_repeat()) {
                words[count - 1].end = end as u32;
            } else {
                words[count] = Node::new(start, end);
                (count, after_unknown) = (count + 1, is_unknown);
            }
            start = end;
        }
        words.truncate(count);
        Ok(())
    }
}

impl Longest {
    /// The longest word at each unit, which is empty if there is none. As in LexTo, a word after
    /// which no other can begin yields to a shorter one after which one can.
    fn longest_words(&self, line: &Line, words: &mut Vec<Node>) {
        words.resize(line.units.len(), Node::new(0, 0));
        // Bit n stands for a word of n + 1 units: whether it crosses no hard cut, and whether
        // another can begin after it.
        let (mut fits, mut is_followed, mut before_repeat) = (0u32, 0u32, false);
        for (start, (unit, found)) in line.units.iter().zip(&line.matches).enumerate().rev() {
            // A lone letter is in the lexicon as its own name, which running text hardly ever means.
            let known = u32::from(found.known) & !u32::from(unit.is_lone_letter());
            let usable =
                known & fits & u32::from(!(unit.is_repeat() & before_repeat)).wrapping_neg();
            let best =
                select_unpredictable(usable & is_followed != 0, usable & is_followed, usable);
            words[start] = Node::new(start, start + (best << 1 | 1).ilog2() as usize);
            let can_begin = self.is_spaced | unit.hard | (known != 0) | unit.is_repeat();
            is_followed = is_followed << 1 | u32::from(can_begin);
            fits = select_unpredictable(unit.hard, 1, fits << 1 | 1);
            before_repeat = unit.is_repeat();
        }
    }
}
