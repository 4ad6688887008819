//! The part-of-speech tagger for methods without their own: a linear-chain CRF over the words.

mod cache;
pub mod features;

use std::sync::atomic::{AtomicU64, Ordering};

use fearless_simd::{Level, dispatch, i16x16, prelude::*};

use crate::dictionary::Dictionary;
use crate::error::Result;
use crate::languages::Language;
use crate::lattice::semi_markov::{Row, widen};
use crate::lattice::trellis::{Scores, Transitions};
use crate::lexicon::{Lexicon, NO_TAG};
use crate::line::{Line, Node};
use crate::support::hash::mix;
use crate::support::index::Index;
use crate::support::prefetch::prefetch;
use crate::support::sections::damaged;
use crate::text::{Kind, kind_of};
use cache::{Cache, Room};
use features::{Brief, Facts, OF_CONTEXT, OF_ONE_WORD, features, is_spaced};

/// The score of a tag that the user or the word's kind dictates, and the penalty for a tag that the
/// kind forbids.
const DICTATED: i16 = 8192;

/// How many words on either side the features read.
const EDGE: usize = 2;

/// The language, lexicon and line of the words to be tagged.
#[derive(Clone, Copy)]
pub struct Context<'a> {
    pub language: &'a Language,
    pub lexicon: &'a Lexicon<'a>,
    pub line: &'a Line,
}

/// Buffers that are reused from line to line.
#[derive(Default)]
pub struct Scratch {
    /// One cache for each possible number of blocks of 16 tags.
    caches: [Room; 4],
    buffers: Buffers,
}

#[derive(Default)]
struct Buffers {
    keys: Vec<u64>,
    briefs: Vec<Brief>,
    /// For each word, the keys of its context features, later replaced by their row indexes.
    rows: Vec<[u64; OF_CONTEXT.len()]>,
    scores: Vec<Scores>,
}

/// The tagger's tables.
pub struct Tagger<'a> {
    /// Distinguishes this tagger's words from those of other taggers in a thread's cache.
    id: u64,
    tags: usize,
    /// From a feature's key to its row.
    index: Index<'a>,
    /// One row for each feature, with a weight for each tag, in blocks of 16. Row 0 is all zeros.
    rows: &'a [Row],
    steps: Transitions,
    /// The tag that each kind of token always gets, or `NO_TAG`.
    by_kind: &'a [u8],
    /// For each kind of token, the initial score of each tag, in blocks. These scores rule out the
    /// tags that the kind forbids.
    openings: Vec<Scores>,
}

impl<'a> Tagger<'a> {
    pub(crate) fn read(dictionary: &Dictionary<'a>) -> Result<Option<Self>> {
        static TAGGERS: AtomicU64 = AtomicU64::new(0);
        let (Dictionary { sections, allowed_tags, .. }, tags) = (dictionary, dictionary.tags.len());
        if tags == 0 {
            return Ok(None);
        }
        let rows = sections.get("tagger.rows")?;
        if rows.is_empty() {
            return Err(damaged("it has tags but no tagger"));
        }
        let blocks = tags.div_ceil(16);
        let opening = |index: usize| {
            let allowed = allowed_tags.of_kind(Kind::ALL[index / blocks]) >> (index % blocks * 16);
            std::array::from_fn(|tag| if allowed >> tag & 1 == 1 { 0 } else { -DICTATED })
        };
        Ok(Some(Self {
            openings: (0..Kind::ALL.len() * blocks).map(opening).collect(),
            id: mix(0, TAGGERS.fetch_add(1, Ordering::Relaxed)),
            tags,
            index: Index::read(sections, "tagger")?,
            rows,
            steps: Transitions::new(sections.exactly("tagger.steps", tags * blocks)?, tags),
            by_kind: sections.exactly("tagger.by_kind", Kind::NAMES.len())?,
        }))
    }

    /// The tag that a token gets by its kind alone, or `NO_TAG`.
    fn tag_by_kind(&self, kind: Kind) -> u8 {
        Some(self.by_kind[kind as usize])
            .filter(|&tag| usize::from(tag) < self.tags)
            .unwrap_or(NO_TAG)
    }

    /// Tags the words that have no tag yet.
    pub fn tag(
        &self,
        level: Level,
        context: Context,
        words: &mut [Node],
        scratch: &mut Scratch,
    ) -> Result<()> {
        match self.tags.div_ceil(16) {
            1 => dispatch!(level, simd => self.run::<_, 1>(simd, context, words, scratch)),
            2 => dispatch!(level, simd => self.run::<_, 2>(simd, context, words, scratch)),
            3 => dispatch!(level, simd => self.run::<_, 3>(simd, context, words, scratch)),
            _ => dispatch!(level, simd => self.run::<_, 4>(simd, context, words, scratch)),
        }
    }

