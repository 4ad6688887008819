//! Trains the sentence splitter, on the words and tags that an analyser produces.

use super::Progress;
use super::example::{Example, Features, Sums, Terms, ZERO};
use super::optimise::Optimiser;
use crate::engine::{Engine, Options, Worker};
use crate::error::Result;
use crate::lattice::Lattice;
use crate::support::hash::mix;
use crate::support::index::Index;
use crate::support::sections::FileBuilder;
use crate::tasks::sentences::features::Gaps;
use crate::tasks::sentences::splitter::{SCALE, each_sentence};

/// A feature is kept only if its rounded weight is larger than this.
const NEGLIGIBLE: i16 = 5;

/// One line of several sentences.
pub struct Paragraph {
    /// The code points of the line.
    pub text: Vec<u32>,
    /// The start offset of each sentence but the first.
    pub starts: Vec<usize>,
    /// The index of the paragraph's kind of text. Each feature has a shared weight and one for each
    /// kind, and the model gets the shared weight plus that of kind 0.
    pub corpus: u64,
}

/// Trains the splitter and returns its sections.
pub fn train(
    engine: &Engine,
    paragraphs: &[Paragraph],
    optimiser: Optimiser,
    progress: Progress,
) -> Result<FileBuilder> {
    let (mut lines, mut worker) = (Vec::new(), Worker::default());
    let options = Options { tags: true, ..Options::default() };
    for paragraph in paragraphs {
        engine.each_line(&paragraph.text, options, &mut worker, |offset, text, worker| {
            let gaps = Gaps::of(engine.dictionary(), text, &worker.line, &worker.words);
            lines.extend((offset == 0).then_some((gaps, paragraph)));
            Ok(())
        })?;
    }
    let corpora = paragraphs.iter().map(|paragraph| paragraph.corpus + 1).max().unwrap_or(0);
    let example =
        |index: usize, features: &mut Features| example(&lines[index].0, lines[index].1, features);
    let fitted = optimiser.fit("sentences", lines.len(), example, progress)?;

    let is_shared = |&key: &u64| (0..corpora).any(|corpus| fitted.row(mix(key, corpus)).is_some());
    let rounded =
        |key: u64| (key, ((fitted.get(key) + fitted.get(mix(key, 0))) * SCALE).round() as i16);
    let kept = fitted
        .keys()
        .into_iter()
        .filter(is_shared)
        .map(rounded)
        .filter(|(_, weight)| weight.abs() > NEGLIGIBLE);
    let (keys, mut weights): (Vec<_>, Vec<_>) = kept.unzip();
    weights.insert(0, 0);
    let mut file = FileBuilder::default();
    file.add("sentences.buckets", &Index::build(&keys));
    file.add("sentences.weights", &weights);
    Ok(file)
}

fn example(gaps: &Gaps, paragraph: &Paragraph, features: &mut Features) -> Example {
    let (mut lattice, mut sums) = (Lattice::default(), Sums::default());
    let mut sum = |keys: &[u64]| {
        let both = keys.iter().flat_map(|&key| [key, mix(key, paragraph.corpus)]);
        sums.add(1, both.map(|key| features.add(key, 1)))
    };
    let is_end = |gap: usize| paragraph.starts.binary_search(&gaps.offset(gap)).is_ok();
    let of_gap = |gap: usize| if gaps.is_inner(gap) { sum(&gaps.of_gap(gap)) } else { ZERO };
    let of_gaps: Vec<_> = (0..gaps.len()).map(of_gap).collect();
    each_sentence(gaps, |from, to, is_last| {
        let is_wrong = (from + 1..to).any(is_end) || gaps.is_inner(to) && !is_end(to);
        let sums = [of_gaps[to], sum(&gaps.of_sentence(from, to)), ZERO, ZERO];
        lattice.add(from as u32, 0.0, Terms { sums, mistakes: is_wrong.into() });
        if is_last {
            lattice.close();
        }
    });
    Example { lattice, sums, margin: 0.0 }
}
