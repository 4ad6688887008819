//! Writes words, numbers and punctuation in one notation, with spaces between the words.

use rustc_hash::FxHashMap;

use super::pronouncer::{Pronouncer, Spoken};
use super::tables;
use crate::languages::phonology::{Notation, NumberStyle, Sound};
use crate::languages::scripts::{self, ascii_digit, is_unspaced_letter};
use crate::support::hash::mix;
use crate::text::chars;

/// The most words that a thread's cache holds.
const MOST_REMEMBERED: usize = 1 << 15;
/// A longer run of letters is pronounced in chunks of this length, which keeps the time linear.
const LONGEST: usize = 256;

/// A thread's cache of pronunciations. A few thousand words make up most of any text.
#[derive(Default)]
pub struct Cache(FxHashMap<u64, Box<[Spoken]>>);

pub struct Voice<'a> {
    pub pronouncer: Pronouncer<'a>,
    notation: Notation,
    cache: &'a mut Cache,
    out: &'a mut Vec<u32>,
    /// The transcription of the last word, which ๆ repeats.
    last: String,
    /// Whether a space must be written before a word that follows immediately.
    is_in_word: bool,
}

impl<'a> Voice<'a> {
    pub fn new(
        pronouncer: Pronouncer<'a>,
        notation: Notation,
        cache: &'a mut Cache,
        out: &'a mut Vec<u32>,
        is_first: bool,
    ) -> Self {
        // A later window may start in the middle of a line.
        let is_in_word = !is_first && out.last().is_some_and(|&c| !chars::is_space(c));
        Self { pronouncer, notation, cache, out, last: String::new(), is_in_word }
    }

    /// Copies white space.
    pub fn pass(&mut self, gap: &[u32]) {
        self.is_in_word &= gap.iter().all(|&c| !chars::is_blank(c));
        self.out.extend(gap.iter().filter(|&&c| chars::is_blank(c)));
    }

    /// Writes the last word again.
    pub fn repeat(&mut self) {
        if !self.last.is_empty() {
            self.out.extend(std::mem::replace(&mut self.is_in_word, true).then_some(' ' as u32));
            self.out.extend(self.last.chars().map(u32::from));
        }
    }

    /// Copies non-Thai text, converting Thai digits to ASCII. A space is inserted after a
    /// transcribed word only if the text starts with a letter or a digit.
    pub fn foreign(&mut self, text: &[u32]) {
        let is_spelled = |c: Option<&u32>| {
            c.is_some_and(|&c| scripts::is_spaced_letter(c) || scripts::is_digit(c))
        };
        let is_after_speech = self.is_in_word && !self.last.is_empty();
        self.out.extend((is_after_speech && is_spelled(text.first())).then_some(' ' as u32));
        self.out.extend(text.iter().map(|&c| ascii_digit(c)));
        self.is_in_word = is_spelled(text.last())
            || text.last().is_some_and(|&c| chars::is_one_of(c, ").,;:!?%"));
        self.last.clear();
    }

    fn sounds(&mut self, sounds: impl ExactSizeIterator<Item = Sound>) {
        let (count, mut before) = (sounds.len(), None);
        self.last.clear();
        for (index, sound) in sounds.enumerate() {
            self.pronouncer.rules.write(
                sound,
                before,
                index + 1 == count,
                self.notation,
                &mut self.last,
            );
            before = Some(sound);
        }
        self.repeat();
    }

    /// Transcribes a word from the expansion of an abbreviation or a number.
    pub fn word(&mut self, word: &str) {
        let letters: Vec<_> = word.chars().collect();
        self.letters(&letters, &[], &letters);
    }

