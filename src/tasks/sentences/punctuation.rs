//! Finds the sentence boundaries marked by full stops, ellipses, question and exclamation marks.

use crate::error::Result;
use crate::languages::abilities::FullStops;
use crate::languages::scripts::{self, is_digit};
use crate::text::chars::{self, at, is_blank, skip, spells};

/// Model-written: the English abbreviations that stand before a name or a number.
const ABBREVIATIONS: &str =
    "mr mrs ms dr prof st mt vs gen gov sen rep rev lt col capt sgt vol fig";
/// No sentence ends inside parentheses that close within this many code points.
const LONGEST_ASIDE: usize = 120;
/// The longest word, and the longest footnote marker, that the rules examine.
const LONGEST_WORD: usize = 24;
const LONGEST_NOTE: usize = 4;
/// How far back, in code points, to look for the first item of a list.
const LONGEST_ITEMS: usize = 1000;

fn is_stop(c: u32) -> bool {
    chars::is_one_of(c, ".!?") || matches!(c, 0x2026 | 0x3002 | 0xFF01 | 0xFF1F)
}

fn is_closer(c: u32) -> bool {
    chars::is_one_of(c, "\"')]") || matches!(c, 0xBB | 0x2019 | 0x201D)
}

fn is_spelled(c: u32) -> bool {
    scripts::is_spaced_letter(c) || is_digit(c) || (0x300..0x370).contains(&c)
}

/// Appends the end offset of each sentence that punctuation ends, except the line's last sentence.
pub fn ends(rules: Option<&dyn FullStops>, line: &[u32], out: &mut Vec<usize>) -> Result<()> {
    let (mut start, mut index) = (skip(line, 0, is_blank), 0);
    loop {
        index = skip(line, index, |c| !is_stop(c) && c != '(' as u32);
        if index >= line.len() {
            return Ok(());
        } else if line[index] == '(' as u32 {
            let aside = line[index..].iter().take(LONGEST_ASIDE).position(|&c| c == ')' as u32);
            // A stop just before the closing bracket may end the sentence after that bracket.
            index += aside.map_or(1, |close| (close - 1).max(1));
            continue;
        }
        let stop = index..skip(line, index, is_stop);
        let end = after_trail(line, stop.end);
        let next = skip(line, end, |c| is_blank(c) || "\"'“‘«([-–—".contains(chars::as_char(c)));
        let stop = Stop {
            rules,
            before: &line[start..stop.start],
            marks: &line[stop.clone()],
            between: &line[stop.end..next],
            after: &line[next..],
        };
        if stop.ends_sentence() {
            out.try_reserve(1)?;
            out.push(end);
            start = skip(line, end, is_blank);
        }
        index = next;
    }
}

/// Skips what still belongs to a sentence after its stop: closing quotes and brackets, footnote
/// markers and emoji.
fn after_trail(line: &[u32], mut index: usize) -> usize {
    loop {
        let (c, spaced) = (at(line, index), index + usize::from(at(line, index) == ' ' as u32));
        let note = || line[index..].iter().take(LONGEST_NOTE + 1).position(|&c| c == ']' as u32);
        index = match c {
            _ if is_closer(c) || is_stop(c) => index + 1,
            _ if chars::is_pictograph(at(line, spaced)) => skip(line, spaced + 1, chars::extends),
            // A closing quote may come after a stray space.
            _ if at(line, spaced) == '”' as u32 => spaced + 1,
            0x5B if note().is_some() => skip(line, index, |c| c != ']' as u32),
            _ => return index,
        };
    }
}

/// A run of punctuation that may end a sentence, with the text around it.
struct Stop<'a> {
    rules: Option<&'a dyn FullStops>,
    /// The sentence so far.
    before: &'a [u32],
    marks: &'a [u32],
    /// The punctuation and white space up to the next word, and the rest of the line.
    between: &'a [u32],
    after: &'a [u32],
}

