//! Named entities: people, places and organisations, and pattern-based ones such as dates.

pub mod features;
mod finder;
mod matcher;
pub mod network;

use std::cell::RefCell;
use std::ops::Range;
use std::sync::Arc;

use crate::engine::{Engine, Options, Worker};
use crate::error::{Error, Result};
use crate::languages::patterns::EntityKind;
use crate::line::Segmented;
use crate::model::{Companion, CompanionFile, Model};
use crate::support::pages::Pages;
use crate::support::{memory, sections};
pub use finder::Scratch;
use finder::{FOOTPRINT, Finder};

/// An entity, with its range in code points.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Entity {
    pub range: Range<usize>,
    pub kind: EntityKind,
}

self_cell::self_cell!(
    /// A language's loaded entity file.
    pub struct Recognizer {
        owner: Pages,
        #[covariant]
        dependent: Finder,
    }
);

impl Companion for Recognizer {
    const FILE: CompanionFile = CompanionFile::Entities;

    fn load(pages: Pages, model: &Arc<Model>) -> Result<Self> {
        let language = model.dictionary().scanner.language;
        let recognizer = Self::try_new(pages, |bytes| Finder::read(bytes))?;
        if recognizer.borrow_dependent().language.code != language.code {
            return Err(Error::Model(format!("the entities are not for {}", language.name)));
        }
        Ok(recognizer)
    }
}

impl Recognizer {
    /// The checksum of the file.
    pub fn checksum(&self) -> Result<u32> {
        sections::checksum(self.borrow_owner())
    }

    /// Appends the entities of a text in order. No two overlap.
    pub fn entities(
        &self,
        engine: &Engine,
        text: &[u32],
        worker: &mut Worker,
        scratch: &mut Scratch,
        out: &mut Vec<Entity>,
    ) -> Result<()> {
        let (lexicon, mut found) = (&engine.dictionary().lexicon, Vec::new());
        engine.each_line(text, Options::default(), worker, |offset, text, worker| {
            let Worker { line, words, .. } = worker;
            memory::require(words.len() * FOOTPRINT)?;
            // The text after a window's last word is analysed again with the next window.
            let text = &text[..words.last().map_or(0, |word| line.span(word).end)];
            let segmented = Segmented { lexicon, text, line, words };
            self.borrow_dependent().find(engine.level(), segmented, scratch, &mut found)?;
            out.try_reserve(found.len())?;
            out.extend(found.drain(..).map(|Entity { range, kind }| Entity {
                range: offset + range.start..offset + range.end,
                kind,
            }));
            Ok(())
        })
    }

    /// Returns the callback with which the engine finds the names to join into long words.
    pub fn name_finder<'a>(
        &'a self,
        engine: &Engine,
        scratch: &'a mut Scratch,
    ) -> impl Fn(Segmented) -> Result<Vec<Range<usize>>> + use<'a> {
        let (level, scratch) = (engine.level(), RefCell::new(scratch));
        move |segmented| {
            memory::require(segmented.words.len() * FOOTPRINT)?;
            let mut names = Vec::new();
            self.borrow_dependent().add_names(
                level,
                segmented,
                &mut scratch.borrow_mut(),
                &mut names,
            );
            Ok(names.into_iter().map(|name| name.range).collect())
        }
    }
}

/// Appends the start, the end and the feature keys of each word of a text. The recipe trains the
/// network on these rows.
#[cfg(feature = "python")]
pub fn training_rows(
    engine: &Engine,
    text: &[u32],
    options: Options,
    worker: &mut Worker,
    out: &mut Vec<u64>,
) -> Result<()> {
    engine.each_line(text, options, worker, |offset, text, Worker { line, words, .. }| {
        let segmented = Segmented { lexicon: &engine.dictionary().lexicon, text, line, words };
        for (index, word) in words.iter().enumerate() {
            let span = line.span(word);
            out.extend([span.start, span.end].map(|at| (offset + at) as u64));
            out.extend(features::features(segmented, index));
        }
        Ok(())
    })
}
