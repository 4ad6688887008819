//! Finds the words that one typo turns into a string, by symmetric deletion.
//!
//! Two strings that one edit parts are equal once a letter is dropped from one or both. So an index
//! of every word less any one letter, and of its sound, finds all candidates in a few look-ups.

use super::tables::{Neighbour, Tables};
use crate::languages::orthography::Orthography;
use crate::languages::orthography::typos::same;
use crate::support::hash::hash;

/// No longer string is searched.
const LONGEST: usize = 20;

/// The keys under which the index has a word by its letters.
pub fn spelling_keys(word: &[u32]) -> impl Iterator<Item = u64> {
    let without = |at| hash(word[..at].iter().chain(&word[at + 1..]));
    (0..word.len()).map(without).chain([hash(word)])
}

/// Replaces `found` with the words that a typo turns into a string.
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
    // The first key is that of its sound.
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
