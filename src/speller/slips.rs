//! The slips of typing and spelling, and the search for the words behind a string.
//!
//! Two strings that one edit parts are equal once a letter is dropped from one or both. So an index
//! of every word less any one letter, and of its sound, finds all candidates in a few look-ups.

use bytemuck::{Pod, Zeroable};

use super::Orthography;
use super::tables::{Tables, hash};

/// No longer string is searched.
const LONGEST: usize = 20;

/// How a word was misspelt.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Slip {
    /// Another tone mark.
    Tone,
    /// A mark that does not belong there.
    Mark,
    /// A mark left out.
    Unmarked,
    /// Another spelling of the same sound, or of one that many speakers merge with it.
    Sound,
    /// The same for a final consonant.
    Final,
    /// The key beside the right one.
    Key,
    /// Any other wrong letter.
    Other,
    Missing,
    Extra,
    Swapped,
}

/// A word that may be meant, by its id in the tables.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub struct Neighbour {
    pub id: u32,
    /// The number of its `Slip`.
    pub slip: u16,
    /// How many more small slips it takes.
    pub more: u16,
}

/// The one edit that turns the meant word into the written one.
pub enum Edit {
    Missing(u32),
    Extra(u32),
    Replaced { typed: u32, meant: u32 },
    Swapped,
}

impl Edit {
    pub fn between(written: &[u32], meant: &[u32]) -> Option<Self> {
        let common = written.iter().zip(meant).take_while(|(a, b)| a == b).count();
        match (&written[common..], &meant[common..]) {
            (rest, [letter, tail @ ..]) if same(rest, tail) => Some(Self::Missing(*letter)),
            ([letter, tail @ ..], rest) if same(rest, tail) => Some(Self::Extra(*letter)),
            ([typed, tail @ ..], [meant, rest @ ..]) if same(rest, tail) => {
                Some(Self::Replaced { typed: *typed, meant: *meant })
            }
            ([a, b, tail @ ..], [c, d, rest @ ..]) if (a, b) == (d, c) && same(rest, tail) => {
                Some(Self::Swapped)
            }
            _ => None,
        }
    }
}

/// `==`, without the call that it makes for slices, which takes longer than short words do.
#[inline]
fn same(a: &[u32], b: &[u32]) -> bool {
    a.len() == b.len() && a.iter().zip(b).all(|(a, b)| a == b)
}

/// Whether two keys touch, on a keyboard whose rows each stand half a key right of the one above.
pub fn keys_touch((row, column): (usize, usize), (other_row, other): (usize, usize)) -> bool {
    match row as isize - other_row as isize {
        0 => column.abs_diff(other) == 1,
        1 => other == column || other == column + 1,
        -1 => column == other || column == other + 1,
        _ => false,
    }
}

/// The keys under which the index has a word by its letters.
pub fn spelling_keys(word: &[u32]) -> impl Iterator<Item = u64> {
    let without = |at| hash(word[..at].iter().chain(&word[at + 1..]));
    (0..word.len()).map(without).chain([hash(word)])
}

/// Replaces `found` with the words that a slip turns into a string.
pub fn behind(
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
                && let Some((slip, more)) = orthography.slip(written, meant, is_alike)
                && found.iter().all(|other| other.id != id)
            {
                found.push(Neighbour { id, slip: slip as u16, more: more.into() });
            }
        }
    }
}
