//! What the fuzz targets share.

use std::sync::{Arc, LazyLock};

use seamorph::ToneStyle;
use seamorph::internals::{Engine, Fields, METHODS, Model, Options, Settings, Worker};

/// The shipped models.
pub static MODELS: LazyLock<[Arc<Model>; 2]> =
    LazyLock::new(|| shipped("model").map(|bytes| Arc::new(Model::from_bytes(&bytes).unwrap())));

/// The package's Thai and Vietnamese files of one kind.
pub fn shipped(kind: &str) -> [Vec<u8>; 2] {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/../python/seamorph/data");
    ["th", "vi"].map(|lang| std::fs::read(format!("{folder}/{lang}.{kind}")).unwrap())
}

/// A byte is ASCII or Thai. A control character takes two more for any code point of a plane.
pub fn text_of(mut bytes: &[u8]) -> Vec<u32> {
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

/// A file with some bytes changed, and a checksum that vouches for them.
pub fn forged(sound: &[u8], patches: &[u8]) -> Vec<u8> {
    let number = |at: usize| u32::from_le_bytes([0, 1, 2, 3].map(|byte| sound[at + byte])) as usize;
    let mut bytes = sound.to_vec();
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
    bytes
}

/// Runs every call of one of the core's methods. Returns the normalised text, and that normalised.
pub fn exercise(
    model: &Arc<Model>,
    method: u8,
    word: &[u32],
    text: &[u32],
) -> Option<[Vec<u32>; 2]> {
    let (method, worker) = (&METHODS[usize::from(method) % METHODS.len()], &mut Worker::default());
    let mut engine =
        Engine::new(model.clone()).ok()?.with_method(method.name, &Settings::default()).ok()?;
    if method.takes_words {
        engine.add_word(word, None).ok()?;
    }
    for fine in [false, true] {
        let mut tokens = Vec::new();
        engine
            .analyze(
                text,
                Options {
                    tags: true,
                    spaces: true,
                    size: if fine { seamorph::Size::Fine } else { seamorph::Size::Word },
                    ..Options::default()
                },
                worker,
                &mut tokens,
            )
            .unwrap();
        let covered = tokens.iter().flat_map(|token| token.span.range());
        assert!(covered.eq(0..text.len()), "the tokens must tile the text");
    }
    engine.terms(text, worker, &mut Vec::new()).unwrap();
    // A forged model may lack the section.
    let _ = engine.sentences(text, worker, &mut Vec::new());
    engine.confidences(text, worker).unwrap();
    engine.nbest(text, 3, worker).unwrap();
    engine.candidates(text, worker).unwrap();
    engine.join(text, Fields::Norm, Options::default(), worker, &mut Vec::new()).unwrap();
    engine.tag_words(&text.chunks(3).map(<[u32]>::to_vec).collect::<Vec<_>>(), worker).unwrap();
    let once = engine.normalize(text, ToneStyle::Old, worker).unwrap();
    Some([engine.normalize(&once, ToneStyle::Old, worker).unwrap(), once])
}
