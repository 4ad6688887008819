//! Finds the best hypothesis for a span of text in which each of the given sites may be damaged.
//!
//! The letters form a graph, with a detour for each site that spells its repair. Each word that can
//! be spelled along the graph is a vertex of the lattice, so that an arc can score a pair of words.
//! The words that the analyser found are vertices too, since it knows more words than the speller's
//! tables do.

use std::ops::Range;

use super::Context;
use super::letters::RIM;
use crate::languages::orthography::{Id, Passage, Site};
use crate::languages::scripts;
use crate::lattice::Lattice;
use crate::text::Kind;

/// The log-probability of an unknown word, before its letters are scored.
const UNKNOWN: f32 = -5.0;
/// The log-probabilities of a user word, and of a word being written in shorthand.
const USERS: f32 = -6.0;
const SHORTHAND: f32 = -3.0;

/// A hypothesis: its log-probability, and the indices of the sites that it repairs.
pub struct Hypothesis {
    pub score: f32,
    pub sites: Vec<usize>,
}

/// An edge of the letter graph. Only the first edge of a detour records its site.
#[derive(Clone, Copy)]
struct Step {
    letter: u32,
    to: usize,
    site: Option<usize>,
}

/// A vertex of the lattice: a word, or a letter of an unknown one.
#[derive(Clone, Copy)]
struct Vertex {
    number: u32,
    id: Id,
    /// The letter of the unknown word, or `RIM` if the vertex is a whole word.
    letter: u32,
}

#[derive(Default)]
struct Node {
    steps: Vec<Step>,
    /// The piece that starts here.
    piece: Option<usize>,
    /// The node where the next word starts, if a word may end here. In a language that spaces its
    /// syllables, words end only where pieces do.
    next_word: Option<usize>,
    is_in_word: bool,
    arrived: Vec<Vertex>,
}

struct Reader<'a> {
    context: Context<'a>,
    sites: &'a [&'a Site],
    nodes: Vec<Node>,
    /// Each arc's label is a range of `taken`: the sites repaired in the word that it leads to.
    lattice: Lattice<Range<u32>>,
    taken: Vec<usize>,
}

/// Returns the best hypothesis for a range of pieces. `sites` must lie inside that range, and be
/// sorted by start.
pub fn best(
    context: Context,
    text: &[u32],
    passage: &Passage,
    pieces: Range<usize>,
    sites: &[&Site],
) -> Hypothesis {
    let (nodes, of_pieces) = graph(context, text, passage, pieces.clone(), sites);
    let mut reader =
        Reader { context, sites, nodes, lattice: Lattice::default(), taken: Vec::new() };
    let before = passage.pieces[pieces.start - 1].id;
    reader.nodes[0].arrived.push(Vertex { number: 0, id: before, letter: RIM });
    let last = reader.nodes.len() - 1;
    for node in 0..last {
        let arrived = std::mem::take(&mut reader.nodes[node].arrived);
        if let Some(piece) = reader.nodes[node].piece {
            reader.add_piece(&arrived, passage, piece, of_pieces[piece + 1 - pieces.start]);
        }
        if !arrived.is_empty() {
            reader.add_words(&arrived, node, 0, &mut Vec::new());
            reader.add_letters(&arrived, node);
        }
    }
    let arrived = std::mem::take(&mut reader.nodes[last].arrived);
    reader.add_word(&arrived, passage.pieces[pieces.end].id, 0.0, &[], last);
    let path = reader.lattice.best_path();
    let taken = path.iter().flat_map(|arc| arc.label.clone().map(|at| reader.taken[at as usize]));
    Hypothesis { score: path.iter().map(|arc| arc.score).sum(), sites: taken.collect() }
}

