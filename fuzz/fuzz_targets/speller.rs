//! Fuzzes the speller: arbitrary text with the shipped tables, and misspelt text with corrupt ones.
#![no_main]

use std::io::Read;
use std::sync::LazyLock;

use seamorph::Analyzer;
use seamorph::internals::{Workspace, code_points};
use seamorph_fuzz::{SHIPPED, forged, paths, text_of};

const MISSPELT: &str = "ที่โรงพยบาลอร่อยจิงๆคับ ได้ไหมค่ะ น ้า ko bít nghành này đc, sử lý dữ liệu";

static FILES: LazyLock<[Vec<u8>; 2]> = LazyLock::new(|| {
    paths("speller").map(|path| {
        let (file, mut bytes) = (std::fs::File::open(path).unwrap(), Vec::new());
        flate2::read::GzDecoder::new(file).read_to_end(&mut bytes).unwrap();
        bytes
    })
});

fn exercise(analyzer: &Analyzer, text: &[u32]) {
    let (space, mut found) = (&mut Workspace::default(), Vec::new());
    analyzer.on_code_points(space).suggest(text, 0.0, true, &mut found).unwrap();
    assert!(found.is_sorted_by(|a, b| a.range.end <= b.range.start), "they must not overlap");
    assert!(found.iter().all(|one| !one.range.is_empty() && one.range.end <= text.len()));
    analyzer.on_code_points(space).correct(text, 0.0, &mut Vec::new()).unwrap();
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let [choice, bytes @ ..] = data else { return };
    let lang = usize::from(choice >> 7);
    // Forging copies the whole file, so only one run in 16 does it.
    if choice % 16 != 0 {
        exercise(&SHIPPED[lang], &text_of(bytes));
    } else if let Ok(analyzer) = SHIPPED[lang].clone().with_speller(&forged(&FILES[lang], bytes)) {
        exercise(&analyzer, &code_points(MISSPELT));
    }
});
