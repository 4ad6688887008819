//! Which features `two-pass` has, given the tags and the word pairs of a corpus.

use rustc_hash::FxHashMap;

use crate::lexicon::NO_TAG;
use crate::line::{Line, Node};
use crate::methods::two_pass::candidates::{OpenTags, RARE};
use crate::methods::two_pass::features::Step;
use crate::support::hash::mix;
use crate::text::{Kind, kind_of};
use crate::train::Recipe;
use crate::train::corpus::Sentence;
use crate::train::vocabulary::Vocabulary;

/// The maximum number of open-class tags for each kind of token.
const OPEN_TAGS: usize = 4;

/// Among unknown words, an open-class tag's count times this must exceed the commonest tag's count.
const RAREST_OPEN_TAG: u32 = 50;

/// The paper's features, for a set of tags.
pub struct Schema {
    /// The category of each tag. In ORCHID's tags that is the first letter.
    pub categories: Vec<u64>,
    /// The count of each word bigram that occurs at least twice, keyed by the words' entries.
    pub pairs: FxHashMap<(u32, u32), u32>,
    pub open: OpenTags,
}

impl Schema {
    pub fn new(recipe: &Recipe, sentences: &[&Sentence], vocabulary: &Vocabulary) -> Self {
        let has_subtags =
            ["NCMN", "VACT"].iter().all(|name| recipe.tags.iter().any(|tag| tag == name));
        let category = |(index, tag): (u64, &String)| {
            if has_subtags { tag.bytes().next().map_or(0, u64::from) } else { index }
        };
        let (lexicon, mut line) = (vocabulary.lexicon(), Line::default());
        let mut pairs = FxHashMap::default();
        let mut unknown = vec![vec![0u32; recipe.tags.len()]; Kind::NAMES.len()];
        for sentence in sentences {
            let path = sentence.read(recipe.scanner, &mut line.units);
            line.look_up(&lexicon);
            let entry = |word: &Node| lexicon.entry(&line.ids[word.units()]);
            for pair in path.windows(2).filter_map(|pair| entry(&pair[0]).zip(entry(&pair[1]))) {
                *pairs.entry(pair).or_default() += 1;
            }
            for word in path.iter().filter(|word| word.tag != NO_TAG) {
                if entry(word)
                    .and_then(|entry| vocabulary.word(entry, sentence.fold))
                    .is_none_or(|word| word.seen == 0)
                {
                    unknown[kind_of(&line.units[word.units()]) as usize][usize::from(word.tag)] +=
                        1;
                }
            }
        }
        pairs.retain(|_, times| *times >= 2);
        let open = std::array::from_fn(|kind| {
            let mut tags: Vec<_> = (0..recipe.tags.len()).collect();
            tags.sort_by_key(|&tag| std::cmp::Reverse(unknown[kind][tag]));
            let usual = tags.iter().take(OPEN_TAGS).filter(|&&tag| {
                tag == tags[0] || unknown[kind][tag] * RAREST_OPEN_TAG > unknown[kind][tags[0]]
            });
            match recipe.tags_by_kind[kind] {
                NO_TAG => usual.fold(0, |mask, tag| mask | 1 << tag),
                tag => 1 << tag,
            }
        });
        Self { categories: (0..).zip(&recipe.tags).map(category).collect(), pairs, open }
    }

    /// Returns a tag's code at three levels of detail: no tag, its category, and the tag itself.
    fn levels(&self, tag: u8) -> [u64; 3] {
        [0, 1 << 8 | self.categories[usize::from(tag)], 2 << 8 | u64::from(tag)]
    }

    /// Returns the feature keys that combine a unigram key with a tag.
    pub fn of_unigram(&self, key: u64, tag: u8) -> [u64; 3] {
        self.levels(tag).map(|level| mix(key, level))
    }

    /// Returns the keys of the features that add up to one tag's weight in a row of bigram weights.
    pub fn of_step(&self, step: Step, tag: u8) -> Vec<u64> {
        let cross = |template: u64, first: u8, second: u8, levels: &[(usize, usize)]| {
            let (first, second) = (self.levels(first), self.levels(second));
            levels.iter().map(|&(a, b)| mix(mix(template, first[a]), second[b])).collect::<Vec<_>>()
        };
        match step {
            Step::Before(RARE, previous) => {
                cross(0, previous, tag, &[(1, 1), (1, 2), (2, 1), (2, 2)])
            }
            Step::Before(surface, previous) => {
                let word = cross(mix(1, surface.into()), previous, tag, &[(1, 1), (1, 2)]);
                [word, self.of_step(Step::Before(RARE, previous), tag)].concat()
            }
            Step::After(surface, next) => {
                cross(mix(2, surface.into()), tag, next, &[(1, 1), (2, 1)])
            }
            Step::Pair(first, previous, second) if self.pairs.contains_key(&(first, second)) => {
                let levels = [(0, 0), (0, 1), (1, 0), (1, 1), (0, 2), (2, 0), (2, 2)];
                cross(mix(mix(3, first.into()), second.into()), previous, tag, &levels)
            }
            _ => Vec::new(),
        }
    }
}
