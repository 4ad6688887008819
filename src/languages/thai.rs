//! Thai. Its units are character clusters, and white space ends a word.

mod cluster;
mod damage;
mod elongation;
mod orthography;
mod patterns;
mod people;
pub mod piece;
mod scan;
mod shape;
pub mod sound;
mod spaces;
mod speech;

use std::ops::Range;

use super::abilities::{Compounds, Elongation, Elongations, StraySpaces, Tagged};
use super::language::{Evidence, Language, ToneStyle, Writing};
use super::orthography::Words;
use super::proposal::Proposal;
use super::scripts::latin;
use super::scripts::thai::{is_in_block, is_letter, mending::mend};
use super::short_names::ShortNames;
use crate::lexicon::{Lexicon, Word, cost};
use crate::line::Line;
use crate::text::{Kind, Unit, chars, key};

pub static THAI: Language = Language {
    compounds: Some(&Thai),
    elongations: Some(&Thai),
    patterns: Some(patterns::patterns),
    orthography: Some(&orthography::Thai),
    phonology: Some(&speech::Thai),
    short_names: Some(&SHORT_NAMES),
    stop_words: STOP_WORDS,
    stray_spaces: Some(&Thai),
    ..Language::new("th", "Thai", false, &Thai)
};

/// Model-written: the function words, as the default model segments them. Negations are left out.
const STOP_WORDS: &str =
    "กว่า กัน กับ การ กำลัง ก็ ก่อน ขณะ ของ ขึ้น ข้าง คง ครับ ครั้ง ควร ความ คะ คือ คุณ ค่อย ค่ะ
    จง จน จนถึง จะ จาก จึง จ้ะ จ้า ฉัน ซะ ซึ่ง ดัง ดังกล่าว ดังนั้น ดังนี้ ดิฉัน ด้วย ด้าน ตน
    ตนเอง ตลอด ตัวเอง ตั้งแต่ ตาม ต่อ ต่อไป ต่าง ต้อง ถึง ถือ ถูก ถ้า ทั้ง ทั้งนี้ ทั้งหมด ทาง
    ทำ ทำให้ ทำไม ที ที่ ที่สุด ทุก ท่าน นอกจาก นะ นัก นั่น นั้น นี่ นี้ น่ะ น่า บน บาง บ้าง ผม
    ผู้ พร้อม พวก พอ ภายใต้ ภายใน มัก มัน มั้ย มา มาก มี ยัง ยิ่ง รวม รวมทั้ง ระหว่าง ลง ละ ล่ะ
    ว่า สำหรับ สิ สิ่ง ส่วน หรอก หรือ หลัง หลังจาก หลาย หาก อยู่ อย่าง อย่างไร ออก อะ อะไร อัน
    อาจ อีก อื่น อ่ะ เกี่ยวกับ เขา เข้า เคย เช่น เดียว เถอะ เท่า เท่านั้น เธอ เนื่องจาก เป็น
    เพราะ เพียง เพื่อ เมื่อ เรา เลย เหมือน เหรอ เหล่า เอง เอา แก่ แค่ แต่ แต่ละ แบบ แม้ แม้ว่า
    และ แล้ว แหละ แห่ง โดย โดยเฉพาะ ใคร ใด ใน ให้ ได้ ได้แก่ ไป ไว้ ไหน ไหม ๆ ฯ ฯลฯ";

/// Model-written: provinces, and a few towns.
static SHORT_NAMES: ShortNames = ShortNames::new(
    "กรุงเทพมหานคร=กรุงเทพ กทม=กรุงเทพ พระนครศรีอยุธยา=อยุธยา กรุงศรีอยุธยา=อยุธยา
    นครราชสีมา=โคราช อุบลราชธานี=อุบล อุดรธานี=อุดร อุทัยธานี=อุทัย ปทุมธานี=ปทุม
    สุราษฎร์ธานี=สุราษฎร์ ประจวบคีรีขันธ์=ประจวบ นครศรีธรรมราช=นครศรี มหาสารคาม=สารคาม
    สุพรรณบุรี=สุพรรณ ปราจีนบุรี=ปราจีน นนทบุรี=นนท์ กาญจนบุรี=กาญจน์ สกลนคร=สกล
    ฉะเชิงเทรา=แปดริ้ว สมุทรสงคราม=แม่กลอง หนองบัวลำภู=หนองบัว อรัญประเทศ=อรัญ",
);

