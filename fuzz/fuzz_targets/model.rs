//! Fuzzes the model loader with the tiny fixture models, corrupted but given a valid checksum.
#![no_main]

use std::io::Read;
use std::sync::LazyLock;

use seamorph::Analyzer;
use seamorph::internals::code_points;

static MODELS: LazyLock<[Vec<u8>; 4]> = LazyLock::new(|| {
    ["1.th", "1.vi", "2.th", "2.vi"].map(|name| {
        let path = format!("{}/../tests/fixtures/format-{name}.model", env!("CARGO_MANIFEST_DIR"));
        let mut bytes = Vec::new();
        flate2::read::GzDecoder::new(std::fs::File::open(path).unwrap())
            .read_to_end(&mut bytes)
            .unwrap();
        bytes
    })
});

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    assert!(Analyzer::from_bytes(data).is_err());
    let [method, patches @ ..] = data else { return };
    let bytes = seamorph_fuzz::forged(&MODELS[usize::from(method >> 6)], patches);
    if let Ok(analyzer) = Analyzer::from_bytes(&bytes) {
        let text = code_points("แมวชอบบบบข้าวผัดปุริ 12 Học sinh học sinh học, cà phê hóa.");
        seamorph_fuzz::exercise(&analyzer, *method, &[], &text);
    }
});
