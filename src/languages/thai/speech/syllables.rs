//! Lists the syllables that may start at an offset in a word, and derives their tones by rule.
//!
//! Thai spelling is ambiguous: a consonant may end a syllable, begin one with an unwritten vowel,
//! or do both, and letters may be silent. Every possibility is offered.

use crate::languages::phonology::{Class, Link, Sound, Syllable};
use crate::languages::thai::sound::{as_final, as_initial, is_consonant};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Final {
    No,
    May,
    Must,
    /// The vowel's spelling already includes this final consonant.
    Has(u8),
}

/// A vowel spelling: the letters before, above and after the onset, then the vowel's code, whether
/// it is long, and whether it takes a final consonant.
type Vowel = (char, char, &'static str, u8, bool, Final);
const NO: char = '\0';

#[rustfmt::skip]
const VOWELS: [Vowel; 47] = {
    use Final::*;
    [
        (NO, NO, "", b'a', false, No), (NO, NO, "", b'O', true, May), (NO, NO, "", b'o', false, Must),
        (NO, NO, "ะ", b'a', false, No), (NO, 'ั', "", b'a', false, Must), (NO, NO, "า", b'a', true, May),
        (NO, NO, "ำ", b'a', false, Has(b'm')), (NO, NO, "รร", b'a', false, Must),
        (NO, NO, "รร", b'a', false, Has(b'n')), (NO, 'ั', "วะ", b'V', false, No),
        (NO, 'ั', "ว", b'V', true, May), (NO, NO, "ว", b'V', true, Must), (NO, 'ิ', "", b'i', false, May),
        (NO, 'ี', "", b'i', true, May), (NO, 'ึ', "", b'U', false, May), (NO, 'ื', "อ", b'U', true, May),
        (NO, 'ื', "", b'U', true, Must), (NO, 'ุ', "", b'u', false, May), (NO, 'ู', "", b'u', true, May),
        (NO, NO, "อ", b'O', true, May), (NO, '็', "อ", b'O', false, Must), (NO, '็', "", b'O', true, No),
        (NO, NO, "ฤ", b'U', false, May), (NO, NO, "ฤ", b'i', false, May), (NO, NO, "ฤ", b'Y', true, Must),
        (NO, NO, "ฤๅ", b'U', true, No),
        ('เ', NO, "ะ", b'e', false, No), ('เ', '็', "", b'e', false, Must), ('เ', NO, "", b'e', true, May),
        ('เ', NO, "าะ", b'O', false, No), ('เ', NO, "า", b'a', false, Has(b'w')),
        ('เ', NO, "อะ", b'Y', false, No), ('เ', NO, "อ", b'Y', true, May), ('เ', 'ิ', "", b'Y', true, Must),
        ('เ', NO, "ย", b'Y', true, Has(b'j')), ('เ', 'ี', "ยะ", b'I', false, No),
        ('เ', 'ี', "ย", b'I', true, May), ('เ', 'ื', "อะ", b'W', false, No), ('เ', 'ื', "อ", b'W', true, May),
        ('แ', NO, "ะ", b'E', false, No), ('แ', '็', "", b'E', false, Must), ('แ', NO, "", b'E', true, May),
        ('โ', NO, "ะ", b'o', false, No), ('โ', NO, "", b'o', true, May),
        ('ไ', NO, "", b'a', false, Has(b'j')), ('ไ', NO, "ย", b'a', false, Has(b'j')),
        ('ใ', NO, "", b'a', false, Has(b'j')),
    ]
};

pub fn class_of(letter: char) -> Class {
    match letter {
        'ก' | 'จ' | 'ฎ' | 'ฏ' | 'ด' | 'ต' | 'บ' | 'ป' | 'อ' => Class::Mid,
        'ข' | 'ฃ' | 'ฉ' | 'ฐ' | 'ถ' | 'ผ' | 'ฝ' | 'ศ' | 'ษ' | 'ส' | 'ห' => {
            Class::High
        }
        _ => Class::Low,
    }
}

fn initial(letter: char) -> u8 {
    const LETTERS: &str = "กคงจชสยดตทนบปพฟมลวหอ";
    let place = LETTERS.chars().position(|c| c == as_initial(letter));
    if letter == 'ร' { b'r' } else { place.map_or(0, |place| b"kKNcCsjdtTnbpPfmlwh?"[place]) }
}

fn coda(letter: char) -> u8 {
    let place = "กดบนงมยว".chars().position(|c| c == as_final(letter));
    place.map_or(0, |place| b"ktpnNmjw"[place])
}

/// Maps ฦ to ฤ, which has the same vowels.
fn as_vowel(letter: char) -> char {
    if letter == 'ฦ' { 'ฤ' } else { letter }
}

fn is_sonorant(onset: u8) -> bool {
    b"Nnmjrlw".contains(&onset)
}

/// Returns the tone that the spelling rules give a sound, from its onset's class and its tone mark.
pub fn tone_by_rule(sound: Sound, class: Class, mark: u8) -> u8 {
    match (mark, class) {
        (1 | 2, Class::Low) => mark + 1,
        (1.., _) => mark,
        (_, Class::Low) if sound.is_dead() => 3 - sound.is_long,
        _ if sound.is_dead() => 1,
        (_, Class::High) => 4,
        _ => 0,
    }
}

/// The letters of a word.
#[derive(Clone, Copy)]
pub struct Word<'a>(pub &'a [char]);

