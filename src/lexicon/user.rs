//! A user's own words, which come out whole with every method.

use std::cmp::Reverse;

use rustc_hash::FxHashMap;

use super::NO_TAG;
use super::table::mix;
use crate::error::{Error, Result};
use crate::line::{Line, Node};
use crate::text::{Kind, Lang, Script, Unit, chars, key, latin, thai};

/// The longest user word, in code points.
pub const MAX_LENGTH: usize = 256;

/// Words by the hash of their folded units. They need not be in the model's alphabet.
#[derive(Default)]
pub struct UserWords {
    /// Every prefix of a word; a whole word has its tag.
    prefixes: FxHashMap<u64, Option<u8>>,
}

/// Unlike its key, this tells one number or foreign word from another.
fn identity(text: &[u32], unit: &Unit) -> u64 {
    if !key::is_class(unit.key) || unit.kind == Kind::Space {
        return unit.key;
    }
    let text = &text[unit.start as usize..unit.end as usize];
    let short = latin::shorten(text);
    let visible = short.as_deref().unwrap_or(text).iter().filter(|&&c| !chars::is_invisible(c));
    visible.flat_map(|&c| chars::as_char(c).to_lowercase()).fold(0, |hash, c| mix(hash, c.into()))
}

impl UserWords {
    /// Adds a word. Its tag may be `NO_TAG`.
    pub fn add(&mut self, word: &[u32], tag: u8, script: Script) -> Result<()> {
        if word.len() > MAX_LENGTH {
            let length = word.len();
            return Err(Error::Limit(format!(
                "a word has {length} characters; the limit is {MAX_LENGTH}"
            )));
        }
        let units = script.units_of(word);
        let mut hash = 0;
        for (index, unit) in units.iter().enumerate() {
            hash = mix(hash, identity(word, unit));
            let entry = self.prefixes.entry(hash).or_default();
            if index + 1 == units.len() && (entry.is_none() || tag != NO_TAG) {
                *entry = Some(tag);
            }
        }
        Ok(())
    }

    /// Whether there are none.
    pub fn is_empty(&self) -> bool {
        self.prefixes.is_empty()
    }

    /// The tag of the user word that these units spell, if they spell one.
    pub fn get(&self, text: &[u32], units: &[Unit]) -> Option<u8> {
        *self.prefixes.get(&units.iter().fold(0, |hash, unit| mix(hash, identity(text, unit))))?
    }

    /// Pins the user words of a line: the longest first, then the leftmost.
    pub fn pin(&self, text: &[u32], lang: Lang, line: &mut Line) {
        let identities: Vec<_> = line.units.iter().map(|unit| identity(text, unit)).collect();
        let mut found = Vec::new();
        for start in 0..identities.len() {
            let mut hash = 0;
            for (last, &identity) in identities.iter().enumerate().skip(start) {
                hash = mix(hash, identity);
                let Some(&entry) = self.prefixes.get(&hash) else { break };
                found.extend(entry.map(|tag| Node { tag, ..Node::new(start, last + 1) }));
            }
        }
        found.retain(|word| lang != Lang::Thai || !strands_letters(line, word));
        let length = |word: &Node| crate::text::span_of(&line.units[word.units()]).len();
        found.sort_by_key(|word| Reverse(length(word)));
        let mut taken = vec![false; identities.len()];
        found.retain(|word| {
            let free = !taken[word.units()].contains(&true);
            taken[word.units()].iter_mut().for_each(|unit| *unit |= free);
            free
        });
        found.sort_by_key(|word| word.start);
        for word in &mut found {
            // An elongation belongs to the word, but its last letter may begin the next one.
            while line.units[word.end as usize].shape == thai::shape::REPEAT
                && lang == Lang::Thai
                && !taken[word.end as usize]
                && (line.units[word.end as usize + 1].shape == thai::shape::REPEAT
                    || line.matches[word.end as usize].known < 2)
            {
                word.end += 1;
            }
            line.units[word.start as usize..=word.end as usize]
                .iter_mut()
                .for_each(|unit| unit.hard = true);
        }
        line.pins = found;
    }
}

/// Whether the match is mere letters of a longer known word, such as มา in มาก: what it would
/// leave of that word on one side is no word, nor the edge of one.
fn strands_letters(line: &Line, word: &Node) -> bool {
    let (start, end) = (word.start as usize, word.end as usize);
    let real = |from: usize| {
        line.known_ends(from).filter(move |&to| to > from + 1 || !line.is_lone_letter(from))
    };
    let near = start.saturating_sub(crate::lattice::band::WIDTH);
    (near..=start).any(|from| {
        line.known_ends(from).filter(|&to| to >= end).any(|to| {
            from < start && !(near..=from).any(|before| real(before).any(|to| to == start))
                || to > end && !real(end).any(|after| after >= to)
        })
    })
}
