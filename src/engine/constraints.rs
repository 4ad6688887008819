//! Makes every method obey the user's words, by forcing boundaries in the line before the search.

use std::cmp::Reverse;

use crate::languages::Language;
use crate::lexicon::Lexicon;
use crate::line::{Line, Node};
use crate::text::span_of;

/// A word of up to this many code points often appears by chance across two other words.
const SHORT: usize = 4;

/// Whether `word` is `stem`, or `stem` with its last letter repeated.
fn spells(line: &Line, word: &Node, stem: &Node) -> bool {
    let is_elongated = || {
        !line.is_known(word.units())
            && (stem.end..word.end).all(|unit| line.units[unit as usize].is_repeat())
    };
    word.start == stem.start && (word.end == stem.end || word.end > stem.end && is_elongated())
}

/// Forces the `found` words to be single tokens, except for accidental matches. Among overlapping
/// matches the longest wins, then the leftmost. `usual` is the segmentation of the line without
/// these words, white space included.
pub fn force_words(language: &Language, line: &mut Line, mut found: Vec<Node>, usual: &[Node]) {
    found.retain(|word| !is_accidental(language, line, word, usual));
    found.sort_by_key(|word| Reverse(span_of(&line.units[word.units()]).len()));
    let mut taken = vec![false; line.units.len()];
    found.retain(|word| {
        let free = !taken[word.units()].contains(&true);
        taken[word.units()].iter_mut().for_each(|unit| *unit |= free);
        free
    });
    found.sort_by_key(|word| word.start);
    for word in &mut found {
        let mut end = word.end as usize;
        // An elongation belongs to the word, but its last letter may begin the next one.
        while line.units[end].is_repeat()
            && !taken[end]
            && (line.units[end + 1].is_repeat() || line.matches[end].known >> 1 == 0)
        {
            end += 1;
        }
        word.end = end as u32;
        line.units[word.start as usize..=end].iter_mut().for_each(|unit| unit.hard = true);
    }
    line.forced = found;
}

/// Whether a match lies inside a known word, as ชา does in ประชาชน, or would leave a remainder that
/// is not a word, as นม would in คน|มอง.
fn is_accidental(language: &Language, line: &Line, word: &Node, usual: &[Node]) -> bool {
    let holder = |unit: u32| usual.partition_point(|other| other.end <= unit);
    let (first, last) = (holder(word.start), holder(word.end - 1));
    if spells(line, &usual[first], word) {
        return false;
    }
    if first == last && line.is_known(usual[first].units()) {
        return true;
    }
    // A long match that the model does not know is not chance, so it overrules the segmentation.
    let is_new_and_long = !line.is_known(word.units()) && line.span(word).len() > SHORT;
    if language.spaces_syllables || is_new_and_long {
        return false;
    }
    let is_word = |start: u32, end: u32| line.is_real_word(start as usize..end as usize);
    // The remainder on each side must be a word, either alone or joined to the word beyond it.
    let (before, after) = (&usual[first - 1..=first], &usual[last..=last + 1]);
    let tail = Node { start: usual[last].start, ..*word };
    let is_left_whole =
        usual[first].start == word.start || before.iter().any(|w| is_word(w.start, word.start));
    let is_right_whole =
        spells(line, &usual[last], &tail) || after.iter().any(|w| is_word(word.end, w.end));
    !(is_left_whole && is_right_whole)
}

/// Returns the forbidden word that `word` matches, possibly with an elongation.
pub fn forbidden(line: &Line, word: &Node) -> Option<Node> {
    let first = line.forbidden.partition_point(|forbidden| forbidden.start < word.start);
    let mut here =
        line.forbidden[first..].iter().take_while(|forbidden| forbidden.start == word.start);
    here.find(|forbidden| spells(line, word, forbidden) && !line.is_forced(word)).copied()
}

/// Forces a boundary inside each forbidden word among `words`, and returns whether there was one.
/// If so and `is_last_chance` is set, every forbidden word of the line gets a boundary, so that the
/// final search cannot return any.
#[inline]
pub fn force_cuts(
    lexicon: &Lexicon,
    line: &mut Line,
    words: &[Node],
    is_last_chance: bool,
) -> bool {
    if line.forbidden.is_empty() {
        return false;
    }
    let whole: Vec<_> = words.iter().filter_map(|word| forbidden(line, word)).collect();
    let cut = if is_last_chance && !whole.is_empty() { &line.forbidden } else { &whole };
    let joints: Vec<_> = cut.iter().map(|word| joint(lexicon, line, word)).collect();
    joints.iter().for_each(|&joint| line.units[joint].hard = true);
    !joints.is_empty()
}

/// Splits any forbidden words that compound splitting has produced.
pub fn cut_forbidden_parts(lexicon: &Lexicon, line: &Line, words: &mut Vec<Node>) {
    if line.forbidden.is_empty() {
        return;
    }
    let mut left: Vec<_> = words.drain(..).rev().collect();
    while let Some(word) = left.pop() {
        match forbidden(line, &word) {
            Some(forbidden) => {
                let (joint, units) = (joint(lexicon, line, &forbidden), word.units());
                left.extend([Node::new(joint, units.end), Node::new(units.start, joint)]);
            }
            None => words.push(word),
        }
    }
}

/// Returns the unit index at which to split a forbidden word: between the two commonest known
/// words, or else next to one known word, or else in the middle.
fn joint(lexicon: &Lexicon, line: &Line, word: &Node) -> usize {
    let units = word.units();
    let cost = |start: usize, end: usize| {
        let is_letter = line.units[start].end - line.units[start].start == 1 && end == start + 1;
        let word = lexicon.word(&line.ids[start..end]).filter(|_| !is_letter);
        u32::from(word.map_or(u16::MAX, |word| word.cost))
    };
    let rank = |&at: &usize| {
        (cost(units.start, at) + cost(at, units.end), (2 * at).abs_diff(units.start + units.end))
    };
    (units.start + 1..units.end).min_by_key(rank).unwrap_or(units.start)
}
