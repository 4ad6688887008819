//! Lays the nodes of a trie out in its array.

use super::{ROOT, Slot, Trie};

impl Trie<'_> {
    /// Builds a trie from distinct keys with their values and weights. Nodes are placed heaviest
    /// first, so that the ones most used share cache lines. `fallback` is the root's value.
    pub fn build(mut keys: Vec<(&[u16], u32, u32)>, fallback: u32) -> Vec<Slot> {
        keys.sort_unstable();
        debug_assert!(keys.is_sorted_by(|a, b| a.0 < b.0), "keys must be distinct");
        debug_assert!(keys.iter().all(|key| !key.0.is_empty() && key.1 < Slot::EXACT));
        let mut builder = Builder::default();
        builder.take(0, Slot { value: fallback, ..Slot::NONE });
        let mut pending = std::collections::BinaryHeap::from([(0, ROOT, 0, &keys[..])]);
        while let Some((_, parent, depth, keys)) = pending.pop() {
            let children: Vec<_> = keys.chunk_by(|a, b| a.0[depth] == b.0[depth]).collect();
            let labels: Vec<_> =
                children.iter().map(|keys| usize::from(keys[0].0[depth])).collect();
            let base = builder.find_base(&labels);
            builder.slots[parent as usize].base = base as u32;
            for (label, mut keys) in labels.into_iter().zip(children) {
                let mut value = builder.slots[parent as usize].value & !Slot::EXACT;
                if keys[0].0.len() == depth + 1 {
                    value = keys[0].1 | Slot::EXACT;
                    keys = &keys[1..];
                }
                builder.take(base + label, Slot { parent, base: 0, value });
                if !keys.is_empty() {
                    let weight: u64 = keys.iter().map(|key| u64::from(key.2)).sum();
                    pending.push((weight, (base + label) as u32, depth + 1, keys));
                }
            }
        }
        builder.slots
    }
}

#[derive(Default)]
struct Builder {
    slots: Vec<Slot>,
    /// One bit for each slot in use, so that 64 bases are tried at once.
    used: Vec<u64>,
    /// For nodes with about 2ⁿ children: where the last such search succeeded.
    resume: [usize; 17],
}

impl Builder {
    fn take(&mut self, index: usize, slot: Slot) {
        if index >= self.slots.len() {
            self.slots.resize(index + 1, Slot::NONE);
            self.used.resize(index / 64 + 1, 0);
        }
        debug_assert!(self.window(index) & 1 == 0, "a slot is taken once");
        self.slots[index] = slot;
        self.used[index / 64] |= 1 << (index % 64);
    }

    /// Which of the 64 slots from `index` are in use.
    fn window(&self, index: usize) -> u64 {
        let word = |i: usize| u128::from(self.used.get(i).copied().unwrap_or(0));
        ((word(index / 64 + 1) << 64 | word(index / 64)) >> (index % 64)) as u64
    }

    /// A base at which every label finds a free slot.
    fn find_base(&mut self, labels: &[usize]) -> usize {
        let Some(&first) = labels.first() else { return 0 };
        let size = (labels.len() - 1).checked_ilog2().map_or(0, |log| log as usize + 1);
        let mut base = self.resume[size].saturating_sub(first + 64 * size).max(1);
        loop {
            let free = labels.iter().try_fold(u64::MAX, |free, label| {
                Some(free & !self.window(base + label)).filter(|&free| free != 0)
            });
            if let Some(free) = free {
                base += free.trailing_zeros() as usize;
                self.resume[size] = self.resume[size].max(base);
                return base;
            }
            base += 64;
        }
    }
}
