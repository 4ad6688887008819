//! The interface that every segmentation method implements.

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
    /// Every path must cover all units, including white space and the padding at both ends, and no
    /// word may cross a hard boundary.
    fn lattice(&self, input: &Input, lattice: &mut WordLattice) -> Result<()>;

    /// Tags the words of the best path that the lattice left untagged, where the method knows a
    /// tag. The shared tagger does the rest.
    fn tag(&self, _dictionary: &Dictionary, _line: &Line, _words: &mut [Node]) {}
}

/// The input to a method.
pub struct Input<'a> {
    /// The model's language, words and tags.
    pub dictionary: &'a Dictionary<'a>,
    /// The line, with its units already looked up in the lexicon.
    pub line: &'a Line,
    /// The vector instructions to use.
    pub level: Level,
    /// Gives the standard written form of a word.
    pub norm: &'a dyn Fn(&Node) -> Vec<u32>,
}

/// A method that is ready to run. It may borrow its tables from the model.
pub type Ready<'a> = Box<dyn Method + 'a>;

/// The description of a method that the API and the command use.
pub struct Spec {
    /// The name by which users select the method.
    pub name: &'static str,
    /// The only language that the method supports, or `None` for all.
    pub language: Option<&'static Language>,
    /// The method's options.
    pub settings: &'static [Setting],
    /// Whether the method has a lexicon, to which the user's words can be added.
    pub takes_words: bool,
    /// How to interpret the method's scores.
    pub scores: Scores,
    /// An upper bound, with a margin, on the bytes of memory needed for each code point of a line.
    pub footprint: usize,
    /// Creates the method, reading its tables from a model.
    pub make: for<'a> fn(&'a Dictionary<'a>, &Settings) -> Result<Ready<'a>>,
}

/// The meaning of a method's scores.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Scores {
    /// Log-weights, which give probabilities when they are normalised over all paths.
    Weights,
    /// Negated costs, which are reported without normalisation.
    Costs,
}

impl Spec {
    /// Refuses a language that the method does not support.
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
