//! Caches of shared Python objects: the strings of words, and (word, tag) pairs.
//!
//! A few thousand words make up most of any text, and looking an object up is faster than creating
//! it. The caches are direct-mapped: a new object evicts the one in its slot, so memory is bounded.

use std::ops::Range;
use std::sync::Mutex;

use pyo3::prelude::*;
use pyo3::types::PyList;

use super::Object;
use super::memory;
use crate::support::hash::mix;
use crate::support::prefetch::{prefetch, prefetch_address};

/// The size of a cache, for a hit rate of about 90%. When full, the two caches take under 3 MB.
const SLOTS: usize = 1 << 13;
/// The longest word that is shared, in code points.
const LONGEST: usize = 12;
/// The number of lookups that are prefetched together.
const AHEAD: usize = 32;

/// The number of objects between two checks for free memory.
const CHECKED: usize = 1 << 12;

/// The strings of words, keyed by their `spelling`.
pub static WORDS: Shared<3> = Shared::new();
/// The (word, tag) pairs, keyed by `spelling` and the tag's address. The pair keeps the tag alive.
pub static PAIRS: Shared<4> = Shared::new();

#[repr(align(32))]
struct Slot<const N: usize>([u64; N], Option<Py<PyAny>>);

/// A cache of Python objects, with keys of `N` integers.
pub struct Shared<const N: usize>(Mutex<[Slot<N>; SLOTS]>);

impl<const N: usize> Shared<N> {
    const fn new() -> Self {
        Self(Mutex::new([const { Slot([0; N], None) }; SLOTS]))
    }

    /// Returns a list with an object for each item: the cached one with its `key`, or else a new
    /// one from `make`. `wrap` may put that object inside another.
    ///
    /// If the cache is locked, the call bypasses it and never waits. So neither a `fork` nor a
    /// finaliser that segments text can cause a deadlock.
    #[inline(always)]
    pub fn list<'py, T>(
        &self,
        py: Python<'py>,
        items: &[T],
        key: impl Fn(&T) -> Option<[u64; N]>,
        make: impl Fn(&T) -> PyResult<Object<'py>>,
        wrap: impl Fn(&T, Object<'py>) -> PyResult<Object<'py>>,
    ) -> PyResult<Object<'py>> {
        let (mut slots, mut failure) = (self.0.try_lock().ok(), None);
        memory::require_memory(size_of_val(&py.None()) * items.len())?;
        let mut sought = [([0; N], SLOTS); AHEAD];
        let objects = items.iter().enumerate().map(
            #[inline(always)]
            |(index, item)| {
                // PyO3 panics if it cannot allocate a tuple, so stop before memory runs out.
                if index % CHECKED == CHECKED - 1 && failure.is_none() {
                    failure = memory::require_margin().err();
                }
                if failure.is_some() {
                    return None;
                }
                let mut slot = None;
                if let Some(slots) = &mut slots {
                    if index % AHEAD == 0 {
                        look_ahead(slots, items[index..].iter().map(&key), &mut sought);
                    }
                    slot = slots.get_mut(sought[index % AHEAD].1);
                }
                let key = &sought[index % AHEAD].0;
                let object = match slot {
                    Some(Slot(own, Some(object))) if is_same(own, key) => {
                        Ok(object.bind(py).clone())
                    }
                    slot => make(item).inspect(|object| keep(slot, key, object)),
                };
                // The list needs an element for every item, so an error is deferred to the end.
                object
                    .and_then(|object| wrap(item, object))
                    .map_err(|error| failure = Some(error))
                    .ok()
            },
        );
        let list = PyList::new(py, objects)?;
        failure.map_or(Ok(list.into_any()), Err)
    }
}

/// Stores the next keys and their slot indexes in `sought`, and prefetches the slots and then their
/// objects. An item without a key gets the out-of-range index `SLOTS`.
#[inline(never)]
fn look_ahead<const N: usize>(
    slots: &[Slot<N>; SLOTS],
    keys: impl ExactSizeIterator<Item = Option<[u64; N]>>,
    sought: &mut [([u64; N], usize); AHEAD],
) {
    let sought = &mut sought[..keys.len().min(AHEAD)];
    for (own, key) in sought.iter_mut().zip(keys) {
        let hash =
            key.unwrap_or([0; N]).into_iter().fold(0, |all: u64, part| all.rotate_left(21) ^ part);
        let place = (mix(0, hash) >> (u64::BITS - SLOTS.ilog2())) as usize;
        *own = key.map_or(([0; N], SLOTS), |key| (key, place));
        prefetch(slots, place);
    }
    for (_, place) in sought {
        let object = slots[*place % SLOTS].1.as_ref();
        prefetch_address(object.map_or(std::ptr::null(), |object| object.as_ptr().cast_const()));
    }
}

#[inline(always)]
fn is_same<const N: usize>(a: &[u64; N], b: &[u64; N]) -> bool {
    a.iter().zip(b).fold(0, |differs, (a, b)| differs | a ^ b) == 0
}

fn keep<const N: usize>(slot: Option<&mut Slot<N>>, key: &[u64; N], object: &Object) {
    let new = Slot(*key, Some(object.clone().unbind()));
    if let Some(Slot(_, Some(old))) = slot.map(|slot| std::mem::replace(slot, new)) {
        old.drop_ref(object.py());
    }
}

/// Returns a word's unique cache key: its code points, each plus one, in 16 bits each. Returns
/// `None` if the word is too long, or a code point too high.
#[inline(always)]
pub fn spelling(text: &[u32], range: Range<usize>) -> Option<[u64; 3]> {
    /// The window that starts at `LONGEST` minus a word's length masks all but its code points.
    static MASKS: [[u32; LONGEST]; 2] = [[u32::MAX; LONGEST], [0; LONGEST]];
    let mask =
        MASKS.as_flattened()[LONGEST.checked_sub(range.len())?..].first_chunk::<LONGEST>()?;
    // Reading past the word and masking the rest needs no branch on its length.
    let mut padded = [0; LONGEST];
    let points = text[range.start..].first_chunk().unwrap_or_else(|| {
        padded[..range.len()].copy_from_slice(&text[range]);
        &padded
    });
    let (points, mask): ([u64; 6], [u64; 6]) = (bytemuck::cast(*points), bytemuck::cast(*mask));
    let [a, b, c, d, e, f] = std::array::from_fn(|at| (points[at] + 0x1_0000_0001) & mask[at]);
    let fits = (a | b | c | d | e | f) & 0xFFFF_0000_FFFF_0000 == 0;
    fits.then_some([a | d << 16, b | e << 16, c | f << 16])
}
