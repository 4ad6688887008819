//! Splits compounds into their parts, for the size `fine`.
//!
//! A word may contain two known words by chance, as ตาราง contains ตา and ราง. So the lexicon
//! stores two shares for each word: of the longer words that begin with it, and of those that end
//! with it, the fraction whose remainder is also a real word. The product of the first part's and
//! the last part's share is their *productivity*. A compound is split only into parts that are
//! productive and also occur on their own. Each language sets its own threshold.

use std::ops::Range;

use crate::languages::Language;
use crate::languages::abilities::Compounds;
use crate::lattice::semi_markov::MAX_SPAN;
use crate::lexicon::{Lexicon, Word, cost, role};
use crate::line::{Line, Node};

/// The maximum number of common words that may precede a compound in a phrase that is split.
const MAX_LEADING_WORDS: usize = 2;
/// A word that occurs this often in the labelled corpora is certainly a real word.
const WELL_ATTESTED: u8 = 5;

struct Cutter<'a> {
    rules: &'a dyn Compounds,
    lexicon: &'a Lexicon<'a>,
    line: &'a Line,
}

impl Cutter<'_> {
    fn word(&self, units: Range<usize>) -> Option<&Word> {
        self.line.is_known(units.clone()).then(|| self.lexicon.word(&self.line.ids[units]))?
    }

    fn part(&self, units: Range<usize>) -> Option<&Word> {
        let word = self.line.is_real_word(units.clone()).then(|| self.word(units))?;
        word.filter(|word| word.cost <= cost::OCCURS)
    }

    /// Whether the units can be segmented into two or more real words. This rules out most words
    /// without a lexicon look-up. Bit `i` of `reached` is set if such words cover the first `i`
    /// units.
    fn is_divisible(&self, Range { start, end }: Range<usize>) -> bool {
        let mut reached = 1u32;
        for at in start..end {
            let mut words = u32::from(self.line.matches[at].known);
            words &= !u32::from(self.line.is_lone_letter(at));
            words &= !(u32::from(at == start) << (end - start - 1));
            reached |= (words * (reached >> (at - start) & 1)) << (at - start + 1);
        }
        reached >> (end - start) & 1 == 1
    }

    /// Returns the best unit index at which to split the units in two, if they are a compound.
    fn joint(&self, units: Range<usize>, depth: usize) -> Option<usize> {
        if !self.is_divisible(units.clone()) {
            return None;
        }
        let whole = self.word(units.clone());
        if whole.is_some_and(|word| word.roles & role::NAME != 0)
            || self.rules.is_indivisible(self.lexicon, self.line, units.clone())
        {
            return None;
        }
        let is_simple = whole.is_some_and(|word| word.roles & role::SIMPLE != 0);
        let strength = |at: usize| {
            let first = self.part(units.start..at)?;
            let Some(last) = self.part(at..units.end) else {
                let is_phrase = depth < MAX_LEADING_WORDS
                    && (!is_simple || first.seen >= WELL_ATTESTED)
                    && first.cost <= cost::COMMON
                    && self.joint(at..units.end, depth + 1).is_some();
                return is_phrase.then_some((0, at));
            };
            // Each share is out of 256.
            let product = u32::from(first.as_first) * u32::from(last.as_last);
            let least = self.rules.least_productivity(first, last, is_simple)?;
            (100 * product / (256 * 256) >= least).then_some((product, at))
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

/// Replaces each compound in `words` with its parts.
pub fn cut(language: &Language, lexicon: &Lexicon, line: &Line, words: &mut Vec<Node>) {
    for word in std::mem::take(words) {
        cut_word(language, lexicon, line, word, words);
    }
}

/// Appends the parts of a word, or the word itself. Names and the user's words stay whole.
pub fn cut_word(
    language: &Language,
    lexicon: &Lexicon,
    line: &Line,
    word: Node,
    parts: &mut Vec<Node>,
) {
    let (units, count) = (word.units(), parts.len());
    if let Some(rules) = language.compounds
        && (2..=MAX_SPAN).contains(&units.len())
        && !line.is_forced(&word)
    {
        // An elongation stays with the last part.
        let is_elongated = !line.is_known(units.clone());
        let repeats = line.units[units.start + 1..units.end]
            .iter()
            .rev()
            .take_while(|unit| is_elongated && unit.is_repeat());
        let cutter = Cutter { rules, lexicon, line };
        cutter.cut(units.start, units.end - repeats.count(), units.end, parts);
    }
    if parts.len() < count + 2 {
        parts.truncate(count);
        parts.push(word);
    }
}
