//! Gives Vietnamese syllables that were typed without accents their likeliest ones.
//!
//! Many right syllables have no accent, so the first question is whether any were lost. Each bare
//! form has a *doubt*: thich is nearly always thích without its accent, while anh is mostly anh.

use super::formation::opens_sentence;
use crate::line::Line;
use crate::ngrams::{Choice, Ngrams, SCALE};
use crate::text::Unit;
use crate::text::vietnamese::{self, shape};

// These were chosen on held-out text with all, some and none of its accents.
const NAT: i32 = SCALE as i32;
/// What a foreign word says against accents being lost around it.
const FOREIGN: i32 = 3 * NAT;
/// The doubt from which a run of bare syllables among accented ones has lost its accents.
const ENOUGH_DOUBT: i32 = 6 * NAT;
/// What a change costs in a line that shows no sign of lost accents. Each doubtful run lowers it.
const CAUTION: i32 = 12 * NAT;

fn doubt(ngrams: &Ngrams, unit: &Unit) -> i32 {
    let token = ngrams.token(ngrams.id(unit));
    // Two letters are as likely to be the shorthand of chat.
    let is_foreign = unit.shape == shape::FOREIGN_LOWER && unit.end - unit.start > 2;
    if token.others > 0 { token.doubt.into() } else { -FOREIGN * i32::from(is_foreign) }
}

/// Gives the units the keys of their accented forms, and says whether any changed. Unless it is
/// `thorough`, it skips a line in which no run of syllables looks bare.
pub fn restore(ngrams: &Ngrams, line: &mut Line, thorough: bool) -> bool {
    let (mut doubtful, mut start) = (Vec::new(), 0);
    for run in line.units.split(|unit| vietnamese::has_accent(unit.key)) {
        let enough = if run.len() == line.units.len() { 0 } else { ENOUGH_DOUBT };
        if run.iter().map(|unit| doubt(ngrams, unit)).sum::<i32>() > enough {
            doubtful.push(start..start + run.len());
        }
        start += run.len() + 1;
    }
    if doubtful.is_empty() && !thorough {
        return false;
    }

    let caution = (CAUTION >> doubtful.len().min(4)) as i8;
    let has_case = line.units.iter().any(|unit| unit.shape == shape::LOWER);
    let choice = |(index, unit): (usize, &Unit)| {
        let is_code = has_case && matches!(unit.shape, shape::CAPITALS | shape::ACRONYM);
        let is_inside = index > 1 && !opens_sentence(line, index);
        Choice {
            id: ngrams.id(unit),
            change: (!is_code).then_some(caution),
            is_name: has_case && is_inside && vietnamese::is_capitalised(unit),
        }
    };
    let mut choices: Vec<_> = line.units.iter().enumerate().map(choice).collect();
    for run in doubtful {
        choices[run].iter_mut().for_each(|choice| choice.change = choice.change.map(|_| 0));
    }

    let (lattice, mut has_changed) = (ngrams.lattice(&choices), false);
    for ((unit, choice), arc) in line.units.iter_mut().zip(&choices).zip(lattice.best_path()) {
        if arc.label != choice.id {
            vietnamese::respell(unit, ngrams.token(arc.label).key);
            has_changed = true;
        }
    }
    vietnamese::mark_headlines(&mut line.units);
    has_changed
}
