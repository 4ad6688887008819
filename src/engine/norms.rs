//! The standard written form of a word, and the normalised text.

use std::borrow::Cow;

use super::{Engine, Options, Span, Worker};
use crate::error::Result;
use crate::languages::{Language, ToneStyle, scripts};
use crate::lexicon::cost;
use crate::line::{Line, Node};
use crate::text::{Kind, Unit, chars};

/// Mending a line can change how it is cut and so reveal another fault, so it is repeated until
/// nothing changes. No text that was tried needs this many rounds.
const MAX_ROUNDS: usize = 256;

impl Engine {
    /// The text with its encoding and typing faults mended and its elongations dropped.
    pub fn normalize(
        &self,
        text: &[u32],
        style: ToneStyle,
        worker: &mut Worker,
    ) -> Result<Vec<u32>> {
        let mut mended = self.normalize_once(text, style, worker)?;
        if mended == text {
            return Ok(mended);
        }
        let once = std::mem::take(&mut mended);
        mended.try_reserve(text.len())?;
        // Mending keeps the line breaks, and only the lines that changed are read again.
        let is_break = |&c: &u32| chars::is_line_break(c);
        for (line, once) in text.split_inclusive(is_break).zip(once.split_inclusive(is_break)) {
            let mut last = once.to_vec();
            for _ in 0..if last == line { 0 } else { MAX_ROUNDS } {
                let next = self.normalize_once(&last, style, worker)?;
                if std::mem::replace(&mut last, next) == last {
                    break;
                }
            }
            mended.try_reserve(last.len())?;
            mended.extend(last);
        }
        Ok(mended)
    }

    fn normalize_once(
        &self,
        text: &[u32],
        style: ToneStyle,
        worker: &mut Worker,
    ) -> Result<Vec<u32>> {
        // Stray spaces are dropped before the text is cut. Otherwise the letter before one could be
        // taken for an elongation.
        let text = &*self.without_strays(text)?;
        let (mut out, mut done, mut seen) = (Vec::new(), 0, 0);
        out.try_reserve(text.len() + text.len() / 8)?;
        self.each_line(text, Options::default(), worker, |offset, piece, worker| {
            // Few lines have such a word, so the others are spared the tagger.
            if worker.words.iter().any(|word| self.may_be_name(&worker.line, word)) {
                self.tag(worker)?;
            }
            let Worker { line, words, .. } = worker;
            for word in words.iter() {
                let range = Span::of(offset, line, word).range();
                // What needs no change is copied later, in one go.
                let is_plain = matches!(text[seen..range.start], [] | [0x20]);
                if !(is_plain && is_standard(&line.units[word.units()])) {
                    out.extend(&text[done..seen]);
                    write_gap(text, seen..range.start, &mut out);
                    self.write_word(piece, line, word, style, &mut out);
                    done = range.end;
                }
                seen = range.end;
            }
            Ok(())
        })?;
        out.extend(&text[done..seen]);
        write_gap(text, seen..text.len(), &mut out);
        Ok(out)
    }

    /// Whether `normalize` leaves all that stands between the words of a text.
    pub(super) fn has_plain_gaps(&self, text: &[u32]) -> bool {
        !text.iter().any(|&c| chars::is_invisible(c) || c == chars::ZERO_WIDTH_SPACE)
            && self.dictionary().scanner.language.find_stray_spaces(text).is_empty()
    }

