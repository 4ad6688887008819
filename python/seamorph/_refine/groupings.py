"""Step 0: the candidate words from which chains are made."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple


class Grouping(NamedTuple):
    """A candidate word. `start` and `end` are indexes of units, not counting white space.

    Attributes:
        tags: The bit mask of the word's tags in the lexicon, or `None` for an unknown word.
        number: The word's index in the core's list of groupings.
    """

    start: int
    end: int
    form: str
    kind: str
    tags: int | None
    number: int


def connected(groupings: Sequence[Grouping]) -> list[Grouping]:
    """Returns the groupings that lie on a complete chain. The input must be sorted by start."""
    reached, kept = {0}, []
    for grouping in groupings:
        if grouping.start in reached:
            reached.add(grouping.end)
            kept.append(grouping)
    reaching, chained = {max(reached)}, []
    for grouping in reversed(kept):
        if grouping.end in reaching:
            reaching.add(grouping.start)
            chained.append(grouping)
    return chained[::-1]


def count_chains(steps: Iterable[tuple[int, int, int]]) -> int:
    """Counts the paths through a graph, given each edge as (start, end, multiplicity)."""
    chains = {0: 1}
    for start, end, ways in steps:
        chains[end] = chains.get(end, 0) + chains.get(start, 0) * ways
    return chains[max(chains)]
