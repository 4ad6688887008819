//! Lays the nodes of a trie out in its array.

use std::collections::BinaryHeap;

use super::{FREE, Slot, Trie};
use crate::error::{Error, Result};

impl Trie<'_> {
    /// Builds a trie from distinct keys with their values and weights. Nodes are placed heaviest
    /// first, so that the most used ones share cache lines. `fallback` is the root's value.
    pub fn build(mut keys: Vec<(&[u16], u32, u32)>, fallback: u32) -> Result<Vec<Slot>> {
        keys.sort_unstable();
        debug_assert!(keys.is_sorted_by(|a, b| a.0 < b.0), "keys must be distinct");
        debug_assert!(keys.iter().all(|key| !key.0.is_empty()));
        let too_large =
            || Error::Limit(format!("a model is limited to about {} patterns", Slot::EXACT));
        if keys.iter().any(|key| key.1.max(fallback) >= Slot::EXACT) {
            return Err(too_large());
        }
        let mut builder = Builder::default();
        builder.take(0, Slot::new(FREE, Slot::LEAF, fallback % Slot::EXACT));
        let mut pending = BinaryHeap::from_iter((!keys.is_empty()).then_some((0, 0, 0, &keys[..])));
        while let Some((_, parent, depth, keys)) = pending.pop() {
            let children: Vec<_> = keys.chunk_by(|a, b| a.0[depth] == b.0[depth]).collect();
            let labels: Vec<_> = children.iter().map(|keys| keys[0].0[depth]).collect();
            let (base, own): (_, Slot) = (builder.take_base(&labels), builder.slots[parent]);
            if base + usize::from(u16::MAX) >= Slot::LEAF as usize {
                return Err(too_large());
            }
            builder.slots[parent] = Slot::new(own.label(), base as u32, own.value());
            for (label, mut keys) in labels.into_iter().zip(children) {
                let (index, mut value) = (base + usize::from(label), own.value() & !Slot::EXACT);
                if keys[0].0.len() == depth + 1 {
                    value = keys[0].1 | Slot::EXACT;
                    keys = &keys[1..];
                }
                builder.take(index, Slot::new(label, Slot::LEAF, value));
                if !keys.is_empty() {
                    let weight: u64 = keys.iter().map(|key| u64::from(key.2)).sum();
                    pending.push((weight, index, depth + 1, keys));
                }
            }
        }
        Ok(builder.slots)
    }
}

/// A bit set of indexes, which can test 64 of them at once.
#[derive(Default)]
struct Taken(Vec<u64>);

impl Taken {
    fn insert(&mut self, index: usize) {
        debug_assert!(self.window(index) & 1 == 0, "an index is taken once");
        self.0.resize(self.0.len().max(index / 64 + 1), 0);
        self.0[index / 64] |= 1 << (index % 64);
    }

    /// Returns the 64 bits that start at `index`.
    fn window(&self, index: usize) -> u64 {
        let word = |i: usize| u128::from(self.0.get(i).copied().unwrap_or(0));
        ((word(index / 64 + 1) << 64 | word(index / 64)) >> (index % 64)) as u64
    }
}

#[derive(Default)]
struct Builder {
    slots: Vec<Slot>,
    used: Taken,
    bases: Taken,
    /// For nodes with about 2ⁿ children: the highest base so far. The next search resumes near it.
    resume: [usize; 17],
}

impl Builder {
    fn take(&mut self, index: usize, slot: Slot) {
        self.slots.resize(self.slots.len().max(index + 1), Slot::NONE);
        self.slots[index] = slot;
        self.used.insert(index);
    }

    /// Finds and reserves an unused base at which every label has a free slot.
    fn take_base(&mut self, labels: &[u16]) -> usize {
        /// How far back the search starts, for each doubling of the number of labels. A larger
        /// value gives a denser array.
        const BACK: usize = 4096;
        let size = (labels.len() - 1).checked_ilog2().map_or(0, |log| log as usize + 1);
        let mut base =
            self.resume[size].saturating_sub(usize::from(labels[0]) + BACK * size).max(1);
        loop {
            let free = labels.iter().try_fold(!self.bases.window(base), |free, &label| {
                Some(free & !self.used.window(base + usize::from(label))).filter(|&free| free != 0)
            });
            if let Some(free) = free {
                base += free.trailing_zeros() as usize;
                self.bases.insert(base);
                self.resume[size] = self.resume[size].max(base);
                return base;
            }
            base += 64;
        }
    }
}
