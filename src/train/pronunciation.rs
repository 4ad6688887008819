//! Trains the pronunciation model, and lists the words that it gets wrong as exceptions.

use rustc_hash::FxHashSet;

use super::Progress;
use super::example::{Example, Features, Sums, Terms, ZERO};
use super::optimise::Optimiser;
use crate::error::Result;
use crate::languages::phonology::{Link, Notation, Phonology, Sound, Syllable};
use crate::lattice::Lattice;
use crate::support::hash::mix;
use crate::support::pages::aligned;
use crate::support::sections::FileBuilder;
use crate::support::table::Table;
use crate::tasks::speech::pronouncer::{self, Pronouncer};
use crate::tasks::speech::tables::{self, Tables};
use crate::tasks::speech::weights::Weights;

/// The number of slots in the table of weights, and the size that a weight must exceed to get one.
const PLACES: usize = 600_000;
const NEGLIGIBLE: f32 = 0.05;

/// A word's gold pronunciation.
pub enum Label {
    /// The accepted pronunciations, with the usual one first.
    Sounds(Vec<Vec<Sound>>),
    /// A romanisation in lower-case letters only, which shows neither vowel length nor tone.
    Roman(String),
}

/// A training word.
pub struct Entry {
    /// The word's spelling.
    pub letters: Vec<char>,
    /// The word's pronunciation.
    pub label: Label,
    /// The index of the word's source. Each feature has a shared weight and one for each source,
    /// and the model gets the shared weight plus that of source 0. Only the words of that source
    /// can be exceptions.
    pub source: u64,
}

impl Label {
    /// Matches a sound against the label at offset `place`, and returns the offset after the match.
    fn step(&self, rules: &dyn Phonology, place: usize, sound: Sound) -> Option<usize> {
        match self {
            Self::Sounds(accepted) => {
                rules.have_same_segments(*accepted[0].get(place)?, sound).then_some(place + 1)
            }
            Self::Roman(letters) => {
                let mut own = String::new();
                rules.write(sound, None, false, Notation::Roman, &mut own);
                letters[place..].starts_with(&own).then_some(place + own.len())
            }
        }
    }

    fn len(&self) -> usize {
        match self {
            Self::Sounds(accepted) => accepted[0].len(),
            Self::Roman(letters) => letters.len(),
        }
    }
}

type Offer = Option<(Syllable, Link)>;

/// Aligns a word's lattice with its label. Returns whether each arc lies on a path that matches the
/// label, and the syllables of one such path.
fn align(
    rules: &dyn Phonology,
    entry: &Entry,
    lattice: &Lattice<Offer>,
) -> Option<(Vec<bool>, Vec<Syllable>)> {
    let (word, label) = (&entry.letters[..], &entry.label);
    let step = |place: usize, offer: &Offer| {
        let sounds = pronouncer::unfolded(rules, word, [offer.as_ref()?.0].into_iter());
        sounds.iter().try_fold(place, |place, one| label.step(rules, place, one.sound))
    };
    // For each vertex, the ways to reach it: (offset in the label, arc, offset before the arc).
    let mut ways = vec![vec![(0, usize::MAX, 0)]];
    for arcs in lattice.incoming() {
        let mut own = Vec::new();
        for index in arcs {
            let arc = &lattice.arcs[index];
            let mut places: Vec<_> = ways[arc.from as usize].iter().map(|way| way.0).collect();
            places.sort_unstable();
            places.dedup();
            own.extend(
                places.into_iter().filter_map(|from| Some((step(from, &arc.label)?, index, from))),
            );
        }
        ways.push(own);
    }
    let (mut is_right, mut path) = (vec![false; lattice.arcs.len()], Vec::new());
    let mut waiting = vec![(ways.len() - 1, label.len(), true)];
    while let Some((vertex, place, mut is_first)) = waiting.pop() {
        for &(_, index, before) in ways[vertex].iter().filter(|way| way.0 == place && vertex > 0) {
            let arc = &lattice.arcs[index];
            path.extend(arc.label.filter(|_| is_first).map(|offer| offer.0));
            if !std::mem::replace(&mut is_right[index], true) || is_first {
                waiting.push((arc.from as usize, before, std::mem::take(&mut is_first)));
            }
        }
    }
    (!path.is_empty())
        .then(|| (is_right, pronouncer::unfolded(rules, word, path.into_iter().rev())))
}

