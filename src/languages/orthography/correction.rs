//! Corrections, and the trust levels of listed forms.

use std::ops::Range;

/// The maximum number of candidates in a correction.
const MOST_CANDIDATES: usize = 5;

/// The kind of error in a span of text, ordered from the safest to correct to the riskiest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum CorrectionKind {
    /// Wrong encoding, or marks typed in the wrong order.
    Typing,
    /// A letter is repeated for effect.
    Elongation,
    /// A deliberately non-standard spelling.
    Slang,
    /// A typo whose result is not a word.
    NonWord,
    /// A typo whose result is another word.
    RealWord,
}

impl CorrectionKind {
    /// Returns the name that users see for this kind.
    pub fn name(self) -> &'static str {
        ["typing", "elongation", "slang", "non-word", "real-word"][self as usize]
    }
}

/// A span of text that may be wrong, with its candidate replacements.
#[derive(Clone, Debug)]
pub struct Correction {
    /// The span: piece indices inside the speller, and code point offsets outside it.
    pub range: Range<usize>,
    pub kind: CorrectionKind,
    /// The candidate replacements with their scores, best first.
    pub candidates: Vec<(Vec<u32>, f32)>,
    /// The probability of the first candidate, among all candidates and the unchanged text.
    pub confidence: f32,
}

impl Correction {
    /// Creates a correction and ranks its candidates, of which there must be at least one.
    pub fn new(
        range: Range<usize>,
        kind: CorrectionKind,
        mut candidates: Vec<(Vec<u32>, f32)>,
    ) -> Self {
        candidates.sort_by(|a, b| b.1.total_cmp(&a.1));
        let best = candidates[0].1;
        let all = (-best).exp() + candidates.iter().map(|one| (one.1 - best).exp()).sum::<f32>();
        candidates.truncate(MOST_CANDIDATES);
        Self { range, kind, candidates, confidence: all.recip() }
    }

    /// Creates a correction with one candidate and a confidence of 1.
    pub fn certain(range: Range<usize>, kind: CorrectionKind, meant: Vec<u32>) -> Self {
        Self { range, kind, candidates: vec![(meant, f32::INFINITY)], confidence: 1.0 }
    }
}

/// The condition under which a listed form stands for its standard word.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Trust {
    Always,
    /// Only in chat, since in prose the form may be a symbol, an abbreviation or a rare word.
    InChat,
    /// The form is also a word, so the neighbouring words decide.
    InContext,
}

impl Trust {
    /// Every level, with its name in the tables.
    pub const ALL: [(Self, &str); 3] =
        [(Self::Always, "always"), (Self::InChat, "in chat"), (Self::InContext, "in context")];
}