impl Word<'_> {
    /// Returns the letter at an offset, or `NO` if it is out of range or has wrapped below zero.
    #[inline]
    pub fn at(self, place: usize) -> char {
        self.0.get(place).copied().unwrap_or(NO)
    }

    /// Calls `offer` with each syllable that may begin at `start`.
    pub fn syllables(self, start: usize, offer: &mut dyn FnMut(Syllable)) {
        let lead = Some(self.at(start)).filter(|c| matches!(c, 'เ'..='ไ'));
        let first = start + usize::from(lead.is_some());
        for onset in first..=first + usize::from(lead.is_some() && initial(self.at(first)) != 0) {
            let syllable =
                Syllable { start, onset, holds_minor: onset > first, ..Syllable::default() };
            self.onsets(syllable, &mut |syllable| self.vowels(lead.unwrap_or(NO), syllable, offer));
        }
    }

    /// Returns the minor syllable whose letter stands between `holder`'s leading vowel and onset.
    pub fn minor_of(self, holder: &Syllable) -> Syllable {
        let onset = holder.onset - 1;
        let sound = Sound { onset: initial(self.at(onset)), vowel: b'a', ..Sound::default() };
        let class = class_of(self.at(onset));
        Syllable {
            sound,
            start: holder.start,
            end: onset + 1,
            onset,
            class,
            link: Link::Minor,
            ..Syllable::default()
        }
    }

    fn onsets(self, syllable: Syllable, offer: &mut dyn FnMut(Syllable)) {
        let (first, second) = (self.at(syllable.onset), self.at(syllable.onset + 1));
        let (own, next) = (initial(first), initial(second));
        let mut add = |kind: u8, onset: u8, medial: u8, letters: usize| {
            let sound = Sound { onset, medial, ..Sound::default() };
            let end = syllable.onset + letters;
            offer(Syllable { sound, end, class: class_of(first), kinds: [kind, 0, 0], ..syllable });
        };
        match (first, second) {
            // ฤ is a vowel that includes its own r.
            ('ฤ', _) => return add(7, b'r', 0, 0),
            ('ฦ', _) => return add(7, b'l', 0, 0),
            _ if own == 0 => return,
            ('ห', 'ฤ') => add(8, b'r', 0, 1),
            (_, 'ฤ') if b"kKtTpP".contains(&own) => add(8, own, b'r', 1),
            ('ห', _) if is_sonorant(next) => add(1, next, 0, 2),
            ('อ', 'ย') => add(1, next, 0, 2),
            ('ฑ', _) => add(2, b'd', 0, 1),
            _ => {}
        }
        add(0, own, 0, 1);
        if b"kKtTpPbdfs".contains(&own) && matches!(second, 'ร' | 'ล' | 'ว') {
            add(3, own, next, 2);
        }
        if second == 'ร' && b"csT".contains(&own) {
            add(4, if own == b'T' { b's' } else { own }, 0, 2);
        }
    }

    fn vowels(self, lead: char, mut syllable: Syllable, offer: &mut dyn FnMut(Syllable)) {
        let above = Some(self.at(syllable.end)).filter(|c| matches!(c, 'ั' | 'ิ'..='ู' | '็'));
        let mut place = syllable.end + usize::from(above.is_some());
        if let mark @ '่'..='๋' = self.at(place) {
            (syllable.mark, place) = ((mark as u32 - '็' as u32) as u8, place + 1);
        }
        for (kind, &(before, over, after, vowel, is_long, last)) in VOWELS.iter().enumerate() {
            let is_spelled =
                || after.chars().enumerate().all(|(at, c)| as_vowel(self.at(place + at)) == c);
            if (before, over) != (lead, above.unwrap_or(NO))
                || after.starts_with('ฤ') != (syllable.kinds[0] >= 7)
                || !is_spelled()
            {
                continue;
            }
            syllable.sound = Sound { vowel, is_long: is_long.into(), coda: 0, ..syllable.sound };
            (syllable.end, syllable.kinds[1]) = (place + after.chars().count(), kind as u8);
            let is_unwritten = (before, over, after) == (NO, NO, "");
            if last != Final::Must {
                let coda = if let Final::Has(coda) = last { coda } else { 0 };
                let link = if is_unwritten { Link::Minor } else { Link::None };
                self.finish(
                    Syllable { sound: Sound { coda, ..syllable.sound }, link, ..syllable },
                    0,
                    offer,
                );
            }
            if matches!(last, Final::May | Final::Must) {
                // Only ร closes an unwritten ɔː, as in นคร.
                self.finals(syllable, is_unwritten && vowel == b'O', offer);
            }
        }
    }

    fn finals(self, syllable: Syllable, needs_ro: bool, offer: &mut dyn FnMut(Syllable)) {
        // A silent letter may stand before the final, as in ฟิล์ม, สามารถ and พรหม.
        let skipped = match (self.at(syllable.end), self.at(syllable.end + 1)) {
            (_, '์') => Some(2),
            ('ร' | 'ห', next) if is_consonant(next) && !needs_ro => Some(1),
            _ => None,
        };
        for skip in [0].into_iter().chain(skipped) {
            let place = syllable.end + skip;
            let (letter, next) = (self.at(place), self.at(place + 1));
            if coda(letter) == 0 || needs_ro && letter != 'ร' {
                continue;
            }
            let (sound, kind) = (Sound { coda: coda(letter), ..syllable.sound }, 8 * skip as u8);
            let closed = |letters: usize| Syllable { sound, end: place + letters, ..syllable };
            self.finish(closed(1), kind + 1, offer);
            // Loanwords may keep these final sounds.
            if let coda @ (b's' | b'f' | b'l') = initial(letter) {
                self.finish(
                    Syllable { sound: Sound { coda, ..sound }, ..closed(1) },
                    kind + 6,
                    offer,
                );
            }
            if next != '์' {
                self.finish(Syllable { link: Link::Shared, ..closed(0) }, kind + 2, offer);
            }
            // A silent letter may also follow the final: ชาติ, บุตร, พุทธ, สุทธิ.
            if matches!(next, 'ิ' | 'ุ') || is_consonant(next) {
                self.finish(closed(2), kind + 3 + u8::from(is_consonant(next)), offer);
            }
            if is_consonant(next) && matches!(self.at(place + 2), 'ิ' | 'ุ') {
                self.finish(closed(3), kind + 5, offer);
            }
        }
    }

    /// Offers a syllable, extended over any following letters that ์ silences, provided that
    /// another syllable can start after it.
    fn finish(self, mut syllable: Syllable, kind: u8, offer: &mut dyn FnMut(Syllable)) {
        syllable.kinds[2] = kind;
        loop {
            if matches!(self.at(syllable.end), NO | 'ก'..='ฮ' | 'เ'..='ไ')
                && self.at(syllable.end + 1) != '์'
            {
                offer(syllable);
            }
            let letters = self.0[syllable.end.min(self.0.len())..].iter().take(3);
            let consonants = letters.take_while(|&&c| is_consonant(c)).count();
            let sign = syllable.end
                + consonants
                + usize::from(matches!(self.at(syllable.end + consonants), 'ิ' | 'ุ'));
            if consonants == 0 || self.at(sign) != '์' || syllable.link == Link::Shared {
                return;
            }
            (syllable.end, syllable.kinds[2]) = (sign + 1, kind + 32 * consonants as u8);
        }
    }
}
