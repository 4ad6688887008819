//! Thai character clusters, read by a small automaton with one table look-up for each letter.
//!
//! A cluster is a consonant with its vowels and marks, a final consonant where the vowel needs
//! one (กัน, เป็น, เกิด, มือ), and any silenced consonant after it. No word ends inside one.

use super::shape;
use crate::text::{Kind, Letter, Unit, key};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Class {
    Other,
    Consonant,
    /// เ
    LeadE,
    /// แ โ ใ ไ
    Lead,
    /// ั and ื, which no word ends with.
    Unfinished,
    /// ิ and ี, which need a final consonant after เ.
    VowelI,
    /// The other vowels above and below.
    Vowel,
    /// ็
    Short,
    Tone,
    /// ์
    Silencer,
    /// า
    LongA,
    /// ะ
    ShortA,
    /// ำ
    Am,
    /// ํ and ๅ, which are nearly always typed for something else.
    Doubtful,
}

const CLASSES: [Class; 14] = {
    use Class::*;
    [
        Other, Consonant, LeadE, Lead, Unfinished, VowelI, Vowel, Short, Tone, Silencer, LongA,
        ShortA, Am, Doubtful,
    ]
};

const fn classify(low: usize) -> Class {
    match low {
        0x01..=0x2E => Class::Consonant,
        0x30 => Class::ShortA,
        0x31 | 0x37 => Class::Unfinished,
        0x32 => Class::LongA,
        0x33 => Class::Am,
        0x34 | 0x35 => Class::VowelI,
        0x36 | 0x38..=0x3A | 0x4E => Class::Vowel,
        0x40 => Class::LeadE,
        0x41..=0x44 => Class::Lead,
        0x45 | 0x4D => Class::Doubtful,
        0x47 => Class::Short,
        0x48..=0x4B => Class::Tone,
        0x4C => Class::Silencer,
        _ => Class::Other,
    }
}

#[inline]
pub fn class(c: u32) -> Class {
    const TABLE: [Class; 0x50] = {
        let mut table = [Class::Other; 0x50];
        let mut low = 0;
        while low < table.len() {
            table[low] = classify(low);
            low += 1;
        }
        table
    };
    TABLE.get(c.wrapping_sub(0x0E00) as usize).copied().unwrap_or(Class::Other)
}

/// What the cluster so far ends with.
#[derive(Clone, Copy)]
enum State {
    Start,
    Loose,
    LeadE,
    Lead,
    LeadEConsonant,
    LeadConsonant,
    LeadTone,
    /// A vowel on a loose consonant, which ์ may yet silence.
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

/// The next state, and how the count of clusters changes: a silenced consonant takes one back.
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

/// Whether standard typing has this class here. If not, the run goes through `fold` first.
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

#[derive(Clone, Copy)]
#[repr(align(4))]
struct Move {
    state: u8,
    clusters: i8,
    unusual: bool,
    shape: u8,
}

/// `step` and `is_usual` for every letter and state.
static MOVES: [[Move; 16]; CLASSES.len()] = {
    let mut moves = [[Move { state: 0, clusters: 0, unusual: false, shape: 0 }; 16]; CLASSES.len()];
    let mut i = 0;
    while i < CLASSES.len() * 16 {
        let (class, state) = (CLASSES[i / 16], STATES[i % 16].0);
        let (next, clusters) = step(state, class);
        let (unusual, shape) = (!is_usual(state, class), STATES[next as usize].1);
        moves[i / 16][i % 16] = Move { state: next as u8, clusters, unusual, shape };
        i += 1;
    }
    moves
};

/// Appends the clusters of the Thai letters at `start`. Returns where they end, and whether they
/// were typed in the standard way.
#[inline]
pub fn scan(text: &[u32], start: usize, units: &mut Vec<Unit>) -> (usize, bool) {
    let first = units.len();
    let (mut state, mut unusual) = (State::Start as u8, false);
    // The index of the open cluster, and the last eight letters with the newest in the low byte.
    let (mut open, mut recent) = (first - 1, 0u64);
    let mut end = start;
    let blank = Unit::new(0, 0..0, Kind::Word, 0, false);
    // Every letter writes its cluster anew, so that no branch depends on where clusters end.
    'run: while end < text.len() {
        let block = &text[end..text.len().min(end + 24)];
        units.resize(open + 1 + block.len(), blank);
        for &c in block {
            let class = class(c);
            if class == Class::Other {
                break 'run;
            }
            let next = MOVES[class as usize][usize::from(state & 15)];
            state = next.state;
            unusual |= next.unusual;
            recent = recent << 8 | u64::from(c as u8);
            open = open.wrapping_add_signed(next.clusters.into()).max(first);
            end += 1;
            let unit = &mut units[open];
            (unit.key, unit.end, unit.shape) = (recent, end as u32, next.shape);
        }
    }
    units.truncate(open + 1);
    if finish(&mut units[first..], start as u32) {
        join_long_runs(units, first);
    }
    (end, !unusual)
}

/// Sets the starts, trims the keys and marks repeats. Returns whether four repeats are in a row.
#[inline]
fn finish(clusters: &mut [Unit], mut start: u32) -> bool {
    let (mut repeats, mut long_run) = (0u32, false);
    for unit in clusters {
        let lone = unit.shape == shape::LOOSE;
        let repeat = lone & (unit.key as u8 == (unit.key >> 8) as u8);
        unit.letter =
            [Letter::No, Letter::Lone, Letter::Repeat][usize::from(lone) + usize::from(repeat)];
        unit.shape += u8::from(repeat) * (shape::REPEAT - shape::LOOSE);
        repeats = repeats << 1 | u32::from(repeat);
        long_run |= repeats & 15 == 15;
        unit.key &= u64::MAX >> (64 - 8 * (unit.end - start).min(8));
        unit.start = std::mem::replace(&mut start, unit.end);
    }
    long_run
}

/// Makes one unit of the middle of each long run, so that a word of any elongation fits the
/// lattice. The first and last repeat stay, since either may be a real letter.
#[cold]
fn join_long_runs(units: &mut Vec<Unit>, first: usize) {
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
