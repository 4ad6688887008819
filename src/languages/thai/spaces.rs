//! Finds the spaces that PDFs insert before a mark. Removing them needs no choice between words.

use crate::languages::scripts::thai::{Class, class, letter};
use crate::text::chars::at;

const SPACE: u32 = ' ' as u32;

/// Returns the offsets of the stray spaces in a text.
pub fn strays(text: &[u32]) -> Vec<usize> {
    let class_at = |index: usize| class(letter(at(text, index)));
    // A mark is joined only to a letter that may take it and has no such mark yet.
    let is_stray = |&space: &usize| {
        use Class::*;
        match (class_at(space.wrapping_sub(1)), class_at(space + 1)) {
            (_, Other | Consonant | Lead | LeadE | ShortA | LongA) => false,
            (Consonant, _) | (Tone, Am | Doubtful) => true,
            (before, after) => {
                matches!(before, Unfinished | VowelI | Vowel) && matches!(after, Tone | Silencer)
            }
        }
    };
    // Nearly all text has no space before a mark, which a branchless loop detects quickly.
    let is_sign =
        |c: u32| (0xE31..0xE3B).contains(&c) | (0xE47..0xE4F).contains(&c) | (c >> 5 == 0x7B8);
    let may_have = text
        .iter()
        .zip(text.iter().skip(1))
        .fold(false, |any, (&a, &b)| any | (a == SPACE) & is_sign(b));
    let searched = if may_have { 0..text.len() } else { 0..0 };
    searched.filter(|&index| text[index] == SPACE).filter(is_stray).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::text::code_points;

    #[test]
    fn a_space_is_stray_only_before_a_mark() {
        assert_eq!(strays(&code_points("ที ่ดิน ท างาน ที่ ดิน")), [2]);
    }
}
