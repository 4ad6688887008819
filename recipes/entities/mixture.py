"""What the small network reads in one epoch."""

import random
from collections.abc import Sequence

import numpy as np

from recipes.entities.examples import Examples, Scored, examples
from recipes.entities.swaps import Swapper
from recipes.entities.words import Cut
from seamorph import Analyzer

# How many times it reads each labelled line, and the share of all lines whose names are swapped.
_COPIES, _SWAPPED = 3, 0.5
# The share of the lines that it reads in lower case, as chat is typed.
_LOWER_CASE = 0.06
# One line in this many gets each of the other cuts. The model has learnt many of these lines, so
# it cuts them better than it will cut a user's.
_OTHER_CUTS = 6
# The share of the lines from which a few words are also read alone. The short lines of the corpora
# are mostly names, which would teach that a query or a short message is one.
_FRAGMENTS, _LONGEST_FRAGMENT = 0.5, 3


def _fragment(line: Scored, rng: random.Random) -> Scored:
    """A few words of a line, and more if they would part a name."""
    classes = [*line.names.argmax(1), 0]
    start = rng.randrange(len(line.names))
    end = min(start + rng.randint(1, _LONGEST_FRAGMENT), len(line.names))
    while start and classes[start] and classes[start] % 2 == 0:
        start -= 1
    while classes[end] and classes[end] % 2 == 0:
        end += 1
    return Scored(line.cut.part(slice(start, end)), line.names[start:end])


def epoch(
    analyzers: tuple[Analyzer, Analyzer],
    labelled: Sequence[Scored],
    taught: Sequence[Scored],
    swap: Swapper,
    rng: random.Random,
) -> Examples:
    """`analyzers` are the default one, and one that cuts worse."""

    def varied(line: Scored) -> Scored:
        (text, spans), names = swap(line) if rng.random() < _SWAPPED else line
        is_lower = rng.random() < _LOWER_CASE and len(text.lower()) == len(text)
        return Scored(Cut(text.lower() if is_lower else text, spans), names)

    lines = [varied(line) for line in (*taught, *_COPIES * list(labelled))]
    lines += [_fragment(line, rng) for line in lines if rng.random() < _FRAGMENTS]
    rng.shuffle(lines)
    few = len(lines) // _OTHER_CUTS
    parts = [
        examples(analyzers[0], lines[:few], fine=True),
        examples(analyzers[1], lines[few : 2 * few]),
        examples(analyzers[0], lines[2 * few :]),
    ]
    parts = [part._replace(lines=part.lines + n * few) for n, part in enumerate(parts)]
    return Examples(*map(np.concatenate, zip(*parts, strict=True)))