fn example(rules: &dyn Phonology, entry: &Entry, index: &mut Features) -> Example {
    let (word, mut sums) = (&entry.letters[..], Sums::default());
    let offers =
        pronouncer::lattice(rules, word, &[], |offer| (0.0, offer.map(|(one, link)| (*one, link))));
    let Some((is_right, path)) = align(rules, entry, &offers) else {
        return Example { lattice: Lattice::default(), sums, margin: 0.0 };
    };
    let mut terms = |keys: &[u64], is_right: bool| {
        let both = keys.iter().flat_map(|&key| [key, mix(key, entry.source)]);
        let sum = sums.add(1, both.map(|key| index.add(key, 1)));
        Terms { sums: [sum, ZERO, ZERO, ZERO], mistakes: u8::from(!is_right) }
    };
    let mut lattice = Lattice::default();
    for arcs in offers.incoming() {
        for (arc, &is_right) in offers.arcs[arcs.clone()].iter().zip(&is_right[arcs]) {
            match &arc.label {
                Some((one, link)) => {
                    lattice.add(arc.from, 0.0, terms(&rules.features(word, one, *link), is_right))
                }
                None => lattice.add(arc.from, pronouncer::UNREADABLE, terms(&[], false)),
            }
        }
        lattice.close();
    }
    if let Label::Sounds(accepted) = &entry.label {
        for (place, right) in accepted[0].iter().enumerate().take(path.len()) {
            let melodies = rules.melodies(word, &path, place);
            let is_right =
                |sound: &Sound| (sound.is_long, sound.tone) == (right.is_long, right.tone);
            if melodies.iter().any(|(sound, _)| is_right(sound)) {
                let from = lattice.last();
                melodies
                    .iter()
                    .for_each(|(sound, keys)| lattice.add(from, 0.0, terms(keys, is_right(sound))));
                lattice.close();
            }
        }
    }
    Example { lattice, sums, margin: 1.0 }
}

fn add_lists<T: bytemuck::Pod>(file: &mut FileBuilder, name: &str, lists: &[(u64, &[T])]) {
    let ends = lists.iter().scan(0, |end, (_, items)| {
        *end += items.len() as u32;
        Some(*end)
    });
    file.add(
        &format!("{name}.index"),
        &Table::build(&Vec::from_iter(lists.iter().map(|list| list.0))),
    );
    file.add(&format!("{name}.ends"), &Vec::from_iter([0].into_iter().chain(ends)));
    file.add(
        &format!("{name}.items"),
        &Vec::from_iter(lists.iter().flat_map(|list| list.1.iter().copied())),
    );
}

/// Trains the model and returns the `.readings` file. Each abbreviation comes with its expansion,
/// as words separated by spaces.
pub fn train(
    rules: &dyn Phonology,
    entries: &[Entry],
    abbreviations: &[(String, String)],
    optimiser: Optimiser,
    progress: Progress,
) -> Result<FileBuilder> {
    let example = |index: usize, features: &mut Features| example(rules, &entries[index], features);
    let fitted = optimiser.fit("readings", entries.len(), example, progress)?;
    let sources = entries.iter().map(|entry| entry.source + 1).max().unwrap_or(0);
    let is_shared = |&key: &u64| (0..sources).any(|source| fitted.row(mix(key, source)).is_some());
    let summed = |key: u64| (key, fitted.get(key) + fitted.get(mix(key, 0)));
    let mut weights: Vec<_> = fitted.keys().into_iter().filter(is_shared).map(summed).collect();
    weights.retain(|(_, weight)| weight.abs() > NEGLIGIBLE);
    weights.sort_by(|a, b| b.1.abs().total_cmp(&a.1.abs()));
    let weights = Weights::build(weights, PLACES);
    let start = || {
        let mut file = FileBuilder::default();
        file.add("readings.weights", &weights);
        file
    };

    let bytes = aligned(&start().finish())?;
    let pronouncer = Pronouncer { rules, tables: &Tables::read(&bytes)? };
    let mut seen = FxHashSet::default();
    let listed = entries.iter().filter(|entry| entry.source == 0 && seen.insert(&entry.letters));
    let exceptions = listed.filter_map(|entry| {
        let Label::Sounds(accepted) = &entry.label else { return None };
        let guess: Vec<_> =
            pronouncer.guess(&entry.letters, &[]).into_iter().map(|one| one.0).collect();
        (!accepted.contains(&guess))
            .then(|| (tables::key(entry.letters.iter().copied()), &accepted[0][..]))
    });
    let mut file = start();
    add_lists(&mut file, "exceptions", &exceptions.collect::<Vec<_>>());
    let spelled =
        abbreviations.iter().map(|(short, words)| (tables::key(short.chars()), words.as_bytes()));
    add_lists(&mut file, "abbreviations", &spelled.collect::<Vec<_>>());
    Ok(file)
}
