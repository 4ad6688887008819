//! Finds the entities among the words of a line. Patterns find those with a fixed form, and a small
//! network finds the names of people, places and organisations.

pub mod features;
mod forms;
pub mod network;

use std::ops::Range;
use std::sync::OnceLock;

use fearless_simd::{Level, dispatch};

use crate::error::{Error, Result};
use crate::languages::forms::EntityKind;
use crate::languages::{self, Language};
use crate::lattice::trellis::{Scores, Transitions};
use crate::lexicon::Lexicon;
use crate::line::{Line, Node};
use crate::support::sections::Sections;
use forms::Forms;
use network::Network;

/// The bytes that a word needs while its line is read.
pub const FOOTPRINT: usize = 1000;

/// The kinds that the network finds. Class 0 is outside any name, and each kind has four more.
const KINDS: [EntityKind; 3] = [EntityKind::Person, EntityKind::Place, EntityKind::Organization];
const CLASSES: usize = 1 + 4 * KINDS.len();
/// The score of what cannot be.
const NEVER: i16 = -16_000;

/// Whether a class opens a name or is outside one. The four of a kind are for the first word of a
/// name, for one inside it, for its last, and for its only one.
fn opens(class: usize) -> bool {
    matches!(class % 4, 0 | 1)
}

/// Whether it closes a name or is outside one.
fn closes(class: usize) -> bool {
    matches!(class % 4, 0 | 3)
}

/// An entity by its code points.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Entity {
    /// Where it is.
    pub range: Range<usize>,
    /// What it is.
    pub kind: EntityKind,
}

/// A line with its words.
#[derive(Clone, Copy)]
pub struct Reading<'a> {
    pub lexicon: &'a Lexicon<'a>,
    pub text: &'a [u32],
    pub line: &'a Line,
    pub words: &'a [Node],
}

/// Buffers that are reused from line to line.
#[derive(Default)]
pub struct Scratch {
    network: network::Scratch,
    scores: Vec<[Scores; 1]>,
}

/// The network and the patterns of one language.
pub struct Finder<'a> {
    pub language: &'static Language,
    network: Network<'a>,
    steps: Transitions,
    /// Compiled when they are first needed, which names alone do not.
    forms: OnceLock<Forms>,
}

impl<'a> Finder<'a> {
    /// That of the bytes of a file.
    pub fn read(bytes: &'a [u8]) -> Result<Self> {
        let sections = Sections::read(bytes)?;
        let language = languages::by_code(sections.get("entities.language")?)
            .ok_or_else(|| Error::Model("this is no file of entities".into()))?;
        let step = |from: usize, to: usize| {
            let goes_on = !opens(to) && to.div_ceil(4) == from.div_ceil(4);
            let is_allowed = if closes(from) { opens(to) } else { goes_on };
            if is_allowed { 0 } else { NEVER }
        };
        let steps: [Scores; CLASSES] =
            std::array::from_fn(|from| std::array::from_fn(|to| step(from, to)));
        Ok(Self {
            language,
            network: Network::read(&sections)?,
            steps: Transitions::new(&steps, CLASSES),
            forms: OnceLock::new(),
        })
    }

    /// Replaces `found` with the entities of a line, in order.
    pub fn find(
        &self,
        level: Level,
        reading: Reading,
        scratch: &mut Scratch,
        found: &mut Vec<Entity>,
    ) -> Result<()> {
        let forms = match self.forms.get() {
            Some(forms) => forms,
            None => Forms::of(self.language).map(|forms| self.forms.get_or_init(|| forms))?,
        };
        found.clear();
        if !reading.words.is_empty() {
            forms.find(reading, found);
        }
        self.add_names(level, reading, scratch, found);
        Ok(())
    }

    /// Adds the names of a line that overlap nothing that is `found`, and sorts it.
    pub fn add_names(
        &self,
        level: Level,
        reading: Reading,
        Scratch { network, scores }: &mut Scratch,
        found: &mut Vec<Entity>,
    ) {
        let Reading { line, words, .. } = reading;
        if words.is_empty() {
            return;
        }
        dispatch!(level, simd => self.network.score(simd, reading, network, scores));
        let mut allow = |word: usize, is_allowed: fn(usize) -> bool| {
            (0..CLASSES).filter(|&c| !is_allowed(c)).for_each(|c| scores[word][0][c] = NEVER);
        };
        allow(0, opens);
        allow(words.len() - 1, closes);
        for Entity { range, .. } in found.iter() {
            let first = words.partition_point(|word| line.span(word).end <= range.start);
            let end = words.partition_point(|word| line.span(word).start < range.end);
            (first..end).for_each(|word| allow(word, |class| class == 0));
        }
        let mut end = 0;
        let mut note = |word: usize, class: u8| {
            let (span, class) = (line.span(&words[word]), usize::from(class));
            if closes(class) {
                end = span.end;
            }
            if class > 0 && opens(class) {
                found.push(Entity { range: span.start..end, kind: KINDS[(class - 1) / 4] });
            }
        };
        dispatch!(level, simd => self.steps.search(simd, scores, &mut note));
        found.sort_unstable_by_key(|entity| entity.range.start);
    }
}
