//! End-to-end tests of the engine, with the default models.

use std::path::Path;
use std::sync::atomic::AtomicBool;
use std::sync::{Arc, LazyLock};

use proptest::prelude::*;

use super::{Engine, Options, Sizing, Span, WINDOW, Worker};
use crate::error::Error;
use crate::methods::METHODS;
use crate::methods::settings::Settings;
use crate::model::Model;
use crate::support::testing::seeded;
use crate::text::code_points;

const TEXT: &str = "(ตา|กลม|มา|ก|รอ|ที่|เเ|ๆ|học |sinh |Hà |noi |12|,| |\n){0,10}";

/// An engine for each method that runs without Python and each language that it supports. The
/// default method comes first.
static ENGINES: LazyLock<Vec<Engine>> = LazyLock::new(|| {
    let open = |lang| Model::open(Path::new(&format!("python/seamorph/data/{lang}.model")));
    let models = ["th", "vi"].map(|lang| Arc::new(open(lang).unwrap()));
    let pairs = METHODS.iter().flat_map(|spec| models.iter().map(move |model| (spec, model)));
    let served = pairs.filter(|(spec, model)| {
        spec.name != "refine" && spec.check(model.dictionary().scanner.language).is_ok()
    });
    served
        .map(|(spec, model)| {
            let mut engine = Engine::new(model.clone()).unwrap();
            engine.set_method(spec.name, &Settings::default()).unwrap();
            engine
        })
        .collect()
});

fn cut(engine: &Engine, text: &[u32], worker: &mut Worker) -> Vec<(u32, u32)> {
    let mut spans = Vec::new();
    engine.cut(text, Options::default(), worker, &mut spans).unwrap();
    places(&spans)
}

fn places(spans: &[Span]) -> Vec<(u32, u32)> {
    spans.iter().map(|span| (span.start, span.end)).collect()
}

#[test]
fn a_line_of_several_windows_is_cut_like_its_parts() {
    let (part, worker) = (code_points("แมวกินปลา "), &mut Worker::default());
    let (count, own) = (3 * WINDOW / part.len(), cut(&ENGINES[0], &part, worker));
    let shifts = (0..count).map(|copy| (copy * part.len()) as u32);
    let expected =
        shifts.flat_map(|shift| own.iter().map(move |(start, end)| (start + shift, end + shift)));
    assert!(expected.eq(cut(&ENGINES[0], &part.repeat(count), worker)));
}

#[test]
fn a_stopped_worker_ends_its_call() {
    let worker = &mut Worker { stop: Arc::new(AtomicBool::new(true)), ..Worker::default() };
    let outcome = ENGINES[0].cut(&code_points("แมว"), Options::default(), worker, &mut Vec::new());
    assert!(matches!(outcome, Err(Error::Interrupted)));
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn the_best_of_the_n_best_is_the_cut(text in TEXT) {
        let (text, worker) = (code_points(&text), &mut Worker::default());
        for engine in &*ENGINES {
            let best = places(&engine.nbest(&text, 3, worker).unwrap()[0].0);
            prop_assert_eq!(best, cut(engine, &text, worker), "{}", engine.spec.name);
        }
    }

    #[test]
    fn a_confidence_is_the_share_of_all_cuts_that_have_the_word(text in "(ตา|ก|ลม|มา|รอ){1,5}") {
        let (text, worker) = (code_points(&text), &mut Worker::default());
        let all = ENGINES[0].nbest(&text, 1000, worker).unwrap();
        for (word, confidence) in ENGINES[0].confidences(&text, worker).unwrap().0 {
            let share: f64 = all.iter().filter(|(words, _)| words.contains(&word)).map(|path| path.1.exp()).sum();
            prop_assert!((share - f64::from(confidence)).abs() < 1e-3);
        }
    }

    #[test]
    fn a_worker_keeps_nothing_that_shows(before in TEXT, text in TEXT) {
        let (options, used) = (Options { tags: true, spaces: true, sizing: Sizing::Split, ..Options::default() }, &mut Worker::default());
        let analyze = |engine: &Engine, text: &str, worker: &mut Worker| {
            let mut tokens = Vec::new();
            engine.analyze(&code_points(text), options, worker, &mut tokens).map(|()| tokens).unwrap()
        };
        for engine in &ENGINES[..2] {
            analyze(engine, &before, used);
            prop_assert_eq!(analyze(engine, &text, used), analyze(engine, &text, &mut Worker::default()));
        }
    }
}
