"""Step 1: prunes by a table of ambiguous strings and their preferred segmentations."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from seamorph._refine.groupings import Grouping, connected
from seamorph._statistics.usage import ANY, Row

Places = dict[int, list[Grouping]]


class Preference(NamedTuple):
    """A segmentation, and the words allowed before and after it. An empty set allows any word."""

    cut: tuple[str, ...]
    left: frozenset[str]
    right: frozenset[str]

    def __str__(self) -> str:
        sides = ("after", self.left), ("before", self.right)
        context = "".join(f" {side} {','.join(sorted(words))}" for side, words in sides if words)
        return "|".join(self.cut) + context

    def fits(self, before: Iterable[Grouping], after: Iterable[Grouping]) -> bool:
        return (not self.left or any(word.form in self.left for word in before)) and (
            not self.right or any(word.form in self.right for word in after)
        )


class Preferences:
    """The preference table. A string's first matching row applies; rows with a context go first."""

    def __init__(self, rows: Iterable[Row]) -> None:
        self._by_string: dict[str, list[Preference]] = defaultdict(list)
        self._beginnings: set[str] = set()
        for string, cut, *context in rows:
            left, right = (
                frozenset(cell.replace(",", " ").split()) - {ANY} for cell in [*context, "", ""][:2]
            )
            words = tuple(cut.split("|"))
            self._by_string[string].append(Preference(words, left, right))
            self._beginnings.update("".join(words[:n]) for n in range(1, len(words)))
        for preferences in self._by_string.values():
            preferences.sort(key=lambda preference: not (preference.left or preference.right))

    def prune(
        self, groupings: Sequence[Grouping]
    ) -> tuple[list[Grouping], list[tuple[Preference, list[Grouping]]]]:
        """Returns the remaining groupings, and each applied rule with the groupings it removed."""
        starting: Places = defaultdict(list)
        ending: Places = defaultdict(list)
        for grouping in groupings:
            starting[grouping.start].append(grouping)
            ending[grouping.end].append(grouping)
        gone: set[Grouping] = set()
        removals = []
        for first in groupings:
            for chain, preferences in list(self._chains((first,), first.form, starting)):
                before, after = ending[first.start], starting[chain[-1].end]
                rule = next((rule for rule in preferences if rule.fits(before, after)), None)
                if rule and rule.cut == tuple(w.form for w in chain) and gone.isdisjoint(chain):
                    rivals = _rivals(chain, starting, ending)
                    for rival in rivals:
                        starting[rival.start].remove(rival)
                        ending[rival.end].remove(rival)
                    gone.update(rivals)
                    removals += [(rule, rivals)] if rivals else []
        return connected([word for word in groupings if word not in gone]), removals

    def _chains(
        self, chain: tuple[Grouping, ...], string: str, starting: Places
    ) -> Iterator[tuple[tuple[Grouping, ...], list[Preference]]]:
        """Yields `chain` and its extensions if they spell a string of the table, longest first."""
        if string in self._beginnings:
            for word in starting[chain[-1].end]:
                yield from self._chains((*chain, word), string + word.form, starting)
        if string in self._by_string:
            yield chain, self._by_string[string]


def _rivals(chain: Sequence[Grouping], starting: Places, ending: Places) -> list[Grouping]:
    """Returns the other groupings inside a chain's span that can safely be removed.

    Groupings that lead to or from a word that crosses the span's edge are kept. Any path through
    the removed ones could use the chain instead, so a complete path always remains.
    """
    start, end = chain[0].start, chain[-1].end
    inner = range(start + 1, end)
    words = [w for place in range(start, end) for w in starting[place] if w.end <= end]
    entered = {place for place in inner if any(w.start < start for w in ending[place])}
    left = {place for place in inner if any(w.end > end for w in starting[place])}
    for word in words:
        if word.start in entered:
            entered.add(word.end)
    for word in reversed(words):
        if word.end in left:
            left.add(word.start)
    return [w for w in words if not (w in chain or w.start in entered or w.end in left)]
