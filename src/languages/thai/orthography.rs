//! Thai rules for the speller: typos, polite particles, and text that must not change.

use std::sync::LazyLock;

use super::sound::{as_final, as_initial, is_consonant, is_mark, sound};
use crate::languages::orthography::typos::{Edit, Typo, keys_touch};
use crate::languages::orthography::{
    Correction, CorrectionKind, Damage, EDGE, Orthography, Passage, Words,
};
use crate::languages::scripts::thai::is_letter;
use crate::lexicon::Lexicon;
use crate::line::Line;
use crate::ngrams::Ngrams;
use crate::support::hash::mix;
use crate::text::{Kind, chars, code_points, key};

/// The Kedmanee layout, row by row, without and with the shift key.
const KEYBOARD: [[&str; 4]; 2] = [
    ["ๅ/-ภถุึคตจขช", "ๆไำพะัีรนยบลฃ", "ฟหกดเ้่าสวง", "ผปแอิืทมใฝ"],
    ["+๑๒๓๔ู฿๕๖๗๘๙", "๐\"ฎฑธํ๊ณฯญฐ,ฅ", "ฤฆฏโฌ็๋ษศซ.", "()ฉฮฺ์?ฒฬฦ"],
];

/// Model-written: the words that precede a name, then those after which คะ takes its high tone.
static TITLES: Words =
    Words::new("นาย นาง นางสาว น.ส. ด.ช. ด.ญ. ดร. ชื่อ นามสกุล แซ่ ตำบล อำเภอ ต. อ. จ.");
static ASKING: Words = Words::new(
    "ยัง ไหม มั้ย มั๊ย ไม๊ หรือ เหรอ หรอ เรอะ เปล่า หรือเปล่า รึเปล่า หรือยัง หรือไม่ ใช่ไหม อะไร ไร ไหน \
    ที่ไหน ทำไม ยังไง ไง อย่างไร เท่าไร เท่าไหร่ ไหร่ เมื่อไร เมื่อไหร่ กี่ ใคร บ้าง ป่ะ ปะ รึ ไม มะ ม่ะ มั้ง ป่าว",
);
static COAXING: Words = Words::new("นะ น้ะ น๊ะ สิ ซิ ซี");
/// A clause that ends in one of these may be a question or a statement. One that ends in
/// `GREETINGS` is a statement.
static EITHER_WAY: Words = Words::new("บ้าง ยัง ล่ะ ละ น่ะ นี่ เจ้า เปล่า");
static GREETINGS: Words = Words::new("ขอบคุณ สวัสดี");
static DENYING: Words = Words::new("ไม่");
static EDGES: Words = Words::new(EDGE);
static POLITE: Words = Words::new("คะ ค่ะ");
/// How many pieces before a polite particle are searched for a question word.
const LONGEST_CLAUSE: usize = 12;
/// The most words in a form of address, such as a name with its title.
const LONGEST_CALL: usize = 2;
/// The log-odds that the rules for polite particles are right.
const BY_GRAMMAR: f32 = 2.0;
/// Two spellings of one sound differ in at most this many letters beyond the first.
const MOST_RESPELT: usize = 4;

/// Returns the shift state, row and column of a letter's key.
fn key_of(c: u32) -> Option<(usize, (usize, usize))> {
    type Keys = [Option<(usize, (usize, usize))>; 128];
    static KEYS: LazyLock<Keys> = LazyLock::new(|| {
        let mut keys = [None; 128];
        for (line, letters) in KEYBOARD.as_flattened().iter().enumerate() {
            for (column, c) in letters.chars().enumerate().filter(|(_, c)| !c.is_ascii()) {
                keys[c as usize - 0x0E00] = Some((line / 4, (line % 4, column)));
            }
        }
        keys
    });
    *KEYS.get(c.wrapping_sub(0x0E00) as usize)?
}

fn replacement(typed: u32, meant: u32) -> Option<Typo> {
    let (a, b) = (chars::as_char(typed), chars::as_char(meant));
    let differ_in_length = matches!((a.min(b), a.max(b)), ('ิ', 'ี') | ('ึ', 'ื') | ('ุ', 'ู'));
    if is_mark(a) && is_mark(b) {
        return Some(Typo::Tone);
    } else if as_initial(a) == as_initial(b) || differ_in_length {
        return Some(Typo::Sound);
    }
    let ((shift, key), (other_shift, other)) = (key_of(typed)?, key_of(meant)?);
    (key == other || shift == other_shift && keys_touch(key, other)).then_some(Typo::Key)
}

/// Calls `f` with the characters of a word, truncated to the first 32.
fn with_chars<T>(word: &[u32], f: impl FnOnce(&[char]) -> T) -> T {
    let mut letters = [' '; 32];
    letters.iter_mut().zip(word).for_each(|(letter, &c)| *letter = chars::as_char(c));
    f(&letters[..word.len().min(32)])
}

fn is_thai(word: &[u32]) -> bool {
    word.iter().all(|&c| is_letter(c))
}

pub struct Thai;

impl Orthography for Thai {
    fn is_spelled(&self, word: &[u32]) -> bool {
        word.len() > 1 && is_thai(word)
    }

    fn sound(&self, word: &[u32]) -> u64 {
        with_chars(word, sound).into_iter().fold(1, |hash, c| mix(hash, c.into()))
    }

