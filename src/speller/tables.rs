//! The speller's tables, packed from the text in `lexicons/` into a file that is read in place.
//!
//! The file has the layout of a model file. It is part of the package and users never store it, so
//! its sections may change freely.

use bytemuck::{Pod, Zeroable};
use rustc_hash::FxHashMap;

use super::Orthography;
use super::evidence::{FEATURES, Features};
use super::slips::{self, Neighbour, spelling_keys};
use crate::error::{Error, Result};
use crate::lexicon::table::{Table, mix};
use crate::model::file::{Draft, Sections};

/// A word that costs more is too rare to be offered.
const MOST_OFFERED_COST: f32 = 14.5;
/// What a word costs that the tables lack.
const UNLISTED_COST: f32 = 16.0;
/// The low bits of an entry that hold the id of a word.
const ID_BITS: u32 = 20;
const ID_MASK: u32 = (1 << ID_BITS) - 1;
/// How many steps of a stored strength make one unit of log-probability.
const SCALE: f32 = 10.0;

/// When a listed form stands for its standard word.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Trust {
    Always,
    /// In prose it may be a symbol, an abbreviation or a rare word.
    InChat,
    /// It is a word too, so its neighbours decide.
    InContext,
}

impl Trust {
    /// Each with its name in the tables.
    pub const ALL: [(Self, &str); 3] =
        [(Self::Always, "always"), (Self::InChat, "in chat"), (Self::InContext, "in context")];
}

/// One meaning of a listed form.
pub struct Form {
    /// Its standard words, which spaces part.
    pub meant: Vec<u32>,
    pub trust: Trust,
    /// The log-odds of this meaning, before any evidence.
    pub odds: f32,
    /// Whether it is written so on purpose.
    pub is_slang: bool,
}

/// A row of the table of words, with its row of the table of strengths.
pub struct Usage {
    pub word: Vec<u32>,
    pub count: f32,
    pub chattiness: f32,
    pub followers: Vec<(Vec<u32>, f32)>,
    /// The strength of all other followers.
    pub rest: f32,
}

/// A word in the file.
#[derive(Clone, Copy, Default, Pod, Zeroable)]
#[repr(C)]
pub struct Word {
    letters: [u32; 2],
    pairs: [u32; 2],
    neighbours: [u32; 2],
    /// Minus its log-probability.
    pub cost: f32,
    /// The log of how much likelier chat has it than prose.
    pub chattiness: f32,
    rest: f32,
    is_offered: u32,
}

/// A meaning in the file. Those of one form stand together.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
struct Meaning {
    written: [u32; 2],
    meant: [u32; 2],
    odds: f32,
    trust: u16,
    is_slang: u16,
}

/// The key of some letters.
#[inline]
pub fn hash<'a>(letters: impl IntoIterator<Item = &'a u32>) -> u64 {
    letters.into_iter().fold(0, |hash, &c| mix(hash, c.into()))
}

fn part<T>(items: &[T], [start, end]: [u32; 2]) -> &[T] {
    items.get(start as usize..end as usize).unwrap_or_default()
}

/// The bucket of a key in the index, and its fingerprint above the bits of an id.
#[inline]
fn locate(key: u64, buckets: usize) -> (usize, u32) {
    let hash = mix(key >> 32, key);
    ((((hash >> 32) * buckets as u64) >> 32) as usize, hash as u32 & !ID_MASK)
}

/// The views of a file.
#[derive(Default)]
pub struct Tables<'a> {
    letters: &'a [u32],
    ids: Table<'a>,
    /// By id, commonest first. Id 0 stands for every word that is not listed.
    words: &'a [Word],
    /// Each word's followers in order: the id, and in the low byte the strength.
    pairs: &'a [u32],
    /// The index of `slips`: where each bucket starts, and fingerprints with ids.
    starts: &'a [u32],
    entries: &'a [u32],
    /// What that index finds for each word, so that the commonest searches need not be made.
    neighbours: &'a [Neighbour],
    forms: Table<'a>,
    meanings: &'a [Meaning],
    /// Those for non-words, then those for real words.
    weights: &'a [f32],
}

