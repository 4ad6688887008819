//! Vietnamese. Its units are syllables, and white space separates them even within a word.

mod accents;
mod chat;
pub mod formation;
mod letters;
mod loans;
mod norm;
mod orthography;
mod patterns;
mod scan;
mod shape;
mod spelling;
mod syllable;
mod typos;
mod underscores;

use std::ops::Range;

use super::abilities::{Accents, Compounds, FullStops, Loanwords, Syllables};
use super::language::{Evidence, Language, ToneStyle, Writing};
use super::orthography::Words;
use super::proposal::Proposal;
use super::scripts::{self, thai};
use super::short_names::ShortNames;
use crate::lexicon::{Lexicon, Word, cost};
use crate::line::{Line, Node};
use crate::ngrams::Ngrams;
use crate::text::{Kind, Unit, chars};
pub use shape::is_capitalised;
pub use spelling::is_syllable;
use syllable::Syllable;
#[cfg(feature = "python")]
pub use underscores::looks_like_bare_syllable;

pub static VIETNAMESE: Language = Language {
    accents: Some(&Vietnamese),
    compounds: Some(&Vietnamese),
    patterns: Some(patterns::patterns),
    full_stops: Some(&Vietnamese),
    loanwords: Some(&Vietnamese),
    orthography: Some(&orthography::Vietnamese),
    short_names: Some(&SHORT_NAMES),
    stop_words: STOP_WORDS,
    syllables: Some(&Vietnamese),
    ..Language::new("vi", "Vietnamese", true, &Vietnamese)
};

/// Model-written: the function words, as the default model segments them. Negations are left out.
const STOP_WORDS: &str =
    "à ạ ai anh ấy bằng bao_giờ bao_nhiêu bị bởi cả các cái chỉ chiếc chính cho cho_nên chứ chúng
    chúng_ta chúng_tôi có có_thể còn của cùng cũng đã đang đâu đây đấy để đến đều điều do đó
    đối_với dù dưới được gì giữa hãy hay họ hoặc hơn khá khác khi kia là lại lên lúc mà mình mọi
    mỗi mới một nào này nên nếu ngay nhau nhé nhiều như nhưng những nó nơi nữa ở ơi phải qua quá
    ra rằng rất rồi sao sau sẽ sự ta tại tại_sao tất_cả thế theo thì thôi tôi tới trên trong
    trước từ từng tuy tuy_nhiên và vẫn vào vậy về vì việc với vừa";

/// The minimum productivity of the parts of a compound, in percent. No corpus labels such parts, so
/// this is the Thai threshold for two common words.
const LEAST_PRODUCTIVITY: u32 = 14;
/// Only one Vietnamese letter in four or five has a diacritic, and no English letter does. Language
/// detection therefore counts such a letter for more than a letter of another script.
const WEIGHT_OF_DIACRITIC: usize = 2;

/// Model-written: the abbreviations of titles, ranks and kinds of place.
const ABBREVIATIONS: &str = "tp tx tt gs pgs ts tskh ths bs ks kts ds ls nsnd nxb tr bv";
/// Model-written: words that often precede a name at the start of a sentence, and then the
/// commonest function words.
static OPENERS: Words =
    Words::new("ông bà anh chị cô chú bác em bé theo từ còn người nay hiện riêng nếu do vụ ngày");
static FUNCTION_WORDS: Words = Words::new(
    "của và là có các một những được với đã này để không cũng sẽ khi trong cho vào đến như nhưng thì bị bởi hoặc rằng vì nào gì đâu ai ở về tại trên sau ra đó nó họ đang vẫn",
);

/// Model-written.
static SHORT_NAMES: ShortNames =
    ShortNames::new("vietnam=vn hanoi=hn saigon=sg hochiminh=hcm thanhphohochiminh=hcm tphcm=hcm");

struct Vietnamese;

