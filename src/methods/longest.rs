//! Longest matching with DCB-Norm, after Haruechaiyasak and Kongthon.

use std::hint::select_unpredictable;

use fearless_simd::dispatch;

use super::method::{Input, Method, Scores, Spec};
use super::word_lattice::WordLattice;
use crate::error::Result;
use crate::line::{Line, Node};
use crate::text::Unit;

pub const SPEC: Spec = Spec {
    name: "longest",
    language: None,
    settings: &[],
    takes_words: true,
    scores: Scores::Costs,
    footprint: 600,
    make: |dictionary, _| {
        Ok(Box::new(Longest { is_spaced: dictionary.scanner.language.spaces_syllables }))
    },
};

struct Longest {
    /// Whether the language puts spaces between units, so that each can be a word by itself.
    is_spaced: bool,
}

impl Method for Longest {
    /// Takes the longest known word at each point. In a language without spaces between units,
    /// adjacent unknown units are merged, and repeats of a word's last letter stay with that word.
    fn lattice(&self, Input { line, level, .. }: &Input, lattice: &mut WordLattice) -> Result<()> {
        let (words, lengths) =
            (lattice.as_path(), dispatch!(*level, _simd => self.longest_words(line)));
        let (mut start, mut after_unknown) = (0, false);
        while let Some(&length) = lengths.get(start) {
            let (is_unknown, end) = (length == 0, start + usize::from(length.max(1)));
            let joins = |unit: &Unit| !unit.hard && (after_unknown || unit.is_repeat());
            if is_unknown && !self.is_spaced && joins(&line.units[start]) {
                words.last_mut().into_iter().for_each(|last| last.end = end as u32);
            } else {
                words.push(Node::new(start, end));
                after_unknown = is_unknown;
            }
            start = end;
        }
        Ok(())
    }
}

impl Longest {
    /// Returns the length of the longest word at each unit, or 0. As in LexTo, a word that another
    /// word can follow is preferred to a longer one that none can follow.
    #[inline(always)]
    fn longest_words(&self, line: &Line) -> Vec<u8> {
        let mut lengths = vec![1; line.units.len()];
        // Bit n stands for a word of n + 1 units. In `fits` it means that the word crosses no hard
        // boundary, and in `is_followed` that another word can begin after it.
        let (mut fits, mut is_followed, mut before_repeat) = (0u32, 0u32, false);
        for ((unit, found), length) in line.units.iter().zip(&line.matches).zip(&mut lengths).rev()
        {
            // Dictionaries list each letter of the alphabet, but a letter is rarely a word in text.
            let known = u32::from(found.known) & !u32::from(unit.is_lone_letter());
            let usable =
                known & fits & u32::from(!(unit.is_repeat() & before_repeat)).wrapping_neg();
            let best =
                select_unpredictable(usable & is_followed != 0, usable & is_followed, usable);
            *length = (best << 1 | 1).ilog2() as u8;
            let can_begin = self.is_spaced | unit.hard | (known != 0) | unit.is_repeat();
            is_followed = is_followed << 1 | u32::from(can_begin);
            fits = select_unpredictable(unit.hard, 1, fits << 1 | 1);
            before_repeat = unit.is_repeat();
        }
        lengths
    }
}
