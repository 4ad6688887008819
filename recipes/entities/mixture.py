"""Builds the small network's training data for one epoch."""

import random
from collections.abc import Sequence

import numpy as np

from recipes.entities.examples import Examples, Scored, examples
from recipes.entities.swaps import Swapper
from recipes.entities.words import Cut
from seamorph import Analyzer

# The copies of each labelled line in an epoch, and the share of all lines whose names are swapped.
_COPIES, _SWAPPED = 3, 0.5
# The share of the lines that are put in lower case, as chat is typed.
_LOWER_CASE = 0.06
# One line in this many gets the fine segmentation, and as many get the worse analyser's. The
# segmenter was trained on many of these lines, so it does better on them than on a user's text.
_OTHER_CUTS = 6
# The share of the lines that also give a fragment of a few words. The short lines of the corpora
# are mostly names, which would teach that a query or a short message is a name.
_FRAGMENTS, _LONGEST_FRAGMENT = 0.5, 3


def _fragment(line: Scored, rng: random.Random) -> Scored:
    """A few consecutive words of a line, extended where they would split a name."""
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
    """The examples of one epoch. `analyzers` has the default analyser and a less accurate one."""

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
