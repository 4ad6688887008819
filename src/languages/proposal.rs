//! Words that no lexicon can list, such as names. A language proposes them by rule, and the search
//! decides whether to take them.

use crate::lattice::semi_markov::MAX_SPAN;

/// How many rules a model has weights for.
const RULES: usize = 12;
/// Proposals of this many units or more share a weight.
const LONG: usize = 5;

/// Why a span may be a word. Each language names its own rules.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rule {
    /// Where a model keeps its weights, so it must never change.
    number: u8,
    /// Whether the word is its stem written longer, and so starts from the stem's score.
    pub is_elongation: bool,
}

impl Rule {
    /// The size of a table with a weight for every `Proposal::index`.
    pub const WEIGHTS: usize = RULES * 2 * MAX_SPAN;

    /// A rule with a number that no other rule of its language has.
    pub const fn new(number: u8) -> Self {
        assert!((number as usize) < RULES, "a model has no weights for this rule");
        Self { number, is_elongation: false }
    }

    /// The same for a rule that proposes a known word written longer.
    pub const fn elongation(number: u8) -> Self {
        Self { is_elongation: true, ..Self::new(number) }
    }
}

/// The known word that a proposal is made from.
#[derive(Clone, Copy, Debug)]
pub struct Stem {
    /// Its entry.
    pub entry: u32,
    /// Its length in units.
    pub len: usize,
}

/// A span that a rule proposes.
#[derive(Clone, Copy, Debug)]
pub struct Proposal {
    /// Its first unit.
    pub start: usize,
    /// The unit after its last. At most `MAX_SPAN` lie between.
    pub end: usize,
    /// The rule.
    pub rule: Rule,
    /// For elongations and affixes.
    pub stem: Option<Stem>,
}

impl Proposal {
    /// Which weight it gets: by rule, by whether the span is a known word, and by length.
    pub fn index(&self, known: bool) -> usize {
        let length =
            if self.rule.is_elongation { 0 } else { (self.end - self.start).min(LONG) - 1 };
        (usize::from(self.rule.number) * 2 + usize::from(known)) * MAX_SPAN + length
    }
}
