//! Transcribes running text into IPA or a romanisation.
//!
//! This file decides what each token is: a word, an abbreviation, a number or foreign text. `voice`
//! writes it out, and `pronouncer` finds the sounds of a word by the language's `Phonology`.

pub mod pronouncer;
mod respellings;
pub mod tables;
mod voice;
pub mod weights;

use std::ops::Range;

use crate::engine::{Engine, Options, Worker};
use crate::error::{Error, Result};
use crate::languages::phonology::{Notation, Phonology};
use crate::languages::scripts::{self, REPETITION_MARK, SHORTENING_MARK, is_unspaced_letter};
use crate::languages::{LANGUAGES, Language};
use crate::lexicon::cost;
use crate::line::{Line, Node};
use crate::text::{Kind, chars, kind_of};
use pronouncer::Pronouncer;
pub use respellings::Respellings;
pub use voice::Cache;
use voice::Voice;

/// The most tokens that one abbreviation or telephone number may span.
const MOST_TOKENS: usize = 6;
/// Tokens stop being joined for pronunciation once they reach this many letters.
const LONGEST: usize = 64;

/// Returns a language's pronunciation rules, or an error that names the languages that have them.
pub fn phonology(language: &Language) -> Result<&'static dyn Phonology> {
    language.phonology.ok_or_else(|| {
        let able = LANGUAGES.iter().filter(|other| other.phonology.is_some());
        let names: Vec<_> = able.map(|other| other.name).collect();
        Error::Model(format!("only a {} model can give readings", names.join(" or ")))
    })
}

/// The inputs to one call of `pronounce` or `romanize`.
#[derive(Clone, Copy)]
pub struct Speaker<'a> {
    pub engine: &'a Engine,
    pub pronouncer: Pronouncer<'a>,
    pub respellings: &'a Respellings,
    pub notation: Notation,
}

impl Speaker<'_> {
    /// Appends the pronunciation of a text, with a space between words.
    pub fn speak(
        self,
        text: &[u32],
        worker: &mut Worker,
        cache: &mut Cache,
        out: &mut Vec<u32>,
    ) -> Result<()> {
        let Self { engine, pronouncer, respellings, notation } = self;
        let options = Options { whole: Some(&respellings.words), ..Options::default() };
        let mut done = 0;
        engine.each_line(text, options, worker, |offset, piece, Worker { line, words, .. }| {
            out.try_reserve(32 * piece.len() + offset.saturating_sub(done))?;
            let mut voice = Voice::new(pronouncer, notation, cache, out, done == 0);
            let (speech, mut index) = (Speech { engine, respellings, text: piece, line, words }, 0);
            while let Some(word) = words.get(index) {
                voice.pass(&text[done..offset + line.span(word).start]);
                index += speech.say(index, &mut voice);
                done = offset + line.span(&words[index - 1]).end;
            }
            Ok(())
        })?;
        out.try_reserve(text.len() - done)?;
        out.extend(&text[done..]);
        Ok(())
    }
}

/// One segmented line that is being transcribed.
struct Speech<'a> {
    engine: &'a Engine,
    respellings: &'a Respellings,
    text: &'a [u32],
    line: &'a Line,
    words: &'a [Node],
}

