//! Converts a format 1 model to the current format, without changing its results.
//!
//! Only the trie must change. The feature indexes stay wide, since the file lacks their keys.

use bytemuck::{Pod, Zeroable};

use crate::error::Result;
use crate::lattice::semi_markov::MAX_SPAN;
use crate::lexicon::trie::{FREE, Trie};
use crate::support::sections::{FileBuilder, Sections, damaged};

const OLD_TRIE: &str = "lexicon.trie";
const EXACT: u32 = 1 << 31;

/// A trie node of format 1, which stores its parent instead of its label.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
struct Slot {
    parent: u32,
    base: u32,
    value: u32,
}

/// The labels from the root to a node.
fn key(slots: &[Slot], mut index: u32) -> Option<Vec<u16>> {
    let mut labels = Vec::new();
    while index != 0 && labels.len() < MAX_SPAN {
        let parent = slots[index as usize].parent;
        let label = index.checked_sub(slots.get(parent as usize)?.base)?;
        labels.push(u16::try_from(label).ok().filter(|&label| label < FREE)?);
        index = parent;
    }
    labels.reverse();
    (index == 0).then_some(labels)
}

/// Returns the bytes of the converted file, or `None` if the file needs no conversion.
pub fn migrated(bytes: &[u8]) -> Result<Option<Vec<u8>>> {
    let sections = Sections::read(bytes)?;
    let slots @ [root, ..]: &[Slot] = sections.get(OLD_TRIE)? else { return Ok(None) };
    let keyed = |(index, slot): (u32, &Slot)| {
        let entry = slot.value.checked_sub(EXACT)?;
        Some((key(slots, index)?, entry))
    };
    let keys: Vec<_> = (1..).zip(&slots[1..]).filter_map(keyed).collect();
    // Frequent n-grams have low entries, so the entry gives an estimate of the weight.
    let keys = keys.iter().map(|(key, entry)| (&key[..], *entry, 10_000_000 / (entry + 1)));
    let nodes = Trie::build(keys.collect(), root.value).map_err(|e| damaged(&e.to_string()))?;
    let mut file = FileBuilder::default();
    let mut names: Vec<_> = sections.names().collect();
    names.sort_unstable();
    names.dedup();
    let mut size = 0;
    for name in names.iter().filter(|name| !["lexicon.nodes", OLD_TRIE].contains(&&***name)) {
        let section = sections.get::<u8>(name)?;
        size += section.len();
        if size > bytes.len() {
            return Err(damaged("its sections overlap"));
        }
        file.add(name, section);
    }
    file.add("lexicon.nodes", &nodes);
    Ok(Some(file.finish()))
}
