//! The features of a pronunciation, shared by the search and the trainer.

use std::ops::Range;

use super::sounds::TONES;
use super::syllables::{Word, class_of, tone_by_rule};
use crate::languages::phonology::{Class, Link, Melody, Sound, Syllable, SyllableFeatures};
use crate::support::hash::{keyed, mix};

fn letters(word: Word, places: Range<usize>) -> u64 {
    let count = places.end.wrapping_sub(places.start);
    (0..count).fold(1, |hash, at| mix(hash, word.at(places.start.wrapping_add(at)).into()))
}

/// Hashes the `count` letters before an offset. `after` hashes those that follow it.
fn before(word: Word, place: usize, count: usize) -> u64 {
    letters(word, place.wrapping_sub(count)..place)
}

fn after(word: Word, place: usize, count: usize) -> u64 {
    letters(word, place..place + count)
}

/// Hashes the kinds of the `count` letters at `from`, rather than the letters themselves.
fn outline(word: Word, from: usize, count: usize) -> u64 {
    let kind = |at: usize| match word.at(from.wrapping_add(at)) {
        c @ ('\0' | 'อ' | 'ร' | 'ว' | 'ย' | 'ห' | '์') => c,
        'ก'..='ฮ' => 'ก',
        'เ'..='ไ' => 'เ',
        '่'..='๋' => '่',
        _ => 'า',
    };
    (0..count).fold(1, |hash, at| mix(hash, kind(at).into()))
}

fn all<const N: usize>(values: [u64; N]) -> u64 {
    values.into_iter().fold(0, mix)
}

/// Returns the features of a syllable. `follows` is the link from the previous syllable.
pub fn of_syllable(word: Word, syllable: &Syllable, follows: Link) -> SyllableFeatures {
    let Syllable { start, end, sound, .. } = *syllable;
    let [onset, vowel, ending] = syllable.kinds.map(u64::from);
    let (link, follows) = (syllable.link as u64, follows as u64);
    let onset = onset << 1 | u64::from(syllable.holds_minor);
    let chunk = all([letters(word, start..end), sound.segments().into(), onset, link]);
    let (opening, closing) = (all([onset, follows]), all([ending, link, sound.coda.into()]));
    let [is_first, is_last] = [start == 0, end == word.0.len()].map(u64::from);
    let values = [
        all([onset, vowel, ending, follows]),
        all([vowel, ending, follows, is_first, is_last]),
        all([vowel, closing, outline(word, end, 3)]),
        all([vowel, closing, after(word, end, 1)]),
        all([opening, after(word, start, 2)]),
        all([opening, after(word, start, 3)]),
        all([opening, vowel, after(word, start, 1), is_first]),
        all([closing, before(word, end, 1), after(word, end, 1)]),
        all([closing, before(word, end, 2), after(word, end, 1)]),
        all([closing, before(word, end, 1), after(word, end, 2)]),
        all([closing, before(word, end, 2), after(word, end, 2)]),
        all([link, outline(word, end.wrapping_sub(3), 6)]),
        all([link, ending, after(word, end, 3)]),
        all([link, ending, after(word, end, 5)]),
        chunk,
        all([chunk, follows, is_first, is_last]),
        all([chunk, after(word, end, 1)]),
        all([chunk, after(word, end, 2)]),
        all([chunk, after(word, end, 4)]),
        all([chunk, follows, before(word, start, 1)]),
        all([chunk, follows, before(word, start, 3)]),
        all([chunk, before(word, start, 2), after(word, end, 1)]),
    ];
    keyed(1, values)
}

/// Yields each possible length and tone of a syllable with its features, the regular choice first.
pub fn of_melodies(
    word: Word,
    syllables: &[Syllable],
    index: usize,
) -> impl Iterator<Item = Melody> {
    let own = syllables[index];
    let chunk = |index: usize| {
        let of =
            |one: &Syllable| mix(letters(word, one.start..one.end), one.sound.segments().into());
        syllables.get(index).map_or(0, of)
    };
    let [previous, this, next] = [index.wrapping_sub(1), index, index + 1].map(chunk);
    let leader = syllables.get(index.wrapping_sub(1));
    let [is_last, is_loan] = [index + 1 == syllables.len(), looks_foreign(word)].map(u64::from);
    let [onset, vowel, ending] = own.kinds.map(u64::from);
    let (mark, coda) = (u64::from(own.mark), u64::from(own.sound.coda));
    // A syllable may take the class of the letter before it, as ลาด does in ตลาด.
    let led = leader.map_or(own.class, |leader| class_of(word.at(leader.onset)));
    let after_what =
        leader.map_or(0, |one| all([one.link as u64, one.kinds[1].into(), led as u64]));
    let first = u64::from(word.at(own.onset));

    let melody = move |(is_changed, step): (bool, u8)| {
        let mut sound = Sound { is_long: own.sound.is_long ^ u8::from(is_changed), ..own.sound };
        let [regular, borrowed] =
            [own.class, led].map(|class: Class| tone_by_rule(sound, class, own.mark));
        sound.tone = (regular + step) % TONES.len() as u8;
        let (changed, tone) = (u64::from(is_changed), u64::from(sound.tone));
        let relation = u64::from(step == 0) << 1 | u64::from(sound.tone == borrowed);
        let shape = all([tone, regular.into(), sound.is_dead().into(), mark]);
        let values = [
            all([changed, vowel, mark, coda]),
            all([changed, vowel, is_last, is_loan, ending]),
            all([changed, this]),
            all([changed, this, is_last]),
            all([changed, this, previous]),
            all([changed, this, next]),
            all([relation, after_what, first]),
            all([relation, previous, onset]),
            all([shape, is_last, is_loan, vowel]),
            all([shape, is_last, is_loan, ending, coda]),
            all([shape, after_what, own.link as u64, is_last]),
            all([tone, this]),
            all([tone, this, is_last, is_loan]),
            all([tone, this, previous]),
            all([tone, this, next]),
        ];
        (sound, keyed(100, values))
    };
    let lengths = [false, true].into_iter().take(if own.sound.is_diphthong() { 1 } else { 2 });
    lengths
        .flat_map(|is_changed| (0..TONES.len() as u8).map(move |step| (is_changed, step)))
        .map(melody)
}

/// Whether a word is spelled like an English loanword. The tones of these follow other rules.
fn looks_foreign(word: Word) -> bool {
    let is_silenced = |two: &[char]| two[1] == '์' && matches!(two[0], 'ล' | 'ส' | 'ซ' | 'ฟ' | 'ด');
    let has_er = |three: &[char]| three[1..] == ['ร', '์'] && !matches!(three[0], 'ท' | 'ต' | 'ด');
    word.0.iter().any(|c| matches!(c, 'ฮ' | '๊'))
        || word.0.windows(2).any(is_silenced)
        || word.0.windows(3).any(has_er)
}
