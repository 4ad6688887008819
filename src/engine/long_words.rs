//! The long cut. It joins names, then headwords, then a prefix with its word, then a word with ๆ.

use super::{Engine, Worker, constraints};
use crate::entities::{self, Reading};
use crate::error::Result;
use crate::languages::scripts::thai::REPETITION;
use crate::lexicon::NO_TAG;
use crate::line::{Line, Node};
use crate::support::memory;
use crate::text::Kind;

/// The most words that a headword is cut into.
const MOST_PARTS: usize = 5;

/// Joins rows of words. `row` gets the words from one on, and gives how many to join and their tag.
fn join(line: &Line, words: &mut Vec<Node>, mut row: impl FnMut(&[Node]) -> Option<(usize, u8)>) {
    let (mut read, mut written) = (0, 0);
    while read < words.len() {
        let whole = |(count, tag): (usize, u8)| {
            let word = Node { start: words[read].start, end: words[read + count - 1].end, tag };
            constraints::forbidden(line, &word).is_none().then_some((count, word))
        };
        let (count, word) = row(&words[read..]).and_then(whole).unwrap_or((1, words[read]));
        words[written] = word;
        (read, written) = (read + count, written + 1);
    }
    words.truncate(written);
}

impl Engine {
    /// Joins the worker's words, which are tagged if the model has tags.
    pub(super) fn lengthen(&self, text: &[u32], worker: &mut Worker) -> Result<()> {
        let Worker { line, words, joined, finding, .. } = worker;
        let (dictionary, line, mut names) = (self.dictionary(), &*line, Vec::new());
        let tag = |name, or| {
            dictionary.tags.iter().position(|&tag| tag == name).map_or(or, |tag| tag as u8)
        };
        joined.clone_from(words);
        memory::require(words.len() * entities::FOOTPRINT)?;
        let reading = Reading { lexicon: &dictionary.lexicon, text, line, words };
        self.finder()?.add_names(self.level, reading, finding, &mut names);

        let mut names = names.iter().peekable();
        join(line, words, |words| {
            let start = line.span(&words[0]).start;
            while names.next_if(|name| name.range.start < start).is_some() {}
            let end = names.next_if(|name| name.range.start == start)?.range.end;
            let count = words.iter().take_while(|word| line.span(word).end <= end).count();
            (count > 1).then(|| (count, tag("PROPN", words[0].tag)))
        });
        let touch = |two: &[Node]| {
            two[0].end == two[1].start && line.units[two[1].start as usize].kind == Kind::Word
        };
        join(line, words, |words| {
            let most =
                1 + words.windows(2).take(MOST_PARTS - 1).take_while(|two| touch(two)).count();
            (2..=most).rev().find_map(|count| {
                let units = &line.units[words[0].start as usize..words[count - 1].end as usize];
                let own = self.parts().long_words.get(units)?;
                Some((count, if own == NO_TAG { words[0].tag } else { own }))
            })
        });
        if let Some(rules) = dictionary.scanner.language.compounds {
            let tagged = |word: &Node| (&text[line.span(word)], self.tag_name(word.tag));
            join(line, words, |words| {
                let two = words.get(..2).filter(|two| touch(two))?;
                rules
                    .make_noun(tagged(&two[0]), tagged(&two[1]))
                    .then(|| (2, tag("NOUN", two[0].tag)))
            });
        }
        join(line, words, |words| {
            let [word, sign] = words.first_chunk()?;
            let repeats = text[line.span(sign)].iter().all(|&c| c == REPETITION);
            (repeats && line.units[word.end as usize - 1].kind == Kind::Word)
                .then_some((2, word.tag))
        });
        Ok(())
    }
}
