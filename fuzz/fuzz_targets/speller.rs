//! The speller: any text with the shipped tables, and forged tables with a text that needs them.
#![no_main]

use std::sync::LazyLock;

use seamorph::internals::{Correcting, Engine, Speller, Worker, code_points};
use seamorph_fuzz::{MODELS, forged, shipped, text_of};

const MISSPELT: &str = "ที่โรงพยบาลอร่อยจิงๆคับ ได้ไหมค่ะ น ้า ko bít nghành này đc, sử lý dữ liệu";

static FILES: LazyLock<[Vec<u8>; 2]> = LazyLock::new(|| shipped("speller"));
static SPELLERS: LazyLock<[Speller; 2]> = LazyLock::new(|| {
    [0, 1].map(|lang| Speller::from_bytes(&FILES[lang], MODELS[lang].clone()).unwrap())
});

fn exercise(lang: usize, speller: &Speller, text: &[u32]) {
    let (engine, worker) = (Engine::new(MODELS[lang].clone()).unwrap(), &mut Worker::default());
    let (how, mut found) = (Correcting { speller, min_confidence: 0.0, real_words: true }, vec![]);
    engine.suggest(text, how, worker, &mut found).unwrap();
    assert!(found.is_sorted_by(|a, b| a.range.end <= b.range.start), "they must not overlap");
    assert!(found.iter().all(|one| !one.range.is_empty() && one.range.end <= text.len()));
    engine.correct(text, how, worker, &mut Vec::new()).unwrap();
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let [choice, bytes @ ..] = data else { return };
    let lang = usize::from(choice >> 7);
    // A file is copied whole, so few runs forge one.
    if choice % 16 != 0 {
        exercise(lang, &SPELLERS[lang], &text_of(bytes));
    } else if let Ok(speller) =
        Speller::from_bytes(&forged(&FILES[lang], bytes), MODELS[lang].clone())
    {
        exercise(lang, &speller, &code_points(MISSPELT));
    }
});
