//! The spaces that PDFs put inside words: before a mark, and in place of the circle of sara am.

use crate::languages::abilities::StraySpace;
use crate::languages::scripts::thai::{Class, class, letter};
use crate::text::chars::at;

const SPACE: u32 = ' ' as u32;

pub fn strays(text: &[u32]) -> Vec<StraySpace> {
    let class_at = |index: usize| class(letter(at(text, index)));
    let stray = |space: usize| {
        let (before, after) = (class_at(space.checked_sub(1)?), class_at(space + 1));
        let sara_am = |index: usize| Some((index, 'ำ' as u32));
        // A mark is joined only to a letter that may take it and has no such mark yet.
        let (is_safe, part_of) = match (before, after) {
            (_, Class::Other | Class::Consonant | Class::Lead | Class::LeadE | Class::ShortA) => {
                return None;
            }
            (Class::Consonant | Class::Tone, Class::LongA) => {
                let is_spelled_out = [space.wrapping_sub(2), space + 2].map(|i| at(text, i));
                if is_spelled_out == [SPACE; 2] {
                    return None;
                }
                (false, sara_am(space + 1))
            }
            (Class::Consonant, Class::Tone) if class_at(space + 2) == Class::LongA => {
                (true, sara_am(space + 2))
            }
            (Class::Consonant, _)
            | (Class::Tone, Class::Am | Class::Doubtful)
            | (Class::Unfinished | Class::VowelI | Class::Vowel, Class::Tone | Class::Silencer) => {
                (true, None)
            }
            _ => return None,
        };
        Some(StraySpace { at: space, is_safe, part_of })
    };
    // Nearly all text has none, which a loop without branches finds out quickly.
    let is_sign =
        |c: u32| (0xE31..0xE3B).contains(&c) | (0xE47..0xE4F).contains(&c) | (c >> 5 == 0x7B8);
    let may_have = text
        .iter()
        .zip(text.iter().skip(1))
        .fold(false, |any, (&a, &b)| any | (a == SPACE) & is_sign(b));
    let searched = if may_have { 0..text.len() } else { 0..0 };
    searched.filter(|&index| text[index] == SPACE).filter_map(stray).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::text::code_points;

    #[test]
    fn a_space_is_stray_before_a_mark_and_doubtful_before_sara_aa() {
        let found = |text| {
            strays(&code_points(text))
                .iter()
                .map(|space| (space.at, space.is_safe))
                .collect::<Vec<_>>()
        };
        assert_eq!(found("ที ่ดิน"), [(2, true)]);
        assert_eq!(found("ท างาน"), [(1, false)]);
        assert_eq!(found("ที่ ดิน"), []);
    }
}