impl Stop<'_> {
    fn ends_sentence(&self) -> bool {
        let Some(&next) = self.after.first().filter(|&&c| !chars::is_one_of(c, ",;:")) else {
            return false;
        };
        let is_capital = chars::is_capital(next);
        let is_bare = self.between.iter().all(|&c| is_blank(c) || chars::is_pictograph(c));
        let start = self.before.len()
            - self.before.iter().rev().take(LONGEST_WORD).take_while(|&&c| is_spelled(c)).count();
        let (rest, word) = self.before.split_at(start);
        if !self.between.iter().any(|&c| is_blank(c)) {
            return self.between.is_empty() && self.lacks_space(rest, word);
        }
        match self.marks {
            [0x2E] if self.between.first().is_some_and(|&c| is_closer(c)) => is_capital,
            [0x2E] if is_capital || is_digit(next) => self.is_full_stop(rest, word),
            // Chat has no capitals.
            [0x2E] => self.is_plain_word(word) && is_bare,
            _ if self.marks.iter().all(|&c| matches!(c, 0x2E | 0x2026)) => is_capital,
            // After a quote or a dash, lower case continues the sentence by naming the speaker.
            _ => is_capital || is_bare,
        }
    }

    /// Whether a sentence ends here although the space after the marks was forgotten. Addresses and
    /// abbreviations also have no space there, and must not match.
    fn lacks_space(&self, rest: &[u32], word: &[u32]) -> bool {
        let last = self.before.last().copied().unwrap_or_default();
        if scripts::is_unspaced_letter(self.after[0]) {
            return scripts::is_in_unspaced_script(last)
                && self.marks.iter().all(|&c| chars::is_one_of(c, "!?"));
        }
        let following = &self.after[..skip(self.after, 0, is_spelled)];
        let closes = match word {
            [] => is_blank(last) || is_closer(last) || last == '%' as u32,
            [first, ..] if is_digit(*first) => self.is_full_stop(rest, word),
            [first, ..] => {
                let stands_alone = rest.last().is_some_and(|&c| is_blank(c));
                stands_alone && self.is_plain_word(word) && !chars::is_capital(*first)
            }
        };
        closes
            && chars::is_capital(following.first().copied().unwrap_or(0))
            && self.is_plain_word(following)
    }

    /// Whether the next two words are a name in the language's own syllables.
    fn is_before_name(&self) -> bool {
        let mut words = self.after.split(|&c| !is_spelled(c));
        let is_part = |word: &&[u32]| self.is_plain_word(word) && chars::is_capital(word[0]);
        let opens = |word: &[u32]| self.rules.is_some_and(|rules| rules.often_opens(word));
        words.next().filter(is_part).is_some_and(|first| !opens(first))
            && words.next().filter(is_part).is_some()
    }

    fn is_plain_word(&self, word: &[u32]) -> bool {
        word.len() > 1 && self.rules.is_some_and(|rules| rules.is_plain_word(word))
    }

    /// Whether a dot between a word and a capital or a number ends the sentence, rather than
    /// belonging to an abbreviation, an initial or a list marker.
    fn is_full_stop(&self, rest: &[u32], word: &[u32]) -> bool {
        if word.is_empty() {
            // In a script without capitals, a dot marks abbreviations.
            return rest.last().is_some_and(|&c| {
                c < 0x80 || !chars::as_char(c).is_alphabetic() && !chars::extends(c)
            });
        }
        let lists = [ABBREVIATIONS, self.rules.map_or("", FullStops::abbreviations)];
        if lists.into_iter().flat_map(|list| list.split(' ')).any(|short| spells(word, short)) {
            return false;
        }
        let mut earlier = rest.rsplit(|&c| is_blank(c)).filter(|word| !word.is_empty());
        let (previous, is_early) = (earlier.next(), earlier.next().is_none());
        let is_after_name = previous.is_none_or(|previous| chars::is_capital(previous[0]));
        let is_dotted = rest.last() == Some(&('.' as u32));
        let is_number =
            word.len() <= 3 && word.iter().all(|&c| is_digit(c) || chars::is_one_of(c, "IVX"));
        // 1., a., II. and Điều 5. are list markers at the start of a sentence, or after punctuation
        // that introduces an item. After a comma, the marker must continue an earlier list.
        let follows =
            |signs| previous.is_some_and(|word| chars::is_one_of(word[word.len() - 1], signs));
        let is_in_list = || {
            rest.windows(3).rev().take(LONGEST_ITEMS).any(|w| spells(w, "1. ") || spells(w, "a. "))
        };
        let heads_item = is_early && is_number && (is_after_name || is_dotted)
            || word.len() == 1 && previous.is_none()
            || word.len() <= 2
                && (is_number || word.len() == 1)
                && (follows(":")
                    && (word == ['1' as u32] || word == ['a' as u32] || word == ['I' as u32])
                    || follows(";,") && is_in_list());
        // An unlisted abbreviation before a name, as in Q. Gò Vấp or KTS. Trần Minh.
        let is_abbreviation = word.len() <= 4
            && word.iter().all(|&c| chars::is_capital(c))
            && !is_dotted
            && self.is_before_name();
        // A lone capital is an initial only in these contexts, and so not in "vitamin C.".
        let is_initial = matches!(word, &[c] if chars::is_capital(c) && c < 0x80)
            && (is_after_name
                || follows(",")
                || is_dotted
                || is_digit(self.after[0])
                || at(self.after, 1) == '.' as u32);
        !heads_item && !is_initial && !is_abbreviation
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::languages::vietnamese::VIETNAMESE;
    use crate::text::code_points;

    fn count(text: &str) -> usize {
        let mut found = Vec::new();
        ends(VIETNAMESE.full_stops, &code_points(text), &mut found).unwrap();
        found.len() + 1
    }

    #[test]
    fn a_stop_before_a_capital_or_in_chat_ends_a_sentence() {
        assert_eq!(
            ["Tôi đi. Anh ở.", "đi đâu? về nhà", "Tôi đi học.Anh ở nhà."].map(count),
            [2; 3]
        );
    }

    #[test]
    fn an_abbreviation_an_item_and_an_aside_end_none() {
        assert_eq!(["Gặp GS. Lan.", "1. Mở đầu", "Nó (sai. Rất sai) đó."].map(count), [1; 3]);
    }
}
