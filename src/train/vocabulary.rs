//! Collects the words and n-grams of a new model from its lexicon and its corpora.

mod alphabet;
mod pattern;
mod productivity;
mod usage;

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::corpus::{FOLDS, Sentence};
use super::{Progress, Recipe, report};
use crate::error::{Error, Result};
use crate::languages::Language;
use crate::lattice::semi_markov::MAX_SPAN;
use crate::lexicon::trie::{Slot, Trie};
use crate::lexicon::{Lexicon, Word};
use crate::line::Node;
use crate::support::table::Table;
use crate::text::{Unit, key};
pub(super) use alphabet::spell;
use alphabet::{Alphabet, Tally};
pub use pattern::{Listed, Pattern, gram};
use usage::SPLIT;

/// The maximum number of words and n-grams that a model can be trained with.
pub const MAX_ENTRIES: usize = 8_000_000;

/// Everything that the trie of a new model may hold.
pub struct Vocabulary<'a> {
    pub(super) alphabet: Alphabet,
    /// The patterns, indexed by entry: the known words, then the candidates, then the n-grams.
    pub patterns: Vec<Pattern<'a>>,
    trie: Vec<Slot>,
    words: Vec<Word>,
    /// The distinct masks of tags, sorted.
    tag_sets: Vec<u64>,
    /// The summed frequency of the known words.
    total: f64,
}

/// Whether the units can be a lexicon word: they fit in one span with no hard boundary inside, and
/// none is unknown or stands for a whole class of strings.
pub(super) fn spell_a_word(units: &[Unit], ids: &[u16]) -> bool {
    (1..=MAX_SPAN).contains(&units.len())
        && !ids.contains(&0)
        && !units.iter().any(|unit| key::is_class(unit.key))
        && !units[1..].iter().any(|unit| unit.hard)
}

/// The maximum number of consecutive words that are looked up as one string.
const MOST_WORDS: usize = 5;

/// Returns the range of units of each run of `fewest` to `MOST_WORDS` consecutive words.
fn runs(path: &[Node], fewest: usize) -> impl Iterator<Item = Range<usize>> {
    let of_size = |size| path.windows(size).map(move |run| (run[0].start, run[size - 1].end));
    (fewest..=MOST_WORDS).flat_map(of_size).map(|(start, end)| start as usize..end as usize)
}

/// Calls `gram` with the range and kind of each n-gram of a sentence that gets its own weights.
/// `doubtful` holds the strings that can be one word or several, depending on the next unit.
fn grams(
    recipe: &Recipe,
    len: usize,
    path: &[Node],
    doubtful: &[Range<usize>],
    mut gram: impl FnMut(Range<usize>, u8),
) {
    for string in doubtful.iter().filter(|string| string.len() < MAX_SPAN) {
        gram(string.start..string.end + 1, gram::WORD_AND_NEXT);
    }
    for n in 1..=2 + usize::from(recipe.context) {
        (n..=len).for_each(|end| gram(end - n..end, gram::PLAIN));
    }
    for word in path[1..path.len() - 1]
        .iter()
        .map(Node::units)
        .filter(|word| recipe.context && word.len() < MAX_SPAN - 3)
    {
        gram(word.start..word.end + 1, gram::WORD_AND_NEXT);
        gram(word.start - 1..word.end, gram::PREVIOUS_AND_WORD);
    }
}

impl<'a> Vocabulary<'a> {
    pub(super) fn collect(
        recipe: &Recipe,
        sentences: &[Sentence],
        lexicon: &'a [Listed],
        progress: Progress,
    ) -> Result<Self> {
        let (scanner, mut units) = (recipe.scanner, Vec::new());
        let (mut done, total) = (0, 4 * sentences.len() + 2 * lexicon.len());
        let mut tick = || {
            done += 1;
            report(progress, "collecting words", done, total)
        };

        let mut tally = Tally::default();
        for sentence in sentences {
            tick()?;
            scanner.scan(&sentence.text, &mut units);
            tally.add(scanner.language, &sentence.text, &units, 1.0);
        }
        for listed in lexicon {
            tick()?;
            tally.add(
                scanner.language,
                &listed.text,
                &scanner.units_of(&listed.text),
                f64::from(listed.frequency) / 100.0,
            );
        }
        let mut alphabet = Alphabet::new(scanner.language, tally);

        let mut patterns = FxHashMap::<Vec<u16>, Pattern>::default();
        for listed in lexicon {
            tick()?;
            let units = scanner.units_of(&listed.text);
            let ids = alphabet.ids(&units);
            if spell_a_word(&units, &ids) {
                alphabet.note_roles(&ids, listed);
                // Of two spellings that fold to the same units, the more frequent is kept.
                let kept = &mut patterns.entry(ids).or_default().listed;
                *kept = kept.filter(|kept| kept.frequency >= listed.frequency).or(Some(listed));
            }
        }
        for sentence in sentences {
            tick()?;
            let path = sentence.read(scanner, &mut units);
            let ids = alphabet.ids(&units);
            for word in path.iter().filter(|_| sentence.counted) {
                let (units, ids) = (&units[word.units()], &ids[word.units()]);
                if spell_a_word(units, ids)
                    && !is_elongated(scanner.language, units, ids, &patterns)
                {
                    pattern(&mut patterns, ids).usage.add(sentence, word.tag);
                }
            }
        }
        for sentence in sentences.iter().filter(|sentence| sentence.counted) {
            tick()?;
            let path = sentence.read(scanner, &mut units);
            let ids = alphabet.ids(&units);
            for run in runs(&path, 2) {
                if let Some(pattern) = patterns.get_mut(&ids[run]) {
                    pattern.usage.add(sentence, SPLIT);
                }
            }
        }
        for sentence in sentences.iter().filter(|sentence| sentence.studied) {
            tick()?;
            let path = sentence.read(scanner, &mut units);
            let ids = alphabet.ids(&units);
            let is_ambiguous = |run: &Range<usize>| {
                patterns.get(&ids[run.clone()]).is_some_and(|word| word.usage.is_ambiguous())
            };
            // With `context`, every word has a feature with its next unit anyway.
            let doubtful: Vec<_> = match recipe.context {
                true => Vec::new(),
                false => runs(&path, 1).filter(is_ambiguous).collect(),
            };
            grams(recipe, ids.len(), &path, &doubtful, |range, kind| {
                let pattern = pattern(&mut patterns, &ids[range]);
                pattern.occurrences +=
                    u32::from(pattern.grams & gram::PLAIN == 0 || kind == gram::PLAIN);
                pattern.grams |= kind;
            });
        }
        patterns.retain(|ids, pattern| {
            pattern.is_word(FOLDS) || ids.len() <= 2 || pattern.occurrences >= 2
        });
        if patterns.len() > MAX_ENTRIES {
            return Err(Error::Limit(format!(
                "the lexicon and corpora have over {MAX_ENTRIES} words and n-grams"
            )));
        }
        Self::index(
            scanner.language,
            alphabet,
            patterns.into_iter().map(|(ids, pattern)| Pattern { ids, ..pattern }).collect(),
        )
    }

