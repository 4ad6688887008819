//! Forged models: the tiny ones with bytes changed, and a checksum that vouches for them.
#![no_main]

use std::io::Read;
use std::sync::{Arc, LazyLock};

use seamorph::internals::{Model, code_points};

static MODELS: LazyLock<[Vec<u8>; 2]> = LazyLock::new(|| {
    ["th", "vi"].map(|lang| {
        let path =
            format!("{}/../tests/fixtures/format-1.{lang}.model", env!("CARGO_MANIFEST_DIR"));
        let mut bytes = Vec::new();
        flate2::read::GzDecoder::new(std::fs::File::open(path).unwrap())
            .read_to_end(&mut bytes)
            .unwrap();
        bytes
    })
});

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    assert!(Model::from_bytes(data).is_err());
    let [method, patches @ ..] = data else { return };
    let sound = &MODELS[usize::from(method >> 7)];
    let number = |at: usize| u32::from_le_bytes([0, 1, 2, 3].map(|byte| sound[at + byte])) as usize;
    let mut bytes = sound.clone();
    // Each patch names a section, or else the table of sections, so that small ones are hit too.
    for &[section, high, low, a, b, c, d] in patches.as_chunks().0 {
        let (count, section) = (number(16), usize::from(section));
        let place = 20 + 32 * (section % count) + 24;
        let (start, length) =
            if section < 240 { (number(place), number(place + 4)) } else { (16, 32 * count) };
        let at = start + usize::from(u16::from_be_bytes([high, low])) % length.max(1);
        bytes.iter_mut().skip(at).zip([a, b, c, d]).for_each(|(byte, new)| *byte = new);
    }
    let checksum = crc32fast::hash(&bytes[16..]);
    bytes[12..16].copy_from_slice(&checksum.to_le_bytes());
    if let Ok(model) = Model::from_bytes(&bytes) {
        let text = code_points("แมวชอบบบบข้าวผัดปุริ 12 Học sinh học sinh học, cà phê hóa.");
        seamorph_fuzz::exercise(&Arc::new(model), *method, &[], &text);
    }
});
