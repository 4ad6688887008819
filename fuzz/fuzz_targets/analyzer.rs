//! Any text and any user word, with the shipped models.
#![no_main]

use std::sync::{Arc, LazyLock};

use seamorph::internals::Model;

static MODELS: LazyLock<[Arc<Model>; 2]> = LazyLock::new(|| {
    ["th", "vi"].map(|lang| {
        let path = format!("{}/../python/seamorph/data/{lang}.model", env!("CARGO_MANIFEST_DIR"));
        Arc::new(Model::from_bytes(&std::fs::read(path).unwrap()).unwrap())
    })
});

/// A byte is ASCII or Thai. A control character takes two more for any code point of a plane.
fn code_points(mut bytes: &[u8]) -> Vec<u32> {
    let mut text = Vec::new();
    loop {
        let (c, rest) = match *bytes {
            [plane @ 1..=2, high, low, ref rest @ ..] => {
                (u32::from_be_bytes([0, plane - 1, high, low]), rest)
            }
            [block @ 3..=7, low, ref rest @ ..] => {
                ([0, 0x100, 0x300, 0x1E00, 0x2000][usize::from(block - 3)] + u32::from(low), rest)
            }
            [byte, ref rest @ ..] => (u32::from(byte) + if byte < 0x80 { 0 } else { 0xD80 }, rest),
            [] => return text,
        };
        text.push(c);
        bytes = rest;
    }
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let [method, word, bytes @ ..] = data else { return };
    let text = code_points(bytes);
    let word: Vec<_> =
        text.iter().skip(usize::from(word >> 4)).take(usize::from(word & 7)).copied().collect();
    let model = &MODELS[usize::from(method >> 7)];
    if let Some([twice, once]) = seamorph_fuzz::exercise(model, *method, &word, &text) {
        assert_eq!(twice, once, "normalising twice must change nothing");
    }
});
