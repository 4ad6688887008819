//! What both fuzz targets do with a model and a text.

use std::sync::Arc;

use seamorph::ToneStyle;
use seamorph::internals::{Engine, Fields, METHODS, Model, Options, Settings, Worker};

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
            .analyze(text, Options { tags: true, spaces: true, fine }, worker, &mut tokens)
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
    engine.tag_words(&text.chunks(3).map(<[u32]>::to_vec).collect::<Vec<_>>(), worker);
    let once = engine.normalize(text, ToneStyle::Old, worker).unwrap();
    Some([engine.normalize(&once, ToneStyle::Old, worker).unwrap(), once])
}
