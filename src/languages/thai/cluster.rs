//! Thai character clusters, read by a small automaton with one table look-up for each letter.
//!
//! A cluster is a consonant with its vowels and marks, a final consonant where the vowel needs
//! one (กัน, เป็น, เกิด, มือ), and any silenced consonant after it. No word ends inside one.

use super::shape;
use crate::languages::scripts::thai::{Class, classify};
use crate::text::{Kind, Letter, Unit, key};

/// The automaton's state: what the current cluster ends with.
#[derive(Clone, Copy)]
enum State {
    Start,
    Loose,
    LeadE,
    Lead,
    LeadEConsonant,
    LeadConsonant,
    LeadTone,
    /// A vowel on a loose consonant, which a following ์ may still silence.
    LooseVowel,
    Vowel,
    Tone,
    NeedsFinal,
    NeedsFinalTone,
    Closed,
    LongA,
    Complete,
    Silent,
}

const STATES: [(State, u8); 16] = {
    use State::*;
    [
        (Start, shape::LOOSE),
        (Loose, shape::LOOSE),
        (LeadE, shape::LEAD),
        (Lead, shape::LEAD),
        (LeadEConsonant, shape::LEAD),
        (LeadConsonant, shape::LEAD),
        (LeadTone, shape::LEAD_TONE),
        (LooseVowel, shape::VOWEL),
        (Vowel, shape::VOWEL),
        (Tone, shape::TONE),
        (NeedsFinal, shape::VOWEL),
        (NeedsFinalTone, shape::TONE),
        (Closed, shape::CLOSED),
        (LongA, shape::LONG_A),
        (Complete, shape::COMPLETE),
        (Silent, shape::SILENT),
    ]
};

/// Returns the next state and the change in the number of clusters. The change is -1 when a
/// silenced consonant merges into the previous cluster.
const fn step(state: State, class: Class) -> (State, i8) {
    use State::*;
    let next = match (class, state) {
        (Class::Consonant, LeadE) => LeadEConsonant,
        (Class::Consonant, Lead) => LeadConsonant,
        (Class::Consonant, NeedsFinal | NeedsFinalTone) => Closed,
        (Class::Consonant | Class::Other, _) => return (Loose, 1),
        (Class::LeadE, _) => return (LeadE, 1),
        (Class::Lead, _) => return (Lead, 1),
        (Class::Silencer, Loose | LooseVowel) => return (Silent, -1),
        (Class::Silencer, _) => Silent,
        (Class::Unfinished, _) | (Class::VowelI | Class::Short, LeadEConsonant) => NeedsFinal,
        (Class::Short, LeadConsonant) => NeedsFinal,
        (Class::VowelI | Class::Vowel, Loose) => LooseVowel,
        (Class::VowelI | Class::Vowel | Class::Short | Class::Doubtful, _) => Vowel,
        (Class::Tone, NeedsFinal) => NeedsFinalTone,
        (Class::Tone, LeadEConsonant | LeadConsonant) => LeadTone,
        (Class::Tone, _) => Tone,
        (Class::LongA, _) => LongA,
        (Class::ShortA | Class::Am, _) => Complete,
    };
    (next, matches!(state, Start) as i8)
}

/// Whether standard typing allows this class in this state. If not, the run is repaired first.
const fn is_usual(state: State, class: Class) -> bool {
    use State::*;
    let bare = matches!(state, Loose | LeadEConsonant | LeadConsonant | Closed);
    match class {
        Class::Other | Class::Consonant => true,
        Class::LeadE | Class::Lead => !matches!(state, LeadE | Lead),
        Class::Unfinished | Class::VowelI | Class::Vowel | Class::Short => bare,
        Class::Tone | Class::Silencer => bare || matches!(state, LooseVowel | Vowel | NeedsFinal),
        Class::LongA | Class::Am => bare || matches!(state, Tone | LeadTone),
        Class::ShortA => bare || matches!(state, Tone | LeadTone | LongA),
        Class::Doubtful => false,
    }
}

/// One letter's transitions from all states: `step` and `is_usual` as a table. Each field has four
/// bits per state, so a transition is a shift and does not wait on memory.
#[derive(Clone, Copy)]
struct Moves {
    /// The next states, rotated left by two bits. Each is thus extracted already multiplied by
    /// four, which is the shift for the next transition.
    states: u64,
    /// The change in the number of clusters plus one, and the `UNUSUAL` bit.
    effects: u64,
}

const UNUSUAL: u64 = 4;

/// The transitions, indexed by the low byte of a code point. `effects` is 0 for a non-letter.
static MOVES: [Moves; 0x50] = {
    let mut moves = [Moves { states: 0, effects: 0 }; 0x50];
    let mut i = 0;
    while i < moves.len() * 16 {
        let (class, state, shift) = (classify(i / 16), STATES[i % 16].0, i % 16 * 4);
        if !matches!(class, Class::Other) {
            let (next, clusters) = step(state, class);
            let unusual = if is_usual(state, class) { 0 } else { UNUSUAL };
            moves[i / 16].states |= (next as u64).rotate_left(shift as u32 + 2);
            moves[i / 16].effects |= ((clusters + 1) as u64 | unusual) << shift;
        }
        i += 1;
    }
    moves
};

/// The fewest repeats in a run that `join_long_runs` shortens.
const LONG_RUN: usize = 4;
/// The most clusters that are buffered before they become units.
const BATCH: usize = 64;
/// The most letters that are read into one batch. A batch's first slot stays empty, and the next
/// two may hold clusters from the previous batch.
const BLOCK: usize = BATCH - 3;

