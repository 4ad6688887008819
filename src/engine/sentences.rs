//! The sentences of a text.

use super::{Engine, Options, Span, Worker};
use crate::error::{Error, Result};
use crate::lexicon::NO_TAG;
use crate::sentences::features::Gaps;
use crate::sentences::{self, punctuation};
use crate::support::memory;
use crate::text::chars::{is_blank, is_line_break, skip};
use crate::text::check_length;

const NO_SECTION: &str = "the model cannot split sentences, since it lacks the section for them; \
    use the default model for that";

impl Engine {
    /// Appends the sentences of a text, between which there is only white space.
    pub fn sentences(&self, text: &[u32], worker: &mut Worker, out: &mut Vec<Span>) -> Result<()> {
        check_length(text.len())?;
        let language = self.dictionary().scanner.language;
        let missing = || Error::Model(NO_SECTION.into());
        let splitter = self.parts().splitter.as_ref();
        let splitter =
            language.full_stops.is_none().then(|| splitter.ok_or_else(missing)).transpose()?;
        let (mut offset, mut ends) = (0, Vec::new());
        for line in text.split(|&c| is_line_break(c)) {
            ends.clear();
            punctuation::ends(language.full_stops, line, &mut ends)?;
            if let Some(splitter) = splitter.filter(|_| line.iter().any(|&c| is_blank(c))) {
                let options = Options { tags: true, ..Options::default() };
                self.each_line(line, options, worker, |window, text, worker| {
                    memory::require(worker.words.len() * sentences::FOOTPRINT)?;
                    let gaps = Gaps::of(self.dictionary(), text, &worker.line, &worker.words);
                    ends.try_reserve(2 * gaps.len())?;
                    splitter.ends(&gaps, |end| ends.push(window + end));
                    let stops =
                        sentences::full_stops(self.dictionary(), text, &worker.line, &worker.words);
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
}
