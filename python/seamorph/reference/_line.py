"""A line on its way to the search, and what a language must supply for that."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from seamorph.reference._model import WIDTH, Model
from seamorph.reference._text import Unit


@dataclass
class Line:
    """The units of a line, their ids, and the spans that are known words."""

    units: list[Unit]
    ids: list[int]
    known: set[tuple[int, int]]

    def reach(self, start: int) -> int:
        """The furthest that a word from `start` can reach."""
        ends = range(start + 1, min(start + WIDTH, len(self.units)))
        return next((end for end in ends if self.units[end].hard), ends.stop)


class Proposal(NamedTuple):
    start: int
    end: int
    rule: int
    # The entry and length of the word that it elongates.
    stem: tuple[int, int] | None = None


class Language(NamedTuple):
    """The writing rules of a language, as `Language` in the core has them.

    Attributes:
        scan: Appends the units of a line.
        propose: The words that no lexicon can list.
        settle: Forces cuts, and returns the words that must come out whole.
        restorer: From the sections of a model, makes what gives units their lost accents.
    """

    scan: Callable[[str, bool, list[Unit]], None]
    propose: Callable[[Model, Line], Iterable[Proposal]]
    settle: Callable[[Model, Line], list[range]] = lambda model, line: []
    restorer: Callable[[Mapping[str, bytes]], Callable[[list[Unit]], None]] | None = None
