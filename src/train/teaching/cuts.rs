//! Fine-tunes the segmenter on corrected sentences.
//!
//! A string or a boundary is *disputed* if the model's segmentation and the gold one differ on it.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use super::merging::{Alphabet, Patterns, Target, merged};
use super::{MARGIN, each_lesson, optimiser};
use crate::engine::Engine;
use crate::error::Result;
use crate::lattice::Lattice;
use crate::lattice::semi_markov::MAX_SPAN;
use crate::lexicon::cost;
use crate::line::Node;
use crate::methods::crf::BEHIND;
use crate::methods::word_lattice::Label;
use crate::support::hash::mix;
use crate::support::sections::FileBuilder;
use crate::train::Progress;
use crate::train::corpus::Sentence;
use crate::train::example::{Example, Features, Sums, Terms, ZERO};
use crate::train::vocabulary::spell_a_word;

/// The number of context units on either side of a disputed string or boundary.
const CONTEXT: usize = 2;

/// The n-grams that get new weights. Each has the targets that it scores, and for each target
/// whether it is a context feature, which only a sentence's second example uses.
type Targets = BTreeMap<Vec<u16>, BTreeMap<Target, bool>>;

struct Lesson {
    ids: Vec<u16>,
    hard: Vec<bool>,
    path: Vec<Node>,
    /// The model's own lattice.
    graph: Lattice<Label>,
}

/// Learns the segmentation of the sentences, and returns the model's sections that change.
pub fn teach(
    engine: &Engine,
    sentences: &[Sentence],
    seed: u64,
    progress: Progress,
) -> Result<FileBuilder> {
    let (mut alphabet, lexicon) = (Alphabet::of(engine.dictionary()), &engine.dictionary().lexicon);
    let (mut lessons, mut targets, mut words) = (Vec::new(), Targets::new(), BTreeSet::new());
    each_lesson(engine, sentences, |text, worker, path| {
        let (line, graph) = (&worker.line, worker.lattice.take_graph());
        let ids: Vec<_> = line.units.iter().map(|unit| alphabet.id(text, unit)).collect();
        let own: Vec<_> = graph.best_path().iter().filter_map(|arc| Some(arc.label?.0)).collect();
        for (range, cuts) in disputes(&path, &own) {
            let is_frequent = |word: &Node| {
                lexicon
                    .word(&line.ids[word.units()])
                    .is_some_and(|word| word.cost <= cost::VERY_COMMON)
            };
            let mut disputed = own.iter().filter(|word| range.contains(&word.units().start));
            let is_familiar = disputed.clone().count() <= 2 && disputed.all(is_frequent);
            add_targets(&ids, range.clone(), &cuts, is_familiar, &mut targets);
            let inside = path.iter().map(Node::units).filter(|word| range.contains(&word.start));
            let new = inside.filter(|word| word.len() > 1 && !line.is_known(word.clone()));
            let sound =
                new.filter(|word| spell_a_word(&line.units[word.clone()], &ids[word.clone()]));
            words.extend(sound.map(|word| ids[word].to_vec()));
        }
        lessons.push(Lesson {
            ids,
            hard: line.units.iter().map(|unit| unit.hard).collect(),
            path,
            graph,
        });
    })?;
    add_contexts(&lessons, &mut targets);

    let count = 2 * lessons.len();
    let example = |index: usize, features: &mut Features| {
        example(&lessons[index / 2], &targets, index % 2 == 1, features)
    };
    let weights = optimiser(count, seed).fit("cuts", count, example, progress)?;
    let weighed = |(ids, own): (&Vec<u16>, &BTreeMap<Target, bool>)| {
        (ids.clone(), own.keys().map(|&target| (target, weights.get(key(ids, target)))).collect())
    };
    let patterns: Patterns = targets.iter().map(weighed).collect();
    merged(engine.dictionary(), &alphabet, &words, &patterns)
}

fn key(ids: &[u16], target: Target) -> u64 {
    let own = match target {
        Target::Span(length) => 2 * length,
        Target::Cut(at) => 2 * at + 1,
    };
    ids.iter().fold(own as u64, |hash, &id| mix(hash, id.into()))
}

/// Returns the shortest ranges of units that two paths segment differently, each with the
/// boundaries that either path has inside it.
fn disputes(one: &[Node], other: &[Node]) -> Vec<(Range<usize>, Vec<usize>)> {
    let [one, other] =
        [one, other].map(|path| BTreeSet::from_iter(path.iter().map(|word| word.end as usize)));
    let (mut found, mut start, mut cuts) = (Vec::new(), 0, Vec::new());
    for &end in one.union(&other) {
        if !(one.contains(&end) && other.contains(&end)) {
            cuts.push(end);
        } else if let (range, [_, ..]) = (std::mem::replace(&mut start, end)..end, &cuts[..]) {
            found.push((range, std::mem::take(&mut cuts)));
        }
    }
    found
}

