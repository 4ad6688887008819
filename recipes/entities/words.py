"""Lines as sequences of words, and names as a BIO class for each word."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from recipes.entities.labelled import KINDS, Name, Named
from seamorph import Analyzer

#: Class 0 is outside any name. Each kind then has one class for a first word, and one for others.
CLASSES = 1 + 2 * len(KINDS)
# The most words in a chunk for the teacher, and the fewest left for a line's last chunk.
_LONGEST, _SHORTEST = 90, 15


class Cut(NamedTuple):
    """A line, and the start and end of each of its words."""

    text: str
    spans: list[tuple[int, int]]

    def spelled(self) -> list[str]:
        """The words. The first, and each one that follows white space, starts with a space."""
        ends = [-1, *(end for _, end in self.spans)]
        pairs = zip(self.spans, ends, strict=False)
        return [" " * (start > before) + self.text[start:end] for (start, end), before in pairs]

    def part(self, words: slice) -> "Cut":
        spans = self.spans[words]
        first, last = spans[0][0], spans[-1][1]
        return Cut(self.text[first:last], [(start - first, end - first) for start, end in spans])

    def classes(self, names: Sequence[Name]) -> list[int]:
        """The class of each word. A word belongs to the name that contains its midpoint."""
        classes = [0] * len(self.spans)
        for start, end, kind in names:
            inside = [n for n, span in enumerate(self.spans) if start <= sum(span) / 2 < end]
            for number in inside:
                classes[number] = 1 + 2 * KINDS.index(kind) + (number > inside[0])
        return classes

    def names(self, classes: Sequence[int]) -> list[Name]:
        """Decodes a class for each word into names."""
        names: list[Name] = []
        for (start, end), (before, own) in zip(self.spans, pairwise([0, *classes]), strict=True):
            if own and own % 2 == 0 and before in (own - 1, own):
                names[-1] = names[-1]._replace(end=end)
            elif own:
                names.append(Name(start, end, KINDS[(own - 1) // 2]))
        return names


def cut_at_names(analyzer: Analyzer, line: Named) -> Cut:
    """Segments a line with the analyser, and adds a boundary at both ends of each name."""
    edges, spans = sorted({edge for name in line.names for edge in name[:2]}), []
    for token in analyzer.analyze(line.text):
        inner = (edge for edge in edges if token.start < edge < token.end)
        for start, end in pairwise([token.start, *inner, token.end]):
            if word := (piece := line.text[start:end]).strip():
                spans.append((first := start + piece.index(word), first + len(word)))
    return Cut(line.text, spans)


def chunks(spelled: Sequence[str]) -> Iterator[slice]:
    """Yields slices of words short enough for the teacher, ending at spaces if possible."""
    start = 0
    while start < (end := len(spelled)):
        if end - start > _LONGEST:
            ends = range(min(start + _LONGEST, end - _SHORTEST), start + _LONGEST // 3, -1)
            end = next((n for n in ends if spelled[n].startswith(" ")), start + _LONGEST)
        yield slice(start, end)
        start = end
