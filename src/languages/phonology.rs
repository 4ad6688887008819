//! The interface between a language and the speech task, and the types that they share.

use bytemuck::{Pod, Zeroable};

/// The feature keys of one syllable's consonants and vowel.
pub type SyllableFeatures = [u64; 22];
/// One choice of length and tone for a syllable, with its feature keys.
pub type Melody = (Sound, [u64; 15]);

/// The rules that map a language's spelling to its sounds.
pub trait Phonology: Sync {
    /// Calls `offer` with each syllable that may begin at offset `start` of a word.
    fn syllables(&self, word: &[char], start: usize, offer: &mut dyn FnMut(Syllable));

    /// Returns the minor syllable inside `holder`, whose `holds_minor` must be set.
    fn minor_of(&self, word: &[char], holder: &Syllable) -> Syllable;

    /// Returns the features of a syllable. `follows` is the link from the previous syllable.
    fn features(&self, word: &[char], syllable: &Syllable, follows: Link) -> SyllableFeatures;

    /// Lists the possible lengths and tones of `syllables[index]`, with the regular choice first.
    fn melodies(&self, word: &[char], syllables: &[Syllable], index: usize) -> Vec<Melody>;

    /// Returns a syllable's sound, with the length and tone that the spelling rules give it.
    fn regular_sound(&self, syllable: &Syllable) -> Sound;

    /// Appends one syllable in `notation`. The output may depend on the previous syllable, and on
    /// whether this one ends the word.
    fn write(
        &self,
        sound: Sound,
        before: Option<Sound>,
        is_last: bool,
        notation: Notation,
        out: &mut String,
    );

    /// Whether a mark in a respelling is only an aid to the reader, and has no sound.
    fn is_respelling_aid(&self, mark: char) -> bool;

    /// Returns a respelling of a letter's name, if abbreviations spell that letter out.
    fn letter_name(&self, letter: char) -> Option<[char; 2]>;

    /// Returns the words that a run of digits is read as.
    fn number(&self, digits: &[u8], style: NumberStyle) -> Vec<&'static str>;

    /// The word for the decimal point.
    fn decimal_point(&self) -> &'static str;

    /// Parses one syllable of a training word's IPA.
    #[cfg(feature = "train")]
    fn parse_ipa(&self, ipa: &str) -> Option<Sound>;

    /// Whether a training label and a candidate agree, apart from length and tone.
    #[cfg(feature = "train")]
    fn have_same_segments(&self, label: Sound, candidate: Sound) -> bool;
}

/// How a pronunciation is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Notation {
    /// IPA with tones. Numbers are read out.
    Ipa,
    /// The official romanisation. Numbers keep their digits.
    Roman,
}

/// How a run of digits is read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NumberStyle {
    /// Digit by digit, as a telephone number or the decimals of a number are.
    Digits,
    /// As a quantity, unless it looks like a code.
    Plain,
    /// As a quantity that was written with thousands separators.
    Grouped,
}

/// A spoken syllable. Each consonant or vowel is a language-specific code, or 0 if absent.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Pod, Zeroable)]
#[repr(C)]
pub struct Sound {
    pub onset: u8,
    pub medial: u8,
    pub vowel: u8,
    pub coda: u8,
    pub is_long: u8,
    pub tone: u8,
}

/// The class of an onset, which decides the tone.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Class {
    #[default]
    Mid,
    High,
    Low,
}

/// How a syllable links to the next.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Link {
    #[default]
    None,
    /// The final letter also begins the next syllable, as ฐ does in รัฐบาล.
    Shared,
    /// The syllable is one letter with an unwritten vowel.
    Minor,
}

/// One way to pronounce a span of a word's letters as a syllable.
#[derive(Clone, Copy, Debug, Default)]
pub struct Syllable {
    /// The sound with its written length, and no tone yet.
    pub sound: Sound,
    /// The offset of the first letter.
    pub start: usize,
    /// The offset at which the next syllable starts.
    pub end: usize,
    /// The offset of the onset's first letter.
    pub onset: usize,
    pub class: Class,
    /// The number of the tone mark, or 0 for none.
    pub mark: u8,
    pub link: Link,
    /// Whether the letter before the onset is a syllable inside the vowel, as ส is in เสมอ.
    pub holds_minor: bool,
    /// Codes for the kinds of onset, vowel and ending, which the features use.
    pub kinds: [u8; 3],
}
