//! Trains `two-pass`.
//!
//! The training lattices resemble those of the second pass. The words that are unknown once the
//! sentence's fold is hidden are reopened with their neighbours, and so is a sample of the others.

mod schema;

use rustc_hash::FxHashMap;

use super::corpus::{FOLDS, Sentence};
use super::example::{Example, Features, Sums, Terms, Weights, ZERO};
use super::optimise::Optimiser;
use super::vocabulary::Vocabulary;
use super::{Progress, Recipe};
use crate::error::Result;
use crate::lexicon::NO_TAG;
use crate::line::{Line, Node};
use crate::methods::two_pass::candidates::{self, Candidate, LONGEST, Lexeme, OpenTags, RARE};
use crate::methods::two_pass::features::{Step, Templates, unigrams};
use crate::methods::two_pass::{SCALE, graph};
use crate::support::bits;
use crate::support::hash::mix;
use crate::support::index::Index;
use crate::support::sections::FileBuilder;
use schema::Schema;

/// One known word in this many is reopened, so that the model learns to leave most alone.
const REOPEN_ONE_IN: u64 = 8;

/// Identifies a row of the model's table of weights.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Row {
    Unigram(u64),
    Step(Step),
}

struct Scorer<'a> {
    schema: &'a Schema,
    templates: Templates,
    line: &'a Line,
    path: &'a [Node],
    features: &'a mut Features,
    /// Every row seen in any sentence, numbered in order of first appearance.
    rows: &'a mut FxHashMap<Row, usize>,
    sums: Sums,
    steps: FxHashMap<(Step, u8), u32>,
    unigrams: Vec<u64>,
}

impl Scorer<'_> {
    fn note(&mut self, row: Row) {
        let count = self.rows.len();
        self.rows.entry(row).or_insert(count);
    }
}

impl graph::Scorer for Scorer<'_> {
    type Label = Terms;
    type Row = Step;

    fn word(&mut self, candidate: &Candidate) {
        self.unigrams.clear();
        unigrams(self.line, candidate, self.templates, |key| self.unigrams.push(key));
        self.unigrams.clone().into_iter().for_each(|key| self.note(Row::Unigram(key)));
    }

    fn node(&mut self, candidate: &Candidate, tag: u8) -> (f32, Terms) {
        let keys = self.unigrams.iter().flat_map(|&key| self.schema.of_unigram(key, tag));
        let sum = self.sums.add(1, keys.map(|key| self.features.add(key, 1)));
        let word = &self.path
            [self.path.partition_point(|word| word.end as usize <= candidate.units.start)];
        // It is no mistake to miss a gold tag that the candidate cannot have, or to split a gold
        // word that is too long to propose.
        let tag_fits = word.tag == tag || word.tag == NO_TAG || candidate.tags >> word.tag & 1 == 0;
        let is_part = word.units().len() > LONGEST && candidate.units.end <= word.end as usize;
        (
            0.0,
            Terms {
                sums: [sum, ZERO, ZERO, ZERO],
                mistakes: u8::from(!(word.units() == candidate.units && tag_fits || is_part)),
            },
        )
    }

    fn row(&mut self, step: Step) -> Step {
        if matches!(step, Step::Pair(first, _, second) if !self.schema.pairs.contains_key(&(first, second)))
        {
            return Step::Nothing;
        }
        self.note(Row::Step(step));
        step
    }

    fn step(&mut self, weights: [(Step, u8); 3]) -> (f32, Terms) {
        let [before, after, pair] = weights.map(|(step, tag)| match step {
            Step::Nothing => ZERO,
            _ => *self.steps.entry((step, tag)).or_insert_with(|| {
                self.sums.add(
                    1,
                    self.schema.of_step(step, tag).into_iter().map(|key| self.features.add(key, 1)),
                )
            }),
        });
        (0.0, Terms { sums: [before, after, pair, ZERO], mistakes: 0 })
    }
}

