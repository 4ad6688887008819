//! Sentence segmentation: by `punctuation`, and by the model in `splitter` where a language has no
//! full stop.

pub mod features;
mod punctuation;
pub mod splitter;

use crate::engine::{Engine, Options, Span, Worker};
use crate::error::{Error, Result};
use crate::lexicon::NO_TAG;
use crate::support::memory;
use crate::text::chars::{is_blank, is_line_break, skip};
use crate::text::check_length;
use features::Gaps;
use splitter::Splitter;

const NO_SECTION: &str = "the model cannot split sentences, since it lacks the section for them; \
    use the default model for that";

/// Appends the sentences of a text, between which there is only white space.
pub fn sentences(
    engine: &Engine,
    text: &[u32],
    worker: &mut Worker,
    out: &mut Vec<Span>,
) -> Result<()> {
    check_length(text.len())?;
    let language = engine.language();
    let missing = || Error::Model(NO_SECTION.into());
    let read = || Splitter::read(&engine.dictionary().sections)?.ok_or_else(missing);
    let splitter = language.full_stops.is_none().then(read).transpose()?;
    let (mut offset, mut ends) = (0, Vec::new());
    for line in text.split(|&c| is_line_break(c)) {
        ends.clear();
        punctuation::ends(language.full_stops, line, &mut ends)?;
        if let Some(splitter) = splitter.as_ref().filter(|_| line.iter().any(|&c| is_blank(c))) {
            let options = Options { tags: true, ..Options::default() };
            engine.each_line(line, options, worker, |window, text, worker| {
                memory::require(worker.words.len() * splitter::FOOTPRINT)?;
                let gaps = Gaps::of(engine.dictionary(), text, &worker.line, &worker.words);
                ends.try_reserve(2 * gaps.len())?;
                splitter.ends(&gaps, |end| ends.push(window + end));
                let stops =
                    splitter::full_stops(engine.dictionary(), text, &worker.line, &worker.words);
                ends.extend(stops.map(|end| window + end));
                Ok(())
            })?;
            ends.sort_unstable();
        }
        out.try_reserve(ends.len() + 1)?;
        let mut start = 0;
        for &end in ends.iter().chain([&line.len()]) {
            let first = skip(&line[..end], std::mem::replace(&mut start, end), is_blank);
            if let Some(last) = line[first..end].iter().rposition(|&c| !is_blank(c)) {
                let [start, end] = [first, first + last + 1].map(|at| (offset + at) as u32);
                out.push(Span { start, end, tag: NO_TAG });
            }
        }
        offset += line.len() + 1;
    }
    Ok(())
}
