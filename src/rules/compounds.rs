//! The fine cut: compounds into the words that they are made of.
//!
//! Two known words side by side may be chance, as ตา and ราง are in ตาราง. So each word carries
//! how often the words that begin or end with it go on with another real word, and a cut needs
//! parts that are that productive and that also live on their own. A word that a source vouches
//! for as simple needs more of both.

use std::ops::Range;

use super::formation;
use crate::lattice::band::WIDTH;
use crate::lexicon::{Lexicon, Word, role};
use crate::line::{Line, Node};
use crate::text::vietnamese::shape;
use crate::text::{Lang, Unit, thai};

/// Costs, in hundredths: of a word that occurs at all, one in use, a common and a very common one.
const OCCURS: u16 = 1800;
const IN_USE: u16 = 1500;
const COMMON: u16 = 1190;
const VERY_COMMON: u16 = 850;

/// A word that the labelled corpora have this often is surely one.
const WELL_ATTESTED: u8 = 5;

/// Whether a known word vouches for a compound that it is part of: in use, and more than a letter.
pub fn is_real(word: &Word, ids: usize, is_lone_letter: bool) -> bool {
    word.cost <= IN_USE && !(ids == 1 && is_lone_letter)
}

struct Cutter<'a> {
    lang: Lang,
    lexicon: &'a Lexicon<'a>,
    line: &'a Line,
}

impl Cutter<'_> {
    fn word(&self, units: Range<usize>) -> Option<&Word> {
        self.line.is_known(units.clone()).then(|| self.lexicon.word(&self.line.ids[units]))?
    }

    fn part(&self, units: Range<usize>) -> Option<&Word> {
        let is_letter =
            self.lang == Lang::Thai && units.len() == 1 && self.line.is_lone_letter(units.start);
        self.word(units).filter(|word| word.cost <= OCCURS && !is_letter)
    }

    fn is_reduplicative(&self, units: &Range<usize>) -> bool {
        let traits = |unit: usize| self.lexicon.traits_of(self.line.ids[unit]);
        units.len() == 2
            && formation::reduplication(traits(units.start), traits(units.start + 1)).is_some()
    }

    /// Where the units are best cut in two, if they are a compound.
    fn joint(&self, units: Range<usize>, depth: usize) -> Option<usize> {
        let whole = self.word(units.clone());
        if whole.is_some_and(|word| word.roles & role::NAME != 0) || self.is_reduplicative(&units) {
            return None;
        }
        let is_simple = whole.is_some_and(|word| word.roles & role::SIMPLE != 0);
        let strength = |at: usize| {
            let first = self.part(units.start..at)?;
            let Some(last) = self.part(at..units.end) else {
                let is_phrase = depth < 2
                    && (!is_simple || first.seen >= WELL_ATTESTED)
                    && first.cost <= COMMON
                    && self.joint(at..units.end, depth + 1).is_some();
                return is_phrase.then_some((0, at));
            };
            let share = u32::from(first.as_first) * u32::from(last.as_last);
            ((100 * share) >> 16 >= self.least_share(first, last, is_simple)?)
                .then_some((share, at))
        };
        (units.start + 1..units.end).filter_map(strength).max().map(|best| best.1)
    }

    /// The least product of the parts' shares of real compounds, in percent, that is no chance.
    fn least_share(&self, first: &Word, last: &Word, is_simple: bool) -> Option<u32> {
        let are_common = first.cost.max(last.cost) <= COMMON;
        match self.lang {
            // Nearly any syllable is productive, even in a loan such as cà phê.
            Lang::Vietnamese => (are_common && !is_simple).then_some(14),
            Lang::Thai if !is_simple => Some(2),
            Lang::Thai if are_common && first.seen.min(last.seen) > 0 => {
                Some(if first.cost.max(last.cost) <= VERY_COMMON { 8 } else { 14 })
            }
            Lang::Thai => (first.cost.min(last.cost) <= VERY_COMMON).then_some(18),
        }
    }

    fn cut(&self, start: usize, stem_end: usize, end: usize, parts: &mut Vec<Node>) {
        match self.joint(start..stem_end, 0) {
            Some(at) => {
                self.cut(start, at, at, parts);
                self.cut(at, stem_end, end, parts);
            }
            None => parts.push(Node::new(start, end)),
        }
    }
}

/// Cuts the compounds among the words. Names and the user's words stay whole.
pub fn cut(lang: Lang, lexicon: &Lexicon, line: &Line, words: &mut Vec<Node>) {
    let cutter = Cutter { lang, lexicon, line };
    let is_name = |units: &[Unit]| {
        lang == Lang::Vietnamese
            && units[1..].iter().any(|unit| !matches!(unit.shape, shape::LOWER | shape::CAPITALS))
    };
    for word in std::mem::take(words) {
        let (units, count) = (word.units(), words.len());
        if (2..=WIDTH).contains(&units.len())
            && !is_name(&line.units[units.clone()])
            && !line.is_pinned(&word)
        {
            // An elongation stays with the last part.
            let is_elongated = lang == Lang::Thai && !line.is_known(units.clone());
            let repeats = line.units[units.start + 1..units.end]
                .iter()
                .rev()
                .take_while(|unit| is_elongated && unit.shape == thai::shape::REPEAT);
            cutter.cut(units.start, units.end - repeats.count(), units.end, words);
        }
        if words.len() < count + 2 {
            words.truncate(count);
            words.push(word);
        }
    }
}
