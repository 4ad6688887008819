"""Trains the trees of `vowel`, which decide the soft boundaries.

The corpora label only words in context. The two finer granularities are derived from them:

- `morpheme` adds the fine boundaries inside each labelled word.
- `syllable` splits at every soft boundary, except one that lies inside a written syllable of a
  morpheme and beside a loose consonant, which is a piece with no vowel sound.
"""

from collections.abc import Iterable
from functools import cache
from itertools import accumulate

import numpy as np

from recipes.thai.c45 import Labels, Rows, c45
from seamorph import Analyzer
from seamorph._internals import Sentence, analyzer_of, core, model_of, thai_syllables, with_section

GRANULARITIES = ("syllable", "morpheme", "word")
ATTRIBUTES = (
    *(f"{place} vowels" for place in ("front", "rear", "upper", "lower")),
    "vowel sound",
    *(f"{end} {axis}" for end in ("leading", "trailing") for axis in ("row", "column")),
    "tone mark",
)
_WIDEST = 6
_SOUND = ATTRIBUTES.index("vowel sound")


def window(rows: Rows, pieces: int) -> Rows:
    """The attributes of only the `pieces` pieces nearest to each boundary."""
    margin = (_WIDEST - pieces) // 2 * len(ATTRIBUTES)
    return rows[:, margin : rows.shape[1] - margin]


def boundaries(sentences: Iterable[Sentence], analyzer: Analyzer) -> tuple[Rows, dict[str, Labels]]:
    """For each soft boundary: the attributes of the six pieces around it, and whether each
    granularity splits there."""
    listed = frozenset(model_of(analyzer).section("syllables").decode().split())

    @cache
    def inner_cuts(word: str) -> tuple[list[int], list[int]]:
        parts = analyzer.segment(word, spaces=True, fine=True)
        syllables = [syllable for part in parts for syllable in thai_syllables(part, listed)]
        return list(accumulate(map(len, parts))), list(accumulate(map(len, syllables)))

    rows, labels = bytearray(), []
    for text, words in sentences:
        starts = {word.start for word in words}
        morphemes, syllables = (
            starts
            | {start + cut for start, end, _ in words for cut in inner_cuts(text[start:end])[level]}
            for level in (0, 1)
        )
        for offset, attributes in core.soft_boundaries(text):
            rows += attributes
            is_loose = 0 in (attributes[piece * len(ATTRIBUTES) + _SOUND] for piece in (2, 3))
            labels.append(
                (offset in syllables or not is_loose, offset in morphemes, offset in starts)
            )
    table = np.frombuffer(rows, np.uint8).reshape(len(labels), -1)
    return table, dict(zip(GRANULARITIES, np.array(labels).T, strict=True))


def build(model: bytes, syllables: Iterable[str], sentences: Iterable[Sentence]) -> bytes:
    """The model with the list of syllables, and with a tree for each granularity."""
    model = with_section(model, "syllables", " ".join(sorted(syllables)).encode())
    rows, labels = boundaries(sentences, analyzer_of(model))
    for granularity, cuts in labels.items():
        model = with_section(model, f"vowel.{granularity}", c45(window(rows, 4), cuts).to_bytes())
    return model
