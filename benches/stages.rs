//! The stages of the default method, each on its own: `cargo bench`. It reads the raw corpora.

use std::io::{BufRead, BufReader};
use std::sync::Arc;

use criterion::{Criterion, Throughput, criterion_group, criterion_main};
use fearless_simd::{Level, dispatch};
use seamorph::analyzer::{Analyzer, Options, Worker};
use seamorph::lattice::band::Band;
use seamorph::line::Line;
use seamorph::methods::Method;
use seamorph::model::{Model, Parts};
use seamorph::text::code_points;

const LINES: usize = 5000;

fn stages(criterion: &mut Criterion) {
    for (lang, corpus) in [("th", "news"), ("vi", "wikipedia")] {
        let file = std::fs::File::open(format!("../shared/corpora/{lang}/raw/{corpus}.txt.gz"));
        let lines = BufReader::new(flate2::read::GzDecoder::new(file.expect("the corpus"))).lines();
        let texts: Vec<_> =
            lines.take(LINES).map(|line| code_points(&line.expect("UTF-8"))).collect();
        let bytes = std::fs::read(format!("python/seamorph/data/{lang}.model")).expect("the model");
        let model = Arc::new(Model::from_bytes(&bytes).expect("a sound model"));
        let Parts { script, lexicon, crf, .. } = model.parts();

        let mut group = criterion.benchmark_group(lang);
        group.throughput(Throughput::Elements(texts.iter().map(|text| text.len() as u64).sum()));
        let (mut line, mut band, level) = (Line::default(), Band::default(), Level::new());
        // Each stage runs with those before it, so that the caches are as they are in use.
        for (last, name) in ["units", "+ look-up", "+ scores", "+ search"].into_iter().enumerate() {
            let mut run = |text: &[u32]| {
                script.scan(text, &mut line.units);
                if last >= 1 {
                    line.look_up(lexicon);
                }
                if last >= 2 {
                    dispatch!(level, simd => crf.style(&line).score(simd, script.lang, lexicon, &line, &mut band));
                }
                if last >= 3 {
                    dispatch!(level, simd => band.search(simd, |start, _| _ = std::hint::black_box(start)));
                }
            };
            group.bench_function(name, |bench| {
                bench.iter(|| texts.iter().for_each(|text| run(text)))
            });
        }
        let analyzer = Analyzer::new(model.clone(), Method::Crf, &[]).expect("an analyser");
        let (mut worker, mut spans) = (Worker::default(), Vec::new());
        for (name, tags) in [("+ spans", false), ("+ tags", true)] {
            let mut run = |text: &[u32]| {
                spans.clear();
                analyzer.cut(text, Options { tags, ..Options::default() }, &mut worker, &mut spans)
            };
            group.bench_function(name, |bench| {
                bench.iter(|| texts.iter().try_for_each(|text| run(text)))
            });
        }
    }
}

criterion_group! {
    name = benches;
    config = Criterion::default().sample_size(20);
    targets = stages
}
criterion_main!(benches);
