//! A double-array trie over unit ids.
//!
//! The crates that offer one copy it on loading and trust its bytes. This one is read in place,
//! and any bytes are safe to search.

#[cfg(any(test, feature = "train"))]
mod builder;

use bytemuck::{Pod, Zeroable};

/// The slot of the empty string.
pub const ROOT: u32 = 0;
const FREE: u32 = u32::MAX;

/// One node.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub struct Slot {
    /// The slot of the parent.
    pub parent: u32,
    /// The child by label `l` is in slot `base + l`, if there is one. A leaf has base 0.
    pub base: u32,
    /// The value of the longest key that is a prefix of this node, flagged `EXACT` if it is all.
    pub value: u32,
}

impl Slot {
    /// Marks a value as that of the node itself.
    pub const EXACT: u32 = 1 << 31;
    /// What a look-up outside the array finds.
    pub const NONE: Self = Self { parent: FREE, base: 0, value: 0 };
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

    /// For each prefix of `labels` that is a node, its value if it is a key.
    #[inline]
    pub fn walk(self, labels: impl IntoIterator<Item = u16>) -> impl Iterator<Item = Option<u32>> {
        let (mut index, mut slot) = (ROOT, self.slot(ROOT));
        labels.into_iter().map_while(move |label| {
            let parent = std::mem::replace(&mut index, slot.base.wrapping_add(label.into()));
            slot = self.slot(index);
            (slot.parent == parent).then_some(slot.value.checked_sub(Slot::EXACT))
        })
    }

    /// The value of a key.
    #[inline]
    pub fn get(self, labels: &[u16]) -> Option<u32> {
        self.walk(labels.iter().copied()).nth(labels.len().checked_sub(1)?)?
    }

    /// Every key of at most `longest` labels, with its value.
    pub fn entries(self, longest: usize) -> impl Iterator<Item = (Vec<u16>, u32)> {
        (0..).zip(self.0).filter_map(move |(mut index, slot)| {
            let value = slot.value.checked_sub(Slot::EXACT)?;
            let mut labels = Vec::new();
            while index != ROOT && labels.len() < longest {
                let parent = self.slot(index).parent;
                labels.insert(0, index.wrapping_sub(self.slot(parent).base) as u16);
                index = parent;
            }
            (index == ROOT).then_some((labels, value))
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
        let slots = Trie::build(vec![(&[1], 10, 0), (&[1, 2, 3], 30, 0), (&[4, 5], 50, 0)], 99);
        let trie = Trie(&slots);
        let child = |slot: Slot, label: u32| trie.slot(slot.base + label);
        assert_eq!(child(child(trie.slot(ROOT), 1), 2).value, 10);
        assert_eq!(child(trie.slot(ROOT), 4).value, 99);
        assert_eq!(trie.walk([1, 2, 3, 4]).collect::<Vec<_>>(), [Some(10), None, Some(30)]);
    }

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn it_holds_its_keys_and_no_others(
            keys in prop::collection::btree_map(prop::collection::vec(prop_oneof![0..4u16, 0..999u16], 1..5), 0..9u32, 0..60),
            others in prop::collection::vec(prop::collection::vec(0..5u16, 0..5), 20),
        ) {
            let slots = Trie::build(keys.iter().map(|(key, &value)| (&key[..], value, value)).collect(), 0);
            for key in keys.keys().chain(&others) {
                prop_assert_eq!(Trie(&slots).get(key), keys.get(key).copied());
            }
            prop_assert_eq!(Trie(&slots).entries(4).collect::<BTreeMap<_, _>>(), keys);
        }

        #[test]
        fn any_bytes_are_safe_to_search(slots in prop::collection::vec(prop::array::uniform3(prop_oneof![0..8u32, any::<u32>()]), 0..8), key in prop::collection::vec(0..8u16, 0..6)) {
            let trie = Trie(bytemuck::cast_slice(&slots));
            prop_assert!(trie.walk(key.iter().copied()).count() <= key.len());
            prop_assert!(trie.entries(4).all(|(labels, _)| labels.len() <= 4));
        }
    }
}
