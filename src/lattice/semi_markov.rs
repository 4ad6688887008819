//! The lattice of a semi-Markov model: every span of up to 16 units is a candidate word. It is
//! packed so that one vector register holds all the spans that start at one unit.

use fearless_simd::{i8x16, i16x16, prelude::*};

use super::Lattice;

/// The longest span, in units.
pub const MAX_SPAN: usize = 16;
/// The limit on the magnitude of a boundary score. It keeps every sum in the search within 12 bits.
pub const MAX_CUT: i16 = 511;
/// The fixed-point scale: an integer score is a log-probability times this.
pub const SCALE: f32 = 19.0;
/// `1 / SCALE`, truncated to 14 significant bits. A score has at most 10, so their product is
/// exact, and paths that tie here also tie in the unpacked graph.
const STEP: f32 = f32::from_bits((1.0 / SCALE).to_bits() & !0x3FF);

/// Returns the earliest start of a span that ends with unit `last`. `before` is the result for the
/// previous unit, and `hard` is whether a hard boundary precedes `last`.
#[inline]
pub fn earliest_start(before: usize, last: usize, hard: bool) -> usize {
    if hard { last } else { before.max((last + 1).saturating_sub(MAX_SPAN)) }
}

/// The scores of the spans that start at one unit, by length.
pub type Row = [i8; MAX_SPAN];

/// Widens a row to 16-bit lanes.
#[inline(always)]
pub fn widen<S: Simd>(simd: S, row: &Row) -> i16x16<S> {
    let (low, high) = i8x16::load_array_ref(simd, row).widen();
    low.combine(high)
}

/// Upper limits on the scores of spans that cross a soft boundary, and a hard one. `i16::MIN` rules
/// a span out. The last lane is always ruled out, since only a span that starts at the boundary can
/// reach it.
static CEILINGS: [[i16; MAX_SPAN]; 2] = {
    let mut ceilings = [[i16::MAX; MAX_SPAN], [i16::MIN; MAX_SPAN]];
    ceilings[0][MAX_SPAN - 1] = i16::MIN;
    ceilings
};

/// The scores and the constraint that the search needs for one unit.
#[derive(Clone, Copy, Default)]
pub struct Column {
    /// The scores of the spans that start at the unit.
    pub spans: Row,
    /// The score of a boundary before the unit.
    pub cut: i16,
    /// Whether the boundary before the unit is forced.
    pub hard: bool,
}

/// A lattice in which a path's score is the sum of its span scores and boundary scores.
#[derive(Default)]
pub struct SemiMarkov {
    /// One column for each unit.
    pub columns: Vec<Column>,
    /// Viterbi back-pointers: for each unit, the length minus one of the best span ending there.
    lengths: Vec<u8>,
}

impl SemiMarkov {
    /// Finds the best path by Viterbi search, and calls `span` with the start and end of each of
    /// its spans, last first. The longer span wins a tie.
    #[inline(always)]
    pub fn search<S: Simd>(&mut self, simd: S, mut span: impl FnMut(usize, usize)) {
        debug_assert!(self.columns.first().is_none_or(|first| first.hard));
        debug_assert!(self.columns.iter().all(|column| column.cut.abs() <= MAX_CUT));
        // Lane n of `ahead` holds the best score so far of a path that ends n + 1 units ahead,
        // relative to the best path to here. Its low four bits hold the length minus one of that
        // path's last span.
        let lengths = i16x16::from_fn(simd, |lane| lane as i16);
        let mut ahead = i16x16::splat(simd, 0);
        self.lengths.resize(self.columns.len(), 0);
        for (column, length) in self.columns.iter().zip(&mut self.lengths) {
            let ceiling = i16x16::load_array_ref(simd, &CEILINGS[usize::from(column.hard)]);
            // The shift and the broadcast do not depend on each other, which halves the time.
            let (shifted, arrived) = (ahead.rotate_elements_left::<1>(), ahead[0]);
            let moved = shifted - (column.cut << 4) - (i16x16::splat(simd, arrived) & !15);
            ahead = moved.min(ceiling).max(widen(simd, &column.spans) << 4 | lengths);
            *length = ahead[0] as u8 & 15;
        }
        let mut end = self.lengths.len();
        while end > 0 {
            let start = end.saturating_sub(usize::from(self.lengths[end - 1]) + 1);
            span(start, end);
            end = start;
        }
    }

