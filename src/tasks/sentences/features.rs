//! The gaps of a line and their features, shared by the splitter and its trainer.

use crate::dictionary::Dictionary;
use crate::line::{Line, Node};
use crate::support::hash::{keyed, mix};
use crate::tagger::features::is_spaced;
use crate::text::chars;

/// The number of context words on either side of a gap.
const AROUND: usize = 3;
/// The most tags at the start of a chunk that go into the feature `opening`.
const OPENING: usize = 4;
/// ฯลฯ is always followed by a space, so that space is no evidence of a sentence boundary.
const ET_CETERA: [u32; 3] = [0x0E2F, 0x0E25, 0x0E2F];

/// The attributes of a word that the features use. The default stands for the edge of the line.
#[derive(Clone, Copy, Default)]
struct Cue {
    word: u64,
    /// The word's tag, and whether white space precedes the word.
    tag: u64,
    kind: u64,
}

/// White space between two words, or an edge of the line.
#[derive(Clone, Copy, Default)]
struct Gap {
    /// The number of words before the gap, and the offset of the next word.
    words: usize,
    offset: usize,
    /// The numbers of verbs and quotation marks before the gap, and of brackets still open.
    verbs: usize,
    quotes: usize,
    brackets: isize,
    /// The words before and after the gap, nearest first.
    before: [Cue; AROUND],
    after: [Cue; AROUND],
    /// A hash of the tags after the gap, up to the first verb.
    opening: u64,
}

/// The gaps of a line, with one at each edge.
pub struct Gaps(Vec<Gap>);

/// Maps a count to a bucket on a logarithmic scale.
fn rounded(count: usize) -> u64 {
    (count as u64 + 1).pow(2).ilog2().into()
}

fn flags(flags: [bool; 3]) -> u64 {
    flags.into_iter().fold(0, |all, flag| all << 1 | u64::from(flag))
}

impl Gaps {
    /// Finds the gaps of a line whose words are tagged.
    pub fn of(dictionary: &Dictionary, text: &[u32], line: &Line, words: &[Node]) -> Self {
        let verb = dictionary.tags.iter().position(|&tag| tag == "VERB");
        let is_verb = |word: &Node| Some(word.tag.into()) == verb;
        let cue = |index: usize| {
            words.get(index).map_or(Cue::default(), |word| Cue {
                word: line.ids[word.units()].iter().fold(0, |all, &id| mix(all, id.into())),
                tag: (u64::from(word.tag) + 1) << 1 | u64::from(is_spaced(line, word)),
                kind: (line.units[word.start as usize].kind as u64) << 1
                    | u64::from(line.is_known(word.units())),
            })
        };
        let at = |index: usize, offset: usize, counts: &Gap| {
            let leading = words[index..].iter().take(OPENING);
            let verb = leading.clone().position(is_verb).unwrap_or(OPENING);
            Gap {
                words: index,
                offset,
                before: std::array::from_fn(|far| cue(index.wrapping_sub(far + 1))),
                after: std::array::from_fn(|far| cue(index + far)),
                opening: leading.take(verb + 1).fold(0, |all, word| mix(all, word.tag.into())),
                ..*counts
            }
        };
        let (mut gaps, mut counts, mut done) = (Vec::new(), Gap::default(), 0);
        for (index, word) in words.iter().enumerate() {
            let span = line.span(word);
            // A zero-width space separates words, but never sentences.
            let has_space = text[done..span.start].iter().any(|&c| chars::is_blank(c));
            if index == 0 || has_space && !text[..done].ends_with(&ET_CETERA) {
                gaps.push(at(index, span.start, &counts));
            }
            done = span.end;
            counts.verbs += usize::from(is_verb(word));
            match chars::as_char(text[span.start]) {
                '(' | '[' | '“' => counts.brackets += 1,
                ')' | ']' | '”' => counts.brackets -= 1,
                '"' => counts.quotes += 1,
                _ => {}
            }
        }
        gaps.push(at(words.len(), text.len(), &counts));
        Self(gaps)
    }

    pub fn len(&self) -> usize {
        self.0.len()
    }

    /// Whether a gap is inside the line, rather than at an edge.
    pub fn is_inner(&self, gap: usize) -> bool {
        0 < gap && gap + 1 < self.len()
    }

    /// Returns the offset of the word after a gap.
    pub fn offset(&self, gap: usize) -> usize {
        self.0[gap].offset
    }

    /// Returns the feature keys for a sentence boundary at an inner gap. Models depend on their
    /// order.
    pub fn of_gap(&self, gap: usize) -> [u64; 27] {
        let [previous, this, next] = [gap - 1, gap, gap + 1].map(|gap| &self.0[gap]);
        let ([l1, l2, l3], [r1, r2, r3]) = (&this.before, &this.after);
        let chunk = |from: &Gap, to: &Gap| {
            rounded(to.words - from.words) << 1 | u64::from(to.verbs > from.verbs)
        };
        let (left, right) = (chunk(previous, this), chunk(this, next));
        let [opened, opens, closes] = [previous.after[0], next.after[0], next.before[0]];
        let values = [
            0,
            l1.word,
            r1.word,
            l2.word,
            r2.word,
            r3.word,
            mix(l1.word, l2.word),
            mix(r1.word, r2.word),
            mix(l1.word, r1.tag),
            mix(r1.word, l1.tag),
            mix(r1.word, r2.tag),
            mix(l1.word, l2.tag),
            mix(l1.tag, r1.tag),
            mix(l1.tag, l2.tag),
            mix(r1.tag, r2.tag),
            mix(mix(l1.tag, l2.tag), l3.tag),
            this.opening,
            mix(l1.kind, r1.kind),
            mix(left, l1.tag),
            mix(right, r1.tag),
            mix(left, right),
            opened.word,
            opens.word,
            closes.word,
            // The items of a list start alike, or end alike.
            flags([opened.word == r1.word, opens.word == r1.word, closes.word == l1.word]),
            mix(opened.word, r1.tag),
            mix(r1.word, right & 1),
        ];
        keyed(1, values)
    }

    /// Returns the feature keys of the sentence between two gaps: its size, and any unbalanced
    /// quotes or brackets.
    pub fn of_sentence(&self, from: usize, to: usize) -> [u64; 2] {
        let (first, last) = (&self.0[from], &self.0[to]);
        let size = mix(rounded(last.words - first.words), (last.verbs - first.verbs).min(3) as u64);
        let brackets = last.brackets - first.brackets;
        keyed(
            100,
            [size, flags([(last.quotes - first.quotes) % 2 == 1, brackets > 0, brackets < 0])],
        )
    }
}
