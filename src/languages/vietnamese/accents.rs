//! Restores the likeliest accents to Vietnamese syllables that were typed without them.
//!
//! Many correct syllables have no accent, so the first question is whether any were lost. Each bare
//! form has a score for that, its *doubt*: the log of how much likelier it is in text that has lost
//! its accents. It is high for thich, which is nearly always thích, and low for anh.

use std::ops::Range;

use super::formation::opens_sentence;
use super::shape::{self, is_capitalised};
use super::{scan, spelling};
use crate::lexicon::{Lexicon, cost};
use crate::line::Line;
use crate::ngrams::{Choice, Ngrams, SCALE};
use crate::text::{Kind, Unit, key};

// These values were tuned by inspecting the output on text with all, some and none of its accents.
const NAT: i32 = SCALE as i32;
/// How much each foreign word lowers the doubt of its run.
const FOREIGN: i32 = NAT;
/// The doubt above which a run of bare syllables among accented ones counts as having lost accents.
const ENOUGH_DOUBT: i32 = 6 * NAT;
/// The cost of a change in a line with no evidence of lost accents. Each doubtful run lowers it.
const CAUTION: i32 = 12 * NAT;
/// How many units of context on each side of the doubtful runs are included in the search.
const CONTEXT: usize = 8;

/// A word without accents.
#[derive(Clone, Copy, Default)]
struct Bare {
    index: u32,
    /// The number of accented words before this one, which is the same for all words of a run.
    accented: u32,
    id: u16,
}

/// Sums the doubt of a run of words without accents. Beside a foreign word, "the" and "to" may be
/// English, so such words then add nothing.
fn doubt(ngrams: &Ngrams, units: &[Unit], run: &[Bare]) -> i32 {
    let (mut all, mut english, mut foreign) = (0, 0, 0);
    for word in run {
        let (unit, token) = (&units[word.index as usize], ngrams.token(word.id));
        let doubt = i32::from(token.others > 0) * i32::from(token.doubt);
        all += doubt;
        english += i32::from(token.is_english > 0) * doubt;
        foreign += i32::from((token.others == 0) & (unit.shape == shape::FOREIGN_LOWER));
    }
    if foreign == 0 { all } else { all - english - foreign * FOREIGN }
}

/// Finds the runs of units that seem to have lost their accents.
fn doubtful_runs(ngrams: &Ngrams, units: &[Unit]) -> Vec<Range<usize>> {
    // This loop runs on every line, so it is written without branches.
    let (mut bare, mut count, mut accented) = (vec![Bare::default(); units.len()], 0, 0);
    for (index, unit) in (0u32..).zip(units) {
        let has_accent = spelling::has_accent(unit.key);
        bare[count] = Bare { index, accented, id: 0 };
        count += usize::from(!has_accent & (unit.kind == Kind::Word));
        accented += u32::from(has_accent);
    }
    bare.truncate(count);
    bare.iter().for_each(|word| ngrams.prefetch(&units[word.index as usize]));
    bare.iter_mut().for_each(|word| word.id = ngrams.id(&units[word.index as usize]));
    let enough = if accented == 0 { 0 } else { ENOUGH_DOUBT };
    bare.chunk_by(|a, b| a.accented == b.accented)
        .filter(|run| doubt(ngrams, units, run) > enough)
        .map(|run| run[0].index as usize..run[run.len() - 1].index as usize + 1)
        .collect()
}

/// Whether a unit directly follows a word-initial dot, as in .com.
fn is_ending(units: &[Unit], index: usize) -> bool {
    let [.., before, dot, unit] = &units[..=index] else { return false };
    dot.key == key::of_sign('.'.into(), false)
        && dot.end == unit.start
        && (index == 2 || before.end < dot.start)
}

/// Turns a word unit into the syllable with this key.
fn respell(unit: &mut Unit, key: u64) {
    unit.key = key;
    if (shape::FOREIGN_LOWER..=shape::ACRONYM).contains(&unit.shape) {
        unit.shape -= shape::FOREIGN_LOWER - shape::LOWER;
    }
}

/// Gives the units the keys of their accented variants, and returns whether any changed. Unless
/// `thorough` is set, it searches only around the runs that seem to have lost their accents.
pub fn restore(ngrams: &Ngrams, line: &mut Line, thorough: bool) -> bool {
    if ngrams.is_empty() {
        return false;
    }
    let (doubtful, count) = (doubtful_runs(ngrams, &line.units), line.units.len());
    let searched = match (doubtful.first(), doubtful.last()) {
        _ if thorough => 0..count,
        (Some(first), Some(last)) => {
            first.start.saturating_sub(CONTEXT)..count.min(last.end + CONTEXT)
        }
        _ => return false,
    };
    let mut costs = vec![(CAUTION >> doubtful.len().min(4)) as i8; count];
    doubtful.into_iter().for_each(|run| costs[run].fill(0));
    let has_case = line.units.iter().any(|unit| unit.shape == shape::LOWER);
    let choice = |index: usize| {
        let unit = &line.units[index];
        let is_code = has_case && matches!(unit.shape, shape::CAPITALS | shape::ACRONYM);
        let is_inside = index > 1 && !opens_sentence(line, index);
        Choice {
            id: ngrams.id(unit),
            change: (!is_code && !is_ending(&line.units, index)).then_some(costs[index]),
            is_name: has_case && is_inside && is_capitalised(unit),
        }
    };
    let choices: Vec<_> = searched.clone().map(choice).collect();

    let (lattice, mut has_changed) = (ngrams.lattice(&choices), false);
    let units = line.units[searched].iter_mut();
    for ((unit, choice), arc) in units.zip(&choices).zip(lattice.best_path()) {
        if arc.label != choice.id {
            respell(unit, ngrams.token(arc.label).key);
            has_changed = true;
        }
    }
    scan::mark_headlines(&mut line.units);
    has_changed
}

/// Whether a word without its accents could be mistaken for another. Most compounds could not.
pub fn may_be_mistaken(lexicon: &Lexicon, ngrams: &Ngrams, word: &[Unit]) -> bool {
    let id = |key: u64| lexicon.alphabet.get(key) as u16;
    let ids: Vec<_> = word.iter().map(|unit| id(unit.key)).collect();
    if word.len() < 2 || ngrams.is_empty() || lexicon.word(&ids).is_none() {
        return true;
    }
    let variants = |unit: &Unit| {
        let own = ngrams.id(unit);
        let bare = own.wrapping_sub(ngrams.token(own).place.into());
        let places = 0..=ngrams.token(bare).others.into();
        places.map(|place| id(ngrams.token(bare.wrapping_add(place)).key)).collect::<Vec<_>>()
    };
    let [first, second] = word else { return false };
    let (firsts, seconds) = (variants(first), variants(second));
    let mut pairs = firsts.iter().flat_map(|&a| seconds.iter().map(move |&b| [a, b]));
    pairs.any(|pair| {
        *ids != pair && lexicon.word(&pair).is_some_and(|twin| twin.cost <= cost::IN_USE)
    })
}
