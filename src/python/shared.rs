//! Python objects that are made once and shared: the strings of words, and pairs of word and tag.
//!
//! A few thousand words make most of any text, and making a string takes three times as long as
//! finding one here. A new object takes the slot of whichever was there, so memory stays bounded.

use std::ops::Range;
use std::sync::{Mutex, MutexGuard};

use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::types::{PyList, PyString};

use super::Object;
use super::strings::slice;
use crate::lexicon::table::mix;
use crate::prefetch::prefetch_address;

/// Nine words in ten are found among this many. Full, both tables take under 3 MB.
const SLOTS: usize = 1 << 13;
/// The longest word that is shared, in code points.
const LONGEST: usize = 12;
/// How many words are looked for at once.
const AHEAD: usize = 32;

/// The code points of a word, each plus one, in 16 bits. It tells the word from every other.
type Spelling = [u64; LONGEST / 4];

/// A slot fills half a cache line.
#[repr(align(32))]
struct Slot<K>(K, Option<Py<PyAny>>);

struct Table<K>([Slot<K>; SLOTS]);

fn place(hash: u64) -> usize {
    (hash >> (u64::BITS - SLOTS.ilog2())) as usize
}

impl<const N: usize> Table<[u64; N]> {
    /// The object with a key, which `make` makes if its slot holds another.
    #[inline(always)]
    fn get<'py>(
        &mut self,
        py: Python<'py>,
        key: [u64; N],
        make: impl FnOnce() -> Option<Object<'py>>,
    ) -> Option<Object<'py>> {
        let Slot(own, kept) = &mut self.0[place(hash(key))];
        let is_same = own.iter().zip(key).fold(0, |differs, (a, b)| differs | a ^ b) == 0;
        if let Some(object) = kept.as_ref().filter(|_| is_same) {
            return Some(object.bind(py).clone());
        }
        let object = make()?;
        *own = key;
        kept.replace(object.clone().unbind()).into_iter().for_each(|old| old.drop_ref(py));
        Some(object)
    }
}

#[inline(always)]
fn hash<const N: usize>(key: [u64; N]) -> u64 {
    mix(0, key.into_iter().fold(0, |all, part| all.rotate_left(21) ^ part))
}

struct Tables {
    words: Table<Spelling>,
    /// By the addresses of the word and the tag, which the pair keeps alive.
    pairs: Table<[u64; 2]>,
}

static TABLES: Mutex<Tables> = Mutex::new(Tables {
    words: Table([const { Slot([0; LONGEST / 4], None) }; SLOTS]),
    pairs: Table([const { Slot([0; 2], None) }; SLOTS]),
});

/// The words of one text.
pub struct Words<'a, 'py> {
    pub string: &'a Bound<'py, PyString>,
    text: &'a [u32],
    tables: Option<MutexGuard<'static, Tables>>,
    /// Why an object could not be made. A `PyResult` for each word would be slower.
    failure: Option<PyErr>,
}

impl<'a, 'py> Words<'a, 'py> {
    /// `text` has the code points of `string`. It never waits for the tables, and does without
    /// them if they are in use. So neither a `fork` nor a finaliser that cuts text can hang it.
    #[inline]
    pub fn of(string: &'a Bound<'py, PyString>, text: &'a [u32]) -> Self {
        Self { string, text, tables: TABLES.try_lock().ok(), failure: None }
    }

    /// The list of what `convert` makes of each item, whose word lies at `range`.
    #[inline(always)]
    pub fn list<T>(
        mut self,
        items: &[T],
        range: impl Fn(&T) -> Range<usize>,
        mut convert: impl FnMut(&mut Self, &T, Object<'py>) -> Option<Object<'py>>,
    ) -> PyResult<Object<'py>> {
        let (py, mut keys) = (self.string.py(), [None; AHEAD]);
        let list = PyList::new(
            py,
            items.iter().enumerate().map(
                #[inline(always)]
                |(index, item)| {
                    if index % AHEAD == 0 {
                        self.look_ahead(items[index..].iter().map(&range), &mut keys);
                    }
                    let word = self.word(keys[index % AHEAD], range(item))?;
                    convert(&mut self, item, word)
                },
            ),
        )?;
        self.failure.map_or(Ok(list.into_any()), Err)
    }

    /// Spells the next words, and asks for their slots and then their strings.
    #[inline(never)]
    fn look_ahead(
        &self,
        ranges: impl Iterator<Item = Range<usize>>,
        keys: &mut [Option<Spelling>],
    ) {
        let Some(tables) = &self.tables else { return };
        let mut places = [0; AHEAD];
        for ((key, own), range) in keys.iter_mut().zip(&mut places).zip(ranges) {
            *key = spelling(self.text, range);
            *own = place(hash(key.unwrap_or_default()));
            prefetch_address(&tables.words.0[*own]);
        }
        for place in places {
            prefetch_address(
                tables.words.0[place]
                    .1
                    .as_ref()
                    .map_or(std::ptr::null(), |word| word.as_ptr().cast_const()),
            );
        }
    }

    #[inline(always)]
    fn word(&mut self, key: Option<Spelling>, range: Range<usize>) -> Option<Object<'py>> {
        let (string, failure) = (self.string, &mut self.failure);
        let make = || slice(string, range).map_err(|error| *failure = Some(error)).ok();
        match self.tables.as_mut().zip(key) {
            Some((tables, key)) => tables.words.get(string.py(), key, make),
            None => make(),
        }
    }

    /// The tuple of a word of this length and a tag.
    #[inline(always)]
    pub fn pair(
        &mut self,
        word: Object<'py>,
        length: usize,
        tag: &Object<'py>,
    ) -> Option<Object<'py>> {
        let (py, failure) = (tag.py(), &mut self.failure);
        let key = [&word, tag].map(|object| object.as_ptr().addr() as u64);
        let make =
            || (word, tag).into_bound_py_any(py).map_err(|error| *failure = Some(error)).ok();
        match &mut self.tables {
            Some(tables) if length <= LONGEST => tables.pairs.get(py, key, make),
            _ => make(),
        }
    }

    /// The object, or else none, and then the list fails.
    #[inline]
    pub fn checked(&mut self, object: PyResult<Object<'py>>) -> Option<Object<'py>> {
        object.map_err(|error| self.failure = Some(error)).ok()
    }
}

/// The spelling of a word, if it is short enough and all its code points fit.
#[inline(always)]
fn spelling(text: &[u32], range: Range<usize>) -> Option<Spelling> {
    /// From the right place on, this masks all but the code points of a word.
    static MASKS: [[u32; LONGEST]; 2] = [[u32::MAX; LONGEST], [0; LONGEST]];
    let mask =
        MASKS.as_flattened()[LONGEST.checked_sub(range.len())?..].first_chunk::<LONGEST>()?;
    // Reading past the word and masking the rest needs no branch on its length.
    let mut padded = [0; LONGEST];
    let points = text[range.start..].first_chunk().unwrap_or_else(|| {
        padded[..range.len()].copy_from_slice(&text[range]);
        &padded
    });
    let kept: [u32; LONGEST] = std::array::from_fn(|at| (points[at] + 1) & mask[at]);
    let [a, b, c, d, e, f]: [u64; LONGEST / 2] = bytemuck::cast(kept);
    let fits = (a | b | c | d | e | f) & 0xFFFF_0000_FFFF_0000 == 0;
    fits.then_some([a | d << 16, b | e << 16, c | f << 16])
}
