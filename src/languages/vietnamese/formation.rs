//! Vietnamese word formation, after Dinh Dien, Hoang Kiem and Nguyen Van Toan: names,
//! reduplicatives and derived words. Numbers and dates are single units already.

use std::ops::Range;

use super::shape::{self, is_capitalised};
use crate::languages::proposal::{Proposal, Rule, Stem};
use crate::lexicon::{Lexicon, UnitTraits, role};
use crate::line::Line;
use crate::support::prefetch::prefetch;

/// The rules that propose Vietnamese words.
pub mod rule {
    use super::Rule;

    /// A run of capitalised syllables inside a sentence.
    pub const NAME: Rule = Rule::new(3);
    /// A capitalised run at the start of a sentence, where the first capital is no evidence.
    pub const OPENING_NAME: Rule = Rule::new(4);
    /// A capitalised run at the start of a sentence, without its first syllable.
    pub const NAME_AFTER_OPENING: Rule = Rule::new(5);
    /// A family name and the names after it.
    pub const PERSON: Rule = Rule::new(6);
    /// A syllable said twice: xanh xanh.
    pub const REPETITION: Rule = Rule::new(7);
    /// Two syllables with the same onset: chúm chím.
    pub const ALLITERATION: Rule = Rule::new(8);
    /// Two syllables with the same rhyme: lèo tèo.
    pub const RHYME: Rule = Rule::new(9);
    /// A prefix and a known word: phó chủ tịch.
    pub const PREFIXED: Rule = Rule::new(10);
    /// A known word and a suffix: hiện đại hóa.
    pub const SUFFIXED: Rule = Rule::new(11);
}

/// The longest name, in syllables.
const MAX_NAME: usize = 7;
/// The longest personal name: a family name of up to two syllables, and a given name of up to two.
const MAX_PERSON: usize = 4;

/// Whether a syllable is capitalised only because it starts a sentence. This is never assumed of a
/// foreign word.
pub fn opens_sentence(line: &Line, unit: usize) -> bool {
    line.units[unit].shape == shape::TITLE
        && (unit == 1 || line.units[unit - 1].shape == shape::STOP)
}

/// Proposes the names, reduplicatives and derived words of a line.
pub fn propose(lexicon: &Lexicon, line: &Line, propose: &mut dyn FnMut(Proposal)) {
    let units = &line.units;
    line.ids.iter().for_each(|&id| prefetch(lexicon.traits, id.into()));
    let mut before = UnitTraits::default();
    for (index, unit) in units.iter().enumerate().skip(1) {
        let traits = lexicon.traits_of(line.ids[index]);
        // `&` makes each test a single branch that is seldom taken. The separate branches of `&&`
        // would be mispredicted.
        if is_capitalised(unit) & (unit.hard | !is_capitalised(&units[index - 1])) {
            names(lexicon, line, index, propose);
        }
        let shares_a_part = (before.onset == traits.onset) | (before.rhyme == traits.rhyme);
        if (unit.shape == shape::LOWER) & !unit.hard & shares_a_part
            && let Some(rule) = reduplication(before, traits)
        {
            propose(Proposal { start: index - 1, end: index + 1, rule, stem: None });
        }
        if traits.roles & (role::PREFIX | role::SUFFIX) != 0 {
            derivations(lexicon, line, index, traits.roles, propose);
        }
        before = traits;
    }
}

fn names(lexicon: &Lexicon, line: &Line, first: usize, propose: &mut dyn FnMut(Proposal)) {
    let rest = line.units[first + 1..].iter().take(MAX_NAME);
    let end = first + 1 + rest.take_while(|unit| is_capitalised(unit) && !unit.hard).count();
    if end - first > MAX_NAME {
        return;
    }
    let joint = (first + 1..end).rfind(|&at| parts_two_names(lexicon, line, first..at, end));
    if let Some(joint) = joint {
        name(lexicon, line, first..joint, propose);
    }
    name(lexicon, line, joint.unwrap_or(first)..end, propose);
}

fn is_family_name(lexicon: &Lexicon, line: &Line, unit: usize) -> bool {
    lexicon.traits_of(line.ids[unit]).roles & role::FAMILY_NAME != 0
}

/// Whether a capitalised run is a country or a firm (`head`) and then a person: Nga Viktor Petrov.
fn parts_two_names(lexicon: &Lexicon, line: &Line, head: Range<usize>, end: usize) -> bool {
    let is_foreign = |unit: usize| line.units[unit].shape == shape::FOREIGN_TITLE;
    // Mỹ Linh and Apple Watch are one name each, and Mỹ Obama is two.
    let is_person = match (is_foreign(head.start), is_foreign(head.end)) {
        (false, true) => true,
        (true, _) => end - head.end > 1,
        _ => end - head.end > 1 && head.len() > 1 && !is_family_name(lexicon, line, head.start),
    };
    is_person
        && !line.is_known(head.start..end)
        && line.is_known(head.clone())
        && lexicon.word(&line.ids[head]).is_some_and(|word| word.roles & role::STANDALONE != 0)
}

fn name(lexicon: &Lexicon, line: &Line, units: Range<usize>, propose: &mut dyn FnMut(Proposal)) {
    let Range { start: first, end } = units;
    let mut offer = |start, rule| propose(Proposal { start, end, rule, stem: None });
    let opens = opens_sentence(line, first);
    offer(first, if opens { rule::OPENING_NAME } else { rule::NAME });
    if opens && first + 1 < end {
        offer(first + 1, rule::NAME_AFTER_OPENING);
    }
    let is_family = |unit: &usize| is_family_name(lexicon, line, *unit);
    if let Some(start) = (first.max(end.saturating_sub(MAX_PERSON))..end - 1).find(is_family) {
        offer(start, rule::PERSON);
    }
}

/// Returns the rule by which two syllables form a reduplicative, if any. They must share an onset
/// or a rhyme, and their tones must be in the same register.
#[inline]
pub fn reduplication(first: UnitTraits, second: UnitTraits) -> Option<Rule> {
    // Level, acute and hook are high; grave, tilde and dot are low.
    let is_high = |tone: u8| 0b001101 >> (tone & 7) & 1;
    let (onset, rhyme) = (first.onset == second.onset, first.rhyme == second.rhyme);
    if !((onset | rhyme) & (first.rhyme != 0) & (is_high(first.tone) == is_high(second.tone))) {
        return None;
    }
    match (onset, rhyme) {
        (true, true) => Some(rule::REPETITION),
        (true, false) => Some(rule::ALLITERATION),
        _ => (first.tone == second.tone).then_some(rule::RHYME),
    }
}

fn derivations(
    lexicon: &Lexicon,
    line: &Line,
    affix: usize,
    roles: u8,
    propose: &mut dyn FnMut(Proposal),
) {
    let mut offer = |stem: Range<usize>, rule| {
        let (start, end) = (stem.start.min(affix), stem.end.max(affix + 1));
        if end <= line.reach(start) && line.is_known(stem.clone()) {
            let stem =
                lexicon.entry(&line.ids[stem.clone()]).map(|entry| Stem { entry, len: stem.len() });
            propose(Proposal { start, end, rule, stem });
        }
    };
    for len in 1..=2 {
        if roles & role::PREFIX != 0 {
            offer(affix + 1..affix + 1 + len, rule::PREFIXED);
        }
        if roles & role::SUFFIX != 0 && affix > len {
            offer(affix - len..affix, rule::SUFFIXED);
        }
    }
}
