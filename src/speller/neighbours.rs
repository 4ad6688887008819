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
    let by_sound = [(orthography.sound(written), true)];
    for (key, is_alike) in by_sound.into_iter().chain(spelling_keys(written).map(|k| (k, false))) {
        for id in tables.indexed(key) {
            let meant = tables.letters(id);
            if !same(meant, written)
                && let Some((typo, more)) = orthography.typo(written, meant, is_alike)
                && found.iter().all(|other| other.id != id)
            {
                found.push(Neighbour { id, typo: typo as u16, more: more.into() });
            }
        }
    }
}
