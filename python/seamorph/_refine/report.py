"""What each step of refinement did to a text."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from seamorph import _core
from seamorph._languages.thai import LANGUAGE as THAI
from seamorph._refine.groupings import Grouping, connected, count_chains
from seamorph._refine.refiner import Refiner

STEPS = ("all groupings", "preference pruning", "syntactic pruning", "semantic pruning")


class Step(NamedTuple):
    """The tagged words and the number of chains that a step leaves, with notes on what it did."""

    left: set[tuple[Grouping, str]]
    chains: int
    notes: list[str]


def describe(lines: Sequence[Sequence[Step]]) -> str:
    """Formats the steps of each line as human-readable text."""
    return "\n".join(row for steps in lines for row in _rows(steps))


def _rows(steps: Sequence[Step]) -> Iterator[str]:
    for number, (name, (left, chains, notes)) in enumerate(zip(STEPS, steps, strict=True)):
        amount = f"{chains:,}" if chains < 10**15 else f"about 10^{math.log10(chains):.0f}"
        words = len({word for word, _ in left})
        noun = "chain" if chains == 1 else "chains"
        yield f"step {number}, {name}: {amount} {noun} of {words} words with {len(left)} tags"
        yield from (f"    {note}" for note in notes)


def steps(refiner: Refiner, rows: list[_core.GroupingRow]) -> list[Step]:
    """Runs each step on the groupings of a line, and returns what it did."""
    groupings = [Grouping(*row, number) for number, row in enumerate(rows)]

    def with_all_tags(words: list[Grouping], notes: list[str]) -> Step:
        tags = {word: [tag for tag, *_ in refiner.scored_tags(*word[2:5])] for word in words}
        chains = count_chains((word.start, word.end, len(tags[word])) for word in words)
        return Step({(word, tag) for word in words for tag in tags[word]}, chains, notes)

    chained = connected(groupings)
    unknown = [word.form for word in chained if word.tags is None and THAI.is_native(word.form)]
    found = with_all_tags(chained, [f"{form} is not in the lexicon" for form in unknown])
    kept, removals = refiner.preferences.prune(chained)
    notes = [f"{rule} removed {' '.join(w.form for w in rivals)}" for rule, rivals in removals]
    preferred = with_all_tags(kept, notes)

    arcs, faults = refiner.arcs(kept)
    tagged = {
        vertex: (groupings[label[0]], refiner.tags[label[1]])
        for vertex, links in enumerate(arcs, 1)
        if (label := links[0][2])
    }
    alive = {len(arcs)}
    for vertex in range(len(arcs), 0, -1):
        if vertex in alive:
            alive.update(source for source, *_ in arcs[vertex - 1])
    left = {tagged[vertex] for vertex in alive if vertex in tagged}
    notes = [f"the matrix removed {w.form}/{tag}" for w, tag in sorted(preferred.left - left)]
    if faults:
        notes.append(f"no chain is well formed; those with {faults} forbidden pairs stay")
    moves = ((link[0], vertex, 1) for vertex, links in enumerate(arcs, 1) for link in links)
    well_formed = Step(left, count_chains(moves), notes)

    best = [(0.0, 0)]
    for links in arcs:
        best.append(max((best[source][0] + score, source) for source, score, _ in links))
    chain, vertex = [], best[-1][1]
    while vertex:
        chain.append(tagged[vertex])
        vertex = best[vertex][1]
    strongest = " ".join(f"{word.form}/{tag}" for word, tag in reversed(chain))
    return [found, preferred, well_formed, Step(set(chain), 1, [f"the strongest is {strongest}"])]