impl<'a> Tables<'a> {
    pub fn read(bytes: &'a [u8]) -> Result<Self> {
        let sections = Sections::read(bytes)?;
        Ok(Self {
            letters: sections.get("letters")?,
            ids: Table(sections.get("ids")?),
            words: sections.get("words")?,
            pairs: sections.get("pairs")?,
            starts: sections.get("index.starts")?,
            entries: sections.get("index.entries")?,
            neighbours: sections.get("neighbours")?,
            forms: Table(sections.get("forms")?),
            meanings: sections.get("meanings")?,
            weights: sections.exactly("weights", 2 * FEATURES.len())?,
        })
    }

    #[inline]
    pub fn id(&self, word: &[u32]) -> u32 {
        self.ids.get(hash(word))
    }

    #[inline]
    pub fn word(&self, id: u32) -> Word {
        self.words.get(id as usize).copied().unwrap_or_default()
    }

    #[inline]
    pub fn letters(&self, id: u32) -> &[u32] {
        part(self.letters, self.word(id).letters)
    }

    /// Whether a string is a word that may be offered as a correction.
    pub fn is_offered(&self, word: &[u32]) -> bool {
        self.word(self.id(word)).is_offered != 0
    }

    /// The log of how much likelier than chance a pair is, and whether it has been met.
    #[inline]
    pub fn strength(&self, first: u32, second: u32) -> (f32, bool) {
        let word = self.word(first);
        let followers = part(self.pairs, word.pairs);
        match followers.binary_search_by_key(&second, |entry| entry >> 8) {
            Ok(at) => (f32::from(followers[at] as i8) / SCALE, true),
            Err(_) => (word.rest, false),
        }
    }

    /// The ids that the index has under a key, and now and then another.
    #[inline]
    pub fn indexed(&self, key: u64) -> impl Iterator<Item = u32> {
        let (bucket, fingerprint) = locate(key, self.starts.len().saturating_sub(1));
        let range = self.starts.get(bucket..).and_then(<[u32]>::first_chunk).unwrap_or(&[0; 2]);
        let own = part(self.entries, *range).iter().filter(move |&e| e & !ID_MASK == fingerprint);
        own.map(|entry| entry & ID_MASK)
    }

    /// The words that a slip turns into a word of the tables.
    #[inline]
    pub fn neighbours(&self, id: u32) -> &[Neighbour] {
        part(self.neighbours, self.word(id).neighbours)
    }

    /// What a form may stand for.
    pub fn meanings(&self, written: &[u32]) -> Vec<Form> {
        let first = (self.forms.get(hash(written)) as usize).wrapping_sub(1);
        let is_own = |meaning: &&Meaning| part(self.letters, meaning.written) == written;
        let form = |meaning: &Meaning| Form {
            meant: part(self.letters, meaning.meant).to_vec(),
            trust: Trust::ALL[usize::from(meaning.trust) % Trust::ALL.len()].0,
            odds: meaning.odds,
            is_slang: meaning.is_slang != 0,
        };
        self.meanings.get(first..).unwrap_or_default().iter().take_while(is_own).map(form).collect()
    }

    pub fn weights(&self, for_real_words: bool) -> &[f32] {
        &self.weights[usize::from(for_real_words) * FEATURES.len()..]
    }
}

