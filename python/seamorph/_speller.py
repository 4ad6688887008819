"""Weighs what was written against what may have been meant.

A correction must make its neighbourhood likelier by more than the slip behind it is unlikely.
"""

from __future__ import annotations

import re
from abc import ABC, abstractmethod
from bisect import bisect
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import groupby, pairwise

from seamorph import _core
from seamorph._refine import Refiner
from seamorph._usage import ANY, EDGE, Usage, shipped_usage

MOST_CANDIDATES = 5
# A real word that two judges doubt is changed on this much less evidence.
_BOLDNESS = 2.0
_LINE_BREAK = re.compile(f"[{_core.line_breaks()}]")

Judge = Callable[[Sequence[str]], float]


@dataclass(frozen=True)
class Suggestion:
    """A correction that `correct` makes.

    Attributes:
        start: Its first offset.
        end: The offset after it.
        text: What is written, `source[start:end]`.
        kind: One of typing, elongation, slang, non-word and real-word.
        candidates: What may be meant, best first. `correct` takes the first.

    >>> (found,) = seamorph.Analyzer("th").suggest("ขอบคุณคับ")
    >>> found.start, found.text, found.kind, found.candidates
    (6, 'คับ', 'slang', ['ครับ'])
    """

    __module__ = "seamorph"

    start: int
    end: int
    text: str
    kind: str
    candidates: list[str]


@dataclass(slots=True)
class Piece:
    """A Thai word, a Vietnamese syllable, or whatever stands between them.

    Attributes:
        form: What the tables call it.
        norm: Its standard written form.
        caution: What changing it costs; `None` if it must stay.
        edit: The kind and the candidates of its correction.
    """

    start: int
    end: int
    form: str
    norm: str = ""
    known: bool = True
    caution: float | None = None
    edit: tuple[str, list[str]] | None = None


def apply(text: str, suggestions: Iterable[Suggestion]) -> str:
    """The text with the first candidate of each suggestion."""
    parts: list[str] = []
    done = 0
    for suggestion in suggestions:
        parts += text[done : suggestion.start], suggestion.candidates[0]
        done = suggestion.end
    return "".join(parts) + text[done:]


