//! Reads Thai words aloud.
//!
//! The spelling offers each syllable that some letters may spell, and the best path through them
//! gives the consonants and vowels. Each syllable then gets its length and its tone, which mostly
//! follow the rules. One table of weights scores both. A list has the words that it gets wrong.

pub mod features;
pub mod weights;

use crate::error::{Error, Result};
use crate::languages::thai::speech::sounds::Sound;
use crate::languages::thai::speech::spelling::{Link, Syllable, Word, tone_by_rule};
use crate::lattice::Lattice;
use crate::support::hash::mix;
use crate::support::sections::Sections;
use crate::support::table::Table;
use weights::Weights;

/// The score of passing over a letter that no syllable can take.
pub const UNREADABLE: f32 = -60.0;

/// A syllable as it is spoken, and where its letters end.
pub type Spoken = (Sound, usize);

/// The key of a word in the lists.
pub fn key(letters: impl IntoIterator<Item = char>) -> u64 {
    letters.into_iter().fold(0, |hash, c| mix(hash, c.into()))
}

/// Lists that go by the `key` of a word.
struct Lists<'a, T> {
    index: Table<'a>,
    /// Where each ends among the items, after a 0.
    ends: &'a [u32],
    items: &'a [T],
}

impl<'a, T: bytemuck::Pod> Lists<'a, T> {
    fn read(sections: &Sections<'a>, name: &str) -> Result<Self> {
        Ok(Self {
            index: Table(sections.get(&format!("{name}.index"))?),
            ends: sections.get(&format!("{name}.ends"))?,
            items: sections.get(&format!("{name}.items"))?,
        })
    }

    fn get(&self, key: u64) -> Option<&'a [T]> {
        let row = (self.index.get(key) as usize).checked_sub(1)?;
        let &[start, end] = self.ends.get(row..)?.first_chunk()?;
        self.items.get(start as usize..end as usize)
    }
}

/// The weights and the lists of a file.
pub struct Reader<'a> {
    weights: Weights<'a>,
    exceptions: Lists<'a, Sound>,
    abbreviations: Lists<'a, u8>,
}

/// The lattice of a word. `arc` gets a syllable and the link before it. No syllable lies across
/// one of the `cuts`.
pub fn lattice<L>(
    word: Word,
    cuts: &[usize],
    mut arc: impl FnMut(Option<(&Syllable, Link)>) -> (f32, L),
) -> Lattice<L> {
    const LINKS: [Link; 3] = [Link::None, Link::Shared, Link::Minor];
    let (mut lattice, length) = (Lattice::default(), word.0.len());
    // For each place and link, the arcs that enter it.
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
        word.syllables(place, &mut |syllable| {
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

/// The syllables of a path, with those that others hold.
pub fn unfolded(word: Word, path: impl Iterator<Item = Syllable>) -> Vec<Syllable> {
    let both =
        |one: Syllable| one.holds_minor.then(|| word.minor_of(&one)).into_iter().chain([one]);
    path.flat_map(both).collect()
}

impl<'a> Reader<'a> {
    /// That of the bytes of a file.
    pub fn read(bytes: &'a [u8]) -> Result<Self> {
        let sections = Sections::read(bytes)?;
        let weights = Weights(sections.get("readings.weights")?);
        if weights.0.is_empty() {
            return Err(Error::Model("this is no file of readings".into()));
        }
        Ok(Self {
            weights,
            exceptions: Lists::read(&sections, "exceptions")?,
            abbreviations: Lists::read(&sections, "abbreviations")?,
        })
    }

    /// The sounds of a word that the weights get wrong.
    pub fn exception(&self, letters: &[char]) -> Option<&'a [Sound]> {
        self.exceptions.get(key(letters.iter().copied()))
    }

    /// The words that an abbreviation stands for, with spaces between them.
    pub fn abbreviation(&self, key: u64) -> Option<&'a str> {
        str::from_utf8(self.abbreviations.get(key)?).ok()
    }

    /// The likeliest reading of some letters.
    pub fn guess(&self, letters: &[char], cuts: &[usize]) -> Vec<Spoken> {
        let word = Word(letters);
        let lattice = lattice(word, cuts, |offer| match offer {
            Some((one, link)) => {
                (self.weights.sum(&features::of_syllable(word, one, link)), Some(*one))
            }
            None => (UNREADABLE, None),
        });
        let syllables = unfolded(word, lattice.best_path().into_iter().filter_map(|arc| arc.label));
        let speak = |index: usize| {
            let scored = features::of_melodies(word, &syllables, index)
                .map(|(sound, keys)| (self.weights.sum(&keys), sound));
            let best = scored.reduce(|best, one| if one.0 > best.0 { one } else { best });
            (best.map_or(syllables[index].sound, |best| best.1), syllables[index].end)
        };
        (0..syllables.len()).map(speak).collect()
    }

    /// The reading of one part of a respelling. If it can be one syllable, that follows the rules.
    pub fn respelt(&self, letters: &[char]) -> Vec<Sound> {
        let mut whole = Vec::new();
        Word(letters).syllables(0, &mut |one| {
            whole.extend((one.end == letters.len() && !one.holds_minor).then_some(one));
        });
        let score = |one: &Syllable| {
            self.weights.sum(&features::of_syllable(Word(letters), one, Link::None))
        };
        match whole.into_iter().max_by(|a, b| score(a).total_cmp(&score(b))) {
            Some(one) => {
                vec![Sound { tone: tone_by_rule(one.sound, one.class, one.mark), ..one.sound }]
            }
            None => self.guess(letters, &[]).into_iter().map(|(sound, _)| sound).collect(),
        }
    }
}
