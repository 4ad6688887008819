//! Holds every method to the user's words, by forcing cuts in the line before it is searched.

use std::cmp::Reverse;

use crate::lexicon::Lexicon;
use crate::line::{Line, Node};
use crate::text::{Lang, span_of, thai};

/// Up to this many code points, a Thai word is often spelled by chance across other words.
const SHORT: usize = 4;

fn is_repeat(lang: Lang, line: &Line, unit: usize) -> bool {
    lang == Lang::Thai && line.units[unit].shape == thai::shape::REPEAT
}

/// Whether `word` is `stem`, or `stem` with its last letter repeated.
pub fn spells(lang: Lang, line: &Line, word: &Node, stem: &Node) -> bool {
    let is_elongated = || {
        !line.is_known(word.units())
            && (stem.end..word.end).all(|unit| is_repeat(lang, line, unit as usize))
    };
    word.start == stem.start && (word.end == stem.end || word.end > stem.end && is_elongated())
}

/// Pins those of the `found` words that break no other: the longest first, then the leftmost.
/// `usual` is the line as it is cut without them, white space included.
pub fn pin(lang: Lang, line: &mut Line, mut found: Vec<Node>, usual: &[Node]) {
    found.retain(|word| !is_mere_letters(lang, line, word, usual));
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
        while is_repeat(lang, line, end)
            && !taken[end]
            && (is_repeat(lang, line, end + 1) || line.matches[end].known < 2)
        {
            end += 1;
        }
        word.end = end as u32;
        line.units[word.start as usize..=end].iter_mut().for_each(|unit| unit.hard = true);
    }
    line.pins = found;
}

/// Whether a match lies inside a known word, as ชา does in ประชาชน, or would leave letters that
/// are no word, as นม would of คน|มอง.
fn is_mere_letters(lang: Lang, line: &Line, word: &Node, usual: &[Node]) -> bool {
    let holder = |unit: u32| usual.partition_point(|other| other.end <= unit);
    let (first, last) = (holder(word.start), holder(word.end - 1));
    if spells(lang, line, &usual[first], word) {
        return false;
    }
    if first == last && line.is_known(usual[first].units()) {
        return true;
    }
    // A long word that is new to the model tells more than the model's own cut does.
    let is_news = !line.is_known(word.units()) && line.span(word).len() > SHORT;
    if lang != Lang::Thai || is_news {
        return false;
    }
    let is_word = |start: u32, end: u32| {
        let units = start as usize..end as usize;
        line.is_known(units.clone()) && (units.len() > 1 || !line.is_lone_letter(units.start))
    };
    // What is left on a side may be a word by itself, or with the word beyond it.
    let (before, after) = (&usual[first - 1..=first], &usual[last..=last + 1]);
    let tail = Node { start: usual[last].start, ..*word };
    let is_left_whole =
        usual[first].start == word.start || before.iter().any(|w| is_word(w.start, word.start));
    let is_right_whole =
        spells(lang, line, &usual[last], &tail) || after.iter().any(|w| is_word(word.end, w.end));
    !(is_left_whole && is_right_whole)
}

/// Where a word that must not come out whole is best cut: between two known words, the commonest
/// that there are, or else beside one, or else in the middle.
pub fn joint(lexicon: &Lexicon, line: &Line, word: &Node) -> usize {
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