    fn index(
        language: &Language,
        alphabet: Alphabet,
        mut patterns: Vec<Pattern<'a>>,
    ) -> Result<Self> {
        patterns.sort_by_cached_key(|p| {
            (!p.is_known(FOLDS), !p.is_word(FOLDS), std::cmp::Reverse(p.heat()), p.ids.clone())
        });
        let known = &patterns[..patterns.partition_point(|pattern| pattern.is_known(FOLDS))];
        let mut tag_sets: Vec<_> = known
            .iter()
            .flat_map(|word| (0..=FOLDS).map(|hidden| word.tags(hidden).0))
            .chain([0])
            .collect();
        tag_sets.sort_unstable();
        tag_sets.dedup();
        let (count, total) =
            (known.len(), known.iter().map(|word| f64::from(word.uses(FOLDS))).sum());
        let keys = (0..)
            .zip(&patterns)
            .map(|(entry, pattern)| (&pattern.ids[..], entry, pattern.heat()))
            .collect();
        let trie = Trie::build(keys, patterns.len() as u32)?;
        let mut vocabulary = Self { alphabet, patterns, trie, words: Vec::new(), tag_sets, total };
        vocabulary.words =
            (0..count as u32).filter_map(|entry| vocabulary.word(entry, FOLDS)).collect();
        vocabulary.measure_productivity(language);
        Ok(vocabulary)
    }

    /// Returns an entry's word record as it would be without the fold `hidden`, or `None` if the
    /// word would then be unknown.
    pub fn word(&self, entry: u32, hidden: u8) -> Option<Word> {
        let pattern =
            self.patterns.get(entry as usize).filter(|pattern| pattern.is_known(hidden))?;
        let (tags, tag) = pattern.tags(hidden);
        Some(Word {
            classes: pattern.listed.map_or([0; 3], |listed| listed.classes),
            tag_set: self
                .tag_sets
                .binary_search(&tags)
                .ok()
                .and_then(|index| index.try_into().ok())
                .unwrap_or(0),
            cost: (100.0 * (self.total / f64::from(pattern.uses(hidden))).ln()).round() as u16,
            tag,
            seen: pattern.usage.times(hidden).min(255) as u8,
            roles: pattern.listed.map_or(0, |listed| listed.roles),
            ..Word::default()
        })
    }

    /// Returns the lexicon whose trie holds every pattern.
    pub fn lexicon(&self) -> Lexicon<'_> {
        Lexicon {
            alphabet: Table(&self.alphabet.buckets),
            spellings: self.alphabet.spellings.as_bytes(),
            traits: &self.alphabet.traits,
            trie: Trie(&self.trie),
            words: &self.words,
            tag_sets: &self.tag_sets,
        }
    }
}

fn pattern<'a, 'b>(
    patterns: &'b mut FxHashMap<Vec<u16>, Pattern<'a>>,
    ids: &[u16],
) -> &'b mut Pattern<'a> {
    patterns.entry(ids.to_vec()).or_default()
}

/// Whether a corpus word is only an elongated spelling, which must not enter the lexicon.
fn is_elongated(
    language: &Language,
    units: &[Unit],
    ids: &[u16],
    patterns: &FxHashMap<Vec<u16>, Pattern>,
) -> bool {
    let is_listed = |ids: &[u16]| patterns.get(ids).is_some_and(|pattern| pattern.listed.is_some());
    let last = ids.len() - 1;
    !is_listed(ids)
        && (language.elongations.is_some_and(|rules| rules.is_obvious(units))
            || last > 0 && units[last].is_repeat() && is_listed(&ids[..last]))
}