    fn typo(&self, written: &[u32], meant: &[u32], is_alike: bool) -> Option<(Typo, u8)> {
        let is_sign = |c: u32| is_mark(chars::as_char(c)) || c == '์' as u32;
        let by_edit = Edit::between(written, meant).and_then(|edit| match edit {
            Edit::Missing(c) => Some(if is_sign(c) { Typo::Unmarked } else { Typo::Missing }),
            Edit::Extra(c) => Some(if is_sign(c) { Typo::Mark } else { Typo::Extra }),
            Edit::Swapped => Some(Typo::Swapped),
            Edit::Replaced { typed, meant } => replacement(typed, meant).or_else(|| {
                let [a, b] = [typed, meant].map(chars::as_char);
                (is_alike && is_consonant(a) && as_final(a) == as_final(b)).then_some(Typo::Final)
            }),
        });
        by_edit.map(|typo| (typo, 0)).or_else(|| {
            // Omitting a silent letter along with its silencing mark counts as one error.
            let only = |a: &[u32], b: &[u32]| {
                a.iter().filter(|&&c| c != '์' as u32 && !b.contains(&c)).count()
            };
            let more = || (only(written, meant) + only(meant, written)).saturating_sub(1);
            (is_alike && more() <= MOST_RESPELT).then(|| (Typo::Sound, more() as u8))
        })
    }

    fn guard(&self, lexicon: &Lexicon, _: &Ngrams, line: &Line, passage: &mut Passage) {
        let (mut is_name, mut is_hashtag) = (false, false);
        for index in 1..passage.pieces.len() {
            let (piece, is_thai) = (&passage.pieces[index], is_thai(passage.word(index)));
            if piece.kind == Kind::Space {
                is_hashtag = false;
                continue;
            }
            // A family name follows a given one, after a space.
            let is_joined = passage.pieces[index - 1].kind != Kind::Space;
            is_name &= piece.is_proper || is_joined && !piece.is_known;
            is_name |= passage.is_among(index - 1, &TITLES);
            is_hashtag |= line.units[piece.unit].key == key::of_sign('#'.into(), false);
            let is_polite = passage.is_among(index, &POLITE);
            let is_rare_word =
                !piece.is_known && lexicon.trie.get(&line.ids[piece.word.units()]).is_some();
            // A word tagged as a name counts as one if a word list has it, or it is next to
            // another.
            let is_named = |other: usize| passage.pieces.get(other).is_some_and(|p| p.is_proper);
            let after = index + 1 + usize::from(passage.pieces[index + 1].kind == Kind::Space);
            let before = (index - 1).saturating_sub(usize::from(!is_joined));
            let is_likely_name =
                piece.is_proper && (is_rare_word || is_named(before) || is_named(after));
            let piece = &mut passage.pieces[index];
            piece.is_listed = is_rare_word;
            piece.is_open &= is_thai && !is_name && !is_hashtag;
            piece.may_be_typo = !is_polite && !is_likely_name;
        }
    }

    fn damage(&self, text: &[u32], passage: &Passage) -> Vec<Damage> {
        super::damage::find(text, passage)
    }

    /// คะ ends a question or follows นะ, and ค่ะ ends a statement. Writers often swap them.
    fn apply_grammar(&self, passage: &mut Passage, found: &mut Vec<Correction>) {
        for correction in found.iter_mut() {
            let (meant, _) = &mut correction.candidates[0];
            if POLITE.contains(meant)
                && let Some(particle) = particle_at(passage, correction.range.start)
            {
                *meant = code_points(particle);
                correction.candidates.truncate(1);
            }
        }
        for index in 1..passage.pieces.len() {
            if passage.pieces[index].is_open
                && passage.is_among(index, &POLITE)
                && let Some(particle) = particle_at(passage, index)
                && passage.word(index) != code_points(particle)
            {
                let meant = vec![(code_points(particle), BY_GRAMMAR)];
                found.push(Correction::new(index..index + 1, CorrectionKind::RealWord, meant));
            }
        }
    }
}

/// Returns the polite particle that the clause before a piece requires, if that is clear.
fn particle_at(passage: &Passage, index: usize) -> Option<&'static str> {
    let has = |back: usize, words: &Words| {
        (index.saturating_sub(back)..index).any(|piece| passage.is_among(piece, words))
    };
    let last =
        (index.saturating_sub(LONGEST_CLAUSE)..index).rfind(|&i| !passage.is_among(i, &EDGES))?;
    let is_last = |words: &Words| passage.is_among(last, words);
    if is_last(&EITHER_WAY) {
        return None;
    } else if is_last(&COAXING) || is_last(&ASKING) && !has(3, &DENYING) {
        return Some("คะ");
    }
    // A form of address, as in พี่คะ, takes the high tone. Only a longer clause rules that out.
    let is_statement = !has(LONGEST_CALL + 1, &EDGES) || is_last(&GREETINGS);
    // Directly before a word, คะ may be that word's first syllable.
    let closes = passage.is_among(index + 1, &EDGES) || passage.word(index) != code_points("คะ");
    (is_statement && closes && !has(LONGEST_CLAUSE, &ASKING)).then_some("ค่ะ")
}