impl Writing for Vietnamese {
    fn evidence(&self, text: &[u32]) -> Evidence {
        let has_diacritic = |c: &&u32| (0xC0..0x370).contains(*c) | (0x1E00..0x1F00).contains(*c);
        Evidence {
            letters: WEIGHT_OF_DIACRITIC * text.iter().filter(has_diacritic).count(),
            has_script: text.iter().fold(false, |any, &c| any | chars::is_ascii_letter(c)),
        }
    }

    fn scan(&self, line: &[u32], _: bool, units: &mut Vec<Unit>) {
        scan::scan(line, units);
    }

    fn write_norm(&self, line: &[u32], unit: &Unit, tones: ToneStyle, out: &mut Vec<u32>) {
        let text = &line[unit.range()];
        // Mixed text is common, so any Thai in it is repaired too.
        if unit.kind != Kind::Word || text.iter().any(|&c| thai::is_letter(c)) {
            thai::mending::mend(text, out);
        } else {
            norm::write(text, tones, out);
        }
    }

    fn propose(&self, lexicon: &Lexicon, line: &Line, propose: &mut dyn FnMut(Proposal)) {
        formation::propose(lexicon, line, propose);
    }
}

impl Compounds for Vietnamese {
    fn least_productivity(&self, first: &Word, last: &Word, is_simple: bool) -> Option<u32> {
        // Nearly any syllable is productive, even in a loan such as cà phê.
        (first.cost.max(last.cost) <= cost::COMMON && !is_simple).then_some(LEAST_PRODUCTIVITY)
    }

    fn is_indivisible(&self, lexicon: &Lexicon, line: &Line, word: Range<usize>) -> bool {
        let is_name = line.units[word.clone()]
            .iter()
            .skip(1)
            .any(|unit| !matches!(unit.shape, shape::LOWER | shape::CAPITALS));
        let is_reduplicative = |first, second| {
            formation::reduplication(lexicon.traits_of(first), lexicon.traits_of(second)).is_some()
        };
        is_name || matches!(line.ids[word], [first, second] if is_reduplicative(first, second))
    }
}

impl Accents for Vietnamese {
    fn restore(&self, ngrams: &Ngrams, line: &mut Line, thorough: bool) -> bool {
        accents::restore(ngrams, line, thorough)
    }

    fn write(&self, key: u64, text: &mut [u32]) {
        spelling::put_accents(key, text);
    }

    fn are_distinctive(
        &self,
        lexicon: &Lexicon,
        ngrams: &Ngrams,
        word: &[Unit],
        folded: &[u32],
    ) -> bool {
        !FUNCTION_WORDS.contains(folded) && accents::may_be_mistaken(lexicon, ngrams, word)
    }

    fn bare_key(&self, key: u64) -> Option<u64> {
        spelling::bare_key(key)
    }

    fn has_name_capital(&self, before: &Unit, unit: &Unit) -> bool {
        before.kind != Kind::Space && before.shape != shape::STOP && is_capitalised(unit)
    }
}

impl FullStops for Vietnamese {
    fn abbreviations(&self) -> &'static str {
        ABBREVIATIONS
    }

    fn is_plain_word(&self, word: &[u32]) -> bool {
        is_syllable(word)
    }

    fn often_opens(&self, word: &[u32]) -> bool {
        let lower: Vec<_> = word.iter().map(|&c| scripts::to_lower(c)).collect();
        OPENERS.contains(&lower) || FUNCTION_WORDS.contains(&lower)
    }
}

impl Loanwords for Vietnamese {
    fn constrain(&self, lexicon: &Lexicon, line: &mut Line) -> Vec<Node> {
        let hyphenated = loans::hyphenated(lexicon, line).collect();
        loans::part_foreign_words(line);
        hyphenated
    }
}

impl Syllables for Vietnamese {
    fn are_joined(&self, string: &[u32]) -> bool {
        underscores::join_syllables(string)
    }

    fn constituents(&self, key: u64) -> Option<(u64, u64, u8)> {
        Syllable::from_key(key).map(|Syllable { onset, rhyme, tone }| (onset, rhyme, tone))
    }
}
