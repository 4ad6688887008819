//! A small convolutional network that scores the classes of each word.
//!
//! A word's vector starts as the sum of the embeddings of its features. Each residual layer then
//! adds a convolution over that word and two others, at a fixed distance on either side. A layer
//! reads only positive activations, and training keeps those sparse, so most multiplications are
//! skipped.

use bytemuck::{Pod, Zeroable};
use fearless_simd::{f32x8, prelude::*};

use super::features::{COUNT, features};
use crate::error::Result;
use crate::lattice::trellis::Scores;
use crate::line::Segmented;
use crate::support::bits;
use crate::support::prefetch::prefetch;
use crate::support::sections::Sections;
use crate::support::table::Table;

/// The length of a word's vector. A `u64` mask has one bit for each element.
pub const WIDTH: usize = 64;
/// The dilation of each layer: the distance, in words, to the neighbours that it reads.
pub const DISTANCES: [usize; 5] = [1, 2, 4, 1, 2];
/// The integer score for one unit of log-probability, and the limit on a score's magnitude.
const SCALE: f32 = 32.0;
const MOST: f32 = 2000.0;
const LANES: usize = 8;
const BLOCKS: usize = WIDTH / LANES;

type Block = [f32; LANES];
type Values = [Block; BLOCKS];

/// A word's vector, and a bit mask of its positive elements.
#[derive(Clone, Copy)]
struct State {
    values: Values,
    active: u64,
}

/// Buffers that are reused from line to line.
#[derive(Default)]
pub struct Scratch {
    rows: Vec<[u64; COUNT]>,
    states: [Vec<State>; 2],
}

/// The network's tables.
pub struct Network<'a> {
    /// Maps a feature's key to its row in `rows`.
    index: Table<'a>,
    /// The embeddings. Row 0 is for unknown features.
    rows: &'a [[i8; WIDTH]],
    layers: &'a [Hidden],
    output: &'a Output,
}

/// A hidden layer, with weights for the left neighbour, the word itself and the right neighbour.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
struct Hidden {
    bias: Values,
    taps: [[Values; WIDTH]; 3],
}

/// The output layer, which maps a word's vector to its class scores.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
struct Output {
    bias: [Block; 2],
    weights: [[Block; 2]; WIDTH],
}

impl<'a> Network<'a> {
    pub fn read(sections: &Sections<'a>) -> Result<Self> {
        Ok(Self {
            index: Table(sections.get("entities.index")?),
            rows: sections.get("entities.rows")?,
            layers: sections.exactly("entities.layers", DISTANCES.len())?,
            output: &sections.exactly("entities.output", 1)?[0],
        })
    }

    /// Replaces `scores` with the class scores of each word.
    #[inline(always)]
    pub fn score<S: Simd>(
        &self,
        simd: S,
        segmented: Segmented,
        Scratch { rows, states: [states, next] }: &mut Scratch,
        scores: &mut Vec<[Scores; 1]>,
    ) {
        self.embed(simd, segmented, rows, states);
        for (layer, distance) in self.layers.iter().zip(DISTANCES) {
            next.clear();
            for (place, own) in states.iter().enumerate() {
                let mut sums = load(simd, &own.values);
                add(simd, &mut sums, &layer.bias, 1.0);
                for (tap, weights) in layer.taps.iter().enumerate() {
                    if let Some(state) = states.get((place + tap * distance).wrapping_sub(distance))
                    {
                        state.add_to(simd, &mut sums, weights);
                    }
                }
                next.push(State::of(sums));
            }
            std::mem::swap(states, next);
        }
        scores.clear();
        for state in states.iter() {
            let mut sums = load(simd, &self.output.bias);
            state.add_to(simd, &mut sums, &self.output.weights);
            let score = |class: usize| sums[class / LANES][class % LANES] * SCALE;
            scores.push([std::array::from_fn(|class| score(class).clamp(-MOST, MOST) as i16)]);
        }
    }

    /// Replaces `states` with the sums of the embeddings. Each loop prefetches for the next one.
    #[inline(always)]
    fn embed<S: Simd>(
        &self,
        simd: S,
        segmented: Segmented,
        rows: &mut Vec<[u64; COUNT]>,
        states: &mut Vec<State>,
    ) {
        rows.clear();
        for place in 0..segmented.words.len() {
            let keys = features(segmented, place);
            keys.iter().for_each(|&key| self.index.prefetch(key));
            rows.push(keys);
        }
        for key in rows.as_flattened_mut() {
            *key = self.index.get_unpredictable(simd, *key).into();
            prefetch(self.rows, *key as usize);
        }
        states.clear();
        for own in rows.iter() {
            let mut sums = [0i16; WIDTH];
            for row in own.iter().filter_map(|&row| self.rows.get(row as usize)) {
                for at in 0..WIDTH {
                    sums[at] += i16::from(row[at]);
                }
            }
            states.push(State::of(load(simd, &bytemuck::cast(sums.map(f32::from)))));
        }
    }
}

impl State {
    #[inline(always)]
    fn of<S: Simd>(sums: [f32x8<S>; BLOCKS]) -> Self {
        let mut state = Self { values: [[0.0; LANES]; BLOCKS], active: 0 };
        for (block, sum) in sums.iter().enumerate() {
            sum.store_array(&mut state.values[block]);
            state.active |= sum.simd_gt(0.0).to_bitmask() << (LANES * block);
        }
        state
    }

    /// Adds to `sums` each positive element of the vector times its row of `weights`.
    #[inline(always)]
    fn add_to<S: Simd, const N: usize>(
        &self,
        simd: S,
        sums: &mut [f32x8<S>; N],
        weights: &[[Block; N]; WIDTH],
    ) {
        for at in bits(self.active) {
            add(simd, sums, &weights[at], self.values.as_flattened()[at]);
        }
    }
}

#[inline(always)]
fn load<S: Simd, const N: usize>(simd: S, values: &[Block; N]) -> [f32x8<S>; N] {
    let mut sums = [f32x8::splat(simd, 0.0); N];
    add(simd, &mut sums, values, 1.0);
    sums
}

/// Adds `more` times `factor` to `sums`. The multiply and add are not fused, so that every
/// processor gives the same sums.
#[inline(always)]
fn add<S: Simd, const N: usize>(simd: S, sums: &mut [f32x8<S>; N], more: &[Block; N], factor: f32) {
    for block in 0..N {
        sums[block] += f32x8::load_array_ref(simd, &more[block]) * factor;
    }
}
