"""Reads the corpora in which people have labelled misspellings."""

import json
import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from seamorph._internals import read_lines

_MARKUP = re.compile(r'<msp value="(?P<meant>[^"]*)">(?P<written>.*?)</msp>|<[^>]*>|\|')


class Error(NamedTuple):
    """The offsets of a misspelling, and its accepted corrections."""

    start: int
    end: int
    meant: tuple[str, ...]


Labelled = tuple[str, list[Error]]


def vistec(corpora: Path, part: str) -> Iterator[Labelled]:
    """Yields each VISTEC post with its errors, keeping only those written in Thai letters."""
    for line in read_lines(corpora / f"th/vistec/{part}.txt.gz"):
        text, errors, done = "", [], 0
        for found in _MARKUP.finditer(line):
            text += line[done : found.start()]
            written, done = _MARKUP.sub("", found["written"] or ""), found.end()
            if re.fullmatch("[ก-ฮะ-ฺเ-ๅ็-์]+", written):
                errors.append(Error(len(text), len(text) + len(written), (found["meant"],)))
            text += written
        yield text + line[done:], errors


def wisesight(corpora: Path, part: str) -> Iterator[Labelled]:
    """Yields each post with those of Nakwijit and Purver's errors that have a standard word. The
    spans exclude surrounding white space."""
    for post in map(json.loads, read_lines(corpora / f"th/misspellings/{part}.jsonl.gz")):
        errors = []
        for label in post["misspellings"]:
            written, standard = label["written"], (label["standard"] or "").strip()
            start = label["start"] + len(written) - len(written.lstrip())
            errors += [Error(start, start + len(written.strip()), (standard,))] * bool(standard)
        yield post["text"], errors


def viwiki(corpora: Path, part: str) -> Iterator[Labelled]:
    for article in map(json.loads, read_lines(corpora / f"vi/misspellings/{part}.jsonl.gz")):
        starts = ((int(label["start_offset"]), label) for label in article["mistakes"])
        errors = [Error(at, at + len(one["text"]), tuple(one["suggest"])) for at, one in starts]
        yield article["text"], errors
