//! Adds new units, words and weights to the tables of a model, so that it runs as fast as before.

use std::collections::{BTreeMap, BTreeSet};

use crate::dictionary::Dictionary;
use crate::error::Result;
use crate::languages::Language;
use crate::lattice::semi_markov::{MAX_SPAN, SCALE};
use crate::lexicon::trie::{FREE, Trie};
use crate::lexicon::{Word, cost};
use crate::methods::crf::{BEHIND, Entry};
use crate::support::sections::FileBuilder;
use crate::support::table::{Bucket, Table};
use crate::text::Unit;
use crate::train::vocabulary::spell;

/// What an n-gram's weight scores: the span of its first n units, or the boundary n units after its
/// start.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Target {
    Span(usize),
    Cut(usize),
}

/// N-grams of units with their new weights.
pub type Patterns = BTreeMap<Vec<u16>, Vec<(Target, f32)>>;

/// A model's alphabet, extended with the units that it lacked.
pub struct Alphabet {
    language: &'static Language,
    buckets: Vec<Bucket>,
    spellings: Vec<u8>,
    last: u16,
}

impl Alphabet {
    pub fn of(Dictionary { scanner, lexicon, .. }: &Dictionary) -> Self {
        let lines = lexicon.spellings.iter().filter(|&&byte| byte == b'\n').count();
        let (buckets, spellings) = (lexicon.alphabet.0.to_vec(), lexicon.spellings.to_vec());
        Self { language: scanner.language, buckets, spellings, last: lines.min(FREE.into()) as u16 }
    }

    /// Returns a unit's id. A new unit gets the next free id, or 0 if there is no room.
    pub fn id(&mut self, text: &[u32], unit: &Unit) -> u16 {
        let id = Table(&self.buckets).get(unit.key) as u16;
        if id != 0
            || self.last >= FREE - 1
            || !Table::insert(&mut self.buckets, unit.key, u32::from(self.last) + 1)
        {
            return id;
        }
        self.spellings.extend(["\n", &spell(self.language, text, unit)].concat().bytes());
        self.last += 1;
        self.last
    }
}

/// Returns the lexicon's and the segmenter's sections, with `words` added as known words and the
/// weights of `patterns` added to the entries.
pub fn merged(
    dictionary: &Dictionary,
    alphabet: &Alphabet,
    words: &BTreeSet<Vec<u16>>,
    patterns: &Patterns,
) -> Result<FileBuilder> {
    let (lexicon, sections) = (&dictionary.lexicon, &dictionary.sections);
    let mut old: Vec<_> = lexicon.trie.entries(MAX_SPAN).collect();
    old.sort_unstable_by_key(|(_, entry)| *entry);
    // Known words keep their entry numbers, which index other sections. New words follow them.
    let (known, others) =
        old.split_at(old.partition_point(|(_, entry)| (*entry as usize) < lexicon.words.len()));
    let is_new = |ids: &&Vec<u16>| lexicon.trie.get(ids).is_none();
    let unknown = others.iter().map(|(ids, _)| ids).chain(patterns.keys().filter(is_new));
    let known = known.iter().map(|(ids, _)| ids).chain(words);
    let rows: Vec<_> =
        known.chain(unknown.filter(|ids| !words.contains(*ids))).map(Vec::as_slice).collect();

    let (entries, gate): (&[Entry], &[i8]) =
        (sections.get("crf.entries")?, sections.get("crf.gate")?);
    let old_entry = |ids: &[u16]| {
        let longest = lexicon.trie.walk(ids.iter().copied()).flatten().last();
        longest.unwrap_or(lexicon.trie.root().value()) as usize
    };
    // The last entry is for the empty n-gram.
    let all = || rows.iter().copied().chain([&[][..]]);
    let styles = entries.chunks((entries.len() / (1 + usize::from(!gate.is_empty()))).max(1));
    let entries = styles.flat_map(|style| {
        all().map(|ids| {
            with_weights(style.get(old_entry(ids)).copied().unwrap_or_default(), ids, patterns)
        })
    });
    // Frequent n-grams have low entry numbers, so the rank stands in for the frequency by which the
    // trie keeps them together.
    let keys =
        (0..).zip(&rows).map(|(entry, &ids)| (ids, entry, 10_000_000 / (entry + 1))).collect();
    let new_word = Word { cost: cost::COMMON, ..Word::default() };

    let mut file = FileBuilder::default();
    file.add("lexicon.alphabet", &alphabet.buckets);
    file.add("lexicon.spellings", &alphabet.spellings);
    file.add("lexicon.nodes", &Trie::build(keys, rows.len() as u32)?);
    file.add("lexicon.words", &[lexicon.words, &vec![new_word; words.len()]].concat());
    file.add("crf.entries", &entries.collect::<Vec<_>>());
    if !gate.is_empty() {
        file.add(
            "crf.gate",
            &Vec::from_iter(all().map(|ids| gate.get(old_entry(ids)).copied().unwrap_or(0))),
        );
    }
    Ok(file)
}

/// Returns `entry` plus the new weights of the n-gram `ids` and of all its prefixes.
fn with_weights(mut entry: Entry, ids: &[u16], patterns: &Patterns) -> Entry {
    for &(target, weight) in
        (1..=ids.len()).filter_map(|length| patterns.get(&ids[..length])).flatten()
    {
        let score = match target {
            Target::Span(length) => &mut entry.spans[length - 1],
            Target::Cut(at) => &mut entry.cuts[at + BEHIND],
        };
        *score = (f32::from(*score) + weight * SCALE).round() as i8;
    }
    entry
}
