//! Finds the entities of one line. Patterns match dates, numbers and the like, and then the network
//! labels the remaining words to find the names of people, places and organisations.

use std::sync::OnceLock;

use fearless_simd::{Level, dispatch};

use super::Entity;
use super::matcher::Matcher;
use super::network::{self, Network};
use crate::error::{Error, Result};
use crate::languages::patterns::EntityKind;
use crate::languages::{self, Language};
use crate::lattice::trellis::{Scores, Transitions};
use crate::line::Segmented;
use crate::support::sections::Sections;

/// The memory, in bytes, needed per word while a line is processed.
pub const FOOTPRINT: usize = 1000;

/// The kinds that the network finds. Its classes are BIOES labels: 0 is outside any name, and each
/// kind has four more, in the order begin, inside, end, single.
const KINDS: [EntityKind; 3] = [EntityKind::Person, EntityKind::Place, EntityKind::Organization];
const CLASSES: usize = 1 + 4 * KINDS.len();
/// The score of an impossible label or transition.
const NEVER: i16 = -16_000;

/// Whether a label may follow a finished name: it is begin, single or outside.
fn opens(class: usize) -> bool {
    matches!(class % 4, 0 | 1)
}

/// Whether a label leaves no name unfinished: it is end, single or outside.
fn closes(class: usize) -> bool {
    matches!(class % 4, 0 | 3)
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
    /// The patterns, compiled on first use, since finding only names does not need them.
    matcher: OnceLock<Matcher>,
}

impl<'a> Finder<'a> {
    /// Reads the finder from the bytes of an entity file.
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
            matcher: OnceLock::new(),
        })
    }

    /// Replaces `found` with the entities of a line, in order.
    pub fn find(
        &self,
        level: Level,
        segmented: Segmented,
        scratch: &mut Scratch,
        found: &mut Vec<Entity>,
    ) -> Result<()> {
        let matcher = match self.matcher.get() {
            Some(matcher) => matcher,
            None => {
                Matcher::of(self.language).map(|matcher| self.matcher.get_or_init(|| matcher))?
            }
        };
        found.clear();
        if !segmented.words.is_empty() {
            matcher.find(segmented, found);
        }
        self.add_names(level, segmented, scratch, found);
        Ok(())
    }

    /// Adds to `found` the names of a line that overlap none of its entities, and sorts it.
    pub fn add_names(
        &self,
        level: Level,
        segmented: Segmented,
        Scratch { network, scores }: &mut Scratch,
        found: &mut Vec<Entity>,
    ) {
        let Segmented { line, words, .. } = segmented;
        if words.is_empty() {
            return;
        }
        dispatch!(level, simd => self.network.score(simd, segmented, network, scores));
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
