//! The network of `wfst`, which has one hidden layer and slides over the tags of a clause. Only
//! this file knows its inputs and how a model stores it.

use std::ops::Range;

use crate::error::Result;
use crate::languages::vietnamese::formation::opens_sentence;
use crate::languages::vietnamese::is_capitalised;
use crate::lexicon::{Lexicon, Word};
use crate::line::{Line, Node};
use crate::support::bits;
use crate::support::sections::{Sections, damaged};

/// The name of the network's section in a model file.
pub const SECTION: &str = "wfst.network";
/// The number of words in the network's sliding window.
const WINDOW: usize = 6;
/// The number of input bits that encode one word's tags.
const BITS: usize = 16;
const EDGE_BIT: u16 = 1 << 13;
const NAME_BIT: u16 = 1 << 14;
const UNTAGGED_BIT: u16 = 1 << 15;
/// A word that occurs at least this often in the corpus gets only its most frequent tag.
const WELL_KNOWN: u8 = 3;

/// The tag bits of the words at one position of the window.
pub type Window = [u16; WINDOW];
/// A hidden node: its input weights, its bias, and its weight in the output.
pub type Hidden = [f32; WINDOW * BITS + 2];

pub struct Network<'a> {
    /// The threshold t0 that the network was fitted with.
    pub threshold: f32,
    /// The bias of the output.
    pub bias: f32,
    pub hidden: &'a [Hidden],
}

impl<'a> Network<'a> {
    /// Reads the network from a model's sections, if the model has one.
    pub fn read(sections: &Sections<'a>) -> Result<Option<Self>> {
        let &[threshold, bias, ref hidden @ ..] = sections.get(SECTION)? else { return Ok(None) };
        let hidden: &[Hidden] = bytemuck::try_cast_slice(hidden)
            .map_err(|_| damaged("its network has the wrong size"))?;
        Ok((!hidden.is_empty()).then_some(Self { threshold, bias, hidden }))
    }

    /// Returns the contents of the network's section.
    #[cfg(feature = "train")]
    pub fn write(&self) -> Vec<f32> {
        [&[self.threshold, self.bias], self.hidden.as_flattened()].concat()
    }

    /// The log-odds that the tags come from a correct segmentation, summed over the windows.
    pub fn plausibility(&self, windows: &[Window]) -> f32 {
        let output = |window: &Window| {
            let hidden = self.hidden.iter().map(|[inputs @ .., bias, weight]| {
                let sum: f32 = active(window).map(|input| inputs[input]).sum();
                weight / (1.0 + (-sum - bias).exp())
            });
            self.bias + hidden.sum::<f32>()
        };
        windows.iter().map(output).sum()
    }
}

/// The indexes of the inputs that a window sets to 1.
fn active(window: &Window) -> impl Iterator<Item = usize> {
    let of_word =
        |(word, &tags): (usize, &u16)| bits(tags.into()).map(move |bit| word * BITS + bit);
    window.iter().enumerate().flat_map(of_word)
}

/// Converts a window to the trainer's format: 0 or 1 for each input, word by word.
#[cfg(feature = "train")]
pub fn inputs(window: &Window) -> Vec<u8> {
    let mut inputs = vec![0; WINDOW * BITS];
    active(window).for_each(|input| inputs[input] = 1);
    inputs
}

/// Returns the window around each boundary of a segmentation, including its two ends.
pub fn windows(lexicon: &Lexicon, line: &Line, words: impl Iterator<Item = Node>) -> Vec<Window> {
    let (edge, tags) = ([EDGE_BIT; WINDOW / 2], words.map(|w| tag_bits(lexicon, line, w.units())));
    let padded: Vec<_> = edge.into_iter().chain(tags).chain(edge).collect();
    padded.windows(WINDOW).filter_map(<[_]>::first_chunk).copied().collect()
}

/// Encodes a word's possible tags as a bit mask: a bit for each of the 13 most frequent tags, one
/// for a name, and one for a word with no known tag.
fn tag_bits(lexicon: &Lexicon, line: &Line, units: Range<usize>) -> u16 {
    let is_name = line.units[units.clone()].iter().all(is_capitalised)
        && (units.len() > 1 || !opens_sentence(line, units.start));
    // Nearly every common word has been seen as both a noun and a verb, so its full set of tags
    // would tell the network nothing.
    let usual = |word: &Word| match 1u64.checked_shl(word.tag.into()) {
        Some(bit) if word.seen >= WELL_KNOWN => bit,
        _ => lexicon.tags_of(word),
    };
    let tags = lexicon.word(&line.ids[units]).map_or(0, |word| usual(word) as u16 & (EDGE_BIT - 1));
    (if tags == 0 { UNTAGGED_BIT } else { tags }) | if is_name { NAME_BIT } else { 0 }
}
