//! Assigns ids to the units of a new model, the most frequent first.

use rustc_hash::FxHashMap;

use super::Listed;
use crate::languages::{Language, ToneStyle};
use crate::lexicon::UnitTraits;
use crate::lexicon::trie::FREE;
use crate::support::table::{Bucket, Table};
use crate::text::{self, Unit, key};

/// The units seen so far, with their weighted counts and clean spellings.
#[derive(Default)]
pub struct Tally(FxHashMap<u64, (f64, String)>);

impl Tally {
    pub fn add(&mut self, language: &Language, text: &[u32], units: &[Unit], weight: f64) {
        for unit in units {
            self.0.entry(unit.key).or_insert_with(|| (0.0, spell(language, text, unit))).0 +=
                weight;
        }
    }
}

/// Returns a unit's clean spelling in lower case. It is empty if the unit's key stands for a class.
pub fn spell(language: &Language, text: &[u32], unit: &Unit) -> String {
    let mut clean = Vec::new();
    if !key::is_class(unit.key) {
        language.writing.write_norm(text, unit, ToneStyle::default(), &mut clean);
    }
    text::string(&clean).to_lowercase()
}

/// The table from keys to unit ids, and the tables that are indexed by unit id.
pub struct Alphabet {
    pub buckets: Vec<Bucket>,
    pub spellings: String,
    pub traits: Vec<UnitTraits>,
    pub affix_costs: Vec<u16>,
}

impl Alphabet {
    pub fn new(language: &Language, tally: Tally) -> Self {
        let mut units: Vec<_> = tally.0.into_iter().collect();
        units.sort_by(|a, b| b.1.0.total_cmp(&a.1.0).then(a.0.cmp(&b.0)));
        // The rarest units of a huge corpus stay unknown.
        units.truncate(usize::from(FREE) - 1);
        let keys: Vec<_> = units.iter().map(|unit| unit.0).collect();
        let spellings = units.iter().flat_map(|unit| ["\n", &unit.1.1]).collect();

        let mut numbers = FxHashMap::default();
        let mut number = |part: u64| {
            let next = (numbers.len() as u8).saturating_add(1);
            *numbers.entry(part).or_insert(next)
        };
        let mut traits = vec![UnitTraits::default()];
        traits.extend(keys.iter().map(|&key| {
            match language.syllables.and_then(|rules| rules.constituents(key)) {
                Some((onset, rhyme, tone)) => {
                    UnitTraits { roles: 0, onset: number(onset), rhyme: number(rhyme), tone }
                }
                None => UnitTraits::default(),
            }
        }));
        // Only syllables have traits, so a model without any needs no table.
        if numbers.is_empty() {
            traits.clear();
        }
        Self {
            buckets: Table::build(&keys),
            spellings,
            affix_costs: vec![u16::MAX; traits.len()],
            traits,
        }
    }

    /// The ids of the units.
    pub fn ids(&self, units: &[Unit]) -> Vec<u16> {
        units.iter().map(|unit| Table(&self.buckets).get(unit.key) as u16).collect()
    }

    /// Copies a listed word's roles and affix cost to its unit, if the word is one syllable.
    pub fn note_roles(&mut self, ids: &[u16], listed: &Listed) {
        if let &[id] = ids
            && let Some(traits) = self.traits.get_mut(usize::from(id))
            && listed.roles != 0
        {
            traits.roles |= listed.roles;
            self.affix_costs[usize::from(id)] = (listed.affix_cost * 100.0) as u16;
        }
    }
}
