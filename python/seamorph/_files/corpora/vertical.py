"""Reads corpora with a word and its tag on each line, and a blank line after each sentence."""

import re
from collections.abc import Iterable, Iterator

from seamorph._errors import InputError
from seamorph._files.corpora.sentence import TAG, Piece, excerpt, malformed
from seamorph._files.corpora.separated import unjoin
from seamorph._files.text.source import notify

# A word and its tag. Later columns, such as entity and chunk labels, are ignored.
_ROW = re.compile(r"([^\t]+)\t *(\S+) *(?:\t.*)?|(\S+) +([A-Z]\S*|[^\w\s]+)(?: +[A-Z]\S*)*")
_NO_WORD = re.compile(r"\t+\S.*")
_COMMENT = re.compile(r"# [^\t]{5,}|```\w*|-DOCSTART-.*")
# A syllable's label: B begins a word, and I continues one.
_PLACE = re.compile("([BI])[-_]W(?:ORD)?")


def looks_like_vertical(head: list[str]) -> bool:
    head = [line for line in head if not _COMMENT.fullmatch(line)]
    rows = [row for line in head if (row := _row(line)) and "|" not in row[0][1:]]
    tagged = sum(bool(TAG.fullmatch(tag)) for _, tag in rows)
    # Long first fields mean sentences with class labels, not words with tags.
    is_of_words = sum(len(word) for word, _ in rows) <= 12 * len(rows)
    return 2 * len(rows) > len(head) and 2 * tagged > len(rows) and is_of_words


def parse_vertical(lines: Iterable[str], name: str, is_spaced: bool) -> Iterator[list[Piece]]:
    """Yields each sentence's tokens. In Thai, `_` and `<space>` stand for a space. In Vietnamese,
    `_` may join syllables."""
    pieces: list[Piece] = []
    is_parted = False
    for number, line in enumerate(lines, 1):
        if _COMMENT.fullmatch(line):
            continue
        if not line.strip():
            yield pieces
            pieces, is_parted = [], is_parted or bool(pieces)
        elif _NO_WORD.fullmatch(line):
            notify(f"{name}, line {number}: passing over a tag whose word is empty or invisible")
        elif (row := _row(line)) is None:
            raise malformed(name, number, f"expected a word and its tag, found {excerpt(line)}")
        else:
            _add(pieces, *row, is_spaced)
    if not is_parted:
        problem = "has no blank line after a sentence; if it is a word list, give it as --words"
        raise InputError(f"{name} {problem}")
    yield pieces


def _add(pieces: list[Piece], word: str, tag: str, is_spaced: bool) -> None:
    if is_spaced:
        word = unjoin(word)
    elif word in ("_", "<space>"):
        word = " "
    place = _PLACE.fullmatch(tag)
    if place and place[1] == "I" and pieces:
        word = f"{pieces.pop()[0]}{' ' * is_spaced}{word}"
    pieces.append((word, None if place else tag))


def _row(line: str) -> tuple[str, str] | None:
    found = _ROW.fullmatch(line.rstrip())
    return (found[1] or found[3], found[2] or found[4]) if found else None
