"""Reads the texts with labelled names: by people in Thai, and by a model in both languages."""

import json
import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

from recipes.corpora import sentences
from recipes.entities.titles import TITLES
from seamorph._internals import Row, read_lines

KINDS = "person", "place", "organization"
_LETTERS = dict(zip("PLO", KINDS, strict=True))
# What the two Thai corpora call each kind.
_THAI_TYPES = {
    "person": "PERSON person",
    "place": "LOCATION FACILITY country province district sub_district city state continent "
    "loc_others roadname soi river island mountian ocean bridge building facility_other airport "
    "station stadium port museum hotel restaurant",
    "organization": "ORGANIZATION goverment org_other org_edu org_political org_religious orgcorp "
    "media army sports_team band hospital stock_exchange fund",
}
_THAI_KINDS = {name: kind for kind, names in _THAI_TYPES.items() for name in names.split()}


class Name(NamedTuple):
    start: int
    end: int
    kind: str


class Named(NamedTuple):
    """A line with its names, which are in order and never overlap."""

    text: str
    names: list[Name]


def thai(corpora: Path, part: str) -> list[Named]:
    """Reads a split of `th/entities`, keeping only outermost names and dropping people's titles."""
    found = []
    for row in map(json.loads, read_lines(corpora / f"th/entities/{part}.jsonl.gz")):
        text, names = row["text"], list[Name]()
        for start, end, label in sorted(row["entities"], key=lambda span: (span[0], -span[1])):
            if (kind := _THAI_KINDS.get(label)) and not (names and start < names[-1].end):
                title = TITLES.match(text, start, end - 1) if kind == "person" else None
                names.append(Name(title.end() if title else start, end, kind))
        found.append(Named(text, names))
    return found


def written(rows: Iterable[Row]) -> list[Named]:
    """Parses sentences in which markup such as `[name|P]` labels each name."""
    found = []
    for line, *_ in rows:
        text, names = "", []
        for number, part in enumerate(re.split(r"\[([^]|]+\|[PLO])]", line)):
            if number % 2:
                part, letter = part.split("|")
                names.append(Name(len(text), len(text) + len(part), _LETTERS[letter]))
            text += part
        found.append(Named(text, names))
    return found


@cache
def _vietnamese_lines(corpora: Path, file: str) -> list[str]:
    if file.startswith("vtb/"):
        return [text for text, _ in sentences(corpora, "vi/vtb", file.removeprefix("vtb/"))]
    return list(read_lines(corpora / f"vi/{file}.txt.gz"))


def by_offsets(corpora: Path, rows: Iterable[Row]) -> Iterator[Named]:
    """The sentences of the Vietnamese corpora that a table of offsets labels."""
    for file, number, start, end, *cell in rows:
        spans = (span.split("-") for span in " ".join(cell).split())
        names = [Name(int(first), int(last), _LETTERS[letter]) for first, last, letter in spans]
        yield Named(_vietnamese_lines(corpora, file)[int(number)][int(start) : int(end)], names)


def held_out(lines: Sequence[Named]) -> tuple[list[Named], list[Named]]:
    """Splits lines into training and held-out lines. Every eighth block of ten is held out."""
    parts: tuple[list[Named], list[Named]] = [], []
    for number, line in enumerate(lines):
        parts[number // 10 % 8 == 7].append(line)
    return parts
