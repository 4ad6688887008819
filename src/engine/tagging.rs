//! Tags the words of a line, or words that the caller has segmented.

use super::{Engine, SPACE_TAG, WINDOW, Worker};
use crate::dictionary::Dictionary;
use crate::error::Result;
use crate::lexicon::NO_TAG;
use crate::line::Node;
use crate::tagger::Context;

impl Engine {
    /// Tags the worker's words that have no tag yet.
    pub fn tag(&self, Worker { line, words, tagging, .. }: &mut Worker) -> Result<()> {
        let Some(tagger) = &self.components().tagger else { return Ok(()) };
        let dictionary @ Dictionary { scanner, lexicon, .. } = self.dictionary();
        self.method().tag(dictionary, line, words);
        if words.iter().any(|word| word.tag == NO_TAG) {
            let context = Context { language: scanner.language, lexicon, line };
            tagger.tag(self.level, context, words, tagging)?;
        }
        Ok(())
    }

    /// Whether a word has been tagged as a proper noun.
    pub fn is_proper(&self, word: &Node) -> bool {
        self.tag_name(word.tag) == Some("PROPN")
    }

    /// Returns the tags of words that are already segmented.
    pub fn tag_words(&self, words: &[Vec<u32>], worker: &mut Worker) -> Result<Vec<u8>> {
        let Dictionary { scanner, lexicon, ngrams, .. } = self.dictionary();
        let line = &mut worker.line;
        scanner.scan(&[], &mut line.units);
        let edge = line.units.remove(1);
        let (mut nodes, mut places) = (Vec::new(), Vec::new());
        for (place, word) in words.iter().enumerate() {
            let units = scanner.units_of(&word[..word.len().min(WINDOW)]);
            if !units.is_empty() {
                let tag = self.user.get(word, &units).unwrap_or(NO_TAG);
                nodes.push(Node {
                    tag,
                    ..Node::new(line.units.len(), line.units.len() + units.len())
                });
                places.push(place);
            } else if !scanner.language.spaces_syllables {
                line.units.push(edge);
            }
            line.units.extend(units);
        }
        line.units.push(edge);
        if let Some(accents) = scanner.language.accents {
            accents.restore(ngrams, line, false);
        }
        line.look_up(lexicon);
        worker.words = nodes;
        self.tag(worker)?;
        let mut tags = vec![SPACE_TAG; words.len()];
        places.into_iter().zip(&worker.words).for_each(|(place, node)| tags[place] = node.tag);
        if worker.line.units.len() > WINDOW {
            *worker = Worker::default();
        }
        Ok(tags)
    }
}
