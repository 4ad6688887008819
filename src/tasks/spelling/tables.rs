//! The speller's tables, packed from the text in `lexicons/` into a file that is read in place.
//!
//! The file has the layout of a model file. It is part of the package and users never store it, so
//! its sections may change freely.

use std::sync::OnceLock;

use bytemuck::{Pod, Zeroable};

use super::letters::LetterModel;
use crate::error::Result;
use crate::languages::orthography::Trust;
use crate::support::hash::{hash, mix};
use crate::support::prefetch::prefetch;
use crate::support::sections::Sections;
use crate::support::table::Table;
use crate::text::string;

/// The names of the features. The last are those of `Typo`, in its order.
pub const FEATURES: [&str; 34] = [
    "bias",
    "gain",
    "meant alone",
    "written alone",
    "meant, weaker pair",
    "meant, pairs met",
    "meant, triples",
    "written, stronger pair",
    "written, pairs met",
    "written, triples",
    "chattiness",
    "name",
    "listed",
    "several pieces",
    "length",
    "written recurs",
    "meant recurs",
    "beside the unknown",
    "more slips",
    "written makes a word",
    "meant makes a word",
    "strange surroundings",
    "rarer neighbour",
    "meant, stronger pair",
    "tone",
    "mark",
    "unmarked",
    "sound",
    "final",
    "key",
    "other",
    "missing",
    "extra",
    "swapped",
];
pub const FIRST_TYPO: usize = 24;
pub type Features = [f32; FEATURES.len()];

/// The low bits of an entry that hold the id of a word.
const ID_BITS: u32 = 20;
pub(super) const ID_MASK: u32 = (1 << ID_BITS) - 1;
/// How many steps of a stored strength make one unit of log-probability.
pub(super) const SCALE: f32 = 10.0;

/// One meaning of a listed form.
pub struct Form {
    /// Its standard words, which spaces part.
    pub meant: Vec<u32>,
    pub trust: Trust,
    /// The log-odds of this meaning, before any evidence.
    pub odds: f32,
    /// Whether it is written so on purpose.
    pub is_slang: bool,
}

/// A word in the file.
#[derive(Clone, Copy, Default, Pod, Zeroable)]
#[repr(C)]
pub struct Word {
    pub(super) letters: [u32; 2],
    pub(super) pairs: [u32; 2],
    pub(super) neighbours: [u32; 2],
    /// Minus its log-probability.
    pub cost: f32,
    /// The log of how much likelier chat has it than prose.
    pub chattiness: f32,
    pub(super) rest: f32,
    pub(super) is_offered: u32,
}

/// A word that may be meant, by its id in the tables.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub struct Neighbour {
    pub id: u32,
    /// The number of its `Typo`.
    pub typo: u16,
    /// How many more small typos it takes.
    pub more: u16,
}

/// A meaning in the file. Those of one form stand together.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub(super) struct Meaning {
    pub(super) written: [u32; 2],
    pub(super) meant: [u32; 2],
    pub(super) odds: f32,
    pub(super) trust: u16,
    pub(super) is_slang: u16,
}

pub(super) fn part<T>(items: &[T], [start, end]: [u32; 2]) -> &[T] {
    items.get(start as usize..end as usize).unwrap_or_default()
}

/// The bucket of a key in the index, and its fingerprint above the bits of an id.
#[inline]
pub(super) fn locate(key: u64, buckets: usize) -> (usize, u32) {
    let hash = mix(key >> 32, key);
    ((((hash >> 32) * buckets as u64) >> 32) as usize, hash as u32 & !ID_MASK)
}

/// The places at which a follower is sought in a table of some size, in order.
#[inline]
pub(super) fn probes(id: u32, size: usize) -> impl Iterator<Item = usize> {
    let home = ((u64::from(id.wrapping_mul(0x9E37_79B9)) * size as u64) >> 32) as usize;
    (home..size).chain(0..home)
}

/// The views of a file.
#[derive(Default)]
pub struct Tables<'a> {
    pub(super) letters: &'a [u32],
    pub(super) ids: Table<'a>,
    /// By id, commonest first. Id 0 stands for every word that is not listed.
    pub(super) words: &'a [Word],
    /// Each word's followers as a small hash table: the id, and in the low byte the strength.
    pub(super) pairs: &'a [u32],
    /// The index of `neighbours`: where each bucket starts, and fingerprints with ids.
    pub(super) starts: &'a [u32],
    pub(super) entries: &'a [u32],
    /// What that index finds for each word, so that the commonest searches need not be made.
    pub(super) neighbours: &'a [Neighbour],
    pub(super) forms: Table<'a>,
    pub(super) meanings: &'a [Meaning],
    /// Those for non-words, then those for real words.
    pub(super) weights: &'a [f32],
    pub(super) spellings: OnceLock<LetterModel>,
}

