"""Small edits of labelled sentences, shared by the recipes of both languages."""

from collections.abc import Sequence
from itertools import accumulate, pairwise

from seamorph import Analyzer
from seamorph._internals import Sentence, Word


def segmented(cutter: Analyzer, lines: Sequence[str]) -> list[Sentence]:
    """Lines of raw text as a model segments them. Blank lines are left out."""
    cut = []
    for line, tokens in zip(lines, cutter.segment_batch(lines, spaces=True), strict=True):
        spans = zip(pairwise(accumulate(map(len, tokens), initial=0)), tokens, strict=True)
        cut.append(Sentence(line, [Word(*span) for span, token in spans if token.strip()]))
    return [sentence for sentence in cut if sentence.words]


def excerpt(sentence: Sentence, first: int, last: int, around: int) -> Sentence:
    """The tokens `first` to `last` inclusive, with up to `around` neighbours on either side."""
    near = sentence.words[max(first - around, 0) : last + around + 1]
    start, end = near[0].start, near[-1].end
    return Sentence(
        sentence.text[start:end], [Word(a - start, b - start, tag) for a, b, tag in near]
    )


def replaced(sentence: Sentence, start: int, end: int, other: Sentence) -> Sentence:
    """The sentence with the tokens between two offsets replaced by `other`."""
    (text, words), shift = sentence, start + len(other.text) - end
    return Sentence(
        text[:start] + other.text + text[end:],
        [
            *(word for word in words if word.end <= start),
            *(Word(a + start, b + start, tag) for a, b, tag in other.words),
            *(Word(a + shift, b + shift, tag) for a, b, tag in words if a >= end),
        ],
    )
