//! The things that stay whole in either language: addresses, numbers, foreign words and emoji.

use super::chars::{self, at, is_ascii_alphanumeric, is_digit, is_letter, is_one_of, skip};
use super::{Kind, Lang, Script, key, vietnamese};

/// No address part is looked at past this length, which keeps `a.a.a.a…` linear.
const LOOK_AHEAD: usize = 64;

/// The endings that make a bare `name.ending` an address.
const DOMAINS: [&str; 16] = [
    "com", "net", "org", "edu", "gov", "info", "biz", "io", "ly", "me", "co", "gl", "tv", "app",
    "th", "vn",
];

/// Model-written: the endings of the names of programs and files, as in Node.js and report.pdf.
const SUFFIXES: [&str; 22] = [
    "js", "tsx", "jsx", "py", "php", "exe", "apk", "zip", "pdf", "txt", "csv", "docx", "xls",
    "xlsx", "ppt", "pptx", "html", "json", "jpg", "png", "mp3", "mp4",
];

/// An entity that was found.
pub struct Entity {
    pub end: usize,
    pub kind: Kind,
    pub key: u64,
}

/// Reads the entity at `start`, where there is neither white space nor a Thai letter.
pub fn scan(text: &[u32], start: usize, script: Script) -> Entity {
    let first = text[start];
    let found = |end, kind| Entity { end, kind, key: key::of_kind(kind) };
    if is_ascii_alphanumeric(first)
        && let Some((end, kind)) = address(text, start)
    {
        return found(skip(text, end, chars::extends), kind);
    }
    if first == '@' as u32 && is_handle(at(text, start + 1)) {
        let is_part = |c| is_handle(c) || c == '.' as u32 || vietnamese::is_accented(c);
        let end = skip(text, start + 1, is_part);
        return found(skip(text, trim(text, end, "."), chars::extends), Kind::Mention);
    }
    let is_keycap = at(text, skip(text, start + 1, |c| c == 0xFE0F)) == 0x20E3;
    if (is_letter(first) || is_digit(first)) && !is_keycap {
        let (end, kind) = word_or_number(text, start, script);
        return found(end, kind);
    }
    let end = grapheme(text, start);
    if chars::is_pictograph(first) || is_keycap || at(text, start + 1) == 0xFE0F {
        return found(end, Kind::Emoji);
    }
    // "..." and "!!!" are one sign each, but "((" opens two brackets.
    let runs = !is_one_of(first, "()[]{}\"'") && !matches!(first, 0x2018..=0x201F);
    let run = if runs { skip(text, start, |c| c == first) } else { start + 1 };
    let kind = if chars::is_punctuation(first) { Kind::Punctuation } else { Kind::Symbol };
    Entity { end: grapheme(text, run - 1), kind, key: key::of_sign(first, run > start + 1) }
}

/// The end of the grapheme at `start`, flags and joined emoji included.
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

/// Whether the text is this ASCII word, in either case.
pub fn spells(text: &[u32], word: &str) -> bool {
    text.len() == word.len()
        && text
            .iter()
            .zip(word.bytes())
            .all(|(&c, b)| chars::as_char(c).eq_ignore_ascii_case(&b.into()))
}

