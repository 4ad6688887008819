//! What both fuzz targets do with a model and a text.

use std::sync::Arc;

use seamorph::{Analyzer, Fields, Model, Options, Settings, ToneStyle, Worker, method_names};

/// Runs every call of one of the core's methods. Returns the normalised text, and that normalised.
pub fn exercise(
    model: &Arc<Model>,
    method: u8,
    words: &[(Vec<u32>, Option<String>)],
    text: &[u32],
) -> Option<[Vec<u32>; 2]> {
    let method = method_names().nth(usize::from(method) % method_names().len())?;
    let (analyzer, worker) = (
        Analyzer::new(model.clone(), method, &Settings::default(), words).ok()?,
        &mut Worker::default(),
    );
    for fine in [false, true] {
        let mut tokens = Vec::new();
        analyzer
            .analyze(text, Options { tags: true, spaces: true, fine }, worker, &mut tokens)
            .unwrap();
        let covered = tokens.iter().flat_map(|token| token.span.range());
        assert!(covered.eq(0..text.len()), "the tokens must tile the text");
    }
    analyzer.terms(text, worker, &mut Vec::new()).unwrap();
    // A forged model may lack the section.
    let _ = analyzer.sentences(text, worker, &mut Vec::new());
    analyzer.confidences(text, worker).unwrap();
    analyzer.nbest(text, 3, worker).unwrap();
    analyzer.candidates(text, worker).unwrap();
    analyzer.join(text, Fields::Norm, Options::default(), worker, &mut Vec::new()).unwrap();
    analyzer.tag_words(&text.chunks(3).map(<[u32]>::to_vec).collect::<Vec<_>>(), worker);
    let once = analyzer.normalize(text, ToneStyle::Old, worker).unwrap();
    Some([analyzer.normalize(&once, ToneStyle::Old, worker).unwrap(), once])
}
