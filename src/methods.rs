//! The methods. Each is a way to propose nodes and a way to score them.

pub mod crf;
pub mod longest;
pub mod maximal;
pub mod refine;
pub mod tagger;
pub mod two_pass;
pub mod vowel;
pub mod wfst;

use std::sync::Arc;

use crate::line::Node;

/// What an arc of a method's lattice stands for: a word, and whether a second pass added it.
/// Steps between words have no label.
pub type Label = Option<(Node, bool)>;

/// A method with its options.
#[derive(Clone)]
pub enum Method {
    /// The default.
    Crf,
    /// Longest matching.
    Longest,
    /// Fewest words.
    Maximal,
    /// Word costs. Paths within `threshold` of the cheapest go to the network.
    Wfst {
        /// The paper's t0. `None` is the model's own, and 0 leaves the network out.
        threshold: Option<f32>,
    },
    /// Vowel-centred pieces, glued by a decision tree.
    Vowel(vowel::Granularity),
    /// Words and tags together.
    TwoPass {
        /// Ranges without a known node this probable are reopened. `None` skips that pass.
        epsilon: Option<f32>,
    },
    /// All groupings, pruned by rules.
    Refine(Arc<dyn refine::Pruner>),
}
