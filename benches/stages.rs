//! Times the stages of the default method: `cargo bench`. The input comes from the raw corpora.

use std::io::{BufRead, BufReader};
use std::time::Duration;

use criterion::{Criterion, Throughput, criterion_group, criterion_main};
use seamorph::Analyzer;
use seamorph::internals::{Request, Stage, Worker, Workspace, code_points};

const LINES: usize = 5000;
const STAGES: [(&str, Stage); 4] = [
    ("units", Stage::Units),
    ("+ look-up", Stage::LookUp),
    ("+ scores", Stage::Scores),
    ("+ search", Stage::Search),
];

fn stages(criterion: &mut Criterion) {
    for (lang, corpus) in [("th", "news"), ("vi", "wikipedia")] {
        let file = std::fs::File::open(format!("../shared/corpora/{lang}/raw/{corpus}.txt.gz"));
        let lines = BufReader::new(flate2::read::GzDecoder::new(file.expect("the corpus"))).lines();
        let texts: Vec<_> =
            lines.take(LINES).map(|line| code_points(&line.expect("UTF-8"))).collect();
        let analyzer =
            Analyzer::open(format!("python/seamorph/data/{lang}.model")).expect("a model");
        let (mut worker, mut space, mut spans) =
            (Worker::default(), Workspace::default(), Vec::new());

        let mut group = criterion.benchmark_group(lang);
        group.throughput(Throughput::Elements(texts.iter().map(|text| text.len() as u64).sum()));
        // Each stage runs with those before it, so that the processor's caches are as in real use.
        for (name, last) in STAGES {
            let mut run = |text: &[u32]| analyzer.engine().run_stages(text, last, &mut worker);
            group.bench_function(name, |bench| {
                bench.iter(|| texts.iter().try_for_each(|text| run(text)))
            });
        }
        for (name, tags) in [("+ spans", false), ("+ tags", true)] {
            let mut run = |text: &[u32]| {
                spans.clear();
                let request = Request { tags, ..Request::default() };
                analyzer.on_code_points(&mut space).segment(text, request, &mut spans)
            };
            group.bench_function(name, |bench| {
                bench.iter(|| texts.iter().try_for_each(|text| run(text)))
            });
        }
    }
}

criterion_group! {
    name = benches;
    config = Criterion::default().sample_size(20).warm_up_time(Duration::from_secs(1)).measurement_time(Duration::from_secs(3));
    targets = stages
}
criterion_main!(benches);
