"""The table by which `src/methods/crf/overlaps.rs` settles overlapping Vietnamese words."""

import math
from array import array
from collections import Counter
from collections.abc import Iterable, Mapping
from itertools import pairwise

from seamorph._corpus import Sentence

_OTHER, _EDGE, _CLASSES = 14, 15, 16
# The steps of the segmenter's weights for each unit of mutual information.
_WEIGHT = 40
_SMOOTHING = 5


def tag_pairs(sentences: Iterable[Sentence], tags: Mapping[str, int]) -> bytes:
    """The mutual information of each two classes in a row."""
    pairs: Counter[tuple[int, int]] = Counter()
    for text, words in sentences:
        classes = [
            min(tags.get(tag or "", _OTHER), _OTHER) if text[start].isalpha() else _EDGE
            for start, _, tag in words
        ]
        pairs.update(pairwise([_EDGE, *classes, _EDGE]))
    uses = [sum(pairs[first, second] for second in range(_CLASSES)) for first in range(_CLASSES)]

    def weight(first: int, second: int) -> int:
        chance = uses[first] * uses[second] / pairs.total()
        information = math.log((pairs[first, second] + _SMOOTHING) / (chance + _SMOOTHING))
        return 0 if _OTHER in (first, second) else max(min(round(_WEIGHT * information), 127), -128)

    return array("b", (weight(a, b) for a in range(_CLASSES) for b in range(_CLASSES))).tobytes()
