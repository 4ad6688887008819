//! The kinds of typo, and the functions that languages use to classify them.

/// How a word was misspelt.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Typo {
    /// The wrong tone mark.
    Tone,
    /// A mark that does not belong there.
    Mark,
    /// A mark left out.
    Unmarked,
    /// Another spelling of the same sound, or of one that many speakers merge with it.
    Sound,
    /// Like `Sound`, for a final consonant.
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

/// Returns `a == b`. The operator would call `memcmp`, which is slower for words this short.
#[inline]
pub fn same(a: &[u32], b: &[u32]) -> bool {
    a.len() == b.len() && a.iter().zip(b).all(|(a, b)| a == b)
}

/// Whether two keys are adjacent, on a keyboard where each row is half a key right of the one
/// above.
pub fn keys_touch((row, column): (usize, usize), (other_row, other): (usize, usize)) -> bool {
    match row as isize - other_row as isize {
        0 => column.abs_diff(other) == 1,
        1 => other == column || other == column + 1,
        -1 => column == other || column == other + 1,
        _ => false,
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::support::testing::seeded;

    #[test]
    fn keys_touch_each_other_or_neither_does() {
        let keys = || (0..4).flat_map(|row| (0..5).map(move |column| (row, column)));
        assert!(keys().all(|a| keys().all(|b| keys_touch(a, b) == keys_touch(b, a))));
        assert_eq!(keys().filter(|&other| keys_touch((1, 2), other)).count(), 6);
    }

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn an_edit_is_found_if_there_is_one(written in prop::collection::vec(0..3u32, 0..5), meant in prop::collection::vec(0..3u32, 0..5)) {
            prop_assume!(written != meant);
            let mut edited = Vec::new();
            for (head, tail) in (0..=meant.len()).map(|at| meant.split_at(at)) {
                for new in [&[][..], &[0], &[1], &[2]] {
                    edited.extend([tail, tail.get(1..).unwrap_or_default()].map(|rest| [head, new, rest].concat()));
                }
                if let [a, b, rest @ ..] = tail {
                    edited.push([head, &[*b, *a], rest].concat());
                }
            }
            prop_assert_eq!(Edit::between(&written, &meant).is_some(), edited.contains(&written));
        }
    }
}