/// The minimum productivity of the parts of a compound, in percent. The values were tuned on BEST's
/// dev split: lower ones find more of its boundaries, but also add more that it lacks.
mod least {
    /// Applies if no word list says that the whole is a simple word.
    pub const NOT_SIMPLE: u32 = 2;
    /// Applies otherwise, if both parts are very common and occur in the labelled corpora.
    pub const BOTH_VERY_COMMON: u32 = 8;
    /// Like `BOTH_VERY_COMMON`, if both parts are common.
    pub const BOTH_COMMON: u32 = 14;
    /// Applies if one part is very common, whatever the other is.
    pub const ONE_VERY_COMMON: u32 = 18;
}

struct Thai;

impl Writing for Thai {
    fn evidence(&self, text: &[u32]) -> Evidence {
        let letters = text.iter().filter(|&&c| is_in_block(c)).count();
        Evidence { letters, has_script: letters > 0 }
    }

    fn scan(&self, line: &[u32], open: bool, units: &mut Vec<Unit>) {
        scan::scan(line, open, units);
    }

    fn write_norm(&self, line: &[u32], unit: &Unit, _: ToneStyle, out: &mut Vec<u32>) {
        let text = &line[unit.range()];
        let shortened = || {
            let visible: Vec<_> =
                text.iter().copied().filter(|&c| !chars::is_invisible(c)).collect();
            latin::shorten(&visible)
        };
        if unit.shape == shape::MARK {
            out.push(0x0E00 | unit.key as u32);
        } else if unit.key == key::RUN {
            out.extend(text.iter().filter(|&&c| is_letter(c)));
        } else if (unit.kind, unit.shape) == (Kind::Word, shape::FOREIGN)
            && let Some(short) = shortened()
        {
            out.extend(short);
        } else {
            mend(text, out);
        }
    }

    fn propose(&self, lexicon: &Lexicon, line: &Line, propose: &mut dyn FnMut(Proposal)) {
        elongation::propose(lexicon, line, propose);
        people::propose(line, propose);
    }
}

impl Compounds for Thai {
    fn least_productivity(&self, first: &Word, last: &Word, is_simple: bool) -> Option<u32> {
        let (commoner, rarer) = (first.cost.min(last.cost), first.cost.max(last.cost));
        let are_attested = first.seen.min(last.seen) > 0;
        match rarer {
            _ if !is_simple => Some(least::NOT_SIMPLE),
            ..=cost::VERY_COMMON if are_attested => Some(least::BOTH_VERY_COMMON),
            ..=cost::COMMON if are_attested => Some(least::BOTH_COMMON),
            _ => (commoner <= cost::VERY_COMMON).then_some(least::ONE_VERY_COMMON),
        }
    }

    /// การ does not count as a noun-forming prefix, since it makes a clause as often as a noun.
    fn make_noun(&self, (prefix, own): Tagged, (base, tag): Tagged) -> bool {
        static OF_PREDICATES: Words = Words::new("ความ ผู้ นัก");
        static OF_NOUNS: Words = Words::new("นัก ชาว");
        // These verbs need an object, so the noun is a whole phrase: ผู้มีรายได้น้อย.
        static LIGHT: Words = Words::new("มี เป็น ได้ ได้รับ ถูก ให้ ทำ อยู่ ไม่ ว่า มา ไป");
        let fits = match tag {
            Some("VERB" | "ADJ" | "ADV") => OF_PREDICATES.contains(prefix) && !LIGHT.contains(base),
            Some("NOUN" | "PROPN") => OF_NOUNS.contains(prefix),
            _ => false,
        };
        fits && own == Some("NOUN")
    }
}

impl Elongations for Thai {
    fn of_word(&self, lexicon: &Lexicon, line: &Line, word: Range<usize>) -> Elongation {
        elongation::of_word(lexicon, line, word)
    }

    fn is_obvious(&self, word: &[Unit]) -> bool {
        // An abbreviation may have any letters.
        word[1..].windows(2).any(|pair| pair.iter().all(Unit::is_repeat))
            && word[word.len() - 1].shape != shape::DOT
    }

    /// นน and รร each spell the rhyme of a syllable, as in ณัฐชนน and เสกสรร.
    fn ends_names(&self, repeat: &Unit) -> bool {
        ['น', 'ร'].iter().any(|&letter| repeat.key == u64::from(letter as u8))
    }
}

impl StraySpaces for Thai {
    fn find(&self, text: &[u32]) -> Vec<usize> {
        spaces::strays(text)
    }
}
