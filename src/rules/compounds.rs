//! The fine cut: compounds into the words that they are made of.
//!
//! Two known words side by side may be chance, as ตา and ราง are in ตาราง. So each word carries
//! how often the words that begin or end with it go on with another real word, and a cut needs
//! parts that are that productive and that also live on their own.

use std::ops::Range;

use crate::lattice::band::WIDTH;
use crate::lexicon::{Lexicon, Word};
use crate::line::{Line, Node};
use crate::text::vietnamese::shape;
use crate::text::{Lang, Unit, thai};

/// A part costs no more than this, in hundredths: it is about one word in three million.
const IN_USE: u16 = 1500;
/// A part lives on its own if it costs no more than this above the whole.
const ALONE: u16 = 50;
/// The least product of the two parts' shares of real compounds.
const JOINT: f32 = 0.14;

/// Whether a known word is fit to be part of a compound: in use, and more than a letter.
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
        let is_lone_letter = self.lang == Lang::Thai && self.line.is_lone_letter(units.start);
        self.word(units.clone()).filter(|word| is_real(word, units.len(), is_lone_letter))
    }

    /// Where the units are best cut in two, if they are a compound.
    fn joint(&self, units: Range<usize>, depth: usize) -> Option<usize> {
        let whole = self.word(units.clone());
        if whole.is_some_and(|word| word.is_name != 0) {
            return None;
        }
        let lives_alone = |part: &Word| whole.is_none_or(|whole| part.cost <= whole.cost.saturating_add(ALONE));
        let strength = |at: usize| {
            let (first, last) = (self.part(units.start..at), self.part(at..units.end));
            let is_phrase =
                |units: Range<usize>| depth < 2 && self.joint(units, depth + 1).is_some();
            let strength = match (first, last) {
                (Some(first), Some(last)) => {
                    let weight = if lives_alone(first) || lives_alone(last) { 1.0 } else { 0.5 };
                    weight * f32::from(first.as_first) * f32::from(last.as_last)
                }
                (Some(first), None) if lives_alone(first) && is_phrase(at..units.end) => {
                    f32::from(first.as_first) * 128.0
                }
                _ => 0.0,
            };
            (strength / 65536.0 >= JOINT).then_some(((strength as u32), at))
        };
        (units.start + 1..units.end).filter_map(strength).max().map(|best| best.1)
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
