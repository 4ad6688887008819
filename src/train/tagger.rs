//! Trains the tagger.

use super::corpus::Sentence;
use super::example::{Example, Features, Sums, Terms, Weights, ZERO};
use super::vocabulary::Vocabulary;
use super::{Progress, Recipe, round};
use crate::error::Result;
use crate::lattice::Lattice;
use crate::line::Line;
use crate::support::sections::FileBuilder;
use crate::support::table::Table;
use crate::tagger::features::{Facts, features};

/// How many steps of an integer weight make one unit of log-probability.
pub const SCALE: f32 = 24.0;
/// The key of the weights of the steps from tag to tag.
const STEPS: u64 = 0;

pub fn train(
    recipe: &Recipe,
    sentences: &[Sentence],
    vocabulary: &Vocabulary,
    progress: Progress,
    file: &mut FileBuilder,
) -> Result<()> {
    let tagged: Vec<_> = sentences.iter().filter(|sentence| sentence.is_tagged()).collect();
    let example = |index: usize, features: &mut Features| {
        example(recipe, vocabulary, tagged[index], features)
    };
    write(recipe, &recipe.tagger.fit("tagger", tagged.len(), example, progress)?, file);
    Ok(())
}

fn example(
    recipe: &Recipe,
    vocabulary: &Vocabulary,
    sentence: &Sentence,
    index: &mut Features,
) -> Example {
    let (tags, lexicon, mut line) =
        (recipe.tags.len() as u32, vocabulary.lexicon(), Line::default());
    let mut words = sentence.read(recipe.scanner, &mut line.units);
    words.retain(|word| !line.is_space(word));
    line.look_up(&lexicon);
    let mut facts = vec![Facts::default(); 2];
    let unseen = |entry| vocabulary.word(entry, sentence.fold);
    facts.extend(
        words.iter().map(|word| Facts::of(recipe.scanner.language, &lexicon, &line, word, unseen)),
    );
    facts.extend([Facts::default(); 2]);

    let (mut lattice, mut sums) = (Lattice::default(), Sums::default());
    let width = (tags * tags) as usize;
    let steps = sums.add(width, [index.add(STEPS, width)]);
    // The vertex of tag 0 of the word before; those of its other tags follow.
    let mut before = None;
    for (word, five) in words.iter().zip(facts.windows(5).filter_map(<[_]>::first_chunk)) {
        let scores = sums
            .add(tags as usize, features(five.each_ref()).map(|key| index.add(key, tags as usize)));
        for tag in 0..tags {
            let terms = |step| Terms {
                sums: [scores + tag, step, ZERO, ZERO],
                mistakes: u8::from(tag != u32::from(word.tag)),
            };
            match before {
                Some(first) => (0..tags).for_each(|from| {
                    lattice.add(first + from, 0.0, terms(steps + from * tags + tag))
                }),
                None => lattice.add(0, 0.0, terms(ZERO)),
            }
            lattice.close();
        }
        before = Some(lattice.last() + 1 - tags);
    }
    for vertex in before.into_iter().flat_map(|first| first..first + tags) {
        lattice.add(vertex, 0.0, Terms { sums: [ZERO; 4], mistakes: 0 });
    }
    lattice.close();
    Example { lattice, sums, margin: 0.0 }
}

fn write(recipe: &Recipe, weights: &Weights, file: &mut FileBuilder) {
    let tags = recipe.tags.len();
    let padded = |row: &[f32]| {
        row[..tags]
            .iter()
            .copied()
            .chain(std::iter::repeat(0.0))
            .take(tags.next_multiple_of(16))
            .collect::<Vec<_>>()
    };
    let (mut keys, mut rows) = (Vec::new(), vec![0; tags.next_multiple_of(16)]);
    for key in weights.keys().into_iter().filter(|&key| key != STEPS) {
        let row: Vec<_> = weights
            .row(key)
            .map(padded)
            .unwrap_or_default()
            .into_iter()
            .map(|weight| round(weight, SCALE))
            .collect();
        // Many features were met once where the tag was clear anyway.
        if row.iter().any(|weight| weight.unsigned_abs() > recipe.negligible_tag_weight) {
            keys.push(key);
            rows.extend(row);
        }
    }
    let none = vec![0.0; tags * tags];
    let steps = weights.row(STEPS).unwrap_or(&none).chunks(tags).take(tags).flat_map(padded);
    file.add("tagger.index", &Table::build(&keys));
    file.add("tagger.rows", &rows);
    file.add(
        "tagger.steps",
        &steps.map(|weight| (weight * SCALE).round() as i16).collect::<Vec<_>>(),
    );
    file.add("tagger.by_kind", &recipe.tags_by_kind);
}
