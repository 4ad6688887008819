//! Fills lines of a given width, breaking each at the best boundary that fits.

use std::ops::Range;

use super::breaks::{joints, line_breaks, words_of_size};
use crate::engine::{Engine, FindNames, Sizing, Span, Worker};
use crate::error::{Error, Result};
use crate::languages::scripts::{self, attaches_to_previous};
use crate::lexicon::NO_TAG;
use crate::support::memory;
use crate::text::{Kind, chars};

/// The quality of a line break, from worst to best, named after what the break separates.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Place {
    Never,
    /// Between two graphemes, or where the break would strand punctuation or a mark.
    LastResort,
    Clusters,
    Parts,
    Words,
    LongWords,
}

/// Appends the lines of a text, with no white space at their ends. Only a line of one cluster
/// may be wider than `width`.
pub fn wrap(
    engine: &Engine,
    text: &[u32],
    width: usize,
    find_names: FindNames,
    worker: &mut Worker,
    out: &mut Vec<Span>,
) -> Result<()> {
    if width == 0 {
        return Err(Error::Invalid("width must be at least 1".into()));
    }
    let mut start = 0;
    while start < text.len() {
        let end = chars::skip(text, start, |c| !chars::is_line_break(c));
        let line = &text[start..end];
        let paragraph =
            Paragraph { text: line, places: places(engine, line, find_names, worker)?, width };
        for row in paragraph.rows() {
            out.try_reserve(1)?;
            out.push(Span {
                start: (start + row.start) as u32,
                end: (start + row.end) as u32,
                tag: NO_TAG,
            });
        }
        start = end + 1 + usize::from(text[end..].starts_with(&[0x0D, 0x0A]));
    }
    Ok(())
}

/// Returns the quality of a break before each code point of a line.
fn places(
    engine: &Engine,
    text: &[u32],
    find_names: FindNames,
    worker: &mut Worker,
) -> Result<Vec<Place>> {
    memory::require(64 * text.len())?;
    let (mut places, mut breaks) = (vec![Place::Never; text.len()], Vec::new());
    for unit in engine.dictionary().scanner.units_of(text) {
        let at = unit.start as usize;
        let strands = at == 0
            || attaches_to_previous(text[at])
            || matches!(unit.kind, Kind::Punctuation | Kind::Space)
            || !chars::is_letter(text[at - 1]) && !chars::extends(text[at - 1]);
        places[at] = if strands { Place::LastResort } else { Place::Clusters };
        let first = chars::at(text, chars::skip(text, at, chars::is_invisible));
        if unit.kind != Kind::Emoji && !scripts::is_unspaced_letter(first) {
            let inner = unit.range().skip(1).filter(|&at| !chars::extends(text[at]));
            inner.for_each(|at| places[at] = Place::LastResort);
        }
    }
    let parts = words_of_size(engine, text, Sizing::Split, worker)?;
    joints(text, &parts).for_each(|at| places[at] = Place::Parts);
    let long = words_of_size(engine, text, Sizing::Join(find_names), worker)?;
    line_breaks(engine, text, worker, &mut breaks)?;
    for at in breaks.into_iter().filter(|&at| !chars::extends(text[at])) {
        let holder = long.get(long.partition_point(|word| word.end as usize <= at));
        let is_inside = holder.is_some_and(|word| (word.start as usize) < at);
        places[at] = if is_inside { Place::Words } else { Place::LongWords };
    }
    Ok(places)
}

struct Paragraph<'a> {
    text: &'a [u32],
    places: Vec<Place>,
    width: usize,
}

impl Paragraph<'_> {
    /// Returns the ranges of the wrapped lines. A blank paragraph gives one empty line.
    fn rows(&self) -> impl Iterator<Item = Range<usize>> {
        let row = |start: usize| {
            let start = chars::skip(self.text, start, chars::is_space);
            start..self.end_of_row(start)
        };
        let rows = std::iter::successors(Some(row(0)), move |last| {
            Some(row(last.end)).filter(|next| !next.is_empty())
        });
        rows.map(|Range { start, end }| {
            start
                ..end
                    - self.text[start..end]
                        .iter()
                        .rev()
                        .take_while(|&&c| chars::is_space(c))
                        .count()
        })
    }

    /// Returns the furthest end of a line that begins at `start`. Trailing white space does not
    /// count towards the width.
    fn reach(&self, start: usize) -> usize {
        let mut room = self.width;
        let fits = |c: &&u32| {
            let left = room.checked_sub(usize::from(chars::has_width(**c)));
            room = left.unwrap_or(0);
            left.is_some()
        };
        let end = start + self.text[start..].iter().take_while(fits).count();
        chars::skip(self.text, end, chars::is_space)
    }

    /// Returns the end of the longest line from `start` whose break is at least as good as `least`.
    fn longest(&self, start: usize, least: Place) -> Option<usize> {
        let is_good = |&at: &usize| self.places.get(at).is_none_or(|&place| place >= least);
        (start + 1..=self.reach(start)).rfind(is_good)
    }

    fn end_of_row(&self, start: usize) -> usize {
        // If the next long word is too wide for any line, it starts on this one.
        let is_whole =
            |&end: &usize| end == self.text.len() || self.longest(end, Place::LongWords).is_some();
        let smaller = [Place::Words, Place::Parts, Place::Clusters, Place::LastResort];
        let too_wide = || (start + 1..self.text.len()).find(|&at| self.places[at] > Place::Never);
        (self.longest(start, Place::LongWords).filter(is_whole))
            .or_else(|| smaller.into_iter().find_map(|least| self.longest(start, least)))
            .or_else(too_wide)
            .unwrap_or(self.text.len())
    }
}
