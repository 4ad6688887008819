//! Vietnamese rules for the speller, mainly about text that must not change.

use super::chat;
use super::letters::describe;
use super::shape::{self, is_capitalised};
use super::spelling::{Spelling, bare};
use super::typos::{self, Letters};
use crate::languages::orthography::typos::Typo;
use crate::languages::orthography::{Damage, Orthography, Passage, Piece, Site, Trust, Words};
use crate::lexicon::{Lexicon, role};
use crate::line::Line;
use crate::ngrams::{Ngrams, SCALE, UNKNOWN, key_of};
use crate::text::{Kind, Unit, chars, key};

/// A word counts as a name, even in lower case, if the log of the share of its mid-sentence uses
/// that are capitalised is above this.
const MOSTLY_CAPITALISED: f32 = -0.5;
/// The doubt (see `accents`) at which a line without accents has certainly lost them.
const ENOUGH_DOUBT: f32 = 5.0;
/// If fewer than one syllable in this many has an accent, bare syllables are not treated as typos.
const SPARSE: usize = 3;
/// Model-written: the words that precede a place name, then those that precede a unit of measure.
static PLACES: Words = Words::new("tỉnh huyện xã buôn bản");
static AMOUNTS: Words = Words::new("vài mươi chục trăm nghìn ngàn triệu");
/// Model-written: the words after which a single letter is a label.
static NAMING: Words = Words::new(
    "vitamin size sz cỡ type usb series model class block gan cúm máu hạng loại chữ tia khu lô tòa khối",
);
/// The log-odds that a line has spaces inside its syllables. `SPLIT` has the log-odds that a given
/// space is one of them: beside a fragment, and between two whole syllables.
const SPLIT_LINE: f32 = -6.0;
const SPLIT: [f32; 2] = [-1.0, -6.0];
const LONGEST_SYLLABLE: usize = 7;
/// How many units after a lone capital are searched for another.
const NEARBY: usize = 6;

fn is_ascii(word: &[u32]) -> bool {
    word.iter().all(|&c| c < 0x80)
}

/// Whether a word is capitalised only because it starts a sentence.
fn opens_sentence(units: &[Unit], index: usize) -> bool {
    key_of(&units[index - 1]) == key::of_kind(Kind::Space) && !is_capitalised(&units[index + 1])
}

/// Whether a short word is a unit of measure, a symbol or a list marker: 5 k, m/s, a), x = b, A và
/// B.
fn is_notation(units: &[Unit], index: usize) -> bool {
    let (before, unit, after) = (&units[index - 1], &units[index], &units[index + 1]);
    let is_symbol = |other: &Unit| other.shape == shape::SIGN && other.kind == Kind::Symbol;
    let is_sign = |signs: &str| signs.chars().any(|c| after.key == key::of_sign(c.into(), false));
    let is_lone_capital = |other: &Unit| other.range().len() == 1 && is_capitalised(other);
    before.kind == Kind::Number
        || before.shape == shape::COMMA && after.shape == shape::COMMA && unit.range().len() == 1
        || is_lone_capital(unit) && units[index + 1..].iter().take(NEARBY).any(is_lone_capital)
        || before.end == unit.start
            && !matches!(before.shape, 0 | shape::COMMA)
            && before.kind != Kind::Emoji
        || after.start == unit.end && (is_sign("/-')(") || index == 1 && is_sign(".:"))
        || unit.range().len() == 1
            && (is_symbol(before) || is_symbol(after) && after.range().len() == 1)
}

pub struct Vietnamese;

impl Orthography for Vietnamese {
    fn is_spelled(&self, word: &[u32]) -> bool {
        Letters::of(word)
            .is_some_and(|word| word.can_exist() && (word.tones != 0 || !word.ends_in_stop()))
    }

    fn sound(&self, word: &[u32]) -> u64 {
        typos::sound(word)
    }

    fn typo(&self, written: &[u32], meant: &[u32], is_alike: bool) -> Option<(Typo, u8)> {
        typos::typo(written, meant, is_alike)
    }

    fn ngram_key(&self, word: &[u32]) -> u64 {
        let spelling = Spelling::read(word, 0).0;
        spelling.syllable().map_or(spelling.foreign_key(), |syllable| syllable.key())
    }

