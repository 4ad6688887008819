//! Words that no lexicon can list, such as names. A language proposes them by rule, and the search
//! decides whether to take them.

use crate::lattice::semi_markov::MAX_SPAN;

/// The number of rules that a model has weights for.
const RULES: usize = 12;
/// Proposals of this many units or more share a weight.
const LONG: usize = 5;

/// A reason why a span may be a word. Each language defines its own rules.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rule {
    /// Indexes the rule's weights in a model, so it must never change.
    number: u8,
    /// Whether the word is an elongation of its stem, and so starts from the stem's score.
    pub is_elongation: bool,
}

impl Rule {
    /// The size of a table with a weight for every `Proposal::index`.
    pub const WEIGHTS: usize = RULES * 2 * MAX_SPAN;

    /// Creates a rule. `number` must be unique within the language.
    pub const fn new(number: u8) -> Self {
        assert!((number as usize) < RULES, "a model has no weights for this rule");
        Self { number, is_elongation: false }
    }

    /// Like `new`, for a rule that proposes an elongation of a known word.
    pub const fn elongation(number: u8) -> Self {
        Self { is_elongation: true, ..Self::new(number) }
    }
}

/// The known word that a proposal is made from.
#[derive(Clone, Copy, Debug)]
pub struct Stem {
    /// The word's entry in the lexicon.
    pub entry: u32,
    /// The word's length in units.
    pub len: usize,
}

/// A span that a rule proposes.
#[derive(Clone, Copy, Debug)]
pub struct Proposal {
    /// The index of the first unit.
    pub start: usize,
    /// The index after the last unit. The span has at most `MAX_SPAN` units.
    pub end: usize,
    /// The rule that proposed the span.
    pub rule: Rule,
    /// The stem of an elongated or affixed word.
    pub stem: Option<Stem>,
}

impl Proposal {
    /// Returns the index of the proposal's weight, which depends on the rule, the length, and
    /// whether the span is a known word.
    pub fn index(&self, known: bool) -> usize {
        let length =
            if self.rule.is_elongation { 0 } else { (self.end - self.start).min(LONG) - 1 };
        (usize::from(self.rule.number) * 2 + usize::from(known)) * MAX_SPAN + length
    }
}
