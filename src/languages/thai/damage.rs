//! The kinds of damage that Thai text suffers from PDFs and scanning.
//!
//! The log-odds were tuned on the training split of NTREX, damaged by rule, and on clean raw text.

use super::spaces::strays;
use crate::languages::orthography::{Damage, Passage, Site};
use crate::languages::scripts::thai::{Class, SARA_AM, class, letter};
use crate::text::chars::at;

const SPACE: u32 = ' ' as u32;
const SARA_AA: u32 = 'า' as u32;
/// The prior log-odds that a line has a given kind of damage.
const PRIOR: f32 = -6.0;
/// The most that intact text can lower those log-odds, since a line may mix two fonts.
const MOST_DOUBT: f32 = 8.0;

pub fn find(text: &[u32], passage: &Passage) -> Vec<Damage> {
    let (line, pieces) = (Line(text), &passage.pieces);
    let is_name = |at: usize| {
        pieces.get(pieces.partition_point(|piece| piece.span.end <= at)).is_some_and(|piece| {
            piece.is_proper || text[piece.span.clone()].contains(&('.' as u32))
        })
    };
    vec![
        line.spaces_before_signs(),
        line.late_marks(),
        line.spaces_after_marks(is_name),
        line.sara_aa_as_am(),
        line.spaced_letters(),
    ]
}

/// Whether letters of this class stand above or below their consonant.
fn is_mark(class: Class) -> bool {
    use Class::*;
    matches!(class, Unfinished | VowelI | Vowel | Short | Tone | Silencer)
}

fn is_vowel_mark(class: Class) -> bool {
    matches!(class, Class::Unfinished | Class::VowelI | Class::Vowel)
}

fn opens_cluster(class: Class) -> bool {
    matches!(class, Class::Consonant | Class::Lead | Class::LeadE)
}

#[derive(Clone, Copy)]
struct Line<'a>(&'a [u32]);

