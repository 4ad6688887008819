//! The features of the default method. Each depends on one n-gram of units and not on its context,
//! so they can all be summed before the search runs.

use crate::lattice::semi_markov::MAX_SPAN;
use crate::methods::crf::BEHIND;
use crate::support::hash::mix;
use crate::train::vocabulary::{Vocabulary, gram};

/// An n-gram has a weight for each boundary that is at most this many units from both of its ends.
const REACH: isize = 3;

/// The span or boundary that a feature of an n-gram scores.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Target {
    /// The n-gram as a word.
    Word,
    /// The word that is the n-gram without its last unit.
    ShorterWord,
    /// Every unknown span that starts with the n-gram.
    Unknown,
    /// The boundary with this index, counted from `BEHIND` units before the n-gram's start.
    Cut(u8),
}

/// Hashes a template's name and its values into a feature key.
macro_rules! key {
    ($name:literal $(, $value:expr)*) => {{
        let key = const { name($name) };
        $(let key = mix(key, $value as u64);)*
        key
    }};
}

const fn name(text: &str) -> u64 {
    let (mut hash, mut index) = (0, 0);
    while index < text.len() {
        hash = mix(hash, text.as_bytes()[index] as u64);
        index += 1;
    }
    hash
}

/// Returns the key of the feature for an unknown span's length.
pub fn length(len: usize) -> u64 {
    key!("length", len)
}

/// Returns the keys of the shape features of a boundary: all four shapes around it, the middle two,
/// the first three and the last three.
pub fn window(shapes: u16) -> [u64; 4] {
    [
        key!("shapes", shapes),
        key!("shapes 2", shapes & 0x0FF0),
        key!("shapes left", shapes >> 4),
        key!("shapes right", shapes & 0x0FFF),
    ]
}

/// Returns the keys of a rule's proposal, given its `Proposal::index`: one with the span's length,
/// and one without.
pub fn rule(index: usize) -> [u64; 2] {
    [key!("rule", index), key!("rule of any length", index / MAX_SPAN)]
}

/// Returns a count's logarithmic bucket. The buckets are 0, 1, 2, 3 to 4, 5 to 8 and so on.
fn magnitude(count: u32) -> u32 {
    if count == 0 { 0 } else { (2 * count - 1).ilog2().min(7) + 1 }
}

/// Calls `feature` with the target and key of each feature of an entry, ignoring the fold `hidden`.
pub fn of_entry(
    vocabulary: &Vocabulary,
    corpora: u8,
    entry: u32,
    hidden: u8,
    mut feature: impl FnMut(Target, u64),
) {
    let pattern = &vocabulary.patterns[entry as usize];
    let len = pattern.ids.len() as isize;
    let mut cuts = |offsets: &mut dyn Iterator<Item = isize>, key: u64| {
        for lane in offsets
            .map(|offset| (offset + BEHIND as isize) as usize)
            .filter(|&lane| lane < MAX_SPAN)
        {
            feature(Target::Cut(lane as u8), mix(key, lane as u64));
        }
    };
    if pattern.grams & gram::PLAIN != 0 {
        cuts(&mut (len - REACH..=REACH), key!("gram", entry));
    }
    if pattern.grams & gram::WORD_AND_NEXT != 0 {
        feature(Target::ShorterWord, key!("word and next", entry));
    }
    if pattern.grams & gram::PREVIOUS_AND_WORD != 0 && len + (BEHIND as isize) < MAX_SPAN as isize {
        // The entry starts one unit before the word, so it has no span score for the word. The
        // weight goes to the word's two boundaries instead.
        for offset in [1, len] {
            feature(
                Target::Cut((offset + BEHIND as isize) as u8),
                key!("previous and word", entry, offset),
            );
        }
    }
    if pattern.grams & gram::PLAIN != 0 && len <= 2 {
        feature(Target::Unknown, key!("unknown starts with", entry));
    }
    if pattern.is_word(hidden) {
        of_word(vocabulary, corpora, entry, hidden, feature);
    }
}

