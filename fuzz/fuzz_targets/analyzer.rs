//! Any text and any user word, with the shipped models.
#![no_main]

use std::sync::{Arc, LazyLock};

use seamorph::internals::{Engine, Entities, Worker};
use seamorph_fuzz::{MODELS, shipped, text_of};

static ENTITIES: LazyLock<[Arc<Entities>; 2]> =
    LazyLock::new(|| shipped("entities").map(|bytes| Entities::from_bytes(&bytes).unwrap().into()));

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let [method, word, bytes @ ..] = data else { return };
    let text = text_of(bytes);
    let word: Vec<_> =
        text.iter().skip(usize::from(word >> 4)).take(usize::from(word & 7)).copied().collect();
    let (lang, mut found) = (usize::from(method >> 7), Vec::new());
    let (model, worker) = (&MODELS[lang], &mut Worker::default());
    let engine = Engine::new(model.clone()).unwrap();
    engine.use_entities(|| Ok(ENTITIES[lang].clone())).unwrap();
    engine.entities(&text, worker, &mut found).unwrap();
    assert!(found.is_sorted_by(|a, b| a.range.end <= b.range.start), "entities must not overlap");
    if let Some([twice, once]) = seamorph_fuzz::exercise(model, *method, &word, &text) {
        assert_eq!(twice, once, "normalising twice must change nothing");
    }
});