/// A URL or an e-mail address.
fn address(text: &[u32], start: usize) -> Option<(usize, Kind)> {
    let bounded = |from: usize, signs: &str| {
        let near = &text[..text.len().min(from + LOOK_AHEAD)];
        skip(near, from, |c| is_ascii_alphanumeric(c) || is_one_of(c, signs))
    };
    // The last label is no part of the host if it only begins a syllable, as in TP.Thủ Đức.
    let host = |from: usize| {
        let mut end = bounded(from, ".-");
        if vietnamese::is_accented(at(text, end)) {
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

/// The end of a URL, less the punctuation of the sentence around it.
fn url_tail(text: &[u32], start: usize) -> usize {
    let mut depth = 0;
    let mut end = start;
    for (i, &c) in text.iter().enumerate().skip(start) {
        depth += i32::from(is_one_of(c, "([")) - i32::from(is_one_of(c, ")]"));
        let is_legal = (0x21..0x7F).contains(&c) || vietnamese::is_accented(c);
        if !is_legal || is_one_of(c, "<>\"|") || depth < 0 {
            break;
        }
        if !is_one_of(c, ".,;:!?'([") {
            end = i + 1;
        }
    }
    end
}

/// The end of the letters and digits at `start`, with their marks.
fn alphanumerics(text: &[u32], start: usize) -> usize {
    skip(text, start, |c| is_letter(c) || is_digit(c) || chars::extends(c))
}

/// Letters and digits, with the signs that join them: 08:45, 1,250,000, Su-30, H'leo, TP.HCM.
fn word_or_number(text: &[u32], start: usize, script: Script) -> (usize, Kind) {
    let numeric = is_digit(text[start]);
    if script.open {
        let end = skip(text, start + 1, |c| {
            chars::extends(c) || if numeric { is_digit(c) } else { is_letter(c) }
        });
        return (end, if numeric { Kind::Number } else { Kind::Word });
    }
    let (mut part, mut end) = (start, alphanumerics(text, start + 1));
    while is_letter(at(text, end + 1)) || is_digit(at(text, end + 1)) {
        let next = alphanumerics(&text[..text.len().min(end + LOOK_AHEAD)], end + 1);
        let chained = part > start && text[part - 1] == text[end]
            || at(text, next) == text[end] && is_ascii_alphanumeric(at(text, next + 1));
        if !joins(&text[part..end], text[end], &text[end + 1..next], chained, script.lang) {
            break;
        }
        (part, end) = (end + 1, alphanumerics(text, next));
    }
    let whole = &text[start..end];
    if whole.len() >= 3 && script.lang == Lang::Thai && whole.iter().all(|&c| c == '5' as u32) {
        // Five is "ha" in Thai. A bare 555 may well be a price.
        let laughed = skip(text, end, |c| c == '+' as u32);
        if laughed > start + 3 {
            return (skip(text, laughed, chars::extends), Kind::Laughter);
        }
    }
    if !whole.iter().any(|&c| is_letter(c)) {
        return (end, Kind::Number);
    }
    (name_signs(text, start, end), Kind::Word)
}

/// The end of a Latin name with the signs that belong to it: C++, C#, Disney+.
fn name_signs(text: &[u32], start: usize, end: usize) -> usize {
    let pluses = skip(text, end, |c| c == '+' as u32);
    let is_sharp = end == start + 1 && at(text, end) == '#' as u32;
    let last = if is_sharp { end + 1 } else { pluses };
    // A single plus before anything else adds two things, and a # before a letter opens a hashtag.
    let is_part = match at(text, last) {
        next if is_letter(next) || chars::extends(next) => false,
        next if is_sharp => !is_digit(next),
        next => pluses > end + 1 || last == text.len() || chars::is_space(next),
    };
    if is_part && text[start..end].iter().all(|&c| c < 0x80) { last } else { end }
}

/// Whether `sign` joins two runs of letters and digits. `chained` says that it comes twice.
fn joins(left: &[u32], sign: u32, right: &[u32], chained: bool, lang: Lang) -> bool {
    let (last, next) = (left[left.len() - 1], right[0]);
    let thai = lang == Lang::Thai;
    if is_digit(last) && is_digit(next) {
        return match chars::as_char(sign) {
            '.' | ':' | '/' => true,
            ',' => !thai || skip(right, 0, is_digit) == 3,
            // Thai writes ranges with one hyphen; Vietnamese writes dates so.
            '-' => !thai || chained,
            _ => false,
        };
    }
    let is_suffix = |part| SUFFIXES.iter().any(|suffix| spells(part, suffix));
    let is_initial = |c: &u32| chars::is_ascii_letter(*c) && chars::is_capital(*c);
    let is_code = |part| !thai && vietnamese::is_abbreviation(part);
    match chars::as_char(sign) {
        // GD&ĐT, 100/2019/NĐ-CP, v.v
        '&' | '-' if is_code(left) && is_code(right) => true,
        '/' => is_digit(last) && is_code(right),
        '.' if !thai && spells(left, "v") && spells(right, "v") => true,
        '\'' | '’' => is_letter(last) && is_letter(next),
        '_' | '&' => thai || left.iter().chain(right).all(|&c| c < 0x80),
        '.' => {
            left.len() <= 2 && left.iter().chain(right).all(is_initial)
                || left.iter().all(|&c| c < 0x80) && is_suffix(right)
        }
        '-' if thai => true,
        // ki-lô-mét is a word, but "kinh tế-xã hội" and "Việt-Trung" are two.
        '-' if vietnamese::is_syllable(left) && vietnamese::is_syllable(right) => {
            chained && !chars::is_capital(next)
        }
        '-' => {
            left.iter().chain(right).all(|&c| c < 0x80)
                || is_letter(next) && !chars::is_capital(next)
        }
        _ => false,
    }
}