    fn guard(&self, lexicon: &Lexicon, ngrams: &Ngrams, line: &Line, passage: &mut Passage) {
        let (mut syllables, mut accented, mut doubt) = (0, 0, 0.0);
        for index in 1..passage.pieces.len() - 1 {
            let (piece, word) = (&passage.pieces[index], passage.word(index));
            let (unit, token) = (&line.units[piece.unit], ngrams.token(piece.id.token));
            let letters = Letters::of(word).filter(|_| piece.kind == Kind::Word);
            let (is_ascii, is_known) =
                (is_ascii(word), letters.as_ref().is_some_and(Letters::can_exist));
            syllables += usize::from(is_known);
            accented += usize::from(!is_ascii);
            doubt += f32::from(token.doubt) / SCALE * f32::from(is_known && word.len() > 1);

            let entry = lexicon.word(&line.ids[piece.word.units()]);
            let listed = entry.filter(|_| piece.word.units().len() > 1);
            // A dictionary word without counts would look like a typo, so changing it needs more
            // evidence.
            let is_rare_word = is_known && entry.is_some() && piece.id.word == 0;
            let is_proper =
                f32::from(token.capital) / SCALE > MOSTLY_CAPITALISED && piece.id.token != UNKNOWN;
            let is_name = match listed {
                Some(word) => word.roles & role::NAME != 0 || !is_known,
                None => {
                    !is_known && (is_proper && !is_ascii || passage.is_among(index - 1, &PLACES))
                }
            };
            let is_lower = !piece.has_capital;
            let opens = is_capitalised(unit) && opens_sentence(&line.units, piece.unit);
            let is_counted = passage.is_among(index - 1, &AMOUNTS);
            let is_label = word.len() == 1 && passage.is_among(index - 1, &NAMING);
            let is_short = is_ascii && word.len() <= 3;
            // A capitalised word whose letters could be French or Spanish counts as a name, even at
            // the start of a sentence.
            let may_be_foreign = is_ascii || opens && word.iter().all(|&c| c < 0x100);
            let piece = &mut passage.pieces[index];
            piece.is_open &= letters.is_some()
                && (is_lower || opens)
                && !is_name
                && !is_label
                && !(is_short && (is_notation(&line.units, piece.unit) || is_counted && !is_known));
            piece.may_be_typo = is_known || !may_be_foreign || unit.shape == shape::LOWER;
            piece.needs_compound = is_rare_word || !is_known && may_be_foreign;
            (piece.is_known, piece.is_proper, piece.is_listed) =
                (is_known, opens, listed.is_some());
        }
        let (first, last) = (&passage.pieces[1], &line.units[line.units.len() - 2]);
        passage.is_punctuated =
            first.has_capital && first.form.len() > 1 && last.shape == shape::STOP;
        passage.lacks_accents = accented == 0 && doubt >= ENOUGH_DOUBT;
        for index in 1..passage.pieces.len() - 1 {
            let is_foreign = |other: usize| {
                let piece = &passage.pieces[other];
                piece.kind == Kind::Word && !piece.is_known && is_ascii(passage.word(other))
            };
            if is_ascii(passage.word(index)) {
                let stays =
                    is_foreign(index - 1) || is_foreign(index + 1) || accented * SPARSE < syllables;
                let piece = &mut passage.pieces[index];
                piece.may_be_typo &= !stays && accented > 0;
                piece.is_open &= !(passage.lacks_accents && piece.is_known && piece.form.len() > 1);
            }
        }
    }

    /// Finds spaces inside syllables, as in vi ệ c. They appear when a font borrows its accented
    /// letters from another font.
    fn damage(&self, text: &[u32], passage: &Passage) -> Vec<Damage> {
        let site = |two: &[Piece]| {
            let (left, right) = (&two[0], &two[1]);
            let (space, first) = (left.span.end, chars::at(text, right.span.start));
            let are_parts = two.iter().all(|piece| piece.kind == Kind::Word)
                && right.span.start == space + 1
                && text[space] == ' ' as u32
                && left.span.len() + right.span.len() <= LONGEST_SYLLABLE
                && (!chars::is_capital(first) || chars::is_capital(text[space - 1]));
            let are_whole = two.iter().all(|piece| piece.is_known && piece.span.len() > 1);
            are_parts.then(|| Site::of_space(text, space, SPLIT[usize::from(are_whole)]))
        };
        let sites = passage.pieces.windows(2).filter_map(site).collect();
        vec![Damage { sites, odds: SPLIT_LINE }]
    }

    fn expansions(&self, ngrams: &Ngrams, written: &[u32]) -> Vec<(Vec<u32>, Trust)> {
        let is_loan = is_ascii(written) && ngrams.id_of_key(self.ngram_key(written)) != UNKNOWN;
        if is_loan { Vec::new() } else { chat::expansions(written) }
    }

    fn imitate(&self, passage: &Passage, written: &[u32], meant: &mut [u32]) {
        if passage.lacks_accents {
            let letters = meant.iter_mut().filter(|c| describe(**c).letter != 0);
            letters.for_each(|c| *c = bare(describe(*c).letter).into());
        }
        if written.iter().any(|&c| describe(c).is_capital) {
            meant[0] = chars::as_char(meant[0]).to_uppercase().next().map_or(meant[0], u32::from);
        }
    }
}
