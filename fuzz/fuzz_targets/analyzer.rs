//! Fuzzes the shipped models with arbitrary text and an arbitrary user word.
#![no_main]

use seamorph::internals::Workspace;
use seamorph_fuzz::{SHIPPED, text_of};

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let [method, word, bytes @ ..] = data else { return };
    let text = text_of(bytes);
    let word: Vec<_> =
        text.iter().skip(usize::from(word >> 4)).take(usize::from(word & 7)).copied().collect();
    let (analyzer, space) = (&SHIPPED[usize::from(method >> 7)], &mut Workspace::default());
    analyzer.on_code_points(space).prefix_term_spans(&text, &mut Vec::new()).unwrap();
    let mut found = Vec::new();
    analyzer.on_code_points(space).entities(&text, &mut found).unwrap();
    assert!(found.is_sorted_by(|a, b| a.range.end <= b.range.start), "entities must not overlap");
    if let Some([twice, once]) = seamorph_fuzz::exercise(analyzer, *method, &word, &text) {
        assert_eq!(twice, once, "normalising twice must change nothing");
    }
});