impl Speech<'_> {
    fn written(&self, words: Range<usize>) -> &[u32] {
        &self.text[self.line.span(&self.words[words.start]).start
            ..self.line.span(&self.words[words.end - 1]).end]
    }

    fn kind(&self, index: usize) -> Kind {
        kind_of(&self.line.units[self.words[index].units()])
    }

    /// Whether the next word follows without a gap.
    fn goes_on(&self, index: usize) -> bool {
        self.words.get(index + 1).is_some_and(|next| next.start == self.words[index].end)
    }

    fn is_native(&self, index: usize) -> bool {
        self.written(index..index + 1).iter().any(|&c| is_unspaced_letter(c))
    }

    /// Transcribes one or more words starting at `index`, and returns how many it consumed.
    fn say(&self, index: usize, voice: &mut Voice) -> usize {
        let (word, written) = (&self.words[index], self.written(index..index + 1));
        let own =
            self.line.is_forced(word).then(|| self.respellings.get(self.text, self.line, word));
        if let Some(respelling) = own.flatten() {
            voice.respelt(respelling);
        } else if self.is_native(index) {
            return self.abbreviation(index, voice).unwrap_or_else(|| self.letters(index, voice));
        } else if written.iter().all(|&c| c == REPETITION_MARK) {
            voice.repeat();
        } else if matches!(self.kind(index), Kind::Number | Kind::Laughter) {
            voice.number(
                written,
                self.kind(index) == Kind::Laughter || self.is_in_phone_number(index),
            );
        } else if written != [SHORTENING_MARK] {
            voice.foreign(written);
        }
        1
    }

    /// Whether a number is one group of a telephone number: a sequence of groups that starts with 0
    /// or +, and has the right number of digits.
    fn is_in_phone_number(&self, index: usize) -> bool {
        let is_part = |&other: &usize| {
            matches!(self.written(other..other + 1), [0x2D]) || self.kind(other) == Kind::Number
        };
        let firsts = (index.saturating_sub(MOST_TOKENS)..=index).rev().take_while(is_part);
        let lasts = || (index..self.words.len()).take(MOST_TOKENS).take_while(is_part);
        firsts.into_iter().any(|first| {
            let start = self.line.span(&self.words[first]).start;
            let lengths = match scripts::ascii_digit(self.text[start]) {
                0x30 => 9..=10,
                _ if chars::at(self.text, start.wrapping_sub(1)) == '+' as u32 => 10..=12,
                _ => return false,
            };
            let digits = |last: usize| {
                self.written(first..last + 1).iter().filter(|&&c| scripts::is_digit(c)).count()
            };
            lasts().any(|last| lengths.contains(&digits(last)))
        })
    }

    /// Transcribes the longest listed abbreviation that starts at a word, or else spells an
    /// unlisted one letter by letter. Returns the number of words consumed, or `None` if there is
    /// none.
    fn abbreviation(&self, index: usize, voice: &mut Voice) -> Option<usize> {
        let has_sign =
            |words: &[u32]| words.iter().any(|&c| c == '.' as u32 || c == SHORTENING_MARK);
        let next = self.line.span(&self.words[index]).end;
        if !has_sign(
            &self.text[self.line.span(&self.words[index]).start..self.text.len().min(next + 1)],
        ) {
            return None;
        }
        let most = 1 + (index..).take(MOST_TOKENS - 1).take_while(|&one| self.goes_on(one)).count();
        let listed = (1..=most).rev().find_map(|count| {
            let written = self.written(index..index + count);
            let words = voice
                .pronouncer
                .tables
                .abbreviation(tables::key(written.iter().map(|&c| chars::as_char(c))))?;
            words.split(' ').for_each(|word| voice.word(word));
            Some(count)
        });
        listed.or_else(|| {
            let written = self.written(index..index + 1);
            let letters = || written.iter().map(|&c| chars::as_char(c)).filter(|&c| c != '.');
            let rules = voice.pronouncer.rules;
            let names: Vec<_> = letters().map(|c| rules.letter_name(c)).collect::<Option<_>>()?;
            written.ends_with(&['.' as u32]).then(|| {
                names.iter().for_each(|name| voice.respelt(&name.map(u32::from)));
                1
            })
        })
    }

    /// Whether a word is common enough for its boundaries to be trusted. Segmentation may split an
    /// unknown word into rare known ones, even inside a syllable.
    fn is_solid(&self, index: usize) -> bool {
        let (word, lexicon) = (&self.words[index], &self.engine.dictionary().lexicon);
        let is_common = || {
            lexicon.word(&self.line.ids[word.units()]).is_some_and(|word| word.cost <= cost::COMMON)
        };
        self.line.is_forced(word) || self.line.is_real_word(word.units()) && is_common()
    }

    fn norm(&self, index: usize, letters: &mut Vec<char>) {
        let mut buffer = Vec::new();
        let norm = self.engine.norm_of(self.text, self.line, &self.words[index], &mut buffer);
        letters.extend(norm.iter().map(|&c| chars::as_char(c)));
    }

    /// Transcribes a Thai word, together with the following words whose boundaries are doubtful.
    /// Returns the number of words consumed.
    fn letters(&self, index: usize, voice: &mut Voice) -> usize {
        let is_plain = |one: usize| {
            self.written(one..one + 1).iter().all(|&c| is_unspaced_letter(c) || chars::extends(c))
        };
        let joins = |one: usize| self.goes_on(one) && is_plain(one) && is_plain(one + 1);
        let is_letter = |one: usize| self.written(one..one + 1).len() == 1;
        let (mut letters, mut joints, mut last) = (Vec::new(), Vec::new(), index);
        self.norm(index, &mut letters);
        while letters.len() < LONGEST
            && joins(last)
            && !self.line.is_forced(&self.words[last + 1])
            && (is_letter(last)
                || is_letter(last + 1)
                || !self.is_solid(last) && !self.is_solid(last + 1))
        {
            last += 1;
            joints.push(letters.len());
            self.norm(last, &mut letters);
        }
        // The parts of a compound may have a linking syllable between them, as ราช and สำนัก do, so
        // the next word is passed as context.
        let (length, line) = (letters.len(), self.line);
        let is_compound = || {
            let units =
                &line.units[self.words[index].start as usize..self.words[last + 1].end as usize];
            !self.is_solid(last)
                || !self.is_solid(last + 1)
                || self.engine.components().headwords.get(units).is_some()
        };
        if joins(last) && is_compound() {
            self.norm(last + 1, &mut letters);
        }
        voice.letters(&letters[..length], &joints, &letters);
        last + 1 - index
    }
}
