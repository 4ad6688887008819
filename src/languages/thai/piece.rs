//! Vowel-centred pieces and their ten attributes, after Tanawongsuwan. The `vowel` method joins the
//! pieces into words.

use super::shape;
use crate::line::Node;
use crate::text::Unit;

/// The number of attributes. In order, they are the counts of front, rear, upper and lower vowel
/// characters; the vowel's sound; the row and column of the leading consonant, and of the trailing
/// one; and the tone mark.
pub const ATTRIBUTES: usize = 10;

/// The consonants, in rows by place of articulation, as Pali orders them, and in columns by manner.
/// Rows 6 to 9 group the others by their sound at the end of a syllable. Row 10 has no column.
const ROWS: [[&str; 5]; 10] = [
    ["ก", "ขฃ", "คฅ", "ฆ", "ง"],
    ["จ", "ฉ", "ชซ", "ฌ", "ญ"],
    ["ฎฏ", "ฐ", "ฑ", "ฒ", "ณ"],
    ["ดต", "ถ", "ท", "ธ", "น"],
    ["บป", "ผฝ", "พฟ", "ภ", "ม"],
    ["", "ศษส", "", "", "รลฬ"],
    ["", "", "", "", "ย"],
    ["", "", "", "", "ว"],
    ["อ", "ห", "", "ฮ", ""],
    ["ฤฦ", "", "", "", ""],
];

/// The row and column of each consonant, by the low byte of its code point.
const PLACES: [[u8; 2]; 0x2F] = {
    let mut places = [[0; 2]; 0x2F];
    let mut cell = 0;
    while cell < 50 {
        let (letters, mut end) = (ROWS[cell / 5][cell % 5].as_bytes(), 2);
        while end < letters.len() {
            let column = if cell < 45 { cell % 5 + 1 } else { 0 };
            places[(letters[end] & 0x3F) as usize] = [(cell / 5 + 1) as u8, column as u8];
            end += 3;
        }
        cell += 1;
    }
    places
};

const SILENT: u8 = 1;
const SHORT: u8 = 2;
const LONG: u8 = 3;

/// A vowel with the consonants that it needs, a loose consonant, or something that is not Thai.
#[derive(Clone, Copy)]
pub struct Piece {
    /// The piece's units.
    pub node: Node,
    /// Whether the boundary before the piece is hard.
    pub hard: bool,
    /// See `ATTRIBUTES`.
    pub attributes: [u8; ATTRIBUTES],
}

/// Yields the low bytes of a cluster's letters.
fn letters(unit: &Unit) -> impl Iterator<Item = u8> {
    unit.key.to_be_bytes().into_iter().skip(unit.key.leading_zeros() as usize / 8)
}

const fn low(letter: char) -> u8 {
    letter as u8
}

/// Returns how many clusters the first vowel spans. A front vowel may stand before two consonants
/// and continue after them, as in เปลี่ยน, เครื่อง and เฉพาะ.
fn spanned(units: &[Unit]) -> usize {
    let [first, second, third, ..] = units else { return 1 };
    if first.key >> 8 != u64::from(low('เ')) || second.shape < shape::CLOSED {
        return 1;
    }
    let mut signs = letters(second).skip(1).filter(|sign| !(0x48..=0x4B).contains(sign));
    let blends = [low('ร'), low('ล'), low('ว')].contains(&letters(second).next().unwrap_or(0))
        || first.key as u8 == low('ห');
    match (signs.next(), signs.next()) {
        (Some(0x32), Some(0x30)) => 2,
        (Some(0x37), Some(0x2D)) if blends => 2,
        (Some(0x35), None) if blends && third.key == u64::from(low('ย')) => 3,
        _ => 1,
    }
}

fn attributes(units: &[Unit]) -> [u8; ATTRIBUTES] {
    let ([mut front, mut rear, mut upper, mut lower], mut sound, mut tone) = ([0u8; 4], 0, 0);
    let (mut leading, mut trailing) = (None, None);
    for letter in units.iter().flat_map(letters) {
        let (count, heard) = match letter {
            0x01..=0x2E => {
                let place = Some(PLACES[usize::from(letter)]);
                (leading, trailing) = (leading.or(place), leading.and(place));
                continue;
            }
            0x48..=0x4B => {
                tone = letter - 0x47;
                continue;
            }
            0x40..=0x42 => (&mut front, LONG),
            0x43 | 0x44 => (&mut front, SHORT),
            0x30 | 0x33 => (&mut rear, SHORT),
            0x32 | 0x45 => (&mut rear, LONG),
            0x35 | 0x37 => (&mut upper, LONG),
            0x38 | 0x3A => (&mut lower, SHORT),
            0x39 => (&mut lower, LONG),
            0x4C => (&mut upper, SILENT),
            _ => (&mut upper, SHORT),
        };
        (*count, sound) = (*count + 1, heard);
    }
    let ([leading_row, leading_column], [trailing_row, trailing_column]) =
        (leading.unwrap_or_default(), trailing.unwrap_or_default());
    [
        front.min(1),
        rear.min(2),
        upper.min(2),
        lower.min(1),
        sound,
        leading_row,
        leading_column,
        trailing_row,
        trailing_column,
        tone,
    ]
}

/// Splits a line into pieces. Anything other than Thai letters gets hard boundaries.
pub fn chop(units: &[Unit]) -> Vec<Piece> {
    let mut pieces = Vec::with_capacity(units.len());
    let (mut start, mut after_thai) = (0, false);
    while let Some(unit) = units.get(start) {
        let is_thai = unit.shape >= shape::LOOSE;
        // No piece crosses a boundary that the user's words force.
        let soft = |from: usize| units[from..].iter().take_while(|unit| !unit.hard);
        let length = if is_thai { spanned(&units[start..]) } else { 1 };
        let mut end = start + 1 + soft(start + 1).take(length - 1).count();
        let attributes = if is_thai { attributes(&units[start..end]) } else { [0; ATTRIBUTES] };
        // The repeats of an elongation join the piece before them.
        let repeats = soft(end).take_while(|unit| unit.is_repeat()).count();
        end += if repeats > 2 { repeats } else { 0 };
        pieces.push(Piece {
            node: Node::new(start, end),
            hard: unit.hard || !(is_thai && after_thai),
            attributes,
        });
        (start, after_thai) = (end, is_thai);
    }
    pieces
}

/// Returns the attributes of the `N` pieces around the boundary before `pieces[index]`. Pieces
/// beyond a hard boundary are all 0.
#[inline]
pub fn window<const N: usize>(pieces: &[Piece], index: usize) -> [[u8; ATTRIBUTES]; N] {
    let mut window = [[0; ATTRIBUTES]; N];
    let (left, right) = window.split_at_mut(N / 2);
    for (slot, piece) in left.iter_mut().rev().zip(pieces[..index].iter().rev()) {
        *slot = piece.attributes;
        if piece.hard {
            break;
        }
    }
    for (slot, piece) in
        right.iter_mut().zip(pieces[index..].iter().take_while(|piece| !piece.hard))
    {
        *slot = piece.attributes;
    }
    window
}