fn of_word(
    vocabulary: &Vocabulary,
    corpora: u8,
    entry: u32,
    hidden: u8,
    mut feature: impl FnMut(Target, u64),
) {
    let pattern = &vocabulary.patterns[entry as usize];
    let (ids, trie) = (&pattern.ids[..], vocabulary.lexicon().trie);
    let (len, short) = (ids.len(), ids.len().min(4));
    let known = |ids: &[u16]| {
        let entry = trie.get(ids)?;
        Some(&vocabulary.patterns[entry as usize])
            .filter(|part| part.is_known(hidden))
            .map(|part| (entry, part.frequency(hidden)))
    };
    let (times, frequency) = (pattern.usage.times(hidden), pattern.frequency(hidden));
    // The likeliest split of the word into two known words.
    let halves = (1..len).filter_map(|at| Some((known(&ids[..at])?, known(&ids[at..])?)));
    let halves = halves.max_by(|a, b| (a.0.1 * a.1.1).total_cmp(&(b.0.1 * b.1.1)));
    let is_compound = halves.is_some();

    let mut word = |key| feature(Target::Word, key);
    word(key!("word", entry));
    word(key!("word length", len, pattern.is_known(hidden)));
    word(key!("times", magnitude(times), short));
    for corpus in 0..corpora {
        let (whole, split) = pattern.usage.whole_and_split(hidden, corpus);
        word(key!("whole and split", corpus, magnitude(whole).min(4), magnitude(split).min(4)));
        if let Some(sixths) = (6 * whole).checked_div(whole + split) {
            word(key!("share whole", corpus, sixths));
        }
    }
    for &fact in pattern.listed(hidden).iter().flat_map(|listed| &listed.traits) {
        word(key!("trait", fact, times > 0, is_compound));
        word(key!("trait and length", fact, short));
    }
    for (which, class) in
        pattern.listed(hidden).iter().flat_map(|listed| listed.classes).enumerate()
    {
        word(key!("class", which, class, len.min(2)));
    }
    word(key!("starts with", ids[0], len.min(3)));
    word(key!("ends with", ids[len - 1]));
    if len > 2 {
        word(key!("ends with two", ids[len - 2], ids[len - 1]));
    }
    word(key!("compound", is_compound, len.min(6), times > 0));
    if let Some(((first, first_frequency), (second, second_frequency))) = halves {
        word(key!("first half", first));
        word(key!("second half", second));
        let share = |part: f32| (frequency / part).ln().clamp(-9.0, 3.0).round() as i64;
        word(key!("share of rarer half", share(first_frequency.min(second_frequency)), times > 0));
        word(key!("share of halves", share(first_frequency) / 2, share(second_frequency) / 2));
        let tags = |entry| vocabulary.word(entry, hidden).map_or(0, |word| word.tag);
        word(key!("tags of halves", tags(first), tags(second)));
        let class = |entry: u32, which: usize| {
            vocabulary.patterns[entry as usize].listed.map_or(0, |listed| listed.classes[which])
        };
        for which in 0..2 {
            word(key!("classes of halves", which, class(first, which), class(second, which)));
            word(key!("class of first half", which, class(first, which + 1)));
            word(key!("class of second half", which, class(second, which + 1)));
        }
    }

    // Dictionary features: a match scores the boundaries at its ends and inside it, on every path.
    let strength =
        if times > 0 { 10 + magnitude(times) / 3 } else { frequency.max(1.0).log10() as u32 };
    let strength = strength * 2 + u32::from(pattern.is_known(hidden));
    for at in (0..=len).filter(|at| at + BEHIND < MAX_SPAN) {
        let place = match at {
            0 => 4,
            _ if at == len => 5,
            _ => u8::from(known(&ids[..at]).is_some()) * 2 + u8::from(known(&ids[at..]).is_some()),
        };
        feature(Target::Cut((at + BEHIND) as u8), key!("cut and length", place, len.min(6)));
        feature(
            Target::Cut((at + BEHIND) as u8),
            key!("cut and strength", place, strength, len.min(3)),
        );
    }
}
