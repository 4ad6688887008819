//! Packs the speller's tables into their file.

use rustc_hash::FxHashMap;

use super::neighbours::{self, spelling_keys};
use super::tables::{
    Features, Form, ID_MASK, Meaning, Neighbour, SCALE, Tables, Word, locate, part, probes,
};
use crate::error::{Error, Result};
use crate::languages::orthography::{Orthography, Trust};
use crate::support::hash::hash;
use crate::support::sections::FileBuilder;
use crate::support::table::Table;

/// A word that costs more is too rare to be offered as a correction.
const MOST_OFFERED_COST: f32 = 14.5;
/// The cost of a word that is not in the tables.
const UNLISTED_COST: f32 = 16.0;

/// A word's row in the table of words, together with its row in the table of pair strengths.
pub struct Usage {
    pub word: Vec<u32>,
    pub count: f32,
    pub chattiness: f32,
    pub followers: Vec<(Vec<u32>, f32)>,
    /// The strength for any following word that is not in `followers`.
    pub rest: f32,
}

/// Packs the tables, and returns the bytes of the speller's file.
pub fn pack(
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
        let entry = |(next, strength): &(_, f32)| {
            Some(ids.get(next)? << 8 | u32::from((strength * SCALE).round() as i8 as u8))
        };
        pairs.extend(hashed(followers.iter().filter_map(entry).collect()));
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
    let (mut all, mut found) = (Vec::<Neighbour>::new(), Vec::new());
    for word in &mut words[1..] {
        neighbours::find(&searched, orthography, part(&letters, word.letters), &mut found);
        word.neighbours = [all.len(), all.len() + found.len()].map(|at| at as u32);
        all.extend(&found);
    }

    let mut file = FileBuilder::default();
    file.add("letters", &letters);
    file.add("ids", &Table::build(&usage.iter().map(|row| hash(&row.word)).collect::<Vec<_>>()));
    file.add("words", &words);
    file.add("pairs", &pairs);
    file.add("index.starts", &starts);
    file.add("index.entries", &entries);
    file.add("neighbours", &all);
    file.add(
        "forms",
        &Table::with_room(&Vec::from_iter(forms.iter().map(|form| hash(&form.0))), 8),
    );
    file.add("meanings", &meanings);
    file.add("weights", weights.as_flattened());
    Ok(file.finish())
}

/// Builds the hash table of one word's followers. The commonest are inserted first, so they take
/// the fewest probes.
fn hashed(mut followers: Vec<u32>) -> Vec<u32> {
    followers.sort_unstable();
    let mut table = vec![0; (3 * followers.len()).div_ceil(2)];
    for entry in followers {
        let free = probes(entry >> 8, table.len()).find(|&place| table[place] == 0);
        free.into_iter().for_each(|place| table[place] = entry);
    }
    table
}

/// Builds the index that `neighbours` searches. Returns each bucket's start, and the entries.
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

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::support::pages::aligned;
    use crate::support::testing::seeded;
    use crate::text::code_points;

    proptest! {
        #![proptest_config(seeded())]

        #[test]
        fn the_index_finds_every_word_that_a_typo_explains(words in prop::collection::btree_set("[กขสศนา่]{2,4}", 1..30), written in "[กขสศนา่]{2,4}") {
            let orthography = crate::languages::LANGUAGES[0].orthography.unwrap();
            let row = |word: &String| Usage { word: code_points(word), count: 1.0, chattiness: 0.0, followers: Vec::new(), rest: 0.0 };
            let file = pack(orthography, words.iter().map(row).collect(), Vec::new(), bytemuck::Zeroable::zeroed()).unwrap();
            let (file, written, mut found) = (aligned(&file).unwrap(), code_points(&written), Vec::new());
            let tables = Tables::read(&file).unwrap();
            neighbours::find(&tables, orthography, &written, &mut found);
            for word in words.iter().map(|word| code_points(word)).filter(|word| *word != written) {
                let is_alike = orthography.sound(&word) == orthography.sound(&written);
                let is_explained = orthography.typo(&written, &word, is_alike).is_some();
                prop_assert_eq!(found.iter().any(|one| tables.letters(one.id) == word), is_explained);
            }
        }
    }
}
