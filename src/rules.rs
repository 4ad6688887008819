//! Words that no lexicon can list, proposed by rule. The search decides whether to take them.
//! [`accents`] and [`loans`] instead prepare a Vietnamese line before any method searches it.

pub mod accents;
pub mod compounds;
pub mod elongation;
pub mod formation;
pub mod loans;

use crate::lattice::band::WIDTH;
use crate::lexicon::Lexicon;
use crate::line::Line;
use crate::text::Lang;

/// Why a span may be a word.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rule {
    /// A known Thai word with its last letter once more.
    Doubled,
    /// The same with more repeats, or with a letter stretched inside.
    Stretched,
    /// A doubled or stretched word that leaves one repeat to the next word.
    Shared,
    /// A run of capitalised syllables inside a sentence.
    Name,
    /// Such a run at the start of a sentence, where the first capital says nothing.
    OpeningName,
    /// That run without its first word.
    NameAfterOpening,
    /// A family name and the names after it.
    Person,
    /// A syllable said twice: xanh xanh.
    Repetition,
    /// Two syllables with one onset: chúm chím.
    Alliteration,
    /// Two syllables with one rhyme: lèo tèo.
    Rhyme,
    /// A prefix and a known word: phó chủ tịch.
    Prefixed,
    /// A known word and a suffix: hiện đại hóa.
    Suffixed,
}

impl Rule {
    /// The size of a table with a weight for every `Proposal::index`.
    pub const WEIGHTS: usize = (Self::Suffixed as usize + 1) * 2 * WIDTH;

    /// Whether the word is its stem, written longer.
    pub fn is_elongation(self) -> bool {
        matches!(self, Self::Doubled | Self::Stretched | Self::Shared)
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
    /// The unit after its last. At most `WIDTH` lie between.
    pub end: usize,
    /// The rule.
    pub rule: Rule,
    /// For elongations and affixes.
    pub stem: Option<Stem>,
}

impl Proposal {
    /// Which weight it gets: by rule, by whether the span is a known word, and by length.
    pub fn index(&self, known: bool) -> usize {
        let length = if self.rule.is_elongation() { 0 } else { (self.end - self.start - 1).min(4) };
        (self.rule as usize * 2 + usize::from(known)) * WIDTH + length
    }
}

/// Calls `propose` with every proposal for a line.
#[inline]
pub fn propose(lang: Lang, lexicon: &Lexicon, line: &Line, propose: impl FnMut(Proposal)) {
    match lang {
        Lang::Thai => elongation::propose(lexicon, line, propose),
        Lang::Vietnamese => formation::propose(lexicon, line, propose),
    }
}