    /// The text less its stray spaces. Dropping one may reveal another.
    fn without_strays<'a>(&self, text: &'a [u32]) -> Result<Cow<'a, [u32]>> {
        let mut text = Cow::Borrowed(text);
        for _ in 0..MAX_ROUNDS {
            let strays = self.dictionary().scanner.language.find_stray_spaces(&text);
            if strays.is_empty() {
                break;
            }
            text = without_spaces(&text, &strays)?.into();
        }
        Ok(text)
    }

    /// Appends the norm of a word, in which one space stands between syllables.
    pub(super) fn write_norm(&self, text: &[u32], line: &Line, word: &Node, out: &mut Vec<u32>) {
        let start = out.len();
        self.write_word(text, line, word, ToneStyle::default(), out);
        if out[start..].iter().any(|&c| chars::is_space(c)) {
            let parts: Vec<_> = out[start..]
                .split(|&c| chars::is_space(c))
                .filter(|part| !part.is_empty())
                .collect();
            let joined = parts.join(&(' ' as u32));
            out.splice(start.., joined);
        }
    }

    /// Appends a word in its standard form, with the spaces that it has.
    pub(super) fn write_word(
        &self,
        text: &[u32],
        line: &Line,
        word: &Node,
        style: ToneStyle,
        out: &mut Vec<u32>,
    ) {
        let (language, lexicon) = (self.dictionary().scanner.language, &self.dictionary().lexicon);
        let units = &line.units[word.units()];
        if is_standard(units) {
            return out.extend(&text[line.span(word)]);
        }
        let is_users = !self.user.is_empty() && self.user.get(text, units).is_some();
        let stays = is_users || self.is_proper(word) && self.may_be_name(line, word);
        let dropped =
            if stays { 0 } else { language.elongation(lexicon, line, word.units()).dropped };
        let mut done = units[0].start as usize;
        for (index, unit) in units.iter().enumerate() {
            write_gap(
                text,
                std::mem::replace(&mut done, unit.end as usize)..unit.start as usize,
                out,
            );
            if index >= 32 || dropped >> index & 1 == 0 {
                write_unit(text, unit, language, style, out);
            }
        }
    }

    /// Whether a word that seems stretched by one letter may be a name, many of which end in a
    /// double one. What stretches a common word, as ญี่ปุ่นน does, is none.
    #[inline]
    fn may_be_name(&self, line: &Line, word: &Node) -> bool {
        let (language, lexicon) = (self.dictionary().scanner.language, &self.dictionary().lexicon);
        let (units, last) = (word.units(), word.end as usize - 1);
        line.units[last].is_repeat()
            && language.elongation(lexicon, line, units.clone()).dropped.count_ones() == 1
            && lexicon
                .word(&line.ids[units.start..last])
                .is_none_or(|stem| stem.cost > cost::COMMON)
    }
}

/// Whether the scanner has seen that a word is in its standard form already.
#[inline]
pub(super) fn is_standard(word: &[Unit]) -> bool {
    word.iter().all(|unit| unit.is_standard & !unit.is_repeat())
}

fn write_unit(
    line: &[u32],
    unit: &Unit,
    language: &Language,
    style: ToneStyle,
    out: &mut Vec<u32>,
) {
    let text = &line[unit.range()];
    // Joiners are part of the spelling in emoji and in the scripts from Hebrew to Sinhala.
    if unit.is_standard {
        out.extend(text);
    } else if unit.kind == Kind::Emoji || text.iter().any(|c| (0x590..0xE00).contains(c)) {
        out.extend(text.iter().filter(|&&c| c | 1 == chars::JOINER || !chars::is_invisible(c)));
    } else {
        language.writing.write_norm(line, unit, style, out);
    }
}

/// Appends white space less what is invisible in it. A zero-width space that alone parts two
/// words which are not Thai becomes a space, so that they do not run together.
fn write_gap(text: &[u32], gap: std::ops::Range<usize>, out: &mut Vec<u32>) {
    let before = out.len();
    out.extend(
        text[gap.clone()].iter().filter(|&&c| chars::is_space(c) && c != chars::ZERO_WIDTH_SPACE),
    );
    let is_spelled = |c: u32| scripts::is_spaced_letter(c) || scripts::is_digit(c);
    if !gap.is_empty()
        && out.len() == before
        && out.last().is_some_and(|&c| is_spelled(c))
        && is_spelled(chars::at(text, gap.end))
    {
        out.push(' ' as u32);
    }
}

/// The text less some spaces.
fn without_spaces(text: &[u32], spaces: &[usize]) -> Result<Vec<u32>> {
    let (mut out, mut done) = (Vec::new(), 0);
    out.try_reserve(text.len())?;
    for &space in spaces {
        out.extend(&text[std::mem::replace(&mut done, space + 1)..space]);
    }
    out.extend(&text[done..]);
    Ok(out)
}
