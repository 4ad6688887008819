//! Damage that a line may suffer when it is copied from a PDF or scanned.

use std::ops::Range;

/// The most letters that the repair of one site restores.
const LONGEST: usize = 4;

/// A span that may be damaged, with its repair.
#[derive(Clone, Debug)]
pub struct Site {
    /// The span's code point offsets in the line.
    pub range: Range<usize>,
    /// The prior log-odds that the span is damaged, given that its line is, before words are
    /// scored.
    pub odds: f32,
    meant: ([u32; LONGEST], usize),
}

impl Site {
    /// Creates a site. `meant` must have at least one letter.
    pub fn new(range: Range<usize>, meant: impl IntoIterator<Item = u32>, odds: f32) -> Self {
        let mut letters = [0; LONGEST];
        let count = letters.iter_mut().zip(meant).map(|(place, c)| *place = c).count();
        Self { range, odds, meant: (letters, count) }
    }

    /// Creates a site whose repair removes the space before a letter.
    pub fn of_space(text: &[u32], space: usize, odds: f32) -> Self {
        Self::new(space..space + 2, [text[space + 1]], odds)
    }

    /// Returns the letters that the repair restores.
    pub fn meant(&self) -> &[u32] {
        &self.meant.0[..self.meant.1]
    }
}

/// One kind of damage in one line. A font damages a whole line, so each site is evidence for the
/// others.
pub struct Damage {
    pub sites: Vec<Site>,
    /// The prior log-odds that the line has this damage, before words are scored. Intact text that
    /// the damage would have changed lowers them.
    pub odds: f32,
}

impl Damage {
    /// The log-odds for a character sequence that never occurs in undamaged text.
    pub const CERTAIN: f32 = 20.0;
}
