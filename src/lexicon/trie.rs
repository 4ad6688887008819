//! A double-array trie over unit ids.
//!
//! Existing crates copy such a trie on loading, and trust its bytes. This trie is read in place,
//! and any bytes are safe to search.

mod builder;

use bytemuck::{Pod, Zeroable};
use rustc_hash::FxHashMap;

/// The label of the root and of a free slot. No unit has it as its id.
pub const FREE: u16 = u16::MAX - 1;

/// One node: from the top bit down, 24 bits of base, 24 of value and 16 of label. No two parents
/// share a base, so checking a node's label is enough to confirm its parent.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(transparent)]
pub struct Slot(u64);

impl Slot {
    /// Flags a value as the node's own, and not inherited from a prefix.
    pub const EXACT: u32 = 1 << 23;
    /// The base of a leaf, which lies outside any array.
    const LEAF: u32 = (1 << 24) - 1;
    /// The slot that a look-up outside the array returns.
    const NONE: Self = Self::new(FREE, Self::LEAF, 0);

    const fn new(label: u16, base: u32, value: u32) -> Self {
        Self((base as u64) << 40 | (value as u64) << 16 | label as u64)
    }

    /// The label of the edge that leads to this node.
    #[inline(always)]
    pub fn label(self) -> u16 {
        self.0 as u16
    }

    /// The index of the child with a label. The child exists only if that slot has the label.
    #[inline(always)]
    pub fn child(self, label: u16) -> u32 {
        (self.0 >> 40) as u32 + u32::from(label)
    }

    /// Whether the node has any child.
    #[inline(always)]
    pub fn has_children(self) -> bool {
        self.child(0) != Self::LEAF
    }

    /// The value of the longest key on the path to this node, flagged `EXACT` if the key ends here.
    #[inline(always)]
    pub fn value(self) -> u32 {
        (self.0 >> 16) as u32 & (2 * Self::EXACT - 1)
    }
}

/// A trie that is read in place.
#[derive(Clone, Copy, Default)]
pub struct Trie<'a>(pub &'a [Slot]);

impl Trie<'_> {
    /// The slot at an index.
    #[inline]
    pub fn slot(self, index: u32) -> Slot {
        *self.0.get(index as usize).unwrap_or(&Slot::NONE)
    }

    /// The slot of the empty string.
    #[inline]
    pub fn root(self) -> Slot {
        self.slot(0)
    }

    /// Follows `labels` as far as the trie goes. Each step yields the value of the prefix so far,
    /// or `None` if that prefix is not a key.
    #[inline]
    pub fn walk(self, labels: impl IntoIterator<Item = u16>) -> impl Iterator<Item = Option<u32>> {
        let mut slot = self.root();
        labels.into_iter().map_while(move |label| {
            slot = self.slot(slot.child(label));
            (slot.label() == label).then_some(slot.value().checked_sub(Slot::EXACT))
        })
    }

    /// The value of a key.
    #[inline]
    pub fn get(self, labels: &[u16]) -> Option<u32> {
        let mut slot = self.root();
        for &label in labels {
            slot = Some(self.slot(slot.child(label))).filter(|slot| slot.label() == label)?;
        }
        slot.value().checked_sub(Slot::EXACT)
    }

    /// Every key of at most `longest` labels, with its value.
    pub fn entries(self, longest: usize) -> impl Iterator<Item = (Vec<u16>, u32)> {
        let by_base: FxHashMap<_, u32> = self.0.iter().map(|slot| slot.child(0)).zip(0..).collect();
        (0u32..).zip(self.0).filter_map(move |(mut index, slot)| {
            let value = slot.value().checked_sub(Slot::EXACT)?;
            let mut labels = Vec::new();
            while index != 0 && labels.len() < longest {
                labels.insert(0, self.slot(index).label());
                index = *by_base.get(&index.checked_sub(labels[0].into())?)?;
            }
            (index == 0).then_some((labels, value))
        })
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::support::testing::seeded;
    use std::collections::BTreeMap;

    #[test]
    fn a_node_that_is_no_key_has_the_value_of_its_longest_prefix() {
        let slots =
            Trie::build(vec![(&[1], 10, 0), (&[1, 2, 3], 30, 0), (&[4, 5], 50, 0)], 99).unwrap();
        let trie = Trie(&slots);
        let child = |slot: Slot, label| trie.slot(slot.child(label));
        assert_eq!(child(child(trie.root(), 1), 2).value(), 10);
        assert_eq!(child(trie.root(), 4).value(), 99);
        assert_eq!(trie.walk([1, 2, 3, 4]).collect::<Vec<_>>(), [Some(10), None, Some(30)]);
    }

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn it_holds_its_keys_and_no_others(
            keys in prop::collection::btree_map(prop::collection::vec(prop_oneof![0..4u16, 0..999u16], 1..5), 0..9u32, 0..60),
            others in prop::collection::vec(prop::collection::vec(0..5u16, 0..5), 20),
        ) {
            let slots = Trie::build(keys.iter().map(|(key, &value)| (&key[..], value, value)).collect(), 0).unwrap();
            for key in keys.keys().chain(&others) {
                prop_assert_eq!(Trie(&slots).get(key), keys.get(key).copied());
            }
            prop_assert_eq!(Trie(&slots).entries(4).collect::<BTreeMap<_, _>>(), keys);
        }

        #[test]
        fn any_bytes_are_safe_to_search(slots in prop::collection::vec(prop_oneof![any::<u64>(), any::<u64>().prop_map(|bits| bits & 0x0780_0007_0007)], 0..8), key in prop::collection::vec(0..8u16, 0..6)) {
            let trie = Trie(bytemuck::cast_slice(&slots));
            prop_assert!(trie.walk(key.iter().copied()).count() <= key.len());
            prop_assert!(trie.entries(4).all(|(labels, _)| labels.len() <= 4));
        }
    }
}