impl Line<'_> {
    /// Returns the standard letter at an offset, which may have wrapped below zero.
    fn at(self, index: usize) -> u32 {
        letter(at(self.0, index))
    }

    fn class(self, index: usize) -> Class {
        class(self.at(index))
    }

    fn places(self, c: u32) -> impl Iterator<Item = usize> {
        (1..self.0.len()).filter(move |&index| self.0[index] == c)
    }

    /// Finds spaces before a mark, as in ที ่, and spaces left by the circle of ำ, as in ท างาน.
    fn spaces_before_signs(self) -> Damage {
        const CIRCLE: f32 = 3.0;
        let sure = Damage::CERTAIN;
        let mut sites = Vec::new();
        for space in strays(self.0) {
            sites.push(Site::of_space(self.0, space, sure));
            if (self.class(space + 1), self.at(space + 2)) == (Class::Tone, SARA_AA) {
                sites.push(Site::new(space..space + 3, [self.0[space + 1], SARA_AM], sure));
            }
        }
        for space in self.places(SPACE).filter(|&space| self.at(space + 1) == SARA_AA) {
            let is_spelled_out =
                [space.wrapping_sub(2), space + 2].map(|i| self.at(i)) == [SPACE; 2];
            if matches!(self.class(space - 1), Class::Consonant | Class::Tone) && !is_spelled_out {
                sites.push(Site::of_space(self.0, space, sure));
                sites.push(Site::new(space..space + 2, [SARA_AM], sure + CIRCLE));
            }
        }
        Damage { sites, odds: sure }
    }

    /// Finds marks that come one letter late because they have no width: แลว้ for แล้ว.
    fn late_marks(self) -> Damage {
        /// The log-odds of a site, indexed by whether its mark is one that seldom moves.
        const MOVED: [f32; 2] = [-1.5, -5.0];
        /// The evidence for damage from a mark that is not on a consonant. `SOUND` is the evidence
        /// against it from each mark that may be in the right position.
        const ASTRAY: f32 = 5.0;
        const SOUND: f32 = 0.3;
        let (mut sites, mut odds, mut doubt) = (Vec::new(), PRIOR, 0.0);
        for next in (1..self.0.len()).filter(|&next| is_mark(self.class(next + 1))) {
            let [before, own, mark] = [next - 1, next, next + 1].map(|index| self.class(index));
            if !opens_cluster(own) && own != Class::LongA {
                continue;
            }
            doubt += SOUND;
            if before == Class::Consonant || is_vowel_mark(before) && !is_vowel_mark(mark) {
                odds += if own == Class::Consonant { 0.0 } else { ASTRAY };
                let is_seldom = matches!(self.at(next + 1), 0x0E34..=0x0E38 | 0x0E47);
                for end in (next + 2..next + 4).take_while(|&end| is_mark(self.class(end - 1))) {
                    let meant = self.0[next + 1..end].iter().copied().chain([self.0[next]]);
                    sites.push(Site::new(next..end, meant, MOVED[usize::from(is_seldom)]));
                }
            }
        }
        Damage { sites, odds: odds - doubt.min(MOST_DOUBT) }
    }

    /// Finds the gaps left by marks that the font has shifted, as in เป็ น. Fonts usually shift a
    /// mark that is on a tall letter or on another mark.
    fn spaces_after_marks(self, is_name: impl Fn(usize) -> bool) -> Damage {
        const ELSEWHERE: f32 = -7.0;
        const SOUND: f32 = 1.5;
        /// This is the commonest damage, and often does not split a word.
        const USUAL: f32 = PRIOR + 1.0;
        /// ที่ usually attaches to the next word. The tables miss that, since it often precedes a
        /// number.
        const RELATIVE: [u32; 3] = ['ท' as u32, 'ี' as u32, '่' as u32];
        const LEANS: f32 = 4.5;
        let is_shifted = |mark: usize| {
            let below = mark.wrapping_sub(1);
            matches!(self.at(below), 0x0E1B | 0x0E1D | 0x0E1F)
                || matches!(self.at(below), 0x0E34..=0x0E37) && self.class(mark) == Class::Tone
        };
        let goes_on = |index: usize| opens_cluster(self.class(index)) || self.at(index) == SARA_AA;
        let marks = (0..self.0.len()).filter(|&mark| is_mark(self.class(mark)));
        let sound = marks.filter(|&mark| is_shifted(mark) && goes_on(mark + 1)).count() as f32;
        let spaces =
            || self.places(SPACE).filter(|&at| is_mark(self.class(at - 1)) && goes_on(at + 1));
        let gaps = spaces().filter(|&space| is_shifted(space - 1)).count() as f32;
        let share = (gaps / (gaps + sound)).ln();
        let site = |space: usize| {
            let leans = self.0[..space].ends_with(&RELATIVE) && !is_name(space + 1);
            let odds = if is_shifted(space - 1) { share } else { ELSEWHERE };
            Site::of_space(self.0, space, odds + if leans { LEANS } else { 0.0 })
        };
        Damage {
            sites: spaces().map(site).collect(),
            odds: USUAL - (SOUND * sound).min(MOST_DOUBT),
        }
    }

    /// Finds ำ in place of า, as in กำร for การ, where the font maps one glyph to both. A genuine ำ
    /// may still have its circle or a space before it.
    fn sara_aa_as_am(self) -> Damage {
        const SOUND: f32 = 4.0;
        let is_plain =
            |&at: &usize| self.0[at - 1] != SPACE && self.class(at - 1) != Class::Doubtful;
        let sites = self.places(SARA_AM).filter(is_plain);
        let doubt = SOUND * self.places(SARA_AA).count() as f32;
        Damage {
            sites: sites.map(|at| Site::new(at..at + 1, [SARA_AA], 0.0)).collect(),
            odds: PRIOR - doubt.min(3.0 * MOST_DOUBT),
        }
    }

    /// Finds runs of spaced-out letters, as in ก า ร. One must be a vowel, or they may be a list.
    fn spaced_letters(self) -> Damage {
        const FEWEST: usize = 3;
        const JOINED: f32 = 1.0;
        let (mut sites, mut start, mut row, mut has_vowel) = (Vec::new(), 0, Vec::new(), false);
        for chunk in self.0.split(|&c| c == SPACE).chain([&[][..]]) {
            let classes = || (start..start + chunk.len()).map(|index| self.class(index));
            let wide = || classes().filter(|&class| !is_mark(class));
            let is_single = (1..=4).contains(&chunk.len())
                && classes().all(|class| class != Class::Other)
                && (wide().count() == 1
                    || wide().count() == 2 && wide().any(|c| c != Class::Consonant));
            if is_single {
                has_vowel |= wide().all(|class| class != Class::Consonant);
                row.push(start);
            } else {
                if has_vowel && row.len() >= FEWEST {
                    sites.extend(row[1..].iter().map(|&at| Site::of_space(self.0, at - 1, JOINED)));
                }
                row.clear();
                has_vowel = false;
            }
            start += chunk.len() + 1;
        }
        Damage { sites, odds: PRIOR }
    }
}
