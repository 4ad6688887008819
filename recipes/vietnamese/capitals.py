"""Finds names and foreign words in raw Vietnamese text by capitalisation and spelling."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby

from seamorph._internals import is_syllable

CLAUSE = re.compile(r"[^\W\d_]+(?: [^\W\d_]+)*")
_LONGEST = 4
_FEWEST_ALONE = 15


def names(clauses: Iterable[str]) -> Iterator[tuple[str, ...]]:
    """Yields each run of capitalised words, unless it opens a clause: that capital is no clue."""
    for clause in clauses:
        runs = groupby(clause.split(), str.istitle)
        yield from (tuple(run) for n, (is_title, run) in enumerate(runs) if is_title and n > 0)


def standalone(clauses: Sequence[str]) -> set[str]:
    """The names that occur alone more often than as the start of a longer name. Countries and firms
    do, and given names do not."""
    alone = Counter(names(clauses))
    lower = Counter(word for clause in clauses for word in clause.split() if word.islower())
    opening = Counter[tuple[str, ...]]()
    for name, count in alone.items():
        opening.update({name[:end]: count for end in range(1, len(name))})
    return {
        " ".join(name)
        for name, count in alone.items()
        if len(name) <= _LONGEST and count >= max(_FEWEST_ALONE, opening[name])
        # A clause ends at the dot of an initial, but its name goes on.
        if len(name[-1]) > 1
        # The titles of books and films give any word a capital now and then.
        if len(name) > 1 or 2 * count > lower[name[0].lower()]
    }


def is_foreign(word: str) -> bool:
    """Whether a word is ASCII and none of its space-separated pieces is a Vietnamese syllable."""
    return word.isascii() and not any(map(is_syllable, word.split()))
