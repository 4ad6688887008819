//! Tests of the scanners, called as the engine calls them.

use proptest::prelude::*;
use unicode_normalization::UnicodeNormalization;

use super::thai::THAI;
use super::vietnamese::VIETNAMESE;
use super::{LANGUAGES, Language, Scanner, ToneStyle, detect};
use crate::support::testing::seeded;
use crate::text::{Kind, Unit, chars, code_points, string};

fn units(language: &'static Language, text: &str) -> Vec<Unit> {
    Scanner::of(language).units_of(&code_points(text))
}

fn keys(language: &'static Language, text: &str) -> Vec<u64> {
    units(language, text).iter().map(|unit| unit.key).collect()
}

/// Shows the units of a text, with `|` at each hard boundary and `·` at the others.
fn shown(scanner: Scanner, text: &str) -> String {
    let text = code_points(text);
    let show =
        |unit: &Unit| [if unit.hard { "|" } else { "·" }, &string(&text[unit.range()])].concat();
    scanner.units_of(&text).iter().map(show).collect::<String>()[1..].into()
}

fn thai(text: &str) -> String {
    shown(Scanner::of(&THAI), text)
}

fn vietnamese(text: &str) -> String {
    shown(Scanner::of(&VIETNAMESE), text)
}

fn norm(language: &'static Language, text: &str, tones: ToneStyle) -> String {
    let mut out = Vec::new();
    for unit in units(language, text) {
        language.writing.write_norm(&code_points(text), &unit, tones, &mut out);
    }
    string(&out)
}

#[test]
fn a_thai_cluster_takes_the_final_that_its_vowel_needs() {
    assert_eq!(thai("กันเป็นเกิดมือตาก"), "กัน·เป็น·เกิด·มือ·ตา·ก");
}

#[test]
fn a_silenced_consonant_joins_the_cluster_before_it() {
    assert_eq!(thai("การ์ดสิทธิ์"), "การ์·ด·สิ·ทธิ์");
}

#[test]
fn only_a_dot_or_an_ellipsis_may_join_thai_letters() {
    assert_eq!(thai("พ.ศ.2567 มาๆฯลฯ"), "พ·.·ศ·.|2567| |มา|ๆ|ฯ·ล·ฯ");
}

#[test]
fn open_rules_leave_numbers_and_signs_to_the_model() {
    assert_eq!(thai("1,500ปี"), "1,500|ปี");
    assert_eq!(shown(Scanner { language: &THAI, open: true }, "1,500ปี"), "1·,·500·ปี");
}

#[test]
fn a_run_of_any_length_takes_a_few_units() {
    assert_eq!(keys(&THAI, &format!("มา{}", "ก".repeat(500))), keys(&THAI, "มากกกกก"));
}

#[test]
fn mistyped_thai_has_the_keys_of_standard_thai() {
    assert_eq!(keys(&THAI, "เเมวน\u{E4D}\u{E49}าป\u{F705}า"), keys(&THAI, "แมวน้ำป่า"));
}

#[test]
fn fives_are_laughter_unless_they_may_be_a_price() {
    let kinds = ["555", "5555", "555+", "55555.5"].map(|text| units(&THAI, text)[0].kind);
    assert_eq!(kinds, [Kind::Number, Kind::Laughter, Kind::Laughter, Kind::Number]);
}

#[test]
fn an_address_leaves_out_the_punctuation_around_it() {
    assert_eq!(thai("(https://a.example/b_(c)?d=1)."), "(|https://a.example/b_(c)?d=1|)|.");
    assert_eq!(vietnamese("a.b+c@d.example."), "a.b+c@d.example|.");
}

#[test]
fn signs_join_a_number_or_a_name_as_its_language_has_it() {
    assert_eq!(thai("08:45 1,250,02-123-4567"), "08:45| |1,250|,|02-123-4567");
    assert_eq!(
        vietnamese("1,5% 100/2019/NĐ-CP C++ Node.js Việt-Trung"),
        "1,5%|100/2019/NĐ-CP·C++·Node.js·Việt|-|Trung"
    );
}

#[test]
fn each_emoji_is_one_unit_however_it_is_joined() {
    assert_eq!(thai("👨‍👩‍👧👍🏽🇹🇭🇻🇳1️⃣"), "👨‍👩‍👧|👍🏽|🇹🇭|🇻🇳|1️⃣");
}

#[test]
fn an_abbreviation_or_an_initial_keeps_its_dot() {
    assert_eq!(vietnamese("TP. Huế, John F. Kennedy"), "TP.·Huế|,|John·F.·Kennedy");
    assert_eq!(vietnamese("vitamin C. Nó"), "vitamin·C|.|Nó");
}

#[test]
fn a_tab_ends_a_vietnamese_word_and_a_space_does_not() {
    assert_eq!(vietnamese("sinh viên\tmới"), "sinh·viên|mới");
}

#[test]
fn the_capitals_of_a_headline_mark_no_names() {
    let shapes = |text| units(&VIETNAMESE, text).iter().map(|unit| unit.shape).collect::<Vec<_>>();
    assert_eq!(shapes("Giá Vàng Hôm Nay Tăng Mạnh"), shapes("giá vàng hôm nay tăng mạnh"));
    assert_ne!(shapes("Hà Nội"), shapes("hà nội"));
}

#[test]
fn the_spellings_of_one_syllable_share_a_key() {
    let decomposed: String = "hoà kỳ Đường".nfd().collect();
    assert_eq!(keys(&VIETNAMESE, &decomposed), keys(&VIETNAMESE, "hòa kì đường"));
    assert_ne!(keys(&VIETNAMESE, "hòa"), keys(&VIETNAMESE, "hóa"));
}

#[test]
fn the_tone_goes_where_the_style_has_it() {
    let both = |text| [ToneStyle::Old, ToneStyle::New].map(|tones| norm(&VIETNAMESE, text, tones));
    assert_eq!(both("thuỷ"), ["thủy", "thuỷ"]);
    assert_eq!(both("ngừơi"), ["người"; 2]);
    assert_eq!(both("qúy"), ["quý"; 2]);
    assert_eq!(both("Noé"), ["Noé"; 2]);
}

#[test]
fn thai_is_mended_in_vietnamese_text_too() {
    assert_eq!(norm(&VIETNAMESE, "เเมว", ToneStyle::Old), "แมว");
}

#[test]
fn a_few_english_words_do_not_outweigh_thai() {
    let codes = ["ดี the best product ever", "tôi thích แมว lắm", "hello", ""]
        .map(|text| detect(&code_points(text)).code);
    assert_eq!(codes, ["th", "vi", "vi", "th"]);
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn the_units_cover_all_that_is_visible_in_order(text in "([กงรเแาำะัิ่็์ๆฯa-cAĐơ\u{301}5.,:@/+ \t\u{200B}\u{AD}\u{200D}\u{F70B}👍]|\\PC){0,24}", open: bool) {
        let (text, mut units) = (code_points(&text), Vec::new());
        for language in LANGUAGES {
            Scanner { language, open }.scan(&text, &mut units);
            for two in units.windows(2) {
                let gap = &text[two[0].end as usize..two[1].start as usize];
                prop_assert!(gap.iter().all(|&c| chars::is_space(c) || chars::is_invisible(c)));
            }
            prop_assert!(units.iter().all(|unit| unit.kind == Kind::Space || unit.start < unit.end));
        }
    }
}