class Speller(ABC):
    """The search. `judge` scores a chain of words, if the strengths of its pairs will not do."""

    def __init__(self, usage: Usage, users_words: Iterable[str], judge: Judge | None) -> None:
        self.usage = usage
        #: The norms of the user's words, in lower case.
        self.users_words = frozenset(users_words)
        self._judge = judge
        self._slips = lru_cache(1 << 15)(self.slips)

    @abstractmethod
    def pieces(self, source: str, tokens: list[_core.Token]) -> list[Piece]:
        """The pieces of a line between two edges, with the edits that need no weighing."""

    @abstractmethod
    def suspects(self, pieces: Sequence[Piece]) -> Iterator[tuple[int, int]]:
        """The ranges of pieces that may each be one misspelt word."""

    @abstractmethod
    def slips(self, written: str) -> Mapping[str, float]:
        """The words that may be meant, each with the cost of the slip."""

    @abstractmethod
    def cost(self, piece: Piece) -> float:
        """Minus the log-probability of a piece as it stands."""

    def respell(self, written: str, meant: str) -> str:
        """A candidate in the manner of the text that it replaces."""
        return meant

    def suggest(self, text: str, tokens: list[_core.Token]) -> list[Suggestion]:
        """The corrections of a text, in order. Each line is judged alone."""
        breaks = [found.start() for found in _LINE_BREAK.finditer(text)]
        lines = groupby(tokens, lambda token: bisect(breaks, token.start))
        return [found for _, line in lines for found in self._of_line(text, list(line))]

    def _of_line(self, source: str, tokens: list[_core.Token]) -> Iterator[Suggestion]:
        pieces = self.pieces(source, tokens)
        found = filter(None, (self._weigh(pieces, *span) for span in self.suspects(pieces)))
        taken: set[int] = set()
        for _, first, end, candidates in sorted(found, reverse=True):
            # A neighbour's correction rests on this piece, and so they cannot both be made.
            if taken.isdisjoint(range(first - 1, end + 1)):
                taken.update(range(first, end))
                is_real = all(piece.known for piece in pieces[first:end])
                merge(pieces, first, end, "real-word" if is_real else "non-word", candidates)
        for piece in pieces:
            text = source[piece.start : piece.end]
            if piece.edit:
                kind, candidates = piece.edit[0], [self.respell(text, c) for c in piece.edit[1]]
            elif piece.norm and piece.norm != text:
                kind, candidates = _kind_of_norm(text, piece.norm), [piece.norm]
            else:
                continue
            if candidates[0] != text:
                yield Suggestion(piece.start, piece.end, text, kind, candidates)

    def _weigh(
        self, pieces: Sequence[Piece], first: int, end: int
    ) -> tuple[float, int, int, list[str]] | None:
        """The gain of the best correction of a range, the range, and the ranked candidates."""
        usage, span = self.usage, pieces[first:end]
        forms = [piece.form for piece in pieces[first - 1 : end + 1]]
        if not (slips := self._slips("".join(forms[1:-1]))):
            return None
        written = sum(usage.strength(a, b) for a, b in pairwise(forms)) - sum(map(self.cost, span))
        bar = written + max(piece.caution or 0 for piece in span)
        before, right = usage.after(forms[0]), forms[-1]
        gains = {
            word: before.get(word, before[ANY]) + usage.strength(word, right) - bar
            for word in slips
        }
        gains = {word: gain - usage.costs[word] - slips[word] for word, gain in gains.items()}
        ranked = sorted(gains, key=gains.__getitem__, reverse=True)[:MOST_CANDIDATES]
        if self._judge and gains[ranked[0]] > -2 * _BOLDNESS and all(piece.known for piece in span):
            left = [piece.form for piece in pieces[max(first - 2, 0) : first]]
            after = [piece.form for piece in pieces[end : end + 2]]
            bar += self._judge([*left, *forms[1:-1], *after]) - written
            for word in ranked:
                again = self._judge([*left, word, *after]) - slips[word] - bar
                gains[word] = (gains[word] + again) / 2 + _BOLDNESS
            ranked.sort(key=gains.__getitem__, reverse=True)
        return (gains[ranked[0]], first, end, ranked) if gains[ranked[0]] > 0 else None


def make_speller(
    kind: Callable[[Usage, list[str], Judge | None], Speller],
    model: _core.Model,
    words: Iterable[str],
    refiner: Refiner | None,
) -> Speller:
    """The speller of an analyser. With `refine`, each candidate chain is refined again."""
    pinned = _core.Analyzer(model, "longest", [(word, None) for word in words])
    norms = [pinned.normalize(word, False).lower() for word in words]
    if refiner:
        return kind(refiner.usage, norms, refiner.strength)
    return kind(shipped_usage(model.lang), norms, None)


def merge(pieces: list[Piece], first: int, end: int, kind: str, candidates: list[str]) -> None:
    """Gives a range of pieces one edit. All but the first are left empty, so no index moves."""
    start, stop, meant = pieces[first].start, pieces[end - 1].end, candidates[0]
    pieces[first:end] = [Piece(stop, stop, meant) for _ in range(first, end)]
    pieces[first] = Piece(start, stop, meant, edit=(kind, candidates))


def edge(offset: int) -> Piece:
    """The piece for white space or the end of a line."""
    return Piece(offset, offset, EDGE)


def _kind_of_norm(text: str, norm: str) -> str:
    def repeats(word: str) -> int:
        return sum(a == b and a.isalpha() and a != "เ" for a, b in pairwise(word))

    return "elongation" if repeats(text) > repeats(norm) else "typing"
