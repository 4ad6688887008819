//! A correction, and how far a listed one is trusted.

use std::ops::Range;

/// The most candidates of one correction.
const MOST_CANDIDATES: usize = 5;

/// What is wrong with some text, from the safest to mend to the boldest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum CorrectionKind {
    /// Its encoding, or the order of its marks.
    Typing,
    /// A letter is repeated for effect.
    Elongation,
    /// It is spelled so on purpose.
    Slang,
    /// A typo that makes no word.
    NonWord,
    /// A typo that makes another word.
    RealWord,
}

impl CorrectionKind {
    /// What users call it.
    pub fn name(self) -> &'static str {
        ["typing", "elongation", "slang", "non-word", "real-word"][self as usize]
    }
}

/// Some text that may be wrong.
#[derive(Clone, Debug)]
pub struct Correction {
    /// Its pieces inside the speller, and its code points outside.
    pub range: Range<usize>,
    pub kind: CorrectionKind,
    /// What may be meant, best first, each with its score.
    pub candidates: Vec<(Vec<u32>, f32)>,
    /// The probability of the first candidate, among them all and the text as it stands.
    pub confidence: f32,
}

impl Correction {
    /// Ranks the candidates, of which there is at least one.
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

    /// A change that is beyond doubt.
    pub fn certain(range: Range<usize>, kind: CorrectionKind, meant: Vec<u32>) -> Self {
        Self { range, kind, candidates: vec![(meant, f32::INFINITY)], confidence: 1.0 }
    }
}

/// When a listed form stands for its standard word.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Trust {
    Always,
    /// In prose it may be a symbol, an abbreviation or a rare word.
    InChat,
    /// It is a word too, so its neighbours decide.
    InContext,
}

impl Trust {
    /// Each with its name in the tables.
    pub const ALL: [(Self, &str); 3] =
        [(Self::Always, "always"), (Self::InChat, "in chat"), (Self::InContext, "in context")];
}
