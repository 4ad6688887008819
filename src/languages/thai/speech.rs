//! Thai pronunciation: the sounds, the syllables that letters may spell, and number words.

mod features;
mod numbers;
mod sounds;
mod syllables;

use super::sound::is_consonant;
use crate::languages::phonology::{
    Link, Melody, Notation, NumberStyle, Phonology, Sound, Syllable, SyllableFeatures,
};
use syllables::{Word, tone_by_rule};

pub struct Thai;

impl Phonology for Thai {
    fn syllables(&self, word: &[char], start: usize, offer: &mut dyn FnMut(Syllable)) {
        Word(word).syllables(start, offer);
    }

    fn minor_of(&self, word: &[char], holder: &Syllable) -> Syllable {
        Word(word).minor_of(holder)
    }

    fn features(&self, word: &[char], syllable: &Syllable, follows: Link) -> SyllableFeatures {
        features::of_syllable(Word(word), syllable, follows)
    }

    fn melodies(&self, word: &[char], syllables: &[Syllable], index: usize) -> Vec<Melody> {
        features::of_melodies(Word(word), syllables, index).collect()
    }

    fn regular_sound(&self, &Syllable { sound, class, mark, .. }: &Syllable) -> Sound {
        Sound { tone: tone_by_rule(sound, class, mark), ..sound }
    }

    fn write(
        &self,
        sound: Sound,
        before: Option<Sound>,
        is_last: bool,
        notation: Notation,
        out: &mut String,
    ) {
        match notation {
            Notation::Ipa => {
                out.extend(before.map(|_| '.'));
                sound.write_ipa(is_last, out);
            }
            Notation::Roman => sound.write_roman(before, out),
        }
    }

    /// The dot below marks a letter that has no vowel of its own.
    fn is_respelling_aid(&self, mark: char) -> bool {
        mark == 'ฺ'
    }

    fn letter_name(&self, letter: char) -> Option<[char; 2]> {
        is_consonant(letter).then_some([letter, 'อ'])
    }

    fn number(&self, digits: &[u8], style: NumberStyle) -> Vec<&'static str> {
        match style {
            NumberStyle::Digits => numbers::one_by_one(digits),
            _ => numbers::whole(digits, style == NumberStyle::Grouped),
        }
    }

    fn decimal_point(&self) -> &'static str {
        numbers::POINT
    }

    #[cfg(feature = "train")]
    fn parse_ipa(&self, ipa: &str) -> Option<Sound> {
        Sound::from_ipa(ipa)
    }

    /// One source of labels never marks aspiration on t͡ɕ, so that difference is ignored.
    #[cfg(feature = "train")]
    fn have_same_segments(&self, label: Sound, candidate: Sound) -> bool {
        let plain = |sound: Sound| Sound {
            onset: if sound.onset == b'C' { b'c' } else { sound.onset },
            ..sound
        };
        plain(label).segments() == plain(candidate).segments()
    }
}