/// A cluster under construction.
#[derive(Clone, Copy, Default)]
#[repr(align(16))]
struct Draft {
    /// The last eight letters of the run, with the newest in the low byte.
    recent: u64,
    end: u32,
    /// The number of the cluster's state, times four.
    shift: u32,
}

/// A buffer for the clusters of a run, created once per line.
pub struct Drafts([Draft; BATCH]);

impl Default for Drafts {
    fn default() -> Self {
        Self([Draft::default(); BATCH])
    }
}

/// Appends the clusters of the Thai letters at `start`. Returns their end, and whether they were
/// typed in the standard way.
#[inline]
pub fn scan(
    text: &[u32],
    start: usize,
    drafts: &mut Drafts,
    units: &mut Vec<Unit>,
) -> (usize, bool) {
    let (first, drafts) = (units.len(), &mut drafts.0);
    let mut draft = Draft { recent: 0, end: start as u32, shift: State::Start as u32 * 4 };
    let (mut count, mut effects, mut built) = (0, 0, start as u32);
    loop {
        let from = draft.end as usize;
        let block = &text[from..text.len().min(from + BLOCK)];
        // Every letter overwrites its cluster's draft, so no branch depends on where clusters end.
        let Draft { mut recent, mut end, mut shift } = draft;
        for &c in block {
            let Some(moves) = MOVES.get(c.wrapping_sub(0x0E00) as usize).filter(|m| m.effects != 0)
            else {
                break;
            };
            let effect = moves.effects >> shift;
            shift = moves.states.rotate_right(shift) as u32 & 15 << 2;
            (recent, end) = (recent << 8 | u64::from(c - 0x0E00), end + 1);
            effects |= effect;
            count = (count + (effect & 3) as usize).max(2) - 1;
            drafts[count % BATCH] = Draft { recent, end, shift };
        }
        draft = Draft { recent, end, shift };
        if draft.end as usize - from < BLOCK {
            break;
        }
        // Keep the last two drafts, since a silenced consonant may still merge them.
        if count > 2 {
            build(&drafts[1..count - 1], built, units);
            (built, drafts[1], drafts[2], count) =
                (drafts[count - 2].end, drafts[count - 1], drafts[count], 2);
        }
    }
    build(&drafts[1..count + 1], built, units);
    // Any four consecutive repeats include one whose index is a multiple of four.
    if units[first..].iter().step_by(LONG_RUN).any(Unit::is_repeat) {
        join_long_runs(units, first);
    }
    (draft.end as usize, effects & UNUSUAL == 0)
}

/// Unit templates that lack only a key and offsets. They are indexed by state, and by whether the
/// last two letters are the same.
static BLANKS: [[Unit; 2]; 16] = {
    let mut blanks = [[Unit::new(0, 0..0, Kind::Word, 0, false); 2]; 16];
    let mut i = 0;
    while i < 32 {
        let unit = &mut blanks[i / 2][i % 2];
        (unit.shape, unit.letter) = match (STATES[i / 2].1, i % 2) {
            (shape::LOOSE, 0) => (shape::LOOSE, Letter::Lone),
            (shape::LOOSE, _) => (shape::REPEAT, Letter::Repeat),
            (shape, _) => (shape, Letter::No),
        };
        unit.is_standard = true;
        i += 1;
    }
    blanks
};

/// Converts drafts to units and appends them. The first begins at `start`.
#[inline(always)]
fn build(drafts: &[Draft], mut start: u32, units: &mut Vec<Unit>) {
    units.extend(drafts.iter().map(move |&Draft { recent, end, shift }| {
        let is_doubled = recent as u8 == (recent >> 8) as u8;
        let mut unit = BLANKS[shift as usize / 4 % 16][usize::from(is_doubled)];
        unit.key = recent & u64::MAX >> (64 - 8 * (end - start).min(8));
        (unit.start, unit.end) = (std::mem::replace(&mut start, end), end);
        unit
    }));
}

/// Merges the middle of each long run of repeats into one unit, so that a word of any elongation
/// fits the lattice. The first and last repeat stay, since either may be a real letter.
#[cold]
fn join_long_runs(units: &mut Vec<Unit>, first: usize) {
    if !units[first..].windows(LONG_RUN).any(|run| run.iter().all(Unit::is_repeat)) {
        return;
    }
    let clusters = units.split_off(first);
    for run in clusters.chunk_by(|a, b| a.is_repeat() && b.is_repeat()) {
        match *run {
            [head, middle, _, .., tail] => {
                units.extend([head, Unit { key: key::RUN, end: tail.start, ..middle }, tail]);
            }
            _ => units.extend(run),
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::support::testing::seeded;

    proptest! {
        #![proptest_config(seeded())]

        /// The texts are long enough to span several batches of clusters.
        #[test]
        fn the_packed_automaton_does_what_its_rules_say(text in "(ก[รม]?|[เแาำะัิุ็่์]){1,150}") {
            let (text, mut units) = (crate::text::code_points(&text), Vec::new());
            let (mut state, mut ends, mut all_usual) = (State::Start, Vec::new(), true);
            for (&c, end) in text.iter().zip(1..) {
                let class = classify(c as usize - 0x0E00);
                all_usual &= is_usual(state, class);
                let (next, change) = step(state, class);
                ends.resize(ends.len().saturating_add_signed(change.into()).max(1), 0);
                (state, *ends.last_mut().unwrap()) = (next, end);
            }
            prop_assume!(!text.windows(LONG_RUN).any(|run| run.iter().all(|&c| c == run[0])));
            prop_assert_eq!(scan(&text, 0, &mut Drafts::default(), &mut units), (text.len(), all_usual));
            prop_assert_eq!(units.iter().map(|unit| unit.end).collect::<Vec<_>>(), ends);
        }
    }
}