impl<'a> Tables<'a> {
    pub fn read(bytes: &'a [u8]) -> Result<Self> {
        let sections = Sections::read(bytes)?;
        Ok(Self {
            letters: sections.get("letters")?,
            ids: Table(sections.get("ids")?),
            words: sections.get("words")?,
            pairs: sections.get("pairs")?,
            starts: sections.get("index.starts")?,
            entries: sections.get("index.entries")?,
            neighbours: sections.get("neighbours")?,
            forms: Table(sections.get("forms")?),
            meanings: sections.get("meanings")?,
            weights: sections.exactly("weights", 2 * FEATURES.len())?,
            spellings: OnceLock::new(),
        })
    }

    #[inline]
    pub fn id(&self, word: &[u32]) -> u32 {
        self.ids.get(hash(word))
    }

    #[inline]
    pub fn word(&self, id: u32) -> Word {
        self.words.get(id as usize).copied().unwrap_or_default()
    }

    #[inline]
    pub fn letters(&self, id: u32) -> &[u32] {
        part(self.letters, self.word(id).letters)
    }

    /// Whether a string is a word that may be offered as a correction.
    pub fn is_offered(&self, word: &[u32]) -> bool {
        self.word(self.id(word)).is_offered != 0
    }

    /// The commonest such word, if there is one.
    pub fn commonest_offered(&self) -> Option<&[u32]> {
        self.words
            .iter()
            .find(|word| word.is_offered != 0)
            .map(|word| part(self.letters, word.letters))
    }

    /// The log of how much likelier than chance a pair is, and whether the counts have it.
    #[inline]
    pub fn strength(&self, first: u32, second: u32) -> (f32, bool) {
        let word = self.word(first);
        let followers = part(self.pairs, word.pairs);
        let mut entries = probes(second, followers.len()).map(|place| followers[place]);
        match entries.find(|&entry| (entry >> 8 == second) | (entry == 0)) {
            Some(entry @ 1..) => (f32::from(entry as i8) / SCALE, true),
            _ => (word.rest, false),
        }
    }

    /// Asks for the memory that `strength` will read.
    #[inline]
    pub fn prefetch_strength(&self, first: u32, second: u32) {
        let [start, end] = self.word(first).pairs;
        let home = probes(second, end.wrapping_sub(start) as usize).next();
        prefetch(self.pairs, start as usize + home.unwrap_or(0));
    }

    /// The rows of the table of strengths that it was packed from, so that the package need not
    /// hold that too.
    pub fn strengths(&self) -> impl Iterator<Item = String> {
        let spelled = |id: u32| string(self.letters(id));
        let cell = move |&entry: &u32| {
            format!("\t{}={}", spelled(entry >> 8), f32::from(entry as i8) / SCALE)
        };
        (0..).zip(self.words).skip(1).map(move |(id, word)| {
            let followers = part(self.pairs, word.pairs).iter().filter(|&&entry| entry != 0);
            let cells: String = followers.map(cell).collect();
            format!("{}\t*={}{cells}", spelled(id), word.rest)
        })
    }

    /// Asks for the memory that `indexed` will read for some keys.
    #[inline]
    pub fn prefetch_indexed(&self, keys: &[u64]) {
        for &key in keys {
            let start = self.starts.get(locate(key, self.starts.len().saturating_sub(1)).0);
            prefetch(self.entries, start.map_or(0, |&start| start as usize));
        }
    }

    /// The ids that the index has under a key, and now and then another.
    #[inline]
    pub fn indexed(&self, key: u64) -> impl Iterator<Item = u32> {
        let (bucket, fingerprint) = locate(key, self.starts.len().saturating_sub(1));
        let range = self.starts.get(bucket..).and_then(<[u32]>::first_chunk).unwrap_or(&[0; 2]);
        let own = part(self.entries, *range).iter().filter(move |&e| e & !ID_MASK == fingerprint);
        own.map(|entry| entry & ID_MASK)
    }

    /// The words that a typo turns into a word of the tables.
    #[inline]
    pub fn neighbours(&self, id: u32) -> &[Neighbour] {
        part(self.neighbours, self.word(id).neighbours)
    }

    /// What a form may stand for.
    pub fn meanings(&self, written: &[u32]) -> Vec<Form> {
        let first = (self.forms.get(hash(written)) as usize).wrapping_sub(1);
        let is_own = |meaning: &&Meaning| part(self.letters, meaning.written) == written;
        let form = |meaning: &Meaning| Form {
            meant: part(self.letters, meaning.meant).to_vec(),
            trust: Trust::ALL[usize::from(meaning.trust) % Trust::ALL.len()].0,
            odds: meaning.odds,
            is_slang: meaning.is_slang != 0,
        };
        self.meanings.get(first..).unwrap_or_default().iter().take_while(is_own).map(form).collect()
    }

    pub fn weights(&self, for_real_words: bool) -> &[f32] {
        &self.weights[usize::from(for_real_words) * FEATURES.len()..]
    }
}
