"""Runs the steps of gradual refinement on the groupings of a line."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Sequence
from functools import cache, lru_cache

from seamorph import _core
from seamorph._errors import ModelError
from seamorph._refine.groupings import Grouping, connected
from seamorph._refine.matrix import START, STOP, Matrix, State
from seamorph._refine.preferences import Preferences
from seamorph._refine.tables import Tables
from seamorph._statistics.usage import ANY, EDGE, Usage, shipped_rows, shipped_usage, stand_in

# The row of the words table that supplies the tags of words that the table lacks.
UNKNOWN = "<unknown>"
# The cost of a word that the table lacks, if the lexicon has it and if not. An unknown word costs
# less, since it is a candidate only where the default method found no better segmentation.
_UNCOUNTED_COST, _UNKNOWN_COST = 17.0, 13.0
# Below 1, since the tag bigram already accounts for some of a word pair's strength.
_STRENGTH_WEIGHT = 0.6

# A vertex of the tagged lattice: its index, the fewest forbidden pairs on a path to it, its state,
# and the strengths of the words that may follow its word.
_Vertex = tuple[int, int, State, dict[str, float]]


@cache
def _shipped_preferences() -> Preferences:
    return Preferences(shipped_rows("th", "preferences"))


class Refiner:
    """The rules of `refine` for a model. `tables` replace the shipped ones."""

    def __init__(self, model: _core.Model, tables: Tables) -> None:
        def rows(table: str) -> list[list[str]]:
            return tables[table] if table in tables else shipped_rows("th", table)

        is_own = "preferences" in tables
        self.preferences = Preferences(rows("preferences")) if is_own else _shipped_preferences()
        is_own = "words" in tables or "strengths" in tables
        #: The tables of words and strengths, if they are not the shipped ones.
        self.own_tables = (rows("words"), rows("strengths")) if is_own else None
        self.usage = Usage(*self.own_tables) if self.own_tables else shipped_usage()
        self.matrix = Matrix(rows("matrix"))
        self.tags = tags = model.tags
        self._allowed = dict(model.allowed_tags())
        self._numbers = {tag: index for index, tag in enumerate(tags) if tag in self.matrix.tags}
        if 2 * len(self._numbers) <= len(self.matrix.tags):
            raise ModelError(
                "method 'refine' needs a model with the tags of its matrix: use a model with "
                "those tags (the shipped matrix has UPOS), or pass rules for this one"
            )
        self.scored_tags = lru_cache(1 << 16)(self._scored_tags)

    def __call__(self, rows: list[_core.GroupingRow]) -> list[list[_core.Link]]:
        """Runs all steps, and returns the remaining scored arcs for the core to search."""
        groupings = connected([Grouping(*row, number) for number, row in enumerate(rows)])
        return self.arcs(self.preferences.prune(groupings)[0])[0]

    def _scored_tags(self, form: str, kind: str, mask: int | None) -> list[tuple[str, int, float]]:
        """Returns a word's possible tags, each with its index and log P(word | tag)."""
        word = form if form in self.usage.costs or kind == "word" else f"<{kind}>"
        cost = self.usage.costs.get(word, _UNKNOWN_COST if mask is None else _UNCOUNTED_COST)
        listed = {tag: 1.0 for tag, number in self._numbers.items() if (mask or 0) >> number & 1}
        allowed = [tag for tag in self._numbers if tag in self._allowed[kind]] or list(
            self._numbers
        )
        for source in self.usage.tags(word), listed, self.usage.tags(UNKNOWN):
            if counts := {tag: n for tag, n in source.items() if tag in allowed}:
                break
        counts = counts or dict.fromkeys(allowed, 1.0)
        total = sum(counts.values())
        return [
            (tag, self._numbers[tag], math.log(n / total) - cost - self.matrix.log_share(tag))
            for tag, n in counts.items()
        ]

    def arcs(self, groupings: Sequence[Grouping]) -> tuple[list[list[_core.Link]], int]:
        """Steps 2 and 3: returns the arcs into each vertex, and the forbidden pairs per chain.

        A vertex keeps only the arcs whose paths have the fewest forbidden pairs. So the chains that
        reach the end are the well-formed ones or, if there are none, those with the fewest
        violations. A chain's score is its strength.
        """
        usage, moves = self.usage, self.matrix.moves
        ending: dict[int, list[_Vertex]] = defaultdict(list)
        ending[0].append((0, 0, (START, None), usage.after(EDGE)))
        arcs: list[list[_core.Link]] = []
        for start, end, form, kind, mask, number in groupings:
            word = stand_in(form, kind)
            before = [
                (vertex, faults, moves(state), _STRENGTH_WEIGHT * pairs.get(word, pairs[ANY]))
                for vertex, faults, state, pairs in ending[start]
            ]
            for tag, tag_number, score in self.scored_tags(form, kind, mask):
                label = number, tag_number
                best: dict[State, tuple[int, list[_core.Link]]] = {}
                for vertex, faults, choices, strength in before:
                    is_forbidden, step, state = choices[tag]
                    faults += is_forbidden
                    if state not in best or faults < best[state][0]:
                        best[state] = faults, []
                    if faults == best[state][0]:
                        best[state][1].append((vertex, score + step + strength, label))
                for state, (faults, links) in best.items():
                    arcs.append(links)
                    ending[end].append((len(arcs), faults, state, usage.after(word)))
        stops = [
            (faults + moves(state)[STOP][0], vertex, moves(state)[STOP][1])
            for vertex, faults, state, _ in ending[max(ending)]
        ]
        fewest = min(stops)[0]
        arcs.append([(vertex, step, None) for faults, vertex, step in stops if faults == fewest])
        return arcs, fewest

    def can_follow(self, word: str, following: str) -> bool:
        """Whether the matrix allows any pair of the words' tags. Words are as from `stand_in`."""
        tags, next_tags = (self.scored_tags(one, "word", None) for one in (word, following))
        pairs = ((tag, next_tag) for tag, *_ in tags for next_tag, *_ in next_tags)
        return EDGE in (word, following) or any(map(self.matrix.has, pairs))

    def strength(self, words: Sequence[str]) -> float:
        """Returns the score of the best tagging of the words, which are as from `stand_in`."""
        chain = [Grouping(n, n + 1, word, "word", None, n) for n, word in enumerate(words)]
        best = [0.0]
        for links in self.arcs(chain)[0]:
            best.append(max(best[vertex] + score for vertex, score, _ in links))
        return best[-1]
