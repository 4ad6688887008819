//! Applies the repairs to a damaged line, and maps its corrections back to the original text.

use std::ops::Range;

use super::damage::Repair;
use crate::languages::orthography::{Correction, CorrectionKind};

/// A line with its repairs applied.
pub struct Repaired {
    pub text: Vec<u32>,
    /// The offset of the damaged line in the original text.
    offset: usize,
    /// Each repair, and the range of its replacement in `text`.
    repairs: Vec<(Repair, Range<usize>)>,
}

impl Repaired {
    pub fn new(offset: usize, line: &[u32], repairs: Vec<Repair>) -> Self {
        let (mut text, mut done) = (Vec::with_capacity(line.len()), 0);
        let make = |repair: Repair| {
            let Range { start, end } = repair.site.range;
            text.extend(&line[std::mem::replace(&mut done, end)..start]);
            text.extend(repair.site.meant());
            let place = text.len() - repair.site.meant().len()..text.len();
            (repair, place)
        };
        let repairs = repairs.into_iter().map(make).collect();
        text.extend(&line[done..]);
        Self { text, offset, repairs }
    }

    /// Maps an offset in the repaired line to the original text. It must not be inside a repair.
    fn origin(&self, at: usize) -> usize {
        let before = self.repairs.partition_point(|(_, place)| place.end <= at);
        let last = before.checked_sub(1).map(|last| &self.repairs[last]);
        self.offset + last.map_or(at, |(repair, place)| repair.site.range.end + at - place.end)
    }

    /// Returns the corrections of the damaged line, given the `words` of the repaired line and the
    /// corrections `found` in it. Each repair is widened to the whole words that it touches.
    pub fn corrections(&self, words: &[Range<usize>], found: Vec<Correction>) -> Vec<Correction> {
        let of_repair = |(repair, place): &(Repair, Range<usize>)| {
            let first = words.get(words.partition_point(|word| word.end <= place.start));
            let last = words.get(words.partition_point(|word| word.end < place.end));
            let range = first.map_or(place.start, |word| word.start.min(place.start))
                ..last.map_or(place.end, |word| word.end);
            let kind =
                if repair.is_certain { CorrectionKind::Typing } else { CorrectionKind::NonWord };
            Correction { range, kind, candidates: Vec::new(), confidence: repair.confidence }
        };
        let mut all: Vec<_> = found.into_iter().chain(self.repairs.iter().map(of_repair)).collect();
        all.sort_by_key(|one| one.range.start);
        let mut groups: Vec<(Range<usize>, Vec<Correction>)> = Vec::new();
        for one in all {
            match groups.last_mut() {
                Some((range, group)) if one.range.start < range.end => {
                    range.end = range.end.max(one.range.end);
                    group.push(one);
                }
                _ => groups.push((one.range.clone(), vec![one])),
            }
        }
        groups.into_iter().map(|(range, group)| self.merged(range, &group)).collect()
    }

    /// Merges overlapping corrections into one. Those that stand for repairs have no candidates.
    fn merged(&self, range: Range<usize>, group: &[Correction]) -> Correction {
        let edits = || group.iter().filter(|one| !one.candidates.is_empty());
        let (mut meant, mut done) = (Vec::new(), range.start);
        for edit in edits() {
            meant
                .extend(&self.text[std::mem::replace(&mut done, edit.range.end)..edit.range.start]);
            meant.extend(&edit.candidates[0].0);
        }
        meant.extend(&self.text[done..range.end]);
        let whole = edits().find(|edit| edit.range == range);
        Correction {
            range: self.origin(range.start)..self.origin(range.end),
            kind: group.iter().map(|one| one.kind).max().unwrap_or(CorrectionKind::Typing),
            candidates: whole.map_or(vec![(meant, 0.0)], |edit| edit.candidates.clone()),
            confidence: group.iter().map(|one| one.confidence).fold(1.0, f32::min),
        }
    }
}