/// Builds the letter graph. Returns its nodes in topological order, and the index of the node at
/// the start of each piece and at the end.
fn graph(
    context: Context,
    text: &[u32],
    passage: &Passage,
    pieces: Range<usize>,
    sites: &[&Site],
) -> (Vec<Node>, Vec<usize>) {
    let (span, fold) =
        (passage.span(pieces.clone()), |c| scripts::standard_letter(scripts::to_lower(c)));
    // The inner nodes of a detour come right after the node at which it starts.
    let mut numbers = vec![1; span.len() + 1];
    sites.iter().for_each(|site| numbers[site.range.start - span.start] += site.meant().len() - 1);
    let mut count = 0;
    numbers.iter_mut().for_each(|size| count += std::mem::replace(size, count));
    let number = |offset: usize| numbers[offset - span.start];

    let is_free = !context.is_spaced;
    let node =
        |own| Node { next_word: is_free.then_some(own), is_in_word: true, ..Node::default() };
    let mut nodes: Vec<_> = (0..count).map(node).collect();
    for offset in span.clone() {
        let step = Step { letter: fold(text[offset]), to: number(offset + 1), site: None };
        nodes[number(offset)].steps.push(step);
    }
    let mut inner = 0;
    for (index, site) in sites.iter().enumerate() {
        let mut from = number(site.range.start);
        inner = inner.max(from);
        for (place, &c) in site.meant().iter().enumerate() {
            let is_last = place + 1 == site.meant().len();
            inner += usize::from(!is_last);
            let to = if is_last { number(site.range.end) } else { inner };
            nodes[from].steps.push(Step {
                letter: fold(c),
                to,
                site: (place == 0).then_some(index),
            });
            from = to;
        }
    }
    let starts = passage.pieces[pieces.clone()].iter().map(|piece| number(piece.span.start));
    let starts: Vec<_> = starts.chain([count - 1]).collect();
    for (index, two) in pieces.zip(starts.windows(2)) {
        let piece = &passage.pieces[index];
        nodes[two[0]].piece = Some(index);
        nodes[number(piece.span.end)].next_word = Some(two[1]);
        piece.span.clone().for_each(|at| nodes[number(at)].is_in_word = piece.kind == Kind::Word);
    }
    (nodes, starts)
}

impl Reader<'_> {
    /// Adds a vertex, with an arc scored by `link` from each vertex in `arrived`.
    fn add(
        &mut self,
        arrived: &[Vertex],
        link: impl Fn(&Vertex) -> f32,
        sites: &[usize],
        (id, letter): (Id, u32),
        to: usize,
    ) {
        let odds: f32 = sites.iter().map(|&site| self.sites[site].odds).sum();
        let label = self.taken.len() as u32..(self.taken.len() + sites.len()) as u32;
        self.taken.extend(sites);
        for from in arrived {
            self.lattice.add(from.number, link(from) + odds, label.clone());
        }
        self.nodes[to].arrived.push(Vertex { number: self.lattice.close(), id, letter });
    }

    fn add_word(&mut self, arrived: &[Vertex], id: Id, own: f32, sites: &[usize], to: usize) {
        let context = self.context;
        let link = |from: &Vertex| match from.letter {
            RIM => own + context.pair(from.id, id).0,
            last => own + context.spellings().pair(last, RIM),
        };
        self.add(arrived, link, sites, (id, RIM), to);
    }

    /// Adds a piece as it is written, and each word that it may be shorthand for.
    fn add_piece(&mut self, arrived: &[Vertex], passage: &Passage, index: usize, to: usize) {
        let (context, piece) = (self.context, &passage.pieces[index]);
        if piece.is_known || context.is_spaced {
            let own = if piece.is_users { USERS } else { context.own_of_piece(passage, index) };
            self.add_word(arrived, piece.id, own, &[], to);
        }
        for form in context.tables.meanings(passage.word(index)) {
            let id = context.id(form.meant.split(|&c| c == ' ' as u32).next().unwrap_or_default());
            if id.word != 0 {
                self.add_word(arrived, id, context.own(id) + SHORTHAND, &[], to);
            }
        }
    }

    /// Adds the words of the tables that continue `prefix` from `node`. `sites` holds the sites
    /// that the prefix has repaired.
    fn add_words(&mut self, arrived: &[Vertex], node: usize, prefix: u64, sites: &mut Vec<usize>) {
        for index in 0..self.nodes[node].steps.len() {
            let Step { letter, to, site } = self.nodes[node].steps[index];
            let Some((prefix, word)) = self.context.spellings().step(prefix, letter) else {
                continue;
            };
            sites.extend(site);
            if let Some(next) = self.nodes[to].next_word.filter(|_| word != 0) {
                let id = self.context.id_of_word(word);
                self.add_word(arrived, id, self.context.own(id), sites, next);
            }
            self.add_words(arrived, to, prefix, sites);
            sites.truncate(sites.len() - usize::from(site.is_some()));
        }
    }

    /// Adds one more letter of an unknown word, where words are not written apart.
    fn add_letters(&mut self, arrived: &[Vertex], node: usize) {
        let spellings = self.context.spellings();
        for index in 0..if self.context.is_spaced { 0 } else { self.nodes[node].steps.len() } {
            let Step { letter, to, site } = self.nodes[node].steps[index];
            let link = |from: &Vertex| {
                spellings.pair(from.letter, letter) + if from.letter == RIM { UNKNOWN } else { 0.0 }
            };
            if self.nodes[node].is_in_word || site.is_some() {
                self.add(arrived, link, site.as_slice(), (Id::default(), letter), to);
            }
        }
    }
}