    #[inline(always)]
    fn run<S: Simd, const BLOCKS: usize>(
        &self,
        simd: S,
        context: Context,
        words: &mut [Node],
        Scratch { caches, buffers }: &mut Scratch,
    ) -> Result<()> {
        let cache = &mut Cache::<BLOCKS>::of(&mut caches[BLOCKS - 1])?;
        self.score_words(simd, context, words, cache, buffers);
        let Buffers { briefs, rows, scores, .. } = buffers;
        // Each loop prefetches what the next one reads.
        rows.resize(words.len(), [0; OF_CONTEXT.len()]);
        let spaced =
            |index: usize| words.get(index).is_some_and(|word| is_spaced(context.line, word));
        for (index, (keys, three)) in rows.iter_mut().zip(briefs[EDGE - 1..].windows(3)).enumerate()
        {
            let (left, this, right) = (
                three[0].facts(false),
                three[1].facts(spaced(index)),
                three[2].facts(spaced(index + 1)),
            );
            let all = features([&Facts::default(), &left, &this, &right, &Facts::default()]);
            for (key, feature) in keys.iter_mut().zip(OF_CONTEXT) {
                *key = all[feature];
                self.index.prefetch(*key);
            }
        }
        for key in rows.as_flattened_mut() {
            *key = self.find_row::<S, BLOCKS>(simd, *key).into();
        }
        let scores = &mut scores.as_chunks_mut::<BLOCKS>().0[2 * EDGE..][..words.len()];
        for (scores, rows) in scores.iter_mut().zip(rows.iter()) {
            for &row in rows {
                self.add_row(simd, row as u32, scores);
            }
        }
        for (word, scores) in words.iter().zip(scores.iter_mut()) {
            let kind = kind_of(&context.line.units[word.units()]);
            add(simd, scores, &self.openings.as_chunks().0[kind as usize]);
            let is_bare = (word.tag == NO_TAG) & (word.units().len() == 1);
            let dictated = if is_bare { self.tag_by_kind(kind) } else { word.tag };
            if usize::from(dictated) < self.tags {
                scores.as_flattened_mut()[usize::from(dictated)] = DICTATED;
            }
        }
        self.steps.search(simd, scores, |word, tag| {
            words[word].tag = if words[word].tag == NO_TAG { tag } else { words[word].tag };
        });
        Ok(())
    }

    /// Fills in the briefs of the words, and their scores from the single-word features. The briefs
    /// are padded with `EDGE` blanks at each end, and the scores with twice as many.
    #[inline(always)]
    fn score_words<S: Simd, const BLOCKS: usize>(
        &self,
        simd: S,
        Context { language, lexicon, line }: Context,
        words: &[Node],
        cache: &mut Cache<BLOCKS>,
        Buffers { keys, briefs, scores, .. }: &mut Buffers,
    ) {
        let key = |units| {
            let key = cache::key(self.id, units);
            cache.prefetch(key);
            key
        };
        let word_of = |entry: u32| lexicon.words.get(entry as usize).copied();
        keys.clear();
        keys.extend([key(&[]); EDGE]);
        keys.extend(words.iter().map(|word| key(&line.units[word.units()])));
        keys.extend([key(&[]); EDGE]);
        briefs.clear();
        scores.clear();
        scores.resize((keys.len() + 2 * EDGE) * BLOCKS, [0; 16]);
        for (place, &key) in keys.iter().enumerate() {
            let (slot, sums) = cache.slot(key);
            if slot.key != key {
                let word = words.get(place.wrapping_sub(EDGE));
                let facts = word
                    .map(|word| Facts::of(language, lexicon, line, word, word_of))
                    .unwrap_or_default();
                (slot.key, slot.brief) = (key, Brief::of(&facts));
                self.sum_word(simd, &facts, sums);
            }
            briefs.push(slot.brief);
            for (scores, sums) in scores.as_chunks_mut().0[place..][..5].iter_mut().zip(&*sums) {
                add(simd, scores, sums);
            }
        }
    }

    /// Sums what a word adds to the scores of five words, from two before it to two after it.
    #[inline(always)]
    fn sum_word<S: Simd, const BLOCKS: usize>(
        &self,
        simd: S,
        facts: &Facts,
        sums: &mut [[Scores; BLOCKS]],
    ) {
        let (keys, mut rows) = (features([facts; 5]), [0; 21]);
        for own in OF_ONE_WORD {
            own.iter().for_each(|&feature| self.index.prefetch(keys[feature]));
        }
        for own in OF_ONE_WORD {
            for &feature in own {
                rows[feature] = self.find_row::<S, BLOCKS>(simd, keys[feature]);
            }
        }
        for (sum, own) in sums.iter_mut().rev().zip(OF_ONE_WORD) {
            *sum = [[0; 16]; BLOCKS];
            for &feature in own {
                self.add_row(simd, rows[feature], sum);
            }
        }
    }

    #[inline(always)]
    fn find_row<S: Simd, const BLOCKS: usize>(&self, simd: S, key: u64) -> u32 {
        let row = self.index.get_unpredictable(simd, key);
        prefetch(self.rows, row as usize * BLOCKS);
        row
    }

    #[inline(always)]
    fn add_row<S: Simd, const BLOCKS: usize>(
        &self,
        simd: S,
        row: u32,
        scores: &mut [Scores; BLOCKS],
    ) {
        let weights =
            self.rows.as_chunks().0.get(row as usize).unwrap_or(const { &[[0; 16]; BLOCKS] });
        for (scores, weights) in scores.iter_mut().zip(weights) {
            (i16x16::load_array_ref(simd, scores) + widen(simd, weights)).store_array(scores);
        }
    }
}

#[inline(always)]
fn add<S: Simd, const BLOCKS: usize>(
    simd: S,
    scores: &mut [Scores; BLOCKS],
    more: &[Scores; BLOCKS],
) {
    for (scores, more) in scores.iter_mut().zip(more) {
        (i16x16::load_array_ref(simd, scores) + i16x16::load_array_ref(simd, more))
            .store_array(scores);
    }
}
