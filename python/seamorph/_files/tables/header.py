"""Finds the header row among the first rows of a table, a sheet or a word list."""

import re
import unicodedata
from collections.abc import Callable, Sequence

from seamorph import _core
from seamorph._analyzer import models

# The header row is searched for within this many rows, since titles may precede it.
MOST_TITLE_ROWS = 20
# How many rows are examined to find the header and the layout.
HEAD_ROWS = 100
UPOS = "ADJ|ADP|ADV|AUX|CCONJ|DET|INTJ|NOUN|NUM|PART|PRON|PROPN|PUNCT|SCONJ|SYM|VERB"
# A number, a date or a time, as a spreadsheet in any locale writes it.
NUMBER = re.compile(r"\s*[-+]?[.,]?\d(?:[\d.,'’\s:/TZ+-]|[eE][-+]?\d|[AP]M|GMT|UTC)*%?")
_CODE = re.compile(r"(?=.*\d\d)[A-Z0-9#][A-Z0-9_/.:-]*|[A-Z]\d|[0-9a-f-]{24,36}")
_YEAR = re.compile(r"(?:19|20|25)\d\d")

Cells = Sequence[Sequence[str]]


def heading(cell: str) -> str:
    """Normalises a column name for comparison: NFC, case, underscores and white space."""
    return " ".join(unicodedata.normalize("NFC", cell).casefold().replace("_", " ").split())


def find(rows: Cells, usual: re.Pattern[str], least: int) -> int | None:
    """The index of the header row, which must score at least `least` in `signs`, or None.

    Rows above the header are titles, and have fewer filled cells. `usual` matches common headings.
    """
    found, fullest = None, 0
    for number, row in enumerate(rows[:MOST_TITLE_ROWS]):
        if filled(row) > fullest:
            fullest = filled(row)
            found = number if signs(rows[number:], usual) >= least else found
    return found


def signs(rows: Cells, usual: re.Pattern[str]) -> int:
    """Counts the evidence that the first row is a header row."""
    first, body = rows[0], [row for row in rows[1:] if any(row)]
    known = [n for n, cell in enumerate(first) if usual.fullmatch(heading(cell))]
    # A year may be a heading, but a cell that is repeated in its column is data.
    has_number = any(NUMBER.fullmatch(cell) and not _YEAR.fullmatch(cell) for cell in first)
    count = int(len(known) > has_number and not all(recurs(rows[:3], n) for n in known))
    count += count and len(known) > 1 and 2 * len(known) > filled(first)
    if body and len(first) >= len(body[0]) and (len(body) > 1 or not first[0]):
        count += heads(rows, NUMBER.fullmatch)
        # A first column of ids is evidence only if the rows also hold some other content.
        has_more = any(cell and not is_id(cell) and not is_upos(cell) for cell in body[0][1:])
        count += 2 * (has_more and heads([row[:1] for row in rows], is_id))
    return count + (count > 0 and len(first) > 1 and is_english_above_ours(rows))


def is_english_above_ours(rows: Cells) -> bool:
    """Whether the first row is ASCII, above a column that is largely Thai or Vietnamese."""
    is_english = "".join(rows[0]).isascii() and not any(map(is_upos, rows[0]))
    return is_english and heads(rows, is_native, 0.5)


def heads(rows: Cells, is_of_kind: Callable[[str], object], share: float = 1) -> bool:
    """Whether some column has `share` of its cells of one kind, under a first cell that is not."""
    columns = zip(rows[0], zip(*filter(any, rows[1:]), strict=False), strict=False)
    return any(
        not is_of_kind(name) and sum(bool(is_of_kind(one)) for one in cells) >= share * len(cells)
        for name, cells in columns
    )


def recurs(rows: Cells, column: int) -> bool:
    cell = rows[0][column]
    return bool(cell) and any(row[column : column + 1] == [cell] for row in rows[1:])


def filled(row: Sequence[str]) -> int:
    return sum(bool(cell.strip()) for cell in row)


def is_id(cell: str) -> bool:
    """Whether a cell is a number or a code."""
    return bool(NUMBER.fullmatch(cell) or _CODE.fullmatch(cell))


def is_upos(cell: str) -> bool:
    return bool(re.fullmatch(UPOS, cell))


def is_native(cell: str) -> bool:
    """Whether a cell has letters that are specific to Thai or Vietnamese."""
    return any(_core.evidence(cell, lang) for lang in models.LANGUAGES)
