//! The entities of a text.

use std::sync::Arc;

use super::{Engine, Options, Worker};
use crate::entities::{self, Entity, Finder, Reading};
use crate::error::{Error, Result};
use crate::model::Entities;
use crate::support::memory;

impl Engine {
    /// Gives it the network that `entities` and long words need, unless it has one.
    pub fn use_entities(&self, load: impl FnOnce() -> Result<Arc<Entities>>) -> Result<()> {
        if self.entities.get().is_none() {
            let (entities, language) = (load()?, self.dictionary().scanner.language);
            if entities.finder().language.code != language.code {
                return Err(Error::Model(format!("the entities are not for {}", language.name)));
            }
            self.entities.get_or_init(|| entities);
        }
        Ok(())
    }

    pub(super) fn finder(&self) -> Result<&Finder<'_>> {
        let missing = || Error::Model("the network of entities is not loaded".into());
        Ok(self.entities.get().ok_or_else(missing)?.finder())
    }

    /// Appends the entities of a text in order. No two overlap.
    pub fn entities(&self, text: &[u32], worker: &mut Worker, out: &mut Vec<Entity>) -> Result<()> {
        let (finder, dictionary, mut found) = (self.finder()?, self.dictionary(), Vec::new());
        self.each_line(text, Options::default(), worker, |offset, text, worker| {
            let Worker { line, words, finding, .. } = worker;
            memory::require(words.len() * entities::FOOTPRINT)?;
            // The rest of a window is read again with the next one.
            let text = &text[..words.last().map_or(0, |word| line.span(word).end)];
            let reading = Reading { lexicon: &dictionary.lexicon, text, line, words };
            finder.find(self.level, reading, finding, &mut found)?;
            out.try_reserve(found.len())?;
            out.extend(found.drain(..).map(|Entity { range, kind }| Entity {
                range: offset + range.start..offset + range.end,
                kind,
            }));
            Ok(())
        })
    }

    /// Appends the start, the end and the keys of the features of each word, to train on.
    #[cfg(feature = "train")]
    pub fn entity_features(
        &self,
        text: &[u32],
        options: Options,
        worker: &mut Worker,
        out: &mut Vec<u64>,
    ) -> Result<()> {
        self.each_line(text, options, worker, |offset, text, Worker { line, words, .. }| {
            let reading = Reading { lexicon: &self.dictionary().lexicon, text, line, words };
            for (place, word) in words.iter().enumerate() {
                let span = line.span(word);
                out.extend([span.start, span.end].map(|at| (offset + at) as u64));
                out.extend(entities::features::features(reading, place));
            }
            Ok(())
        })
    }
}
