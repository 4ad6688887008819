//! The standard written form of a word, which is called its norm.

use super::Engine;
use crate::languages::{Language, ToneStyle, scripts};
use crate::lexicon::cost;
use crate::line::{Line, Node};
use crate::text::{Kind, Unit, chars};

impl Engine {
    /// Returns the norm of a word: a slice of `text` if it is standard, and otherwise of `buffer`.
    #[inline]
    pub fn norm_of<'a>(
        &self,
        text: &'a [u32],
        line: &Line,
        word: &Node,
        buffer: &'a mut Vec<u32>,
    ) -> &'a [u32] {
        if is_standard(&line.units[word.units()]) {
            return &text[line.span(word)];
        }
        buffer.clear();
        self.write_norm(text, line, word, buffer);
        buffer
    }

    /// Appends the norm of a word, with a single space between syllables.
    pub fn write_norm(&self, text: &[u32], line: &Line, word: &Node, out: &mut Vec<u32>) {
        let start = out.len();
        self.write_word(text, line, word, ToneStyle::default(), out);
        if out[start..].iter().any(|&c| chars::is_space(c)) {
            let syllables: Vec<_> = out[start..]
                .split(|&c| chars::is_space(c))
                .filter(|syllable| !syllable.is_empty())
                .collect();
            let joined = syllables.join(&(' ' as u32));
            out.splice(start.., joined);
        }
    }

    /// Appends a word in its standard form, keeping its original spaces.
    pub fn write_word(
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

    /// Whether a word that seems elongated by one letter may be a name that ends in a double
    /// letter. A known word with one more letter, such as มาดริดด, is an elongation, unless the word
    /// is rare and the language's names often double that letter.
    #[inline]
    pub fn may_be_name(&self, line: &Line, word: &Node) -> bool {
        let (language, lexicon) = (self.dictionary().scanner.language, &self.dictionary().lexicon);
        let (units, last) = (word.units(), word.end as usize - 1);
        let ends_names =
            || language.elongations.is_some_and(|rules| rules.ends_names(&line.units[last]));
        line.units[last].is_repeat()
            && language.elongation(lexicon, line, units.clone()).dropped.count_ones() == 1
            && lexicon
                .word(&line.ids[units.start..last])
                .is_none_or(|stem| stem.cost > cost::COMMON && ends_names())
    }
}

/// Whether the scanner found a word to be in its standard form already.
#[inline]
pub fn is_standard(word: &[Unit]) -> bool {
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

/// Appends the white space of a gap, without its invisible characters. A zero-width space that is
/// the only separator of two non-Thai words becomes a space, so that they do not run together.
pub fn write_gap(text: &[u32], gap: std::ops::Range<usize>, out: &mut Vec<u32>) {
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
