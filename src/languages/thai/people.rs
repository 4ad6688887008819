//! Proposes the names that follow a title. Names are often made of common words, as ชิดชอบ is, and
//! only their position shows that each is one word.

use std::ops::Range;

use super::shape;
use crate::languages::proposal::{Proposal, Rule};
use crate::line::Line;
use crate::text::{Kind, Unit};

/// The maximum length of a given name or a family name, in units.
const MAX_NAME: usize = 12;

/// The rules for a given name and for the family name after it. Each kind of title has its own.
type Rules = (Rule, Option<Rule>);
/// The civil titles นาย, นาง and นางสาว.
const CIVIL: Rules = (Rule::new(3), Some(Rule::new(4)));
/// คุณ, which is also "you", and a longer word that starts with a civil title, such as นายแพทย์.
const DOUBTFUL: Rules = (Rule::new(5), Some(Rule::new(6)));
/// An abbreviation, as ranks are written: พ.ต.อ., ดร.
const RANK: Rules = (Rule::new(7), Some(Rule::new(8)));
/// An abbreviation followed by a space, which may also be a month or an agency.
const SPACED_RANK: Rules = (Rule::new(9), Some(Rule::new(10)));
/// One letter and a dot, as before the place names in an address: ต., อ., จ.
const INITIAL: Rules = (Rule::new(11), None);

/// The keys of the clusters in titles. A cluster's key is the low bytes of its letters.
const NA: u64 = 0x1932;
const SA: u64 = 0x2A32;
const KHU: u64 = 0x0438;
const YO: u64 = 0x22;
const NGO: u64 = 0x07;
const WO: u64 = 0x27;
const NO: u64 = 0x13;

pub fn propose(line: &Line, propose: &mut dyn FnMut(Proposal)) {
    let units = &line.units;
    for (first, unit) in units.iter().enumerate() {
        // `|` makes this a single branch that is seldom taken.
        if !((unit.key == NA) | (unit.key == KHU) | (unit.shape == shape::DOT)) {
            continue;
        }
        let Some((end, (given, family))) = title(line, first) else { continue };
        let mut offer = |name: &Range<usize>, rule| {
            propose(Proposal { start: name.start, end: name.end, rule, stem: None });
        };
        let Some(name) = name_at(units, end + usize::from(is_space(units, end))) else { continue };
        offer(&name, given);
        if let Some(family) = family.filter(|_| is_space(units, name.end))
            && let Some(name) = name_at(units, name.end + 1)
        {
            offer(&name, family);
        }
    }
}

fn is_space(units: &[Unit], at: usize) -> bool {
    units.get(at).is_some_and(|unit| unit.kind == Kind::Space)
}

/// Returns the end and the rules of the title that contains unit `at`, if there is one.
fn title(line: &Line, at: usize) -> Option<(usize, Rules)> {
    let units = &line.units;
    // นายก is also a word, but is as often นาย followed by the first letter of a name.
    let longer = |end: usize| {
        let longest = line.known_ends(at).last()?;
        (longest > end + usize::from(line.is_lone_letter(end))).then_some(longest)
    };
    let civil = |end: usize| Some(longer(end).map_or((end, CIVIL), |end| (end, DOUBTFUL)));
    let key = |ahead: usize| units.get(at + ahead).map_or(0, |unit| unit.key);
    match [0, 1, 2, 3].map(key) {
        [NA, NGO, SA, WO] => civil(at + 4),
        [NA, YO | NGO, ..] => civil(at + 2),
        [KHU, NO, ..] => longer(at + 2).is_none().then_some((at + 2, DOUBTFUL)),
        _ if units[at].shape != shape::DOT || units[at].hard => None,
        _ if units[at - 1].hard => Some((at + 1, INITIAL)),
        _ => Some((at + 1, if is_space(units, at + 1) { SPACED_RANK } else { RANK })),
    }
}

/// Returns the clusters from `start` to the next hard boundary, if they could be a name.
fn name_at(units: &[Unit], start: usize) -> Option<Range<usize>> {
    let rest = units.get(start..)?;
    let length = 1 + rest.iter().skip(1).take(MAX_NAME).position(|unit| unit.hard)?;
    rest[..length].iter().all(|unit| unit.shape >= shape::LOOSE).then_some(start..start + length)
}