/// Whether a trie entry has room for an n-gram of this length and for every boundary inside it.
fn fits(units: &Range<usize>) -> bool {
    units.len() + BEHIND <= MAX_SPAN
}

/// Adds the targets for one disputed string and its boundaries. If the string is one or two very
/// common words (`is_familiar`), a single correction applies only in its context, and it takes two
/// to change the string everywhere.
fn add_targets(
    ids: &[u16],
    range: Range<usize>,
    cuts: &[usize],
    is_familiar: bool,
    targets: &mut Targets,
) {
    if fits(&range) {
        let own = targets.entry(ids[range.clone()].to_vec()).or_default();
        let needs_context = is_familiar && !own.contains_key(&Target::Span(range.len()));
        own.extend(cuts.iter().map(|cut| (Target::Cut(cut - range.start), needs_context)));
        own.insert(Target::Span(range.len()), needs_context);
    }
    for &cut in cuts {
        let window = cut.saturating_sub(CONTEXT)..ids.len().min(cut + CONTEXT);
        let own = targets.entry(ids[window.clone()].to_vec()).or_default();
        own.entry(Target::Cut(cut - window.start)).or_insert(fits(&range));
    }
}

/// Returns the n-grams in `targets` that are prefixes of `ids`, with their targets.
fn matches<'a>(
    ids: &'a [u16],
    targets: &'a Targets,
) -> impl Iterator<Item = (&'a [u16], &'a BTreeMap<Target, bool>)> {
    (1..=ids.len().min(MAX_SPAN))
        .filter_map(|length| Some((&ids[..length], targets.get(&ids[..length])?)))
}

/// Adds context features: each disputed string with its neighbours, wherever it occurs.
fn add_contexts(lessons: &[Lesson], targets: &mut Targets) {
    let mut found = Vec::new();
    for Lesson { ids, .. } in lessons {
        for start in 0..ids.len() {
            let strings = matches(&ids[start..], targets);
            for (string, own) in
                strings.filter(|(string, own)| own.contains_key(&Target::Span(string.len())))
            {
                let end = start + string.len();
                let sides = |far| [start.saturating_sub(far)..end, start..ids.len().min(end + far)];
                for row in (1..=CONTEXT).flat_map(sides).filter(fits) {
                    let cuts = own.keys().filter_map(|target| match target {
                        Target::Cut(at) => Some(Target::Cut(start + at - row.start)),
                        Target::Span(_) => None,
                    });
                    found.extend(cuts.map(|cut| (&ids[row.clone()], cut)));
                }
            }
        }
    }
    for (row, cut) in found {
        targets.entry(row.to_vec()).or_default().entry(cut).or_insert(true);
    }
}

fn example(
    lesson: &Lesson,
    targets: &Targets,
    with_contexts: bool,
    features: &mut Features,
) -> Example {
    let Lesson { ids, hard, path, graph } = lesson;
    let (mut cuts, mut spans, mut sums) =
        (vec![Vec::new(); ids.len()], BTreeMap::new(), Sums::default());
    for start in 0..ids.len() {
        for (row, own) in matches(&ids[start..], targets) {
            for (&target, _) in own.iter().filter(|(_, is_context)| with_contexts || !**is_context)
            {
                let weight = features.add(key(row, target), 1);
                match target {
                    Target::Cut(at) if !hard[start + at] => cuts[start + at].push(weight),
                    Target::Cut(_) => {}
                    Target::Span(length) => {
                        _ = spans.insert((start, start + length), sums.add(1, [weight]))
                    }
                }
            }
        }
    }
    let cuts: Vec<_> = cuts.into_iter().map(|weights| sums.add(1, weights)).collect();
    let lattice = graph.relabelled(|label| {
        let word = label.map_or(0..0, |(word, _)| word.units());
        let right = path[path.partition_point(|right| right.end as usize <= word.start)].units();
        // A word too long for the lattice may be split anywhere.
        let is_right = word == right || right.len() > MAX_SPAN && word.end <= right.end;
        let span = spans.get(&(word.start, word.end)).copied().unwrap_or(ZERO);
        Terms { sums: [cuts[word.start], span, ZERO, ZERO], mistakes: u8::from(!is_right) }
    });
    // Without context the margin is larger, since other neighbours may count against the strings.
    Example { lattice, sums, margin: if with_contexts { MARGIN } else { 3.0 * MARGIN } }
}
