//! The lattice of the words of a line, in the form that suits its method.

use fearless_simd::{Level, dispatch};

use crate::lattice::Lattice;
use crate::lattice::semi_markov::SemiMarkov;
use crate::line::Node;

/// The label of an arc: a word, and whether a second pass added it. An arc that only carries a
/// score, such as the transition between two tags, has `None`.
pub type Label = Option<(Node, bool)>;

#[derive(Default)]
enum Storage {
    SemiMarkov,
    #[default]
    Path,
    Graph(Lattice<Label>),
}

/// A method's lattice: a semi-Markov lattice, a single path or a general graph. The buffers of the
/// first two are reused.
#[derive(Default)]
pub struct WordLattice {
    storage: Storage,
    spans: SemiMarkov,
    path: Vec<Node>,
}

impl WordLattice {
    /// Switches to a semi-Markov lattice and returns it, for a method that scores every short span.
    #[inline]
    pub fn as_spans(&mut self) -> &mut SemiMarkov {
        self.storage = Storage::SemiMarkov;
        &mut self.spans
    }

    /// Switches to a single, empty path and returns it, for a method that never compares paths.
    #[inline]
    pub fn as_path(&mut self) -> &mut Vec<Node> {
        self.storage = Storage::Path;
        self.path.clear();
        &mut self.path
    }

    /// Switches to a general graph.
    pub fn set_graph(&mut self, graph: Lattice<Label>) {
        self.storage = Storage::Graph(graph);
    }

    /// Empties the lattice and frees its graph, which may be large.
    #[inline]
    pub fn clear(&mut self) {
        self.as_path();
    }

    /// Replaces `words` with those of the best path.
    #[inline]
    pub fn best_path(&mut self, level: Level, words: &mut Vec<Node>) {
        words.clear();
        match &self.storage {
            Storage::SemiMarkov => {
                dispatch!(level, simd => {
                    self.spans.search(simd, |start, end| words.push(Node::new(start, end)));
                });
                words.reverse();
            }
            Storage::Path => words.extend(&self.path),
            Storage::Graph(graph) => {
                words.extend(graph.best_path().iter().filter_map(|arc| Some(arc.label?.0)));
            }
        }
    }

    /// Takes the lattice out as a graph, which has the same best path.
    pub fn take_graph(&mut self) -> Lattice<Label> {
        match std::mem::take(&mut self.storage) {
            Storage::SemiMarkov => {
                self.spans.unpack(|start, end| Some((Node::new(start, end), false)))
            }
            Storage::Path => {
                let mut graph = Lattice::default();
                for &word in &self.path {
                    graph.add(graph.last(), 0.0, Some((word, false)));
                    graph.close();
                }
                graph
            }
            Storage::Graph(graph) => graph,
        }
    }
}