/// The bytes of a file.
pub fn build(
    orthography: &dyn Orthography,
    mut usage: Vec<Usage>,
    mut forms: Vec<(Vec<u32>, Form)>,
    weights: [Features; 2],
) -> Result<Vec<u8>> {
    if usage.len() >= ID_MASK as usize {
        return Err(Error::Limit(format!("a table of words is limited to {ID_MASK} rows")));
    }
    usage.sort_by(|a, b| b.count.total_cmp(&a.count));
    forms.sort_by(|a, b| a.0.cmp(&b.0));
    let mut letters = Vec::<u32>::new();
    let mut store = |word: &[u32]| {
        letters.extend(word);
        [letters.len() - word.len(), letters.len()].map(|offset| offset as u32)
    };
    let is_never_right = |word: &[u32]| {
        let listed = &forms[forms.partition_point(|form| &form.0[..] < word)..];
        listed.first().is_some_and(|form| form.0 == word && form.1.trust != Trust::InContext)
    };

    let ids: FxHashMap<_, u32> = usage.iter().map(|row| &row.word).zip(1..).collect();
    let total: f32 = usage.iter().map(|row| row.count).sum();
    let mut words = vec![Word { cost: UNLISTED_COST, ..Word::default() }];
    let (mut pairs, mut indexed) = (Vec::new(), Vec::new());
    for (id, Usage { word, count, chattiness, followers, rest }) in (1..).zip(&usage) {
        let (start, cost) = (pairs.len(), (total / count).ln());
        pairs.extend(followers.iter().filter_map(|(next, strength)| {
            Some(ids.get(next)? << 8 | u32::from((strength * SCALE).round() as i8 as u8))
        }));
        pairs[start..].sort_unstable();
        let is_offered =
            cost <= MOST_OFFERED_COST && orthography.is_spelled(word) && !is_never_right(word);
        if is_offered {
            indexed.extend(spelling_keys(word).chain([orthography.sound(word)]).map(|k| (k, id)));
        }
        words.push(Word {
            letters: store(word),
            pairs: [start, pairs.len()].map(|offset| offset as u32),
            neighbours: [0; 2],
            cost,
            chattiness: *chattiness,
            rest: *rest,
            is_offered: is_offered.into(),
        });
    }
    let meaning = |(written, form): &(Vec<u32>, Form)| Meaning {
        written: store(written),
        meant: store(&form.meant),
        odds: form.odds,
        trust: form.trust as u16,
        is_slang: form.is_slang.into(),
    };
    let meanings: Vec<_> = forms.iter().map(meaning).collect();
    let (starts, entries) = index(&indexed);

    let searched = Tables {
        letters: &letters,
        words: &words.clone(),
        starts: &starts,
        entries: &entries,
        ..Tables::default()
    };
    let (mut neighbours, mut found) = (Vec::<Neighbour>::new(), Vec::new());
    for word in &mut words[1..] {
        slips::behind(&searched, orthography, part(&letters, word.letters), &mut found);
        word.neighbours = [neighbours.len(), neighbours.len() + found.len()].map(|at| at as u32);
        neighbours.extend(&found);
    }

    let mut draft = Draft::default();
    draft.add("letters", &letters);
    draft.add("ids", &Table::build(&usage.iter().map(|row| hash(&row.word)).collect::<Vec<_>>()));
    draft.add("words", &words);
    draft.add("pairs", &pairs);
    draft.add("index.starts", &starts);
    draft.add("index.entries", &entries);
    draft.add("neighbours", &neighbours);
    draft.add("forms", &Table::build(&forms.iter().map(|form| hash(&form.0)).collect::<Vec<_>>()));
    draft.add("meanings", &meanings);
    draft.add("weights", weights.as_flattened());
    Ok(draft.finish())
}

/// Where each bucket starts, and the entries.
fn index(keys: &[(u64, u32)]) -> (Vec<u32>, Vec<u32>) {
    let buckets = keys.len() / 4 + 1;
    let place = |&(key, id): &(u64, u32)| {
        let (bucket, fingerprint) = locate(key, buckets);
        (bucket, fingerprint | id)
    };
    let mut placed: Vec<_> = keys.iter().map(place).collect();
    placed.sort_unstable();
    placed.dedup();
    let start = |bucket| placed.partition_point(|entry| entry.0 < bucket) as u32;
    ((0..=buckets).map(start).collect(), placed.iter().map(|entry| entry.1).collect())
}
