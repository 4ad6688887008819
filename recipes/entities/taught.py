"""The file of raw text that the teacher has labelled."""

import io
import json
from collections.abc import Sequence
from itertools import accumulate
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from recipes.entities.words import Cut

FILE = "build/teacher/{}.npz"


class Taught(NamedTuple):
    """A stretch of raw text, with the probabilities of each word's classes: a row for each word."""

    source: str
    cut: Cut
    names: NDArray[np.float16]
    tags: NDArray[np.float16]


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
