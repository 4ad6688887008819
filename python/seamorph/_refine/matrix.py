"""Step 2's table: which tag may follow which."""

import math
from collections import defaultdict
from collections.abc import Iterable

from seamorph._statistics.usage import Row

START, STOP = "start", "stop"
# A pair that is forbidden, where nothing better is left, counts as this rare.
_FORBIDDEN = math.log(1e-3)

# A word's tag, and the tag before it if that raises a flag.
State = tuple[str, str | None]
# Whether the pair is forbidden, its log-probability, and the state that it leads to.
Move = tuple[bool, float, State]


class Matrix:
    """Rows of tag, next tag and count. A pair with no row is forbidden. A fourth cell is a flag:
    it lists tags, one of which must stand before the pair."""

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
        """Whether one tag may follow another, if only behind a flag."""
        return pair in self._counts

    def log_share(self, tag: str) -> float:
        """The log of the share of words that have this tag."""
        return math.log((self._totals.get(tag, 0) + 1) / (sum(self._totals.values()) + 1))

    def moves(self, state: State) -> dict[str, Move]:
        """Where each next tag leads from a state."""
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
