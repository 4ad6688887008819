//! Repairs typing and encoding errors in Thai, keeping a map back to the input.

use super::{Class, SARA_AM, SARA_E, class, is_letter, letter, private_use};
use crate::text::chars::{self, at};

const SARA_AE: u32 = 'แ' as u32;
const SARA_AA: u32 = 'า' as u32;
const NIKHAHIT: u32 = 0x0E4D;
const LAKKHANGYAO: u32 = 'ๅ' as u32;

/// Whether a code point is a vowel or mark that belongs to the consonant before it.
fn is_sign(c: u32) -> bool {
    !matches!(class(c), Class::Other | Class::Consonant | Class::Lead | Class::LeadE)
}

/// Whether the code point at `index` continues a run of letters without being a standard letter.
#[inline]
pub fn continues(text: &[u32], index: usize) -> bool {
    let c = at(text, index);
    c >= 0xAD
        && (private_use(c).is_some()
            || chars::is_invisible(c)
            || c == chars::ZERO_WIDTH_SPACE && is_sign(letter(at(text, index + 1))))
}

/// A repaired run of letters.
#[derive(Default)]
pub struct Folded {
    pub letters: Vec<u32>,
    /// For each letter, the input offset where its group (a consonant and its marks) starts. The
    /// last element is the end of the run.
    pub offsets: Vec<u32>,
}

impl Folded {
    pub fn end(&self) -> usize {
        self.offsets[self.letters.len()] as usize
    }
}

/// Repairs the run of letters at `start`.
#[cold]
pub fn run(text: &[u32], start: usize) -> Folded {
    let mut folded = Folded::default();
    let mut signs = Vec::new();
    let (mut end, mut group) = (start, start);
    loop {
        let c = letter(at(text, end));
        if is_sign(c) {
            signs.push(c);
        } else if class(c) != Class::Other || !continues(text, end) {
            write_signs(&mut signs, &mut folded.letters);
            folded.offsets.resize(folded.letters.len(), group as u32);
            if class(c) == Class::Other {
                folded.offsets.push(end as u32);
                debug_assert!(folded.offsets.len() == folded.letters.len() + 1);
                debug_assert!(folded.offsets.is_sorted());
                return folded;
            }
            match (folded.letters.last_mut(), c) {
                (Some(last @ (&mut SARA_E | &mut SARA_AE)), SARA_E | SARA_AE) => *last = SARA_AE,
                (Some(last), _) if *last == c && class(c) == Class::Lead => {}
                _ => folded.letters.push(c),
            }
            group = end;
        }
        end += 1;
    }
}

/// Moves one consonant's vowels and marks to `out`, in the standard order and without duplicates.
fn write_signs(signs: &mut Vec<u32>, out: &mut Vec<u32>) {
    if !matches!(out.last(), Some(0x0E24 | 0x0E26)) {
        signs.iter_mut().filter(|c| **c == LAKKHANGYAO).for_each(|c| *c = SARA_AA);
    }
    if signs.contains(&SARA_AM) || signs.contains(&NIKHAHIT) && signs.contains(&SARA_AA) {
        signs.iter_mut().filter(|c| matches!(**c, NIKHAHIT | SARA_AA)).for_each(|c| *c = SARA_AM);
    }
    let rank = |c: u32| match class(c) {
        Class::Short => 1,
        Class::Tone => 2,
        Class::Silencer => 3,
        Class::LongA | Class::Am => 4,
        Class::Doubtful if c == LAKKHANGYAO => 4,
        Class::ShortA => 5,
        _ => 0,
    };
    signs.sort_unstable_by_key(|&c| (rank(c), c));
    signs.dedup();
    out.append(signs);
}

/// Appends `text` with its Thai letters repaired and its invisible characters dropped.
pub fn mend(text: &[u32], out: &mut Vec<u32>) {
    let mut index = 0;
    while let Some(&c) = text.get(index) {
        if is_letter(c) {
            let folded = run(text, index);
            out.extend(&folded.letters);
            index = folded.end();
        } else {
            out.extend((!chars::is_invisible(c)).then_some(c));
            index += 1;
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::support::testing::seeded;
    use crate::text::{code_points, string};

    fn mended(text: &str) -> String {
        let mut out = Vec::new();
        mend(&code_points(text), &mut out);
        string(&out)
    }

    #[test]
    fn typing_faults_are_mended() {
        assert_eq!(mended("เเมว"), "แมว");
        assert_eq!(mended("น\u{E4D}\u{E49}า"), "น้ำ");
        assert_eq!(mended("ท\u{E48}\u{E35}\u{E35}"), "ที่");
        assert_eq!(mended("ป\u{F705}า"), "ป่า");
        assert_eq!(mended("ฤๅ มๅ"), "ฤๅ มา");
    }

    #[test]
    fn a_letter_points_to_the_start_of_its_group() {
        let folded = run(&code_points(" เเก\u{E48}\u{E48}ง!"), 1);
        assert_eq!(string(&folded.letters), "แก่ง");
        assert_eq!(folded.offsets, [1, 3, 3, 6, 7]);
    }

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn mending_twice_changes_nothing(text in "[กมฤเแไาๅำะิื็่้์ํ\u{F70B}\u{AD} a]{0,12}") {
            prop_assert_eq!(mended(&mended(&text)), mended(&text));
        }
    }
}
