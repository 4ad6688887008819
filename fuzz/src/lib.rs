//! Helpers that the fuzz targets share.

use std::sync::LazyLock;

use seamorph::internals::{METHODS, Request, Workspace};
use seamorph::{Analyzer, Size, ToneStyle};

/// The Thai and the Vietnamese analyser, with the shipped files.
pub static SHIPPED: LazyLock<[Analyzer; 2]> =
    LazyLock::new(|| paths("model").map(|path| Analyzer::open(path).unwrap()));

/// Returns the paths of the package's Thai and Vietnamese files with an extension.
pub fn paths(extension: &str) -> [String; 2] {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/../python/seamorph/data");
    ["th", "vi"].map(|lang| format!("{folder}/{lang}.{extension}"))
}

/// Decodes fuzzer bytes into code points. Most bytes are one ASCII or Thai character. Bytes 1 and 2
/// take two more for any code point of plane 0 or 1, and bytes 3 to 7 take one more for a code
/// point among the Latin letters, combining marks or punctuation.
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

/// Returns a copy of a valid file with some bytes overwritten and the checksum recomputed.
pub fn forged(sound: &[u8], patches: &[u8]) -> Vec<u8> {
    let number = |at: usize| u32::from_le_bytes([0, 1, 2, 3].map(|byte| sound[at + byte])) as usize;
    let mut bytes = sound.to_vec();
    // Each patch targets one section, or the section table, so that small sections are hit too.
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

/// Runs every call that needs only the model, with one of the methods and a user's word. Returns
/// the text normalised twice, and normalised once.
pub fn exercise(
    analyzer: &Analyzer,
    method: u8,
    word: &[u32],
    text: &[u32],
) -> Option<[Vec<u32>; 2]> {
    let (method, space) =
        (&METHODS[usize::from(method) % METHODS.len()], &mut Workspace::default());
    let word = String::from_iter(word.iter().filter_map(|&c| char::from_u32(c)));
    let analyzer = analyzer.clone().with_method(method.name).ok()?;
    let analyzer = analyzer.with_words(method.takes_words.then_some(word)).ok()?;
    for size in [Size::Word, Size::Fine] {
        let (request, mut tokens) = (Request { tags: true, spaces: true, size }, Vec::new());
        analyzer.on_code_points(space).analyze(text, request, &mut tokens).unwrap();
        let covered = tokens.iter().flat_map(|token| token.span.range());
        assert!(covered.eq(0..text.len()), "the tokens must tile the text");
    }
    analyzer.on_code_points(space).terms(text, &mut Vec::new()).unwrap();
    // A forged model may lack the section.
    let _ = analyzer.on_code_points(space).sentences(text, &mut Vec::new());
    analyzer.on_code_points(space).confidences(text).unwrap();
    analyzer.on_code_points(space).nbest(text, 3).unwrap();
    analyzer.on_code_points(space).candidates(text).unwrap();
    let words: Vec<_> = text.chunks(3).map(<[u32]>::to_vec).collect();
    analyzer.on_code_points(space).tag_words(&words).unwrap();
    let once = analyzer.on_code_points(space).normalize(text, ToneStyle::Old).unwrap();
    Some([analyzer.on_code_points(space).normalize(&once, ToneStyle::Old).unwrap(), once])
}
