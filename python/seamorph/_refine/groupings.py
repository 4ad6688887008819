"""Step 0: the words that a chain may take."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple


class Grouping(NamedTuple):
    """A candidate word. Its places count the clusters and other units before its two ends.

    Attributes:
        tags: The mask of the tags that the lexicon gives it; `None` if the lexicon lacks it.
        number: What the core knows it by.
    """

    start: int
    end: int
    form: str
    kind: str
    tags: int | None
    number: int


def connected(groupings: Sequence[Grouping]) -> list[Grouping]:
    """Those that lie on a chain from the first place to the last. They come sorted by start."""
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
    """The paths over steps from place to place, each of which can be taken in so many ways."""
    chains = {0: 1}
    for start, end, ways in steps:
        chains[end] = chains.get(end, 0) + chains.get(start, 0) * ways
    return chains[max(chains)]
