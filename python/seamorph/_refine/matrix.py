"""Step 2's table: which tag may follow which."""

import math
from collections import defaultdict
from collections.abc import Iterable

from seamorph._statistics.usage import Row

START, STOP = "start", "stop"
# The log-probability of a forbidden tag pair, which is used only if every chain has one.
_FORBIDDEN = math.log(1e-3)

# A word's tag, and the previous tag if some flag tests for it.
State = tuple[str, str | None]
# Whether the pair is forbidden, its log-probability, and the state that it leads to.
Move = tuple[bool, float, State]


class Matrix:
    """The allowed tag bigrams, from rows of tag, next tag and count.

    A pair with no row is forbidden. An optional fourth cell, the *flag*, lists tags: the pair is
    then allowed only directly after one of them.
    """

    def __init__(self, rows: Iterable[Row]) -> None:
        self._counts: dict[tuple[str, str], float] = {}
        self._flags: dict[tuple[str, str], set[str]] = {}
        self._raising: set[tuple[str, str]] = set()
        self._totals: dict[str, float] = defaultdict(float)
        for tag, following, count, *flag in rows:
            self._counts[tag, following] = float(count)
            self._totals[tag] += float(count)
            if before := set(" ".join(flag).replace(",", " ").split()):
                self._flags[tag, following] = before
                self._raising.update((earlier, tag) for earlier in before)
        self.tags = {tag for pair in self._counts for tag in pair} - {START, STOP}
        self._moves: dict[State, dict[str, Move]] = {}

    def has(self, pair: tuple[str, str]) -> bool:
        """Whether the matrix has a row for a pair of tags, with or without a flag."""
        return pair in self._counts

    def log_share(self, tag: str) -> float:
        """The log of the share of words that have this tag."""
        return math.log((self._totals.get(tag, 0) + 1) / (sum(self._totals.values()) + 1))

    def moves(self, state: State) -> dict[str, Move]:
        """Returns the transition from a state for each possible next tag."""
        if state not in self._moves:
            self._moves[state] = {tag: self._move(state, tag) for tag in [*self.tags, STOP]}
        return self._moves[state]

    def _move(self, state: State, following: str) -> Move:
        tag, flag = state
        pair = tag, following
        after = following, tag if pair in self._raising else None
        if pair not in self._counts or flag not in self._flags.get(pair, (flag,)):
            return True, _FORBIDDEN, after
        return False, math.log(self._counts[pair] / self._totals[tag]), after
