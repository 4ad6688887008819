"""Reads CoNLL-U, the format of Universal Dependencies."""

import re
from collections.abc import Iterable, Iterator

from seamorph._files.corpora.sentence import Piece, excerpt, malformed

_COLUMNS, _UPOS, _XPOS = 10, 3, 4
_ID = re.compile(r"([0-9]{1,9})(?:([-.])([0-9]{1,9}))?")
_TELLTALE = re.compile(r"\s*(?:1\t[^\t]+\t|# (?:sent_id|text) =)")


def looks_like_conllu(head: list[str]) -> bool:
    return any(map(_TELLTALE.match, head))


def parse_conllu(lines: Iterable[str], name: str, head: list[str]) -> Iterator[list[Piece]]:
    """Yields each sentence's tagged words and the spaces between them.

    The tags are UPOS, or XPOS if the first lines (`head`) have no UPOS. A sentence starts at word
    number 1, so missing or doubled blank lines do no harm.
    """
    rows = (line.split("\t") for line in head if not line.startswith("#"))
    has_upos = any(len(row) == _COLUMNS and row[_UPOS].strip("_ ") for row in rows)
    pieces: list[Piece] = []
    last_word = token_end = 0
    space_follows = False
    for number, line in enumerate(lines, 1):
        line = line.strip()
        if not line or line.startswith("#"):
            continue
        fields = line.split("\t")
        if len(fields) != _COLUMNS:
            problem = f"CoNLL-U has {_COLUMNS} tab-separated columns, but this has {len(fields)}"
            raise malformed(name, number, problem)
        if not (identifier := _ID.fullmatch(fields[0].strip())):
            raise malformed(name, number, f"{excerpt(fields[0])} is not a word number")
        word, kind = int(identifier[1]), identifier[2]
        if kind == ".":  # An empty node is not in the text.
            continue
        if word == 1 and pieces:
            yield pieces
            pieces, last_word, token_end, space_follows = [], 0, 0, False
        if word != last_word + 1:
            raise malformed(name, number, f"expected word {last_word + 1}, found word {word}")
        # A multiword token has no spaces inside, and its range line says whether one follows it.
        if word > token_end:
            if space_follows:
                pieces.append((" ", None))
            space_follows = "SpaceAfter=No" not in fields[9]
        if kind == "-":
            token_end = int(identifier[3])
            continue
        if not fields[1]:
            raise malformed(name, number, "the word is empty")
        tag = fields[_UPOS if has_upos else _XPOS].strip()
        pieces.append((fields[1], None if tag in ("", "_") else tag))
        last_word = word
    if pieces:
        yield pieces
