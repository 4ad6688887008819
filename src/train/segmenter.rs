//! Trains the default method.

mod features;
mod tables;

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::corpus::{FOLDS, Sentence};
use super::example::{Example, Features, Sums, Terms, ZERO};
use super::vocabulary::Vocabulary;
use super::{Progress, Recipe};
use crate::error::Result;
use crate::lattice::Lattice;
use crate::lattice::semi_markov::{MAX_SPAN, earliest_start};
use crate::line::{Line, Node};
use crate::methods::crf::BEHIND;
use crate::support::hash::mix;
use features::Target;
use tables::Tables;

/// The softmax margin for each mistake. It makes the model less likely to join several words into
/// one.
const MARGIN: f32 = 1.5;

/// The key of a feature's weight for one corpus.
fn of_corpus(key: u64, corpus: usize) -> u64 {
    mix(key, 0xC0 + corpus as u64)
}

pub fn train(
    recipe: &Recipe,
    sentences: &[Sentence],
    vocabulary: &Vocabulary,
    progress: Progress,
) -> Result<Tables> {
    let studied: Vec<_> = sentences.iter().filter(|sentence| sentence.studied).collect();
    let mut builder =
        Builder { recipe, vocabulary, line: Line::default(), cache: FxHashMap::default() };
    let example = |index: usize, features: &mut Features| builder.example(studied[index], features);
    let weights = recipe.segmenter.fit("segmenter", studied.len(), example, progress)?;
    drop(builder);
    Tables::new(recipe, vocabulary, |key| {
        let own: f32 = (0..recipe.corpora).map(|corpus| weights.get(of_corpus(key, corpus))).sum();
        recipe.shrink * (weights.get(key) + own / recipe.corpora as f32)
    })
}

/// The indexes of the weights that score the spans starting at one unit, and the boundary before
/// that unit.
#[derive(Default)]
struct Place {
    cut: Vec<u32>,
    /// The weights of unknown spans: those from the unigram that starts here, then the bigram.
    unknown: [Vec<u32>; 2],
    /// The weights of the spans that are words, indexed by length minus one.
    words: [Option<Vec<u32>>; MAX_SPAN],
    /// The weights of the spans that rules propose, indexed by length minus one.
    rules: [Vec<u32>; MAX_SPAN],
}

/// The weight indexes of an entry's features, each with the target that it scores.
type EntryWeights = Rc<[(Target, u32)]>;

struct Builder<'a> {
    recipe: &'a Recipe,
    vocabulary: &'a Vocabulary<'a>,
    line: Line,
    /// The weights of an entry, by entry, hidden fold and corpus.
    cache: FxHashMap<(u32, u8, u8), EntryWeights>,
}

