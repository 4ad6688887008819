"""A scanned line, and the interface that a language provides to the search."""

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
        """Returns the furthest end of a word from `start`, given `WIDTH` and hard boundaries."""
        ends = range(start + 1, min(start + WIDTH, len(self.units)))
        return next((end for end in ends if self.units[end].hard), ends.stop)


class Proposal(NamedTuple):
    """A span of units that a language's rule proposes as a word."""

    start: int
    end: int
    rule: int
    # For an elongation, the entry and the length in units of the word that it elongates.
    stem: tuple[int, int] | None = None


class Language(NamedTuple):
    """The writing rules of a language. It mirrors `Language` in the core.

    Attributes:
        scan: Appends the units of a line.
        propose: Proposes the words that no lexicon can list, such as names.
        settle: Forces boundaries, and returns the spans that must be single words.
        restorer: Takes a model's sections, and returns a function that restores units' accents.
    """

    scan: Callable[[str, bool, list[Unit]], None]
    propose: Callable[[Model, Line], Iterable[Proposal]]
    settle: Callable[[Model, Line], list[range]] = lambda model, line: []
    restorer: Callable[[Mapping[str, bytes]], Callable[[list[Unit]], None]] | None = None
