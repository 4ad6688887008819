//! Finds the likeliest pronunciation of a word.
//!
//! The language proposes every syllable that the letters may spell, and the best path through these
//! candidates gives the consonants and vowels. Each syllable then gets its length and its tone,
//! which mostly follow the rules. One table of weights scores both choices.

use super::tables::Tables;
use crate::languages::phonology::{Link, Phonology, Sound, Syllable};
use crate::lattice::Lattice;

/// The score for skipping a letter at which no syllable can start.
pub const UNREADABLE: f32 = -60.0;

/// A syllable's sound, and the offset at which its letters end.
pub type Spoken = (Sound, usize);

/// Builds the syllable lattice of a word. `arc` returns the score and label of an arc, given its
/// syllable and the link before it, or `None` for a skipped letter. No syllable crosses an offset
/// in `cuts`.
pub fn lattice<L>(
    rules: &dyn Phonology,
    word: &[char],
    cuts: &[usize],
    mut arc: impl FnMut(Option<(&Syllable, Link)>) -> (f32, L),
) -> Lattice<L> {
    const LINKS: [Link; 3] = [Link::None, Link::Shared, Link::Minor];
    let (mut lattice, length) = (Lattice::default(), word.len());
    // The incoming arcs, by offset and link.
    let mut entering: Vec<[Vec<(u32, f32, L)>; 3]> =
        (0..=length).map(|_| Default::default()).collect();
    let mut vertices = vec![(0, Link::None)];
    for place in 0..length {
        for (arcs, link) in std::mem::take(&mut entering[place]).into_iter().zip(LINKS) {
            if !arcs.is_empty() {
                arcs.into_iter().for_each(|(from, score, label)| lattice.add(from, score, label));
                vertices.push((lattice.close(), link));
            }
        }
        if vertices.is_empty() {
            continue;
        }
        let (limit, mut offers) = (cuts.iter().find(|&&cut| cut > place).unwrap_or(&length), 0);
        rules.syllables(word, place, &mut |syllable| {
            if syllable.end + usize::from(syllable.link == Link::Shared) <= *limit {
                offers += 1;
                for &(from, link) in &vertices {
                    let (score, label) = arc(Some((&syllable, link)));
                    entering[syllable.end][syllable.link as usize].push((from, score, label));
                }
            }
        });
        for (from, _) in vertices.drain(..).filter(|_| offers == 0) {
            let (score, label) = arc(None);
            entering[place + 1][0].push((from, score, label));
        }
    }
    let last = entering.pop().into_iter().flatten().flatten();
    last.for_each(|(from, score, label)| lattice.add(from, score, label));
    lattice.close();
    lattice
}

/// Returns the syllables of a path, with each embedded minor syllable inserted before its host.
pub fn unfolded(
    rules: &dyn Phonology,
    word: &[char],
    path: impl Iterator<Item = Syllable>,
) -> Vec<Syllable> {
    let both = |one: Syllable| {
        one.holds_minor.then(|| rules.minor_of(word, &one)).into_iter().chain([one])
    };
    path.flat_map(both).collect()
}

/// A language's rules, with the weights that choose among their candidates.
#[derive(Clone, Copy)]
pub struct Pronouncer<'a> {
    pub rules: &'a dyn Phonology,
    pub tables: &'a Tables<'a>,
}

impl Pronouncer<'_> {
    /// Returns the likeliest pronunciation of a word. No syllable crosses an offset in `cuts`.
    pub fn guess(self, word: &[char], cuts: &[usize]) -> Vec<Spoken> {
        let (rules, weights) = (self.rules, self.tables.weights);
        let lattice = lattice(rules, word, cuts, |offer| match offer {
            Some((one, link)) => (weights.sum(&rules.features(word, one, link)), Some(*one)),
            None => (UNREADABLE, None),
        });
        let syllables =
            unfolded(rules, word, lattice.best_path().into_iter().filter_map(|arc| arc.label));
        let speak = |index: usize| {
            let scored = rules
                .melodies(word, &syllables, index)
                .into_iter()
                .map(|(sound, keys)| (weights.sum(&keys), sound));
            let best = scored.reduce(|best, one| if one.0 > best.0 { one } else { best });
            (best.map_or(syllables[index].sound, |best| best.1), syllables[index].end)
        };
        (0..syllables.len()).map(speak).collect()
    }

    /// Returns the sounds of one hyphen-separated segment of a respelling. If the segment can be a
    /// single syllable, it gets the regular length and tone.
    pub fn respelt(self, letters: &[char]) -> Vec<Sound> {
        let mut whole = Vec::new();
        self.rules.syllables(letters, 0, &mut |one| {
            whole.extend((one.end == letters.len() && !one.holds_minor).then_some(one));
        });
        let score = |one: &Syllable| {
            self.tables.weights.sum(&self.rules.features(letters, one, Link::None))
        };
        match whole.into_iter().max_by(|a, b| score(a).total_cmp(&score(b))) {
            Some(one) => {
                vec![self.rules.regular_sound(&one)]
            }
            None => self.guess(letters, &[]).into_iter().map(|(sound, _)| sound).collect(),
        }
    }
}
