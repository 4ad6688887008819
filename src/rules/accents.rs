//! Gives Vietnamese syllables that were typed without accents their likeliest ones.

use super::formation::opens_sentence;
use crate::line::Line;
use crate::ngrams::{Ngrams, SCALE};
use crate::text::vietnamese::{self, shape};

const NAT: i32 = SCALE as i32;
/// What a foreign word says against accents being lost around it.
const FOREIGN: i32 = 3 * NAT;
/// The doubt from which a run of bare syllables among accented ones has lost its accents.
const ENOUGH_DOUBT: i32 = 6 * NAT;
/// What a change costs where nothing else suggests that accents are lost.
const CAUTION: i32 = 9 * NAT;

/// Gives the units the keys of their accented forms, and says whether any changed. Unless it is
/// `thorough`, it skips a line in which no run of syllables looks bare.
pub fn restore(ngrams: &Ngrams, line: &mut Line, thorough: bool) -> bool {
    let mut costs = Vec::new();
    let runs = line.units.split(|unit| vietnamese::has_accent(unit.key));
    let mut start = 0;
    for run in runs {
        let doubt = |unit| match ngrams.token(ngrams.id(unit)) {
            token if token.readings > 0 => i32::from(token.doubt),
            _ => {
                -FOREIGN
                    * i32::from(unit.shape == shape::FOREIGN_LOWER && unit.end - unit.start > 2)
            }
        };
        let enough = if run.len() == line.units.len() { 0 } else { ENOUGH_DOUBT };
        if run.iter().map(doubt).sum::<i32>() > enough {
            costs.resize(line.units.len(), CAUTION);
            costs[start..start + run.len()].fill(0);
        }
        start += run.len() + 1;
    }
    if costs.is_empty() && !thorough {
        return false;
    }
    costs.resize(line.units.len(), CAUTION);

    let is_shouted = !line.units.iter().any(|unit| unit.shape == shape::LOWER);
    let mut choices = Vec::new();
    let mut ends = vec![0];
    for (index, unit) in line.units.iter().enumerate() {
        let own = ngrams.id(unit);
        let is_code = !is_shouted && matches!(unit.shape, shape::CAPITALS | shape::ACRONYM);
        let is_name = vietnamese::is_capitalised(unit) && !opens_sentence(line, index) && index > 1;
        let gain = |id| {
            i32::from(is_name) * i32::from(ngrams.token(id).capital)
                - i32::from(id != own) * costs[index]
        };
        match ngrams.readings(own) {
            readings if readings.is_empty() || is_code => choices.push((own, 0)),
            readings => choices.extend(readings.iter().map(|&id| (id, gain(id)))),
        }
        ends.push(choices.len());
    }
    let lattice = ngrams.lattice(ends.windows(2).map(|ends| &choices[ends[0]..ends[1]]));
    let mut has_changed = false;
    for ((unit, arc), &first) in line.units.iter_mut().zip(lattice.best_path()).zip(&ends) {
        if arc.label != choices[first].0 {
            vietnamese::respell(unit, ngrams.token(arc.label).key);
            has_changed = true;
        }
    }
    has_changed
}
