"""Lines with probabilities for their names, and the arrays that the small network learns from."""

from collections.abc import Sequence
from itertools import accumulate
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from recipes.entities.labelled import KINDS, Named
from recipes.entities.words import CLASSES, Cut, cut_at_names
from seamorph import Analyzer
from seamorph._internals import core, engine_of


class Scored(NamedTuple):
    """A line, and a row for each of its words with the probabilities of the teacher's classes."""

    cut: Cut
    names: NDArray[np.float16]

    @staticmethod
    def of(analyzer: Analyzer, line: Named) -> "Scored":
        """Converts a labelled line, giving its labels a probability of 1."""
        cut = cut_at_names(analyzer, line)
        return Scored(cut, np.eye(CLASSES, dtype=np.float16)[cut.classes(line.names)])

    def named(self) -> Named:
        """The line with its likeliest names."""
        return Named(self.cut.text, self.cut.names(self.names.argmax(1).tolist()))


class Examples(NamedTuple):
    """Training arrays, with a row for each word of a set of lines.

    Attributes:
        keys: The keys of the word's features.
        targets: The probabilities of the classes that `src/tasks/entities/finder.rs` describes.
        lines: The index of the word's line.
    """

    keys: NDArray[np.uint64]
    targets: NDArray[np.float32]
    lines: NDArray[np.intp]


def examples(analyzer: Analyzer, lines: Sequence[Scored], fine: bool = False) -> Examples:
    """Builds the training arrays for the analyser's segmentation of the lines, which may differ
    from the one that was labelled. The BIO probabilities become BIOES targets."""
    text = "\n".join(line.cut.text for line in lines)
    found = core.entity_rows(engine_of(analyzer), text, fine)
    words = np.frombuffer(found, np.uint64).reshape(-1, 2 + core.entity_network_shape()[0])
    starts, ends = words[:, :2].astype(np.intp).T
    offsets = np.array(list(accumulate((len(line.cut.text) + 1 for line in lines), initial=0)))
    sizes = [len(line.cut.spans) for line in lines]
    spans = np.array([span for line in lines for span in line.cut.spans])
    spans += np.repeat(offsets[:-1], sizes)[:, None]
    names = np.concatenate([line.names for line in lines]).astype(np.float32)

    # Each word takes its kind from the labelled word that contains its midpoint.
    own = np.searchsorted(spans[:, 0], (starts + ends - 1) // 2, "right") - 1
    opening, inner = names[own, 1::2], names[own, 2::2]
    numbers = np.searchsorted(offsets, starts, "right") - 1
    kinds = opening + inner
    before = np.roll(kinds, 1, 0) * (numbers == np.roll(numbers, 1))[:, None]
    # The probability that a word continues a name is the lesser of two: that it is past the start
    # of a name, and that the previous word is in a name of that kind.
    goes_on = np.minimum(np.where((own == np.roll(own, 1))[:, None], kinds, inner), before)
    opens, closes = (1 - joint / (kinds + 1e-9) for joint in (goes_on, np.roll(goes_on, -1, 0)))
    places = opens * (1 - closes), (1 - opens) * (1 - closes), (1 - opens) * closes, opens * closes
    inside = (kinds[:, :, None] * np.stack(places, 2)).reshape(-1, 4 * len(KINDS))
    return Examples(words[:, 2:], np.hstack([names[own, :1], inside]), numbers)
