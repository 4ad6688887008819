//! The public interface, as another crate uses it.

use std::sync::LazyLock;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use seamorph::{Analyzer, CorrectionKind, Error};

const TINY: &str = "tests/fixtures/format-1.th.model";

static THAI: LazyLock<Analyzer> = LazyLock::new(|| open("th"));
static VIETNAMESE: LazyLock<Analyzer> = LazyLock::new(|| open("vi"));

fn open(lang: &str) -> Analyzer {
    Analyzer::open(format!("python/seamorph/data/{lang}.model")).unwrap()
}

fn tiny() -> Analyzer {
    Analyzer::open(TINY).unwrap()
}

#[test]
fn a_gzipped_model_of_the_first_format_opens_from_a_path_and_from_bytes() {
    for analyzer in [tiny(), Analyzer::from_bytes(&std::fs::read(TINY).unwrap()).unwrap()] {
        assert_eq!(analyzer.segment("แมวชอบข้าวผัด").unwrap(), ["แมว", "ชอบ", "ข้าวผัด"]);
    }
}

#[test]
fn an_error_names_the_file_and_the_cause() {
    let missing = Analyzer::open("no-such.model").unwrap_err();
    assert!(
        matches!(missing, Error::Io { .. }) && missing.to_string().starts_with("no-such.model: ")
    );
    assert_eq!(
        Analyzer::open("Cargo.toml").unwrap_err().to_string(),
        "Cargo.toml: this is not a seamorph model"
    );
}

#[test]
fn correcting_without_a_speller_says_what_is_missing() {
    assert!(tiny().correct("แมว").unwrap_err().to_string().contains("th.speller"));
    let from_bytes = Analyzer::from_bytes(&std::fs::read(TINY).unwrap()).unwrap();
    assert!(from_bytes.correct("แมว").unwrap_err().to_string().contains("with_speller"));
}

#[test]
fn the_speller_of_another_language_is_refused() {
    let speller = std::fs::read("python/seamorph/data/vi.speller").unwrap();
    assert!(tiny().with_speller(&speller).unwrap_err().to_string().contains("not for Thai"));
}

#[test]
fn a_suggestion_has_its_bytes_and_its_kind() {
    let found = VIETNAMESE.suggest("Tôi ko biết", 0.5).unwrap();
    assert_eq!((found[0].range.clone(), found[0].kind), (5..7, CorrectionKind::Slang));
    assert!(matches!(THAI.suggest("แมว", f32::NAN), Err(Error::Invalid(_))));
}

#[test]
fn words_and_methods_that_conflict_are_refused_in_either_order() {
    assert!(tiny().with_words(["ข้าวผัด"]).unwrap().without_words(["ข้าวผัด"]).is_err());
    assert!(tiny().without_words(["ข้าวผัด"]).unwrap().with_words(["ข้าวผัด"]).is_err());
    assert!(open("th").with_words(["ข้าวผัด"]).unwrap().with_method("vowel").is_err());
    assert!(tiny().with_method("wfst").is_err());
}

#[test]
fn the_words_stay_when_the_method_changes() {
    let analyzer = tiny().with_words(["ชอบข้าว"]).unwrap().with_method("longest").unwrap();
    assert_eq!(analyzer.segment("แมวชอบข้าว").unwrap(), ["แมว", "ชอบข้าว"]);
}

#[test]
fn a_clone_keeps_its_own_words() {
    let clone = THAI.clone().with_words(["ชอบแมว"]).unwrap();
    assert_eq!(clone.segment("ฉันชอบแมว").unwrap(), ["ฉัน", "ชอบแมว"]);
    assert_eq!(THAI.segment("ฉันชอบแมว").unwrap(), ["ฉัน", "ชอบ", "แมว"]);
}

#[test]
fn a_clone_shares_the_files_that_were_loaded() {
    let folder = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("shared-files");
    std::fs::create_dir_all(&folder).unwrap();
    std::fs::copy(TINY, folder.join("tiny.model")).unwrap();
    std::fs::copy("python/seamorph/data/th.readings", folder.join("th.readings")).unwrap();
    let analyzer = Analyzer::open(folder.join("tiny.model")).unwrap();
    let clone = analyzer.clone().with_words(["ปลา"]).unwrap();
    assert_eq!(analyzer.romanize("แมว").unwrap(), "maeo");
    std::fs::remove_dir_all(folder).unwrap();
    assert_eq!(clone.romanize("แมว").unwrap(), "maeo");
}

#[test]
fn the_users_lists_are_cleaned_as_in_python() {
    let listed = VIETNAMESE.clone().with_words([" gọi_trà\u{200B}", ""]).unwrap();
    assert_eq!(listed.segment("Tôi gọi trà").unwrap(), ["Tôi", "gọi trà"]);
    let without = VIETNAMESE.clone().without_words(["sinh_viên"]).unwrap();
    assert_eq!(without.segment("sinh viên").unwrap(), ["sinh", "viên"]);
    let corrected = VIETNAMESE.clone().with_corrections([("đh", "đơn_hàng")]).unwrap();
    assert_eq!(corrected.correct("hủy đh").unwrap(), "hủy đơn hàng");
}

#[test]
fn only_thai_has_pronunciations_and_only_known_languages_have_stop_words() {
    assert!(VIETNAMESE.romanize("mèo").unwrap_err().to_string().contains("only a Thai model"));
    assert!(matches!(seamorph::stop_words("en"), Err(Error::Invalid(_))));
}

#[test]
fn threads_share_one_analyser() {
    std::thread::scope(|scope| {
        for _ in 0..4 {
            scope.spawn(|| assert_eq!(THAI.correct("ขอบคุณคับ").unwrap(), "ขอบคุณครับ"));
        }
    });
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(0), failure_persistence: None, ..Default::default() })]

    #[test]
    fn any_text_comes_back_whole_with_its_byte_offsets(text in "(แมว|มากก|เเ|่|học |Đ|ko |👍|\\. |\n|.){0,12}") {
        let visible = |text: &str| text.replace(|c: char| !c.is_alphanumeric(), "");
        for analyzer in [&*THAI, &*VIETNAMESE] {
            let (tokens, words) = (analyzer.analyze(&text)?, analyzer.segment(&text)?);
            prop_assert!(tokens.iter().map(|token| &text[token.range.clone()]).eq(words.iter().copied()));
            prop_assert_eq!(visible(&words.concat()), visible(&text));
            prop_assert_eq!(visible(&analyzer.sentences(&text)?.concat()), visible(&text));
            prop_assert!(analyzer.suggest(&text, 0.1)?.iter().all(|found| text[found.range.clone()] == *found.text));
            prop_assert!(analyzer.terms(&text)?.iter().all(|term| !term.contains(' ')));
            prop_assert!(analyzer.prefix_term_spans(&text)?.iter().all(|term| text.get(term.range.clone()).is_some()));
            prop_assert_eq!(&analyzer.nbest(&text, 2)?[0].0, &words);
            prop_assert_eq!(analyzer.tag_words(&words)?.len(), words.len());
            let spaced = analyzer.clone().with_spaces(true);
            prop_assert_eq!(spaced.segment(&text)?.concat(), &*text);
            prop_assert_eq!(spaced.confidences(&text)?.len(), spaced.segment(&text)?.len());
        }
    }
}
