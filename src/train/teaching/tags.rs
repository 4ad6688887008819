//! Fine-tunes the tagger on corrected sentences.

use rustc_hash::FxHashSet;

use super::{MARGIN, each_lesson, optimiser};
use crate::dictionary::Dictionary;
use crate::engine::Engine;
use crate::error::Result;
use crate::lattice::Lattice;
use crate::line::Node;
use crate::support::index::Index;
use crate::support::sections::FileBuilder;
use crate::train::Progress;
use crate::train::corpus::Sentence;
use crate::train::example::{Example, Features, Sums, Terms, ZERO};
use crate::train::tagger::{SCALE, chain, keys};

/// The indexes of the features that get new weights: the word itself, and its bigrams with the
/// previous and the next word.
const TAUGHT: [usize; 3] = [0, 5, 6];
/// A word with at least this count in the training corpora is familiar, and its corrections are
/// always learnt together with its neighbours.
const FAMILIAR: u8 = 20;

struct Lesson {
    words: Vec<Node>,
    /// For each word: the keys of its taught features, whether it is familiar, and the model's
    /// score for each tag.
    facts: Vec<([u64; 3], bool, Vec<f32>)>,
}

/// The tagger's tables, with the weights in rows of `width`.
struct Tables<'a> {
    tags: usize,
    width: usize,
    index: Vec<u32>,
    rows: Vec<i8>,
    steps: &'a [i16],
}

impl Tables<'_> {
    fn scores(&self, keys: &[u64]) -> Vec<f32> {
        let rows =
            || keys.iter().map(|&key| Index::Narrow(&self.index).get(key) as usize * self.width);
        let sum = |tag| {
            rows()
                .filter_map(|row| self.rows.get(row + tag))
                .map(|&one| f32::from(one))
                .sum::<f32>()
        };
        (0..self.tags).map(|tag| sum(tag) / SCALE).collect()
    }

    /// Builds a sentence's lattice. `sums` holds the first sum of each word that has new weights.
    fn lattice(&self, lesson: &Lesson, sums: &[Option<u32>]) -> Lattice<Terms> {
        chain(&lesson.words, self.tags as u32, |word, from, tag| {
            let step = from.map_or(0, |from| self.steps[from as usize * self.width + tag as usize]);
            let own = sums.get(word).copied().flatten().map_or(ZERO, |first| first + tag);
            (lesson.facts[word].2[tag as usize] + f32::from(step) / SCALE, [own, ZERO])
        })
    }

    fn add(&mut self, key: u64, weights: &[f32]) {
        let mut row = Index::Narrow(&self.index).get(key) as usize;
        if row == 0 {
            row = self.rows.len() / self.width;
            if !Index::insert(&mut self.index, key, row as u32) {
                return;
            }
            self.rows.resize((row + 1) * self.width, 0);
        }
        for (old, more) in self.rows.iter_mut().skip(row * self.width).zip(&weights[..self.tags]) {
            *old = (f32::from(*old) + more * SCALE).round() as i8;
        }
    }
}

/// Learns the tags of the sentences, and returns the model's sections that change. The model must
/// have tags.
pub fn teach(
    engine: &Engine,
    sentences: &[Sentence],
    seed: u64,
    progress: Progress,
) -> Result<FileBuilder> {
    let Dictionary { scanner, lexicon, sections, tags, .. } = engine.dictionary();
    let (tags, width) = (tags.len(), tags.len().next_multiple_of(16));
    let (index, rows) =
        (Index::read(sections, "tagger")?.to_buckets(), sections.get("tagger.rows")?.to_vec());
    let mut tables =
        Tables { tags, width, index, rows, steps: sections.exactly("tagger.steps", tags * width)? };

    let (mut lessons, mut mistaken) = (Vec::new(), FxHashSet::default());
    each_lesson(engine, sentences, |_, worker, mut words| {
        let line = &worker.line;
        words.retain(|word| !line.is_space(word));
        let word_of = |entry: u32| lexicon.words.get(entry as usize).copied();
        let facts = |(keys, word): ([u64; 21], &Node)| {
            let seen = lexicon.word(&line.ids[word.units()]).map_or(0, |word| word.seen);
            (TAUGHT.map(|place| keys[place]), seen >= FAMILIAR, tables.scores(&keys))
        };
        let all = keys(scanner.language, lexicon, line, &words, word_of);
        let lesson = Lesson { facts: all.into_iter().zip(&words).map(facts).collect(), words };
        let lattice = tables.lattice(&lesson, &[]);
        let wrong = lattice
            .best_path()
            .into_iter()
            .zip(&lesson.facts)
            .filter(|(arc, _)| arc.label.mistakes > 0);
        mistaken.extend(wrong.map(|(_, (keys, ..))| keys[0]));
        lessons.push(lesson);
    })?;

    let example = |index: usize, features: &mut Features| {
        let (lesson, mut sums) = (&lessons[index / 2], Sums::default());
        let sum = |(keys, is_familiar, _): &([u64; 3], bool, _)| {
            let keys = if index % 2 == 1 || *is_familiar { &keys[..] } else { &keys[..1] };
            mistaken
                .contains(&keys[0])
                .then(|| sums.add(tags, keys.iter().map(|&key| features.add(key, tags))))
        };
        let of_words: Vec<_> = lesson.facts.iter().map(sum).collect();
        Example { lattice: tables.lattice(lesson, &of_words), sums, margin: MARGIN }
    };
    let count = 2 * lessons.len();
    let weights = optimiser(count, seed).fit("tags", count, example, progress)?;
    for key in weights.keys() {
        tables.add(key, weights.row(key).unwrap_or_default());
    }
    let mut file = FileBuilder::default();
    file.add("tagger.buckets", &tables.index);
    file.add::<u8>("tagger.index", &[]);
    file.add("tagger.rows", &tables.rows);
    Ok(file)
}
