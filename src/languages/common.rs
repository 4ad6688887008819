//! Scans the units that all languages share: addresses, numbers, foreign words, emoji, punctuation
//! and symbols.

use super::scripts::{is_digit, is_spaced_letter, latin};
use crate::text::chars::{self, at, is_ascii_alphanumeric, is_one_of, skip, spells};
use crate::text::{Kind, Unit, key};

/// The most code points examined for one component of an address, which keeps `a.a.a.a…` linear.
const LOOK_AHEAD: usize = 64;

/// The top-level domains that make a bare `name.domain` an address.
const DOMAINS: [&str; 16] = [
    "com", "net", "org", "edu", "gov", "info", "biz", "io", "ly", "me", "co", "gl", "tv", "app",
    "th", "vn",
];

/// Model-written: the extensions of program and file names, as in Node.js and report.pdf.
const SUFFIXES: [&str; 22] = [
    "js", "tsx", "jsx", "py", "php", "exe", "apk", "zip", "pdf", "txt", "csv", "docx", "xls",
    "xlsx", "ppt", "pptx", "html", "json", "jpg", "png", "mp3", "mp4",
];

/// A character between two runs of letters and digits, which may join them into one token.
pub struct Joint<'a> {
    pub left: &'a [u32],
    pub sign: char,
    pub right: &'a [u32],
    /// Whether the same character also comes before `left` or after `right`.
    pub chained: bool,
}

impl Joint<'_> {
    /// Whether `sign` has a digit on both sides.
    pub fn is_between_digits(&self) -> bool {
        is_digit(self.left[self.left.len() - 1]) && is_digit(self.right[0])
    }

    /// Whether both runs are ASCII.
    pub fn is_ascii(&self) -> bool {
        self.left.iter().chain(self.right).all(|&c| c < 0x80)
    }

    /// Whether `sign` joins the runs in every language: 08:45, H'leo, TP.HCM, Node.js.
    fn always_joins(&self) -> bool {
        let Self { left, right, .. } = *self;
        let is_initial = |c: &u32| chars::is_ascii_letter(*c) && chars::is_capital(*c);
        match self.sign {
            '.' | ':' | '/' if self.is_between_digits() => true,
            '\'' | '’' => is_spaced_letter(left[left.len() - 1]) && is_spaced_letter(right[0]),
            '.' => {
                left.len() <= 2 && left.iter().chain(right).all(is_initial)
                    || self.is_ascii() && SUFFIXES.iter().any(|suffix| spells(right, suffix))
            }
            _ => false,
        }
    }
}

/// How a language scans letters and digits that have punctuation among them.
#[derive(Clone, Copy)]
pub enum Joining {
    /// Each run of letters and each run of digits is a separate unit.
    Never,
    /// Runs are joined where this function returns true, and wherever all languages join them.
    Also(fn(&Joint) -> bool),
}

/// Scans the unit at `start`, where the language has found neither white space nor one of its own
/// letters. The caller sets the unit's shape.
pub fn scan(text: &[u32], start: usize, joining: Joining) -> Unit {
    let first = text[start];
    let unit = |key, end, kind| Unit::new(key, start..end, kind, 0, true);
    let found = |end, kind| unit(key::of_kind(kind), end, kind);
    // Most punctuation marks stand alone, and need none of the tests below.
    let next = at(text, start + 1);
    if is_one_of(first, ".,:;()\"'-/?!") && next != first && !chars::extends(next) {
        return unit(key::of_sign(first, false), start + 1, Kind::Punctuation);
    }
    if is_ascii_alphanumeric(first)
        && let Some((end, kind)) = address(text, start)
    {
        return found(skip(text, end, chars::extends), kind);
    }
    if first == '@' as u32 && is_handle(at(text, start + 1)) {
        let is_part = |c| is_handle(c) || c == '.' as u32 || latin::is_accented(c);
        let end = skip(text, start + 1, is_part);
        return found(skip(text, trim(text, end, "."), chars::extends), Kind::Mention);
    }
    let is_keycap = at(text, skip(text, start + 1, |c| c == 0xFE0F)) == 0x20E3;
    if (is_spaced_letter(first) || is_digit(first)) && !is_keycap {
        let (end, kind) = word_or_number(text, start, joining);
        return found(end, kind);
    }
    let end = grapheme(text, start);
    if chars::is_pictograph(first) || is_keycap || at(text, start + 1) == 0xFE0F {
        return found(end, Kind::Emoji);
    }
    // "..." and "!!!" are one unit each, but "((" opens two brackets.
    let runs = !is_one_of(first, "()[]{}\"'") && !matches!(first, 0x2018..=0x201F);
    let run = if runs { skip(text, start, |c| c == first) } else { start + 1 };
    let kind = if chars::is_punctuation(first) { Kind::Punctuation } else { Kind::Symbol };
    unit(key::of_sign(first, run > start + 1), grapheme(text, run - 1), kind)
}

/// Returns the end of the grapheme at `start`, which may be a flag or a joined emoji.
/// `unicode-segmentation` needs UTF-8, which cannot hold a Python string's lone surrogates.
fn grapheme(text: &[u32], start: usize) -> usize {
    let (first, next) = (text[start], at(text, start + 1));
    let paired = chars::is_regional_indicator(first) && chars::is_regional_indicator(next)
        || chars::prepends(first) && next != 0 && !chars::is_space(next);
    let mut end = skip(text, start + 1 + usize::from(paired), chars::extends);
    while text[end - 1] == chars::JOINER && chars::is_symbol(at(text, end)) {
        end = skip(text, end + 1, chars::extends);
    }
    end
}