    /// Transcribes one of the user's respellings.
    pub fn respelt(&mut self, respelling: &[u32]) {
        for word in respelling.split(|&c| chars::is_space(c)) {
            let (pronouncer, pieces) = (self.pronouncer, word.split(|&c| !is_unspaced_letter(c)));
            let letters = |piece: &[u32]| {
                let letters = piece.iter().map(|&c| chars::as_char(c));
                letters.filter(|&c| !pronouncer.rules.is_respelling_aid(c)).collect::<Vec<_>>()
            };
            let sounds: Vec<_> =
                pieces.flat_map(|piece| pronouncer.respelt(&letters(piece))).collect();
            self.sounds(sounds.into_iter());
        }
    }

    /// Transcribes a run of letters. `joints` are the word boundaries in it, which are kept where
    /// they fall between syllables. `context` is `letters`, possibly followed by the next word.
    pub fn letters(&mut self, letters: &[char], joints: &[usize], context: &[char]) {
        let is_letter = |c: &char| is_unspaced_letter((*c).into());
        if !letters.iter().all(is_letter) || letters.len() > LONGEST {
            let runs = letters.split(|c| !is_letter(c)).flat_map(|run| run.chunks(LONGEST));
            return runs.for_each(|run| self.letters(run, &[], run));
        }
        let (mut spoken, mut joints) = (self.read(letters, letters.len()), joints);
        if context.len() > letters.len() && context.len() <= LONGEST {
            let linked = self.read(context, letters.len());
            if linked.len() > spoken.len() {
                spoken = linked;
            }
        }
        if spoken.iter().any(|one| one.1 == usize::MAX) {
            joints = &[];
        }
        for word in spoken.split_inclusive(|(_, end)| joints.contains(end)) {
            self.sounds(word.iter().map(|one| one.0));
        }
    }

    /// Returns the syllables of the first `length` letters, using the cache. The syllables of a
    /// listed exception have no known ends, and get `usize::MAX`.
    fn read(&mut self, letters: &[char], length: usize) -> Box<[Spoken]> {
        let pronouncer = self.pronouncer;
        let key = mix(
            tables::key(letters.iter().copied()),
            (std::ptr::from_ref(pronouncer.tables).addr() + length) as u64,
        );
        if self.cache.0.len() >= MOST_REMEMBERED {
            self.cache.0.clear();
        }
        let read = || match pronouncer.tables.exception(letters).filter(|_| length == letters.len())
        {
            Some(sounds) => sounds.iter().map(|&sound| (sound, usize::MAX)).collect(),
            None => pronouncer
                .guess(letters, &[length])
                .into_iter()
                .filter(|one| one.1 <= length)
                .collect(),
        };
        self.cache.0.entry(key).or_insert_with(read).clone()
    }

    /// Transcribes a number and its punctuation. With `is_code`, digits are spoken one by one.
    pub fn number(&mut self, text: &[u32], is_code: bool) {
        if self.notation == Notation::Roman {
            return self.foreign(text);
        }
        let value = |c: &u32| chars::as_char(ascii_digit(*c)).to_digit(10).map(|d| d as u8);
        let runs: Vec<_> = text
            .chunk_by(|a, b| {
                (value(a).is_some() || *a == 0x2C) == (value(b).is_some() || *b == 0x2C)
            })
            .collect();
        let is_decimal = matches!(runs[..], [_, [0x2E], _]);
        for (place, run) in runs.into_iter().enumerate() {
            let digits: Vec<_> = run.iter().filter_map(value).collect();
            let rules = self.pronouncer.rules;
            let words = match place {
                1 if is_decimal => vec![rules.decimal_point()],
                _ if digits.is_empty() => {
                    self.foreign(if is_code && run == [0x2D] { &[0x20] } else { run });
                    continue;
                }
                _ if is_code || is_decimal && place == 2 => {
                    rules.number(&digits, NumberStyle::Digits)
                }
                _ if run.contains(&0x2C) => rules.number(&digits, NumberStyle::Grouped),
                _ => rules.number(&digits, NumberStyle::Plain),
            };
            words.into_iter().for_each(|word| self.word(word));
        }
    }
}
