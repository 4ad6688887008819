//! The methods. Each is one type behind [`Method`], which gives the lattice of a line.

pub mod crf;
mod longest;
mod maximal;
pub mod pruner;
mod refine;
pub mod settings;
pub mod two_pass;
mod vowel;
pub mod wfst;
mod word_lattice;

use fearless_simd::Level;

use crate::error::{Error, Result};
use crate::languages::Language;
use crate::line::{Line, Node};
use crate::model::Parts;
use settings::{Setting, Settings};
pub use word_lattice::{Label, WordLattice};

/// Every method, the default first.
pub static METHODS: &[Spec] = &[
    crf::SPEC,
    two_pass::SPEC,
    longest::SPEC,
    maximal::SPEC,
    wfst::SPEC,
    vowel::SPEC,
    refine::SPEC,
];

/// A way to propose words and to score them.
pub trait Method: Send + Sync {
    /// Fills `lattice` with the candidates of a line. The answer is its best path.
    ///
    /// Every path must cover all units, white space and the edges too, and no word may reach
    /// across a hard cut.
    fn lattice(&self, input: &Input, lattice: &mut WordLattice) -> Result<()>;

    /// Tags those words of the best path that the method has a tag for, beyond any that the
    /// lattice gave them. The shared tagger does the rest.
    fn tag(&self, _model: &Parts, _line: &Line, _words: &mut [Node]) {}
}

/// What a method works from.
pub struct Input<'a> {
    /// The model.
    pub model: &'a Parts<'a>,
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
    pub language: Option<&'static dyn Language>,
    /// Its options.
    pub settings: &'static [Setting],
    /// Whether it has a lexicon, which the user's words can be added to.
    pub takes_words: bool,
    /// What its scores are.
    pub scores: Scores,
    /// The most bytes that one code point of a line takes, with some to spare.
    pub footprint: usize,
    /// Reads its tables from a model.
    pub make: for<'a> fn(&'a Parts<'a>, &Settings) -> Result<Ready<'a>>,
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
    /// The method with a name.
    pub fn named(name: &str) -> Result<&'static Self> {
        let found = METHODS.iter().find(|spec| spec.name == name);
        found.ok_or_else(|| Error::Invalid(format!("there is no method '{name}'")))
    }

    /// Refuses a language that the method does not serve.
    pub fn check(&self, language: &dyn Language) -> Result<()> {
        match self.language.map(Language::code) {
            Some(own) if own != language.code() => Err(Error::Invalid(format!(
                "method '{}' serves '{own}' only, not '{}'",
                self.name,
                language.code()
            ))),
            _ => Ok(()),
        }
    }

    /// The error for a model that lacks the method's tables.
    fn untrained(&self) -> Error {
        Error::Model(format!("the model was not trained for method '{}'", self.name))
    }
}
