//! Trains the tagger.

use super::corpus::Sentence;
use super::example::{Example, Features, Sums, Terms, Weights, ZERO};
use super::vocabulary::Vocabulary;
use super::{Progress, Recipe, round};
use crate::error::Result;
use crate::languages::Language;
use crate::lattice::Lattice;
use crate::lexicon::{Lexicon, NO_TAG, Word};
use crate::line::{Line, Node};
use crate::support::index::Index;
use crate::support::sections::FileBuilder;
use crate::tagger::features::{Facts, features};

/// The fixed-point scale: an integer weight is a log-probability times this.
pub const SCALE: f32 = 24.0;
/// The feature key of the matrix of tag transition weights.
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
    let unseen = |entry| vocabulary.word(entry, sentence.fold);
    let keys = keys(recipe.scanner.language, &lexicon, &line, &words, unseen);
    let (mut sums, width) = (Sums::default(), tags as usize);
    let steps = sums.add(width * width, [index.add(STEPS, width * width)]);
    let of_words: Vec<_> =
        keys.iter().map(|keys| sums.add(width, keys.map(|key| index.add(key, width)))).collect();
    let lattice = chain(&words, tags, |word, from, tag| {
        (0.0, [of_words[word] + tag, from.map_or(ZERO, |from| steps + from * tags + tag)])
    });
    Example { lattice, sums, margin: 0.0 }
}

/// Returns the feature keys of each word.
pub(super) fn keys(
    language: &Language,
    lexicon: &Lexicon,
    line: &Line,
    words: &[Node],
    word_of: impl Fn(u32) -> Option<Word>,
) -> Vec<[u64; 21]> {
    let mut facts = vec![Facts::default(); 2];
    facts.extend(words.iter().map(|word| Facts::of(language, lexicon, line, word, &word_of)));
    facts.extend([Facts::default(); 2]);
    facts.windows(5).filter_map(<[_]>::first_chunk).map(|five| features(five.each_ref())).collect()
}

/// Builds the linear-chain lattice of every tag for each word. `arc` gets a word's index, the
/// previous tag and the word's tag, and returns a fixed score and the indexes of two sums.
pub(super) fn chain(
    words: &[Node],
    tags: u32,
    arc: impl Fn(usize, Option<u32>, u32) -> (f32, [u32; 2]),
) -> Lattice<Terms> {
    let mut lattice = Lattice::default();
    // The previous word's vertex for tag 0. The vertices of its other tags follow.
    let mut before = None;
    for (index, word) in words.iter().enumerate() {
        for tag in 0..tags {
            let mistakes = u8::from(word.tag != NO_TAG && tag != u32::from(word.tag));
            for from in 0..before.map_or(1, |_| tags) {
                let (score, [own, step]) = arc(index, before.and(Some(from)), tag);
                let terms = Terms { sums: [own, step, ZERO, ZERO], mistakes };
                lattice.add(before.unwrap_or(0) + from, score, terms);
            }
            lattice.close();
        }
        before = Some(lattice.last() + 1 - tags);
    }
    for vertex in before.into_iter().flat_map(|first| first..first + tags) {
        lattice.add(vertex, 0.0, Terms { sums: [ZERO; 4], mistakes: 0 });
    }
    lattice.close();
    lattice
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
        // Many features were seen once, where the tag was clear anyway, and have tiny weights.
        if row.iter().any(|weight| weight.unsigned_abs() > recipe.negligible_tag_weight) {
            keys.push(key);
            rows.extend(row);
        }
    }
    let none = vec![0.0; tags * tags];
    let steps = weights.row(STEPS).unwrap_or(&none).chunks(tags).take(tags).flat_map(padded);
    file.add("tagger.buckets", &Index::build(&keys));
    file.add("tagger.rows", &rows);
    file.add(
        "tagger.steps",
        &steps.map(|weight| (weight * SCALE).round() as i16).collect::<Vec<_>>(),
    );
    file.add("tagger.by_kind", &recipe.tags_by_kind);
}
