//! Sums and rounds the weights of the default method into the tables that its search reads.

use super::features::{self, Target};
use crate::error::Result;
use crate::languages::proposal::Rule;
use crate::lattice::semi_markov::{MAX_SPAN, SCALE};
use crate::lexicon::trie::{Slot, Trie};
use crate::methods::crf::{Entry, WINDOWS};
use crate::support::sections::FileBuilder;
use crate::train::corpus::FOLDS;
use crate::train::example::add;
use crate::train::vocabulary::Vocabulary;
use crate::train::{Recipe, round};

/// The summed weights of one pattern, without those of its prefixes.
#[derive(Clone, Copy, Default)]
struct Own {
    word: f32,
    shorter_word: f32,
    unknown: f32,
    cuts: [f32; MAX_SPAN],
}

impl Own {
    fn size(&self) -> f32 {
        self.shorter_word.abs()
            + self.unknown.abs()
            + self.cuts.iter().map(|cut| cut.abs()).sum::<f32>()
    }

    fn of(
        vocabulary: &Vocabulary,
        corpora: usize,
        entry: usize,
        weight: impl Fn(u64) -> f32,
    ) -> Self {
        let mut own = Self::default();
        features::of_entry(vocabulary, corpora as u8, entry as u32, FOLDS, |target, key| {
            *match target {
                Target::Word => &mut own.word,
                Target::ShorterWord => &mut own.shorter_word,
                Target::Unknown => &mut own.unknown,
                Target::Cut(lane) => &mut own.cuts[usize::from(lane)],
            } += weight(key);
        });
        own
    }
}

/// Builds the trie entry of an n-gram. `lengths` holds the score of an unknown span of each length.
/// `prefixes` gives each prefix's own weights and whether it is a word, shortest first.
fn entry(lengths: [f32; MAX_SPAN], prefixes: impl Iterator<Item = (Own, bool)>) -> Entry {
    let (mut spans, mut cuts, mut after_word) = (lengths, [0.0; MAX_SPAN], false);
    for (last, (own, is_word)) in prefixes.enumerate() {
        if after_word {
            spans[last - 1] += own.shorter_word;
        }
        spans[last..].iter_mut().for_each(|span| *span += own.unknown);
        if is_word {
            spans[last] = own.word;
        }
        add(&mut cuts, &own.cuts);
        after_word = is_word;
    }
    Entry { spans: spans.map(|span| round(span, SCALE)), cuts: cuts.map(|cut| round(cut, SCALE)) }
}

/// The trained tables.
pub struct Tables {
    /// The trie of the patterns that were worth keeping.
    pub trie: Vec<Slot>,
    entries: Vec<Entry>,
    windows: Vec<i8>,
    rules: Vec<i8>,
}

impl Tables {
    /// Builds the tables. `weight` returns the fitted weight of a feature key.
    pub fn new(
        recipe: &Recipe,
        vocabulary: &Vocabulary,
        weight: impl Fn(u64) -> f32,
    ) -> Result<Self> {
        let (patterns, trie) = (&vocabulary.patterns, vocabulary.lexicon().trie);
        let own: Vec<_> = (0..patterns.len())
            .map(|entry| Own::of(vocabulary, recipe.corpora, entry, &weight))
            .collect();

        // Keep the n-grams that matter most, in their original order, which is by frequency.
        let words = patterns.partition_point(|pattern| pattern.is_word(FOLDS));
        let size = |entry: usize| own[entry].size();
        let mut kept: Vec<_> =
            (words..patterns.len()).filter(|&entry| size(entry) * SCALE >= 0.5).collect();
        kept.sort_by_cached_key(|&entry| {
            std::cmp::Reverse((size(entry) * (patterns[entry].occurrences as f32).sqrt()).to_bits())
        });
        kept.truncate(recipe.max_grams);
        kept.extend(0..words);
        kept.sort_unstable();

        let mut is_kept = vec![false; patterns.len()];
        kept.iter().for_each(|&entry| is_kept[entry] = true);
        let penalty = recipe.shrink * recipe.unknown_cost;
        let lengths = std::array::from_fn(|last| weight(features::length(last + 1)) - penalty);
        let entry_of = |ids: &[u16]| {
            let prefixes = trie.walk(ids.iter().copied()).map(|prefix| {
                let kept = prefix.map(|prefix| prefix as usize).filter(|&prefix| is_kept[prefix]);
                kept.map(|prefix| (own[prefix], prefix < words)).unwrap_or_default()
            });
            entry(lengths, prefixes)
        };
        let keys = (0..)
            .zip(&kept)
            .map(|(new, &old)| (&patterns[old].ids[..], new, patterns[old].heat()))
            .collect();
        // The last entry is for the empty n-gram, which is used at units that start no pattern.
        let rows = kept.iter().map(|&entry| &patterns[entry].ids[..]).chain([&[][..]]);
        let total = |keys: &[u64]| round(keys.iter().map(|&key| weight(key)).sum(), SCALE);
        Ok(Self {
            trie: Trie::build(keys, kept.len() as u32)?,
            entries: rows.map(entry_of).collect(),
            windows: (0..WINDOWS).map(|shapes| total(&features::window(shapes as u16))).collect(),
            rules: (0..Rule::WEIGHTS).map(|index| total(&features::rule(index))).collect(),
        })
    }

    pub fn write(&self, file: &mut FileBuilder) {
        file.add("crf.entries", &self.entries);
        file.add("crf.windows", &self.windows);
        file.add("crf.rules", &self.rules);
    }
}
