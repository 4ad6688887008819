//! The terms of a text for a search index.
//!
//! A query may be segmented differently from its document. So each word also yields terms that
//! another segmentation would share: its subwords, its bigram with the next word, and for a rare
//! word its bigrams of units. Latin letters lose their accents, and a word also yields its accented
//! form if the accents distinguish it from another word.

use std::borrow::Cow;
use std::ops::Range;

use super::folding::{GAP, LONGEST, fold_run, is_folded, runs, unstyled};
use super::subwords::{Scratch, each_subword};
use crate::dictionary::Dictionary;
use crate::engine::{Engine, Options, Worker};
use crate::error::Result;
use crate::languages::abilities::Accents;
use crate::languages::scripts::{self, latin::bare};
use crate::lexicon::cost;
use crate::line::{Line, Node};
use crate::text::{Kind, Unit, kind_of, span_of};

/// In a line of at least this many words, missing accents are restored reliably enough to index. In
/// a shorter line, such as a title, the exact form of every syllable becomes a term instead.
const ENOUGH_CONTEXT: usize = 6;

struct Writer<'a> {
    out: &'a mut Vec<u32>,
    /// The range in `out` of the term that the next one may form a bigram with.
    previous: Option<Range<usize>>,
}

impl Writer<'_> {
    #[inline]
    fn push(&mut self, term: impl Iterator<Item = u32>) -> Range<usize> {
        let start = self.out.len();
        self.out.extend(term.take(LONGEST));
        let end = self.out.len();
        self.out.extend((start < end).then_some(GAP));
        start..end
    }

    /// Adds the bigram of the previous term and this one.
    #[inline]
    fn pair(&mut self, term: Range<usize>) {
        // Two numbers are not paired, since 1 and 2 would match 12.
        if let Some(before) = self.previous.replace(term.clone())
            && !(scripts::is_digit(self.out[before.end - 1])
                && scripts::is_digit(self.out[term.start]))
        {
            self.out.extend_from_within(before);
            self.out.extend_from_within(term.start..=term.end);
        }
    }
}

/// Appends the terms of a text, each with a `GAP` after it.
pub fn terms(
    engine: &Engine,
    text: &[u32],
    worker: &mut Worker,
    scratch: &mut Scratch,
    out: &mut Vec<u32>,
) -> Result<()> {
    let mut writer = Writer { out, previous: None };
    let (mut norm, mut folded) = (Vec::new(), Vec::new());
    let (scanner, text) = (engine.dictionary().scanner, &*unstyled(text)?);
    engine.each_line(text, Options::default(), worker, |_, text, worker| {
        let Worker { line, words, .. } = worker;
        writer.out.try_reserve(8 * text.len())?;
        writer.previous = None;
        let (mut text, is_short) = (Cow::from(text), words.len() < ENOUGH_CONTEXT);
        if let Some(accents) = scanner.language.accents.filter(|_| !is_short) {
            for unit in &line.units {
                accents.write(unit.key, &mut text.to_mut()[unit.range()]);
            }
        }
        let text = &*text;
        for word in words.iter() {
            let (letters, units) =
                (engine.norm_of(text, line, word, &mut norm), &line.units[word.units()]);
            let is_plain = !scanner.language.spaces_syllables && is_folded(letters);
            if is_plain {
                let term = writer.push(letters.iter().copied());
                writer.pair(term);
                writer.push(scanner.language.short_name(letters).into_iter().flatten().copied());
            } else {
                push_runs(engine, letters, units, is_short, &mut folded, &mut writer);
            }
            if !is_plain && (scanner.language.spaces_syllables || !line.is_users(word)) {
                continue;
            }
            let is_rare = is_rare(engine, line, word);
            let pairs = if is_rare && is_plain { scanner.units_of(letters) } else { Vec::new() };
            let is_cut = each_subword(engine, text, line, word, false, scratch, |_, subword| {
                writer.push(subword.iter().copied().take_while(|_| is_folded(subword)));
            })?;
            // A word that is split only because it is unknown may be split differently elsewhere.
            if pairs.len() > 2 && !(is_cut && line.is_known(word.units())) {
                for pair in pairs.windows(2) {
                    writer.push(letters[span_of(pair)].iter().copied());
                }
            }
        }
        Ok(())
    })
}

/// Adds the syllables or other runs of a word, and its exact form.
fn push_runs(
    engine: &Engine,
    letters: &[u32],
    word: &[Unit],
    is_short: bool,
    folded: &mut Vec<u32>,
    writer: &mut Writer,
) {
    let Dictionary { scanner, lexicon, ngrams, .. } = engine.dictionary();
    let has_accents = |letters: &[u32]| letters.iter().any(|&c| bare(c) != c);
    let may_pair = matches!(kind_of(word), Kind::Word | Kind::Number);
    let (mut touching, mut done) = (0, 0);
    folded.clear();
    for run in runs(letters) {
        let start = folded.len();
        touching += usize::from(std::mem::replace(&mut done, run.end) == run.start);
        fold_run(&letters[run], folded);
        let term = writer.push(folded[start..].iter().map(|&c| bare(c)));
        if may_pair {
            writer.pair(term);
        }
        if is_short && word.len() > 1 && has_accents(&folded[start..]) {
            writer.push(folded[start..].iter().copied());
        }
    }
    if !may_pair {
        writer.previous = None;
        return;
    }
    let are_distinctive =
        |rules: &dyn Accents| rules.are_distinctive(lexicon, ngrams, word, folded);
    // The bigrams of SH150i do not include the whole word, so it is added.
    if touching > 2 || has_accents(folded) && scanner.language.accents.is_none_or(are_distinctive) {
        writer.push(folded.iter().copied());
    }
    folded.iter_mut().for_each(|c| *c = bare(*c));
    writer.push(scanner.language.short_name(folded).into_iter().flatten().copied());
}

/// Whether a word is likely to be segmented differently in another context, as a name is.
fn is_rare(engine: &Engine, line: &Line, word: &Node) -> bool {
    let Dictionary { scanner, lexicon, .. } = engine.dictionary();
    word.units().len() > 2
        && match lexicon.word(&line.ids[word.units()]) {
            Some(entry) => entry.cost > cost::COMMON,
            None => !scanner.language.elongation(lexicon, line, word.units()).has_stem,
        }
}