    /// Returns the score of a span of at most `MAX_SPAN` units, including the boundary before it.
    #[inline]
    pub fn score(&self, start: usize, end: usize) -> i16 {
        let column = &self.columns[start];
        i16::from(column.spans[end - start - 1]) + if column.hard { 0 } else { column.cut }
    }

    /// Converts the lattice to a graph, whose vertex n lies before unit n.
    pub fn unpack<L>(&self, label: impl Fn(usize, usize) -> L) -> Lattice<L> {
        let mut lattice = Lattice::default();
        let mut first = 0;
        for (last, column) in self.columns.iter().enumerate() {
            first = earliest_start(first, last, column.hard);
            for start in first..=last {
                let score = f32::from(self.score(start, last + 1)) * STEP;
                lattice.add(start as u32, score, label(start, last + 1));
            }
            lattice.close();
        }
        lattice
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::lattice::levels;
    use crate::support::bits;
    use crate::support::testing::seeded;
    use fearless_simd::Level;
    use fearless_simd::dispatch;

    /// Small scores make many ties, and large ones test the range of the lanes.
    fn rows() -> impl Strategy<Value = Row> {
        prop_oneof![any::<Row>(), prop::array::uniform16(-3..3i8)]
    }

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn the_packed_search_finds_the_best_spans(columns in prop::collection::vec((rows(), prop_oneof![-MAX_CUT..=MAX_CUT, -2..2i16], prop::bool::weighted(0.1)), 1..60)) {
            let mut lattice = SemiMarkov::default();
            lattice.columns.extend(columns.into_iter().map(|(spans, cut, hard)| Column { spans, cut, hard }));
            lattice.columns[0].hard = true;
            let best: Vec<_> = lattice.unpack(|start, end| (start, end)).best_path().iter().rev().map(|arc| arc.label).collect();
            for (_, level) in levels() {
                let mut found = Vec::new();
                dispatch!(level, simd => lattice.search(simd, |start, end| found.push((start, end))));
                prop_assert_eq!(&found, &best);
            }
        }

        #[test]
        fn no_way_to_cut_scores_higher(columns in prop::collection::vec((rows(), -99..99i16, prop::bool::weighted(0.2)), 1..10)) {
            let mut lattice = SemiMarkov::default();
            lattice.columns.extend(columns.into_iter().map(|(spans, cut, hard)| Column { spans, cut, hard }));
            lattice.columns[0].hard = true;
            let (count, mut found) = (lattice.columns.len(), 0);
            dispatch!(Level::new(), simd => lattice.search(simd, |start, _| found |= 1 << start));
            // A segmentation is a mask with a bit for each unit at which a word starts.
            let is_allowed = |starts: &u64| (0..count).all(|unit| !lattice.columns[unit].hard || starts >> unit & 1 == 1);
            let total = |starts: u64| bits(starts).zip(bits(starts | 1 << count).skip(1)).map(|(start, end)| lattice.score(start, end)).sum::<i16>();
            prop_assert!(is_allowed(&found));
            prop_assert_eq!(Some(total(found)), (0..1 << count).filter(is_allowed).map(total).max());
        }
    }

    #[test]
    fn the_highest_scores_never_overflow_on_a_long_line() {
        let mut lattice = SemiMarkov::default();
        lattice
            .columns
            .resize(50_000, Column { spans: [i8::MAX; MAX_SPAN], cut: MAX_CUT, hard: false });
        lattice.columns[0].hard = true;
        for (_, level) in levels() {
            let mut words = 0;
            dispatch!(level, simd => lattice.search(simd, |_, _| words += 1));
            assert_eq!(words, 50_000);
        }
    }
}