impl Builder<'_> {
    /// Returns a feature's weight indexes: the shared one, and the one for the sentence's corpus.
    fn weights(
        &self,
        key: u64,
        sentence: &Sentence,
        features: &mut Features,
    ) -> impl Iterator<Item = u32> + use<> {
        let own = (self.recipe.corpora > 1)
            .then(|| features.add(of_corpus(key, sentence.corpus.into()), 1));
        [features.add(key, 1)].into_iter().chain(own)
    }

    fn of_entry(
        &mut self,
        entry: u32,
        sentence: &Sentence,
        features: &mut Features,
    ) -> EntryWeights {
        let hidden = if self.vocabulary.patterns[entry as usize].is_word(FOLDS) {
            sentence.fold
        } else {
            FOLDS
        };
        if let Some(weights) = self.cache.get(&(entry, hidden, sentence.corpus)) {
            return weights.clone();
        }
        let mut weights = Vec::new();
        features::of_entry(
            self.vocabulary,
            self.recipe.corpora as u8,
            entry,
            hidden,
            |target, key| {
                weights
                    .extend(self.weights(key, sentence, features).map(|weight| (target, weight)));
            },
        );
        self.cache.entry((entry, hidden, sentence.corpus)).or_insert(weights.into()).clone()
    }

    fn places(&mut self, sentence: &Sentence, features: &mut Features) -> Vec<Place> {
        let (vocabulary, count) = (self.vocabulary, self.line.units.len());
        let lexicon = vocabulary.lexicon();
        let is_known = |entry: u32| vocabulary.patterns[entry as usize].is_known(sentence.fold);
        let mut places: Vec<Place> = (0..count).map(|_| Place::default()).collect();
        for start in 0..count {
            let entries: Vec<_> =
                lexicon.trie.walk(self.line.ids[start..].iter().copied()).collect();
            for (last, entry) in
                entries.into_iter().enumerate().filter_map(|(last, entry)| Some((last, entry?)))
            {
                self.line.matches[start].known &= !(u16::from(!is_known(entry)) << last);
                for &(target, weight) in self.of_entry(entry, sentence, features).iter() {
                    let weights = match target {
                        Target::Word => Some(
                            places[start].words[last].get_or_insert_with(|| Vec::with_capacity(48)),
                        ),
                        Target::ShorterWord => places[start].words[last - 1].as_mut(),
                        Target::Unknown => Some(&mut places[start].unknown[last]),
                        Target::Cut(lane) => places
                            .get_mut((start + usize::from(lane)).wrapping_sub(BEHIND))
                            .map(|place| &mut place.cut),
                    };
                    weights.into_iter().for_each(|weights| weights.push(weight));
                }
            }
            let shape = |index: usize| {
                self.line
                    .units
                    .get((start + index).wrapping_sub(2))
                    .map_or(0, |unit| u16::from(unit.shape))
            };
            for key in features::window((0..4).fold(0, |shapes, index| shapes << 4 | shape(index)))
            {
                places[start].cut.extend(self.weights(key, sentence, features));
            }
        }

        let mut proposals = Vec::new();
        self.recipe
            .scanner
            .language
            .writing
            .propose(&lexicon, &self.line, &mut |proposal| proposals.push(proposal));
        for proposal in proposals
            .iter()
            .filter(|proposal| proposal.stem.is_none_or(|stem| is_known(stem.entry)))
        {
            let (place, last) = (&mut places[proposal.start], proposal.end - proposal.start - 1);
            if proposal.rule.is_elongation
                && let Some(stem) = proposal.stem
            {
                let weights = self.of_entry(stem.entry, sentence, features);
                place.words[last] = Some(
                    weights
                        .iter()
                        .filter(|weight| weight.0 == Target::Word)
                        .map(|weight| weight.1)
                        .collect(),
                );
                place.rules[last].clear();
            }
            for key in
                features::rule(proposal.index(self.line.is_known(proposal.start..proposal.end)))
            {
                place.rules[last].extend(self.weights(key, sentence, features));
            }
        }
        places
    }

    fn example(&mut self, sentence: &Sentence, features: &mut Features) -> Example {
        let path = sentence.read(self.recipe.scanner, &mut self.line.units);
        self.line.look_up(&self.vocabulary.lexicon());
        let places = self.places(sentence, features);

        let mut sums = Sums::default();
        let lengths: [u32; MAX_SPAN] = std::array::from_fn(|last| {
            sums.add(1, self.weights(features::length(last + 1), sentence, features))
        });
        let mut sum = |weights: &[u32]| {
            if weights.is_empty() { ZERO } else { sums.add(1, weights.iter().copied()) }
        };
        let (mut lattice, mut first) = (Lattice::default(), 0);
        // For each unit: the sum for the boundary before it, and the sums for the unknown spans
        // that start there, of one unit and of several.
        let mut starts = Vec::with_capacity(places.len());
        let mut is_start = vec![false; places.len()];
        path.iter().for_each(|word| is_start[word.start as usize] = true);
        for word in &path {
            for last in word.units() {
                let (place, hard) = (&places[last], self.line.units[last].hard);
                first = earliest_start(first, last, hard);
                let cut = if hard { ZERO } else { sum(&place.cut) };
                starts.push((cut, [sum(&place.unknown[0]), sum(&place.unknown.concat())]));
                for (start, &(cut, unknown)) in starts.iter().enumerate().skip(first) {
                    let (place, lane) = (&places[start], last - start);
                    let [own, length] = match &place.words[lane] {
                        Some(weights) => [sum(weights), ZERO],
                        None => [unknown[lane.min(1)], lengths[lane]],
                    };
                    // A word too long for the lattice may be split anywhere.
                    let gold = Node::new(start, last + 1).units() == word.units()
                        || word.units().len() > MAX_SPAN && start >= word.start as usize;
                    // A wrong span is one mistake, and each gold word that starts in it is another.
                    let missed = is_start[start..=last].iter().filter(|&&starts| starts).count();
                    let mistakes = if gold { 0 } else { 1 + missed as u8 };
                    let sums = [cut, own, length, sum(&place.rules[lane])];
                    lattice.add(start as u32, 0.0, Terms { sums, mistakes });
                }
                lattice.close();
            }
        }
        Example { lattice, sums, margin: MARGIN }
    }
}
