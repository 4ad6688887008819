//! Finds the words that one typo turns into a string, by symmetric deletion.
//!
//! Two strings that are one edit apart become equal once a letter is deleted from one or both. So
//! an index of every word's single-letter deletions, and of its phonetic key, finds all candidates
//! in a few look-ups.

use super::tables::{Neighbour, Tables};
use crate::languages::orthography::Orthography;
use crate::languages::orthography::typos::same;
use crate::support::hash::hash;

/// Longer strings are not searched.
const LONGEST: usize = 20;

/// Returns a word's index keys by spelling: the hashes of each single-letter deletion and of the
/// word itself.
pub fn spelling_keys(word: &[u32]) -> impl Iterator<Item = u64> {
    let without = |at| hash(word[..at].iter().chain(&word[at + 1..]));
    (0..word.len()).map(without).chain([hash(word)])
}

/// Replaces `found` with the words of which `written` may be a typo.
pub fn find(
    tables: &Tables,
    orthography: &dyn Orthography,
    written: &[u32],
    found: &mut Vec<Neighbour>,
) {
    found.clear();
    if written.len() > LONGEST {
        return;
    }
    // The first key is the phonetic one.
    let keys = &mut [orthography.sound(written); LONGEST + 2][..written.len() + 2];
    keys[1..].iter_mut().zip(spelling_keys(written)).for_each(|(to, key)| *to = key);
    tables.prefetch_indexed(keys);
    for (index, &key) in keys.iter().enumerate() {
        for id in tables.indexed(key) {
            let meant = tables.letters(id);
            if !same(meant, written)
                && let Some((typo, more)) = orthography.typo(written, meant, index == 0)
                && found.iter().all(|other| other.id != id)
            {
                found.push(Neighbour { id, typo: typo as u16, more: more.into() });
            }
        }
    }
}
