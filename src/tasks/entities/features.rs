//! The network's input features for a word, shared by inference and the training recipes.
//!
//! The features use neither tags nor unit ids, so that one network serves every model and method.

use crate::languages::scripts;
use crate::line::Node;
use crate::line::Segmented;
use crate::support::hash::{keyed, mix};
use crate::text::{Kind, Unit, chars, key};

/// The number of features per word.
pub const COUNT: usize = 12;

/// Returns the feature keys of the word at index `place`. Entity files depend on their order.
#[inline]
pub fn features(Segmented { lexicon, text, line, words }: Segmented, place: usize) -> [u64; COUNT] {
    let word = &words[place];
    let (units, span) = (&line.units[word.units()], line.span(word));
    let last = units.len() - 1;
    let key = |index: usize| units.get(index).map_or(0, |unit| unit_key(text, unit));
    let shape = |index: usize| units.get(index).map_or(0, |unit| u64::from(unit.shape));
    // 0 for no gap, 1 for the edge of the line, 2 for white space.
    let gap = |other: Option<&Node>, at: usize| {
        other.map_or(1, |_| 2 * u64::from(chars::is_space(chars::at(text, at))))
    };
    let before = gap(words.get(place.wrapping_sub(1)), span.start.wrapping_sub(1));
    let spacing = before << 2 | gap(words.get(place + 1), span.end);
    let is_capital =
        |at: usize| u64::from(at < span.end && text[at] < 0x0E00 && chars::is_capital(text[at]));
    let capitals = is_capital(span.start) << 1 | is_capital(span.start + 1);
    let outline = [units[0].kind as u64, shape(0), shape(last), capitals].into_iter().fold(0, mix);
    let size = if units[0].kind == Kind::Word { units.len() } else { span.len() }.min(8) as u64;
    let listed = lexicon.word(&line.ids[word.units()]);
    let class = |which: usize| listed.map_or(0, |word| 1 + u64::from(word.classes[which]));
    let values = [
        (0..=last).map(key).fold(0, mix),
        key(0),
        key(last),
        key(1),
        key(last.wrapping_sub(1)),
        if last > 1 { mix(key(0), key(1)) } else { 0 },
        if last > 1 { mix(key(last - 1), key(last)) } else { 0 },
        outline,
        mix(spacing, size << 1 | u64::from(listed.is_some())),
        listed.map_or(0, |word| mix(word.roles.into(), u64::from(word.cost) / 150)),
        class(0),
        class(2),
    ];
    keyed(1, values)
}

/// Returns a unit's key, or for a foreign word the hash of its letters, since all foreign words
/// share one key.
#[inline]
fn unit_key(text: &[u32], unit: &Unit) -> u64 {
    if unit.key != key::of_kind(Kind::Word) {
        return unit.key;
    }
    text[unit.range()].iter().fold(0, |hash, &c| mix(hash, scripts::to_lower(c).into()))
}
