//! Weighs what was written against what may have been meant.
//!
//! A line becomes a [`Passage`] of pieces. The `listed` forms, such as slang, are looked up. For
//! the other suspects, `slips` finds the words that one slip turns into them, and `evidence` scores
//! each. A score is the log-odds that a candidate was meant, against what stands there.

mod context;
pub mod evidence;
mod listed;
mod passage;
pub mod slips;
pub mod tables;

use std::ops::Range;
use std::sync::Arc;

use memmap2::Mmap;

use crate::error::{Error, Result};
use crate::languages::Language;
use crate::lexicon::Lexicon;
use crate::line::Line;
use crate::model::Model;
use crate::ngrams::Ngrams;
pub use context::{Context, Id};
pub use passage::{EDGE, Passage, Piece, Words};
use slips::Slip;
use tables::{Tables, Trust};

/// The most candidates of one suggestion.
const MOST_CANDIDATES: usize = 5;
/// Nothing less sure is ever suggested.
const LEAST_CONFIDENCE: f32 = 0.01;

/// What the speller needs to know of a language. Words come in lower case.
pub trait Orthography: Sync {
    /// Whether a string is well spelled, and so may be offered as a correction.
    fn is_spelled(&self, word: &[u32]) -> bool;

    /// A key that is the same for the spellings of one sound.
    fn sound(&self, word: &[u32]) -> u64;

    /// The slip that turns one word into another, and how many more small ones it takes.
    /// `is_alike` says that they may have the same `sound`.
    fn slip(&self, written: &[u32], meant: &[u32], is_alike: bool) -> Option<(Slip, u8)>;

    /// Says which pieces must stay, which are known, and which look like names.
    fn guard(&self, lexicon: &Lexicon, ngrams: &Ngrams, line: &Line, passage: &mut Passage);

    /// The key under which the language model of syllables counts a word, if there is one.
    fn ngram_key(&self, _word: &[u32]) -> u64 {
        0
    }

    /// What an unknown string may stand for by the habits of chat or of an input method.
    fn readings(&self, _ngrams: &Ngrams, _written: &[u32]) -> Vec<(Vec<u32>, Trust)> {
        Vec::new()
    }

    /// Adds the corrections that grammar decides.
    fn apply_grammar(&self, _passage: &mut Passage, _found: &mut Vec<Doubt>) {}

    /// Writes a candidate in the manner of the text that it replaces.
    fn imitate(&self, _passage: &Passage, _written: &[u32], _meant: &mut [u32]) {}
}

/// That of a language, which must have one.
pub fn orthography(language: &dyn Language) -> Result<&'static dyn Orthography> {
    let missing = || Error::Model(format!("there is no speller for {}", language.name()));
    language.orthography().ok_or_else(missing)
}

/// What is wrong with some text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fault {
    Typing,
    Elongation,
    Slang,
    NonWord,
    RealWord,
}

impl Fault {
    /// What users call it.
    pub fn name(self) -> &'static str {
        ["typing", "elongation", "slang", "non-word", "real-word"][self as usize]
    }
}

/// Some text that may be wrong.
#[derive(Clone, Debug)]
pub struct Doubt {
    /// Its pieces inside the speller, and its code points outside.
    pub range: Range<usize>,
    pub fault: Fault,
    /// What may be meant, best first, each with its score.
    pub candidates: Vec<(Vec<u32>, f32)>,
    /// The probability of the first candidate, among them all and the text as it stands.
    pub confidence: f32,
}

impl Doubt {
    /// Ranks the candidates, of which there is at least one.
    pub fn new(range: Range<usize>, fault: Fault, mut candidates: Vec<(Vec<u32>, f32)>) -> Self {
        candidates.sort_by(|a, b| b.1.total_cmp(&a.1));
        let best = candidates[0].1;
        let all = (-best).exp() + candidates.iter().map(|one| (one.1 - best).exp()).sum::<f32>();
        candidates.truncate(MOST_CANDIDATES);
        Self { range, fault, candidates, confidence: all.recip() }
    }

    /// A change that is beyond doubt.
    pub fn certain(range: Range<usize>, fault: Fault, meant: Vec<u32>) -> Self {
        Self { range, fault, candidates: vec![(meant, f32::INFINITY)], confidence: 1.0 }
    }
}

self_cell::self_cell!(
    struct Mapped {
        owner: Mmap,
        #[covariant]
        dependent: Tables,
    }
);

/// The tables of a language, which serve every model of it.
pub struct Speller {
    tables: Mapped,
    /// Its default model, for the language model of syllables.
    model: Arc<Model>,
    pub orthography: &'static dyn Orthography,
}

impl Speller {
    /// Reads a file that `tables::build` made.
    pub fn new(file: Mmap, model: Arc<Model>) -> Result<Self> {
        let orthography = orthography(model.parts().script.language)?;
        Ok(Self { tables: Mapped::try_new(file, |bytes| Tables::read(bytes))?, model, orthography })
    }

    /// What judges a row of words.
    pub fn context(&self) -> Context<'_> {
        let parts = self.model.parts();
        Context {
            tables: self.tables.borrow_dependent(),
            ngrams: &parts.ngrams,
            orthography: self.orthography,
            is_spaced: parts.script.language.spaces_syllables(),
        }
    }

    /// Settles the listed forms and the grammar of a passage, so that slips are then judged among
    /// standard neighbours.
    pub fn standardise(&self, passage: &mut Passage) -> Vec<Doubt> {
        let mut found = listed::find(self.context(), passage);
        self.orthography.apply_grammar(passage, &mut found);
        found
    }

    /// The slips of a passage, of which no two touch. `real_words` takes in the known words.
    pub fn slips(&self, passage: &Passage, real_words: bool) -> Vec<Doubt> {
        let mut found = Vec::new();
        evidence::each_suspect(self.context(), passage, real_words, |suspect| {
            found.push(suspect.doubt(self.context().tables));
        });
        found.retain(|doubt| doubt.confidence >= LEAST_CONFIDENCE);
        found.sort_by(|a, b| b.confidence.total_cmp(&a.confidence));
        // A correction rests on its neighbours, so it cannot be made once one of them changes.
        let mut is_taken = vec![false; if found.is_empty() { 0 } else { passage.pieces.len() }];
        found.retain(|Doubt { range, .. }| {
            let is_free = !is_taken[range.start - 1..=range.end].contains(&true);
            is_taken[range.clone()].iter_mut().for_each(|taken| *taken |= is_free);
            is_free
        });
        found
    }
}
