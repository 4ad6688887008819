//! The model that finds the ends of sentences where only a space marks them.
//!
//! White space divides a line into *chunks*, and a sentence is a sequence of chunks. In the lattice
//! each gap is a vertex and each possible sentence an arc, so the model scores both the words
//! around a gap and the length and structure of a whole sentence.

use super::features::Gaps;
use crate::dictionary::Dictionary;
use crate::error::Result;
use crate::lattice::Lattice;
use crate::lexicon::cost;
use crate::line::{Line, Node};
use crate::support::index::Index;
use crate::support::sections::Sections;
use crate::text::{Kind, chars, key};

/// The integer weight that equals one unit of log-probability.
pub const SCALE: f32 = 64.0;
/// The most memory, in bytes, that the search takes per word.
pub const FOOTPRINT: usize = 2500;
/// The maximum number of chunks in a sentence.
const MOST_CHUNKS: usize = 40;
/// The minimum probability at which a gap ends a sentence, chosen for F1 on held-out text.
const LIKELY: f32 = 0.38;

/// Calls `add` for each arc, with the gaps before and after the sentence, and whether the arc is
/// the last one into its vertex.
pub fn each_sentence(gaps: &Gaps, mut add: impl FnMut(usize, usize, bool)) {
    for to in 1..gaps.len() {
        (to.saturating_sub(MOST_CHUNKS)..to).for_each(|from| add(from, to, from + 1 == to));
    }
}

/// Returns the offsets after the dots that end a sentence in a script without capitals. Such a dot
/// precedes a space and follows a common word, with which it forms no known abbreviation.
pub fn full_stops<'a>(
    dictionary: &'a Dictionary,
    text: &'a [u32],
    line: &'a Line,
    words: &'a [Node],
) -> impl Iterator<Item = usize> {
    let is_dot = |unit: usize| line.units[unit].key == key::of_sign('.'.into(), false);
    let is_stop = move |index: usize| {
        let dot = words[index].end as usize - 1;
        // Segmentation may have left the dot attached to its word.
        let start = words[index - usize::from(words[index].units().len() == 1 && index > 0)].start;
        let (word, next) = (start as usize..dot, line.span(&words[index]).end);
        is_dot(dot)
            && chars::is_blank(chars::at(text, next))
            && words
                .get(index + 1)
                .is_some_and(|next| line.units[next.start as usize].kind == Kind::Word)
            && line.is_real_word(word.clone())
            && !is_dot(word.start - 1)
            && !line.is_known(word.start..dot + 1)
            && dictionary
                .lexicon
                .word(&line.ids[word])
                .is_some_and(|word| word.cost <= cost::COMMON)
    };
    (0..words.len()).filter(move |&index| is_stop(index)).map(|index| line.span(&words[index]).end)
}

/// The weights of a model's sentence splitter.
pub struct Splitter<'a> {
    /// Maps a feature's key to its index in `weights`. Unknown features map to 0.
    index: Index<'a>,
    weights: &'a [i16],
}

impl<'a> Splitter<'a> {
    /// Reads the splitter from a model's sections, if the model has one.
    pub fn read(sections: &Sections<'a>) -> Result<Option<Self>> {
        let (index, weights) =
            (Index::read(sections, "sentences")?, sections.get("sentences.weights")?);
        Ok((!weights.is_empty()).then_some(Self { index, weights }))
    }

    fn score(&self, keys: &[u64]) -> f32 {
        keys.iter().for_each(|&key| self.index.prefetch(key));
        let weights = keys.iter().filter_map(|&key| self.weights.get(self.index.get(key) as usize));
        weights.map(|&weight| f32::from(weight)).sum::<f32>() / SCALE
    }

    /// Calls `found` with the offset in its line of each gap that ends a sentence.
    pub fn ends(&self, gaps: &Gaps, mut found: impl FnMut(usize)) {
        let last = gaps.len() - 1;
        if last < 2 {
            return;
        }
        let of_gap = |gap| if gaps.is_inner(gap) { self.score(&gaps.of_gap(gap)) } else { 0.0 };
        let (mut lattice, of_gaps) = (Lattice::default(), Vec::from_iter((0..=last).map(of_gap)));
        each_sentence(gaps, |from, to, is_last| {
            lattice.add(from as u32, of_gaps[to] + self.score(&gaps.of_sentence(from, to)), to);
            if is_last {
                lattice.close();
            }
        });
        let (mut marginals, mut likelihood) = (Vec::new(), vec![0.0; gaps.len()]);
        lattice.marginals(|arc| arc.score, &mut marginals);
        lattice.arcs.iter().zip(marginals).for_each(|(arc, share)| likelihood[arc.label] += share);
        (1..last).filter(|&gap| likelihood[gap] >= LIKELY).for_each(|gap| found(gaps.offset(gap)));
    }
}
