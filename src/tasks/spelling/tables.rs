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

/// The names of the features. Those from `FIRST_TYPO` on are the variants of `Typo`, in order.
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

/// The number of low bits of an index entry that hold the word's id.
const ID_BITS: u32 = 20;
pub(super) const ID_MASK: u32 = (1 << ID_BITS) - 1;
/// The stored integer strength that equals one unit of log-probability.
pub(super) const SCALE: f32 = 10.0;

/// One meaning of a listed form.
pub struct Form {
    /// The standard words, separated by spaces.
    pub meant: Vec<u32>,
    pub trust: Trust,
    /// The log-odds of this meaning, before any evidence.
    pub odds: f32,
    /// Whether the form is a deliberate spelling rather than a mistake.
    pub is_slang: bool,
}

/// A word in the file.
#[derive(Clone, Copy, Default, Pod, Zeroable)]
#[repr(C)]
pub struct Word {
    pub(super) letters: [u32; 2],
    pub(super) pairs: [u32; 2],
    pub(super) neighbours: [u32; 2],
    /// The word's negative log-probability.
    pub cost: f32,
    /// The log of the ratio of the word's probability in chat to that in prose.
    pub chattiness: f32,
    pub(super) rest: f32,
    pub(super) is_offered: u32,
}

/// A candidate correction, identified by its id in the tables.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub struct Neighbour {
    pub id: u32,
    /// The `Typo` variant, as an integer.
    pub typo: u16,
    /// The number of additional minor typos.
    pub more: u16,
}

/// A meaning in the file. The meanings of one form are contiguous.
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

/// Returns a key's bucket in the index, and its fingerprint in the bits above the id.
#[inline]
pub(super) fn locate(key: u64, buckets: usize) -> (usize, u32) {
    let hash = mix(key >> 32, key);
    ((((hash >> 32) * buckets as u64) >> 32) as usize, hash as u32 & !ID_MASK)
}

/// Returns the linear probe sequence for a follower's id in a table of `size` slots.
#[inline]
pub(super) fn probes(id: u32, size: usize) -> impl Iterator<Item = usize> {
    let home = ((u64::from(id.wrapping_mul(0x9E37_79B9)) * size as u64) >> 32) as usize;
    (home..size).chain(0..home)
}

/// The tables, as views into the bytes of a speller's file.
#[derive(Default)]
pub struct Tables<'a> {
    pub(super) letters: &'a [u32],
    pub(super) ids: Table<'a>,
    /// The words by id, commonest first. Id 0 stands for every word that is not listed.
    pub(super) words: &'a [Word],
    /// Each word's followers as a small hash table. An entry has the id, and the strength in its
    /// low byte.
    pub(super) pairs: &'a [u32],
    /// The index that `neighbours::find` searches: the start of each bucket, and the entries, each
    /// a fingerprint and an id.
    pub(super) starts: &'a [u32],
    pub(super) entries: &'a [u32],
    /// The precomputed neighbours of each word, which save the commonest searches.
    pub(super) neighbours: &'a [Neighbour],
    pub(super) forms: Table<'a>,
    pub(super) meanings: &'a [Meaning],
    /// The feature weights for non-word errors, then those for real-word errors.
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

    /// Returns the commonest word that may be offered as a correction, if there is one.
    pub fn commonest_offered(&self) -> Option<&[u32]> {
        self.words
            .iter()
            .find(|word| word.is_offered != 0)
            .map(|word| part(self.letters, word.letters))
    }

    /// Returns a pair's strength, which is the log of how much likelier than chance it is, and
    /// whether the pair is attested.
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

    /// Prefetches the memory that `strength` will read.
    #[inline]
    pub fn prefetch_strength(&self, first: u32, second: u32) {
        let [start, end] = self.word(first).pairs;
        let home = probes(second, end.wrapping_sub(start) as usize).next();
        prefetch(self.pairs, start as usize + home.unwrap_or(0));
    }

    /// Rebuilds the rows of the text table of strengths, so that the package need not ship it too.
    #[cfg_attr(not(feature = "python"), allow(dead_code, reason = "only Python calls it"))]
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

    /// Prefetches the memory that `indexed` will read for `keys`.
    #[inline]
    pub fn prefetch_indexed(&self, keys: &[u64]) {
        for &key in keys {
            let start = self.starts.get(locate(key, self.starts.len().saturating_sub(1)).0);
            prefetch(self.entries, start.map_or(0, |&start| start as usize));
        }
    }

    /// Returns the word ids indexed under a key, with an occasional false positive.
    #[inline]
    pub fn indexed(&self, key: u64) -> impl Iterator<Item = u32> {
        let (bucket, fingerprint) = locate(key, self.starts.len().saturating_sub(1));
        let range = self.starts.get(bucket..).and_then(<[u32]>::first_chunk).unwrap_or(&[0; 2]);
        let own = part(self.entries, *range).iter().filter(move |&e| e & !ID_MASK == fingerprint);
        own.map(|entry| entry & ID_MASK)
    }

    /// Returns the words of which the word `id` may be a typo.
    #[inline]
    pub fn neighbours(&self, id: u32) -> &[Neighbour] {
        part(self.neighbours, self.word(id).neighbours)
    }

    /// Returns the listed meanings of a written form.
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
