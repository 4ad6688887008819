//! Joins words for the size `long`, in four passes: names, then dictionary headwords, then a prefix
//! with its word, and last a word with its repetition mark.

use super::{Engine, FindNames, Worker, constraints};
use crate::error::Result;
use crate::languages::scripts::REPETITION_MARK;
use crate::lexicon::NO_TAG;
use crate::line::{Line, Node, Segmented};
use crate::text::Kind;

/// The maximum number of words that are joined into one headword.
const MOST_WORDS: usize = 5;

/// Joins sequences of words from left to right. `row` receives the remaining words, and returns how
/// many of the first to join and the tag of the result. A forbidden word is never produced.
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
    /// Joins the worker's words into long words. They must be tagged already if the model has tags.
    pub(super) fn join_long_words(
        &self,
        text: &[u32],
        find_names: FindNames,
        worker: &mut Worker,
    ) -> Result<()> {
        let Worker { line, words, unjoined, .. } = worker;
        let (dictionary, line) = (self.dictionary(), &*line);
        let tag = |name, or| {
            dictionary.tags.iter().position(|&tag| tag == name).map_or(or, |tag| tag as u8)
        };
        unjoined.clone_from(words);
        let names = find_names(Segmented { lexicon: &dictionary.lexicon, text, line, words })?;

        let mut names = names.iter().peekable();
        join(line, words, |words| {
            let start = line.span(&words[0]).start;
            while names.next_if(|name| name.start < start).is_some() {}
            let end = names.next_if(|name| name.start == start)?.end;
            let count = words.iter().take_while(|word| line.span(word).end <= end).count();
            (count > 1).then(|| (count, tag("PROPN", words[0].tag)))
        });
        let touch = |two: &[Node]| {
            two[0].end == two[1].start && line.units[two[1].start as usize].kind == Kind::Word
        };
        join(line, words, |words| {
            let most =
                1 + words.windows(2).take(MOST_WORDS - 1).take_while(|two| touch(two)).count();
            (2..=most).rev().find_map(|count| {
                let units = &line.units[words[0].start as usize..words[count - 1].end as usize];
                let own = self.components().headwords.get(units)?;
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
            let repeats = text[line.span(sign)].iter().all(|&c| c == REPETITION_MARK);
            (repeats && line.units[word.end as usize - 1].kind == Kind::Word)
                .then_some((2, word.tag))
        });
        Ok(())
    }
}
