//! What copying from a PDF, or a scanner, may have done to a line.

use std::ops::Range;

/// The most letters that one site puts back.
const LONGEST: usize = 4;

/// A place that may be damaged.
#[derive(Clone, Debug)]
pub struct Site {
    /// Its code points in the line.
    pub range: Range<usize>,
    /// The log-odds that it is damaged, if its line is, before any word is read.
    pub odds: f32,
    meant: ([u32; LONGEST], usize),
}

impl Site {
    /// `meant` has at least one letter.
    pub fn new(range: Range<usize>, meant: impl IntoIterator<Item = u32>, odds: f32) -> Self {
        let mut letters = [0; LONGEST];
        let count = letters.iter_mut().zip(meant).map(|(place, c)| *place = c).count();
        Self { range, odds, meant: (letters, count) }
    }

    /// The site of a space that may not belong before a letter.
    pub fn of_space(text: &[u32], space: usize, odds: f32) -> Self {
        Self::new(space..space + 2, [text[space + 1]], odds)
    }

    /// What stood there.
    pub fn meant(&self) -> &[u32] {
        &self.meant.0[..self.meant.1]
    }
}

/// One kind of damage in one line. A font damages all of a line, so its sites speak for each other.
pub struct Damage {
    pub sites: Vec<Site>,
    /// The log-odds that the line has it, before any word is read. What it would have changed and
    /// has not counts against it.
    pub odds: f32,
}

impl Damage {
    /// The odds of what no sound text has.
    pub const CERTAIN: f32 = 20.0;
}