/// Returns the candidate words of a sentence, with its own fold hidden.
fn candidates(
    vocabulary: &Vocabulary,
    open: &OpenTags,
    line: &Line,
    path: &[Node],
    hidden: u8,
) -> Vec<Candidate> {
    let lexicon = vocabulary.lexicon();
    let look_up = |ids: &[u16]| {
        let entry = lexicon.entry(ids)?;
        Some(Lexeme::of(&lexicon, entry, &vocabulary.word(entry, hidden)?))
    };
    let mut candidates = candidates::first_pass(line, open, look_up);
    let mut doubtful = vec![false; line.units.len()];
    for (index, word) in path.iter().enumerate() {
        let ids = &line.ids[word.units()];
        let drawn = ids.iter().fold(word.start.into(), |hash, &id| mix(hash, id.into())) >> 40;
        if !line.is_space(word) && (look_up(ids).is_none() || drawn % REOPEN_ONE_IN == 0) {
            let around =
                &path[index - usize::from(drawn & 64 == 0)..=index + usize::from(drawn & 128 == 0)];
            doubtful[around[0].start as usize..around[around.len() - 1].end as usize].fill(true);
        }
    }
    candidates::reopen(line, open, &doubtful, look_up, &mut candidates);
    candidates
}

pub fn train(
    recipe: &Recipe,
    (optimiser, templates): (Optimiser, Templates),
    sentences: &[Sentence],
    vocabulary: &Vocabulary,
    progress: Progress,
    file: &mut FileBuilder,
) -> Result<()> {
    let sentences: Vec<_> = sentences.iter().filter(|sentence| sentence.counted).collect();
    let schema = Schema::new(recipe, &sentences, vocabulary);
    let (mut line, mut rows) = (Line::default(), FxHashMap::default());
    let example = |index: usize, features: &mut Features| {
        let path = sentences[index].read(recipe.scanner, &mut line.units);
        line.look_up(&vocabulary.lexicon());
        let candidates = candidates(vocabulary, &schema.open, &line, &path, sentences[index].fold);
        let (sums, steps, unigrams) = Default::default();
        let mut scorer = Scorer {
            schema: &schema,
            templates,
            line: &line,
            path: &path,
            features,
            rows: &mut rows,
            sums,
            steps,
            unigrams,
        };
        Example {
            margin: 0.0,
            lattice: graph::build(line.units.len(), &candidates, &mut scorer),
            sums: scorer.sums,
        }
    };
    let weights = optimiser.fit("two-pass", sentences.len(), example, progress)?;

    // The weights of tag bigrams are summed into the first word's row, so every word needs a row.
    let lexicon = vocabulary.lexicon();
    let words = (0..lexicon.words.len() as u32)
        .filter_map(|entry| Some(Lexeme::of(&lexicon, entry, &vocabulary.word(entry, FOLDS)?)));
    let any = u64::MAX >> (64 - recipe.tags.len());
    let states =
        words.filter(|word| word.surface != RARE).map(|Lexeme { surface, tags, .. }| {
            (
                surface,
                if tags == 0 { schema.open.iter().fold(0, |all, open| all | open) } else { tags },
            )
        });
    for (surface, tags) in states.chain([(RARE, any)]) {
        for tag in bits(tags) {
            let count = rows.len();
            rows.entry(Row::Step(Step::Before(surface, tag as u8))).or_insert(count);
        }
    }
    let mut rows: Vec<_> = rows.into_iter().collect();
    rows.sort_unstable_by_key(|row| row.1);
    write(&schema, rows.into_iter().map(|row| row.0), &weights, file);
    Ok(())
}

fn write(
    schema: &Schema,
    rows: impl Iterator<Item = Row>,
    weights: &Weights,
    file: &mut FileBuilder,
) {
    let tags = schema.categories.len();
    let (mut keys, mut table) = (Vec::new(), vec![0; tags]);
    for row in rows {
        let weight = |tag: u8| {
            let features = match row {
                Row::Unigram(key) => schema.of_unigram(key, tag).to_vec(),
                Row::Step(step) => schema.of_step(step, tag),
            };
            super::round(features.into_iter().map(|key| weights.get(key)).sum(), SCALE)
        };
        let values: Vec<_> = (0..tags as u8).map(weight).collect();
        if values.iter().any(|value| value.unsigned_abs() > 1) {
            keys.push(match row {
                Row::Unigram(key) => key,
                Row::Step(step) => step.key(),
            });
            table.extend(values);
        }
    }
    file.add("two_pass.buckets", &Index::build(&keys));
    file.add("two_pass.rows", &table);
    file.add("two_pass.open", &schema.open);
}
