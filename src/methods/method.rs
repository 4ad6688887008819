//! What every method is.

use fearless_simd::Level;

use super::settings::{Setting, Settings};
use super::word_lattice::WordLattice;
use crate::dictionary::Dictionary;
use crate::error::{Error, Result};
use crate::languages::Language;
use crate::line::{Line, Node};

/// A way to propose words and to score them.
pub trait Method: Send + Sync {
    /// Fills `lattice` with the candidates of a line. The answer is its best path.
    ///
    /// Every path must cover all units, white space and the edges too, and no word may reach
    /// across a hard cut.
    fn lattice(&self, input: &Input, lattice: &mut WordLattice) -> Result<()>;

    /// Tags those words of the best path that the method has a tag for, beyond any that the
    /// lattice gave them. The shared tagger does the rest.
    fn tag(&self, _dictionary: &Dictionary, _line: &Line, _words: &mut [Node]) {}
}

/// What a method works from.
pub struct Input<'a> {
    /// The model's language, words and tags.
    pub dictionary: &'a Dictionary<'a>,
    /// The line, looked up already.
    pub line: &'a Line,
    /// The vector instructions to use.
    pub level: Level,
    /// Gives the standard written form of a word.
    pub norm: &'a dyn Fn(&Node) -> Vec<u32>,
}

/// A method that is ready to run. It may borrow its tables from the model.
pub type Ready<'a> = Box<dyn Method + 'a>;

/// All that the interface and the command know of a method.
pub struct Spec {
    /// What users call it.
    pub name: &'static str,
    /// The one language that it serves, or `None` for all.
    pub language: Option<&'static Language>,
    /// Its options.
    pub settings: &'static [Setting],
    /// Whether it has a lexicon, which the user's words can be added to.
    pub takes_words: bool,
    /// What its scores are.
    pub scores: Scores,
    /// The most bytes that one code point of a line takes, with some to spare.
    pub footprint: usize,
    /// Reads its tables from a model.
    pub make: for<'a> fn(&'a Dictionary<'a>, &Settings) -> Result<Ready<'a>>,
}

/// What the scores of a method are.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Scores {
    /// Log-weights, which make a probability once they are divided by the sum over all paths.
    Weights,
    /// Minus costs, which are reported as they are.
    Costs,
}

impl Spec {
    /// Refuses a language that the method does not serve.
    pub fn check(&self, language: &Language) -> Result<()> {
        match self.language.map(|own| own.code) {
            Some(own) if own != language.code => Err(Error::Invalid(format!(
                "method '{}' serves '{own}' only, not '{}'",
                self.name, language.code
            ))),
            _ => Ok(()),
        }
    }

    /// Refuses user words if the method has no lexicon to add them to.
    pub fn check_takes_words(&self) -> Result<()> {
        let refusal = || format!("method '{}' has no lexicon, so it cannot take words", self.name);
        if self.takes_words { Ok(()) } else { Err(Error::Invalid(refusal())) }
    }

    /// The error for a model that lacks the method's tables.
    pub(super) fn untrained(&self) -> Error {
        Error::Model(format!("the model was not trained for method '{}'", self.name))
    }
}
