"""The file of raw text that the teacher has labelled."""

import io
import json
from collections.abc import Sequence
from itertools import accumulate
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from recipes.entities.labelled import Name
from recipes.entities.words import Cut
from seamorph._internals import Sentence, Word

FILE = "build/teacher/{}.npz"
TAGS = "ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X".split()
# A less likely tag is left open.
_SURE = 0.6


class Taught(NamedTuple):
    """A stretch of raw text, with the probabilities of each word's classes: a row for each word."""

    source: str
    cut: Cut
    names: NDArray[np.float16]
    tags: NDArray[np.float16]

    def likeliest_names(self) -> list[Name]:
        return self.cut.names(self.names.argmax(1).tolist())

    def sentence(self) -> Sentence:
        """Its words, with the tags that the teacher is sure of."""
        best = zip(self.tags.argmax(1), self.tags.max(1), strict=True)
        tags = (TAGS[n] if share >= _SURE and TAGS[n] != "X" else None for n, share in best)
        words = [Word(*span, tag) for span, tag in zip(self.cut.spans, tags, strict=True)]
        return Sentence(self.cut.text, words)


def pack(lines: Sequence[Taught]) -> bytes:
    file = io.BytesIO()
    np.savez_compressed(
        file,
        lines=np.frombuffer(json.dumps([line[:2] for line in lines]).encode(), np.uint8),
        names=np.concatenate([line.names for line in lines]),
        tags=np.concatenate([line.tags for line in lines]),
    )
    return file.getvalue()


def read(path: Path) -> list[Taught]:
    with np.load(path) as file:
        lines = json.loads(file["lines"].tobytes())
        ends = list(accumulate(len(spans) for _, (_, spans) in lines))[:-1]
        names, tags = (np.split(file[task], ends) for task in ("names", "tags"))
    return [
        Taught(source, Cut(text, list(map(tuple, spans))), *own)
        for (source, (text, spans)), *own in zip(lines, names, tags, strict=True)
    ]
