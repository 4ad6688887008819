"""The teacher's labels for spans of raw text, and the file that stores them without the text.

The file is a NumPy archive. It holds the corpus, line and word count of each span, and the offsets,
tag and name-class probabilities of each word.
"""

import io
import zlib
from collections.abc import Sequence
from functools import cache, partial
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from recipes.corpora import raw_lines
from recipes.entities.labelled import Name
from recipes.entities.words import Cut
from seamorph import SeamorphError
from seamorph._internals import Sentence, Word

FILE = "lexicons/{}/teacher.npz"
TAGS = "ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X".split()
# A tag with a lower probability is stored as X, which leaves the word untagged in training.
_SURE = 0.6
# Probabilities are quantised to this many steps. Most are then 0 or 1, and compress well.
_STEPS = 32


class Origin(NamedTuple):
    """Where a span starts: a raw corpus, an index into its distinct lines, and an offset."""

    source: str
    line: int
    start: int


class Taught(NamedTuple):
    """A labelled span of raw text. For each word, `names` has a row of class probabilities and
    `tags` has an index into `TAGS`."""

    origin: Origin
    cut: Cut
    names: NDArray[np.float16]
    tags: NDArray[np.uint8]

    def likeliest_names(self) -> list[Name]:
        return self.cut.names(self.names.argmax(1).tolist())

    def sentence(self) -> Sentence:
        """The words of the span, with the tags that the teacher is sure of."""
        tags = (None if TAGS[number] == "X" else TAGS[number] for number in self.tags)
        words = [Word(*span, tag) for span, tag in zip(self.cut.spans, tags, strict=True)]
        return Sentence(self.cut.text, words)


def sure_tags(probabilities: NDArray[np.float16]) -> NDArray[np.uint8]:
    """The likeliest tag of each word, or X where the teacher is in doubt."""
    is_sure = probabilities.max(1) >= _SURE
    return np.where(is_sure, probabilities.argmax(1), TAGS.index("X")).astype(np.uint8)


def _checksum(lines: Sequence[Taught]) -> int:
    return zlib.crc32("\n".join(line.cut.text for line in lines).encode())


def pack(lines: Sequence[Taught]) -> bytes:
    sources, numbers, starts = zip(*(line.origin for line in lines), strict=True)
    # Offsets are delta-coded, since the gap before a word and its length are small numbers.
    steps = np.concatenate([np.diff(np.ravel(line.cut.spans), prepend=0) for line in lines])
    names = np.concatenate([line.names for line in lines]).astype(np.float32)
    file = io.BytesIO()
    np.savez_compressed(
        file,
        sources=np.array(sources, "S"),
        lines=np.array(numbers, np.uint32),
        starts=np.array(starts, np.uint32),
        sizes=np.array([len(line.tags) for line in lines], np.uint16),
        gaps=steps[0::2].astype(np.uint16),
        lengths=steps[1::2].astype(np.uint16),
        tags=np.concatenate([line.tags for line in lines]),
        names=np.rint(_STEPS * names).astype(np.uint8),
        checksum=_checksum(lines),
    )
    return file.getvalue()


def read(path: Path, corpora: Path, lang: str) -> list[Taught]:
    """The stored labels, with their text from the corpora."""
    with np.load(path) as archive:
        file = dict(archive)
    names = (file["names"] / file["names"].sum(1, keepdims=True)).astype(np.float16)
    columns = np.stack([file["gaps"], file["lengths"]], 1), names, file["tags"]
    by_stretch = (np.split(column, np.cumsum(file["sizes"])[:-1]) for column in columns)
    origins = map(
        Origin,
        file["sources"].astype(str).tolist(),
        file["lines"].tolist(),
        file["starts"].tolist(),
    )
    lines_of, found = cache(partial(raw_lines, corpora, lang)), []
    for origin, steps, own_names, tags in zip(origins, *by_stretch, strict=True):
        spans = [(start, end) for start, end in np.cumsum(steps).reshape(-1, 2).tolist()]
        line = "".join(lines_of(origin.source)[origin.line : origin.line + 1])
        cut = Cut(line[origin.start : origin.start + spans[-1][1]], spans)
        found.append(Taught(origin, cut, own_names, tags))
    if _checksum(found) != file["checksum"]:
        raise SeamorphError(f"{path} labels other raw text than yours; run {lang}-teacher")
    return found