fn is_handle(c: u32) -> bool {
    is_ascii_alphanumeric(c) || c == '_' as u32
}

fn trim(text: &[u32], end: usize, signs: &str) -> usize {
    end - text[..end].iter().rev().take_while(|&&c| is_one_of(c, signs)).count()
}

/// Returns the end and the kind of the URL or e-mail address at `start`, if there is one.
fn address(text: &[u32], start: usize) -> Option<(usize, Kind)> {
    let plain = skip(&text[..text.len().min(start + LOOK_AHEAD)], start, is_ascii_alphanumeric);
    // Most words and numbers are not followed by any of the punctuation that an address needs.
    if !is_one_of(at(text, plain), "._+-@:") {
        return None;
    }
    let bounded = |from: usize, signs: &str| {
        let near = &text[..text.len().min(from + LOOK_AHEAD)];
        skip(near, from, |c| is_ascii_alphanumeric(c) || is_one_of(c, signs))
    };
    // The host excludes a last label that is only the start of a syllable, as in TP.Thủ Đức.
    let host = |from: usize| {
        let mut end = bounded(from, ".-");
        if latin::is_accented(at(text, end)) {
            end = (from..end).rfind(|&i| !is_ascii_alphanumeric(text[i])).unwrap_or(from);
        }
        trim(text, end, ".-").max(from)
    };
    let last_dot = |from, to| (from..to).rfind(|&i| text[i] == '.' as u32);

    let local = bounded(start, "._+-");
    if at(text, local) == '@' as u32 && last_dot(local + 1, host(local + 1)).is_some() {
        return Some((host(local + 1), Kind::Email));
    }
    let end = host(start);
    if text.get(end..end + 3).is_some_and(|next| spells(next, "://")) {
        return Some((url_tail(text, end + 3), Kind::Url));
    }
    let ending = &text[last_dot(start, end)? + 1..end];
    let is_host = DOMAINS.iter().any(|domain| spells(ending, domain))
        || text[start..end].get(..4).is_some_and(|head| spells(head, "www."));
    let has_path = is_one_of(at(text, end), "/?:");
    is_host.then(|| (if has_path { url_tail(text, end) } else { end }, Kind::Url))
}

/// Returns the end of a URL, excluding the punctuation of the surrounding sentence.
fn url_tail(text: &[u32], start: usize) -> usize {
    let mut depth = 0;
    let mut end = start;
    for (i, &c) in text.iter().enumerate().skip(start) {
        depth += i32::from(is_one_of(c, "([")) - i32::from(is_one_of(c, ")]"));
        let is_legal = (0x21..0x7F).contains(&c) || latin::is_accented(c);
        if !is_legal || is_one_of(c, "<>\"|") || depth < 0 {
            break;
        }
        if !is_one_of(c, ".,;:!?'([") {
            end = i + 1;
        }
    }
    end
}

/// Returns the end of the letters and digits at `start`, including combining marks.
fn alphanumerics(text: &[u32], start: usize) -> usize {
    skip(text, start, |c| is_spaced_letter(c) || is_digit(c) || chars::extends(c))
}

/// Scans letters and digits, and the punctuation that joins them: 08:45, 1,250,000, Su-30, H'leo,
/// TP.HCM. Returns the unit's end and kind.
fn word_or_number(text: &[u32], start: usize, joining: Joining) -> (usize, Kind) {
    let numeric = is_digit(text[start]);
    let Joining::Also(joins) = joining else {
        let end = skip(text, start + 1, |c| {
            chars::extends(c) || if numeric { is_digit(c) } else { is_spaced_letter(c) }
        });
        return (end, if numeric { Kind::Number } else { Kind::Word });
    };
    let (mut part, mut end) = (start, alphanumerics(text, start + 1));
    while is_spaced_letter(at(text, end + 1)) || is_digit(at(text, end + 1)) {
        let next = alphanumerics(&text[..text.len().min(end + LOOK_AHEAD)], end + 1);
        let chained = part > start && text[part - 1] == text[end]
            || at(text, next) == text[end] && is_ascii_alphanumeric(at(text, next + 1));
        let (left, right) = (&text[part..end], &text[end + 1..next]);
        let joint = Joint { left, sign: chars::as_char(text[end]), right, chained };
        if !(joint.always_joins() || joins(&joint)) {
            break;
        }
        (part, end) = (end + 1, alphanumerics(text, next));
    }
    if !text[start..end].iter().any(|&c| is_spaced_letter(c)) {
        return (end, Kind::Number);
    }
    (name_signs(text, start, end), Kind::Word)
}

/// Returns the end of a Latin name, including the symbols that belong to it: C++, C#, Disney+.
fn name_signs(text: &[u32], start: usize, end: usize) -> usize {
    let pluses = skip(text, end, |c| c == '+' as u32);
    let is_sharp = end == start + 1 && at(text, end) == '#' as u32;
    let last = if is_sharp { end + 1 } else { pluses };
    // A single + directly before more text is an addition, and # before a letter starts a hashtag.
    let is_part = match at(text, last) {
        next if is_spaced_letter(next) || chars::extends(next) => false,
        next if is_sharp => !is_digit(next),
        next => pluses > end + 1 || last == text.len() || chars::is_space(next),
    };
    if is_part && text[start..end].iter().all(|&c| c < 0x80) { last } else { end }
}
