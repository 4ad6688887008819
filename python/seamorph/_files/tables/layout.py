"""Detects from a sample whether a file is CSV or TSV, and how it is laid out."""

import io
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import islice
from typing import NamedTuple

from seamorph._errors import InputError, LimitError
from seamorph._files.tables import separator, top
from seamorph._files.tables.header import HEAD_ROWS, NUMBER, heading
from seamorph._files.tables.table import find
from seamorph._files.text.reader import BOM, MAX_LINE_CHARACTERS


class Layout(NamedTuple):
    separator: str
    #: The index of the first row below any title.
    top: int
    width: int
    has_header: bool
    #: Whether a space follows each delimiter.
    is_padded: bool
    #: Whether the first line only declares the delimiter, as `sep=;` does.
    is_declared: bool
    #: Whether every text cell is quoted, as R writes them.
    is_all_quoted: bool


def guess(head: str, wanted: str | None, is_named_so: bool) -> Layout | None:
    """The layout of a file that starts with `head`, or None if it is plain text.

    Much less evidence is needed if the user asks for a column, or if the file's extension is that
    of a table (`is_named_so`).
    """

    def is_telling(cells: list[str]) -> bool:
        is_asked = wanted and not wanted.isdecimal() and find(cells, wanted) is not None
        return bool(is_asked) or 2 * sum(
            bool(top.HEADING.fullmatch(heading(c))) for c in cells
        ) >= len(cells)

    lines = list(islice(with_ends([head.lstrip(BOM)]), 10 * HEAD_ROWS))
    declared = separator.declared("".join(lines[:1]))
    mark = declared or separator.find("".join(lines), is_telling)
    is_all_quoted = all(
        _is_all_quoted(line) for line in lines[:HEAD_ROWS] if mark is None or mark in line
    )
    # A single-column CSV file has commas only inside quotes.
    if mark is None and all(len(row) <= 1 for row in _sample(lines, ",", False)):
        mark = ","
    rows = _sample(lines, mark or separator.NO_MARK, is_all_quoted)
    if declared:
        rows[:1] = [[]]
    first, has_header = top.start(rows, wanted)
    if not (body := [row for row in rows[first:] if row]):
        return None
    is_plain, width = top.is_plainly_header(body), _width(body, mark, has_header)
    regular = sum(len(row) >= width and not any(row[width:]) for row in body) / len(body)
    # A space after a comma suggests prose, and bars suggest segmented text.
    is_tight = mark != "|" and not any(cell[:1] == " " for cell in body[0])
    is_grid = width > 1 and regular > 0.7
    if top.named(rows, wanted) is not None:
        is_table = True
    elif is_named_so or declared:
        is_table = is_plain or is_grid or (mark == "," and width == regular == 1)
    elif wanted is not None:
        # Asking for column 1 proves nothing, since plain text is a single column.
        is_table = is_plain or (is_grid and (is_tight or wanted != "1"))
    else:
        is_table = is_plain and is_tight and is_grid and regular > 0.9 and len(body) > 1
    if mark is None or (width == 1 and not declared):
        mark = separator.NO_MARK
    is_padded = has_header and width > 1 and all(cell[:1] == " " for cell in body[0][1:])
    found = Layout(mark, first, width, has_header, is_padded, bool(declared), is_all_quoted)
    return found if is_table else None


def _is_all_quoted(line: str) -> bool:
    """Whether each cell of a line is a number, or at least opens or closes with a quote."""
    cells = filter(None, line.rstrip("\r\n").split("\t"))
    return all(
        NUMBER.fullmatch(cell) or re.search('^"|"$|^(NA|TRUE|FALSE)$', cell) for cell in cells
    )


def _width(rows: list[list[str]], mark: str | None, has_header: bool) -> int:
    """The number of columns: the length of the first row, unless it clearly lacks some cells."""
    first, *rest = rows
    if has_header:
        return len(first) + (mark == "\t" and _has_row_names(first, rest))
    is_prose = len(first) == 1 or any(cell[:1] == " " for row in rows for cell in row[1:])
    return len(first) if is_prose else max(len(first), Counter(map(len, rows)).most_common(1)[0][0])


def _has_row_names(names: list[str], rows: list[list[str]]) -> bool:
    """Whether the rows start with row numbers that have no heading, as R writes them."""
    return any(row[-1] for row in rows) and all(
        len(row) == len(names) + 1 and row[0] == str(n) for n, row in enumerate(rows, 1)
    )


def looks_like_rows(head: str) -> bool:
    """Whether plain text may be a table without a header after all."""
    lines = list(with_ends([head[: head.rfind("\n") + 1]]))[:HEAD_ROWS]
    if (mark := separator.find("".join(lines), lambda _: False)) is None or mark == "|":
        return False
    rows = [row for row in _sample(lines, mark, False) if row]
    return (
        len(rows) > 2
        and all(len(row) == len(rows[0]) > 1 for row in rows)
        and not any(cell[:1] == " " for row in rows for cell in row[1:])
    )


def _sample(lines: list[str], mark: str, is_all_quoted: bool) -> list[list[str]]:
    """The first rows, up to any that is malformed."""
    rows: list[list[str]] = []
    with suppress(InputError):
        read = separator.Rows(lines, mark, also_quoted="^" if is_all_quoted else "")
        rows += (cells for _, cells in islice(read, HEAD_ROWS))
    return rows


def with_ends(pieces: Iterable[str]) -> Iterator[str]:
    """Splits text into lines with their line endings, which a quoted cell must preserve."""
    held: list[str] = []
    for piece in pieces:
        held.append(piece)
        if "\n" in piece or "\r" in piece:
            *lines, last = io.StringIO("".join(held), newline="")
            held = [last]
            yield from lines
        elif sum(map(len, held)) > MAX_LINE_CHARACTERS:
            raise LimitError(f"a line is longer than {MAX_LINE_CHARACTERS:,} characters")
    yield from io.StringIO("".join(held), newline="")
