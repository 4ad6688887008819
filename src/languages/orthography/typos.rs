//! The kinds of typo, and what a language needs to tell them.

/// How a word was misspelt.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Typo {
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

/// `a == b`. That would call `memcmp`, which is slower for words this short.
#[inline]
pub fn same(a: &[u32], b: &[u32]) -> bool {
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
