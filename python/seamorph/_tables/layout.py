"""Guesses from its start how a CSV or TSV file is laid out, and whether it is one at all."""

import csv
import io
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import islice
from typing import Any, NamedTuple

from seamorph._errors import LimitError
from seamorph._io.columns import declared_separator
from seamorph._io.reader import BOM, MAX_LINE_CHARACTERS
from seamorph._tables import header

_SEPARATORS = ",\t;|"
_SAMPLE_ROWS = 100


class Layout(NamedTuple):
    separator: str
    is_quoted: bool
    #: The number of the first row that is no title.
    top: int
    width: int
    has_header: bool
    #: Whether a space follows each separator.
    is_padded: bool
    #: Whether the first line only names the separator, as `sep=;` does.
    is_declared: bool


def guess(head: str, wanted: str | None, is_named_so: bool) -> Layout | None:
    """How a file that starts so is laid out, or None if it is plain text. Far less evidence is
    enough if the user asks for a column, or if its name says that it is a table."""
    head, found = head.lstrip(BOM), []
    declared = declared_separator(next(with_ends([head]), ""))
    is_declared = bool(declared)
    for separator in declared or _SEPARATORS:
        rows, is_quoted = _sample(head, separator)
        if is_declared:
            rows[:1] = [[]]
        named = None if wanted is None or wanted.isdecimal() else header.named(rows, wanted)
        top = header.top(rows) if named is None else named
        if not (body := [row for row in rows[top:] if row]):
            continue
        is_plain = header.is_plainly_header(body)
        has_header = named is not None or header.is_header(body, wanted)
        width = _width(body, separator, has_header)
        regular = sum(len(row) >= width and not any(row[width:]) for row in body) / len(body)
        # A space after a comma suggests prose, and bars suggest segmented text.
        is_tight = separator != "|" and not any(cell[:1] == " " for cell in body[0])
        is_grid = width > 1 and regular > 0.7
        if named is not None:
            is_table = True
        elif is_named_so or is_declared:
            # A CSV file of one column has its commas in quotes.
            is_table = is_plain or is_grid or (separator == "," and width == regular == 1)
        elif wanted is not None:
            # Asking for column 1 proves nothing, since plain text is a single column.
            is_table = is_plain or (is_grid and (is_tight or wanted != "1"))
        else:
            is_table = is_plain and is_tight and is_grid and regular > 0.9 and len(body) > 1
        if is_table:
            is_padded = has_header and width > 1 and all(cell[:1] == " " for cell in body[0][1:])
            rank = named is not None, width > 1, regular, width
            found.append(
                (rank, Layout(separator, is_quoted, top, width, has_header, is_padded, is_declared))
            )
    return max(found, key=lambda one: one[0])[1] if found else None


def _width(rows: list[list[str]], separator: str, has_header: bool) -> int:
    """How many columns there are. The first row tells, unless it plainly lacks some."""
    first, *rest = rows
    if has_header:
        return len(first) + (separator == "\t" and _has_row_names(first, rest))
    is_prose = len(first) == 1 or any(cell[:1] == " " for row in rows for cell in row[1:])
    return len(first) if is_prose else max(len(first), Counter(map(len, rows)).most_common(1)[0][0])


def _has_row_names(names: list[str], rows: list[list[str]]) -> bool:
    """Whether the rows are numbered in one more column than the header has, as R writes them."""
    return any(row[-1] for row in rows) and all(
        len(row) == len(names) + 1 and row[0] == str(n) for n, row in enumerate(rows, 1)
    )


def looks_like_rows(head: str) -> bool:
    """Whether plain text may be a table without a header after all."""
    whole = head[: head.rfind("\n") + 1]
    samples = ([row for row in _sample(whole, one)[0] if row] for one in ",;\t")
    return any(
        len(rows) > 2
        and all(len(row) == len(rows[0]) > 1 for row in rows)
        and not any(cell[:1] == " " for row in rows for cell in row[1:])
        for rows in samples
    )


def reader(lines: Iterable[str], separator: str, is_quoted: bool, is_padded: bool = False) -> Any:
    csv.field_size_limit(MAX_LINE_CHARACTERS)
    quoting: Any = csv.QUOTE_MINIMAL if is_quoted else csv.QUOTE_NONE
    return csv.reader(
        lines, delimiter=separator, quoting=quoting, skipinitialspace=is_padded, strict=True
    )


def _sample(head: str, separator: str) -> tuple[list[list[str]], bool]:
    """The first rows, and whether quotes enclose cells. In many TSV files they are only text."""
    rows: list[list[str]] = []
    try:
        rows += islice(reader(with_ends([head]), separator, True), _SAMPLE_ROWS)
    except csv.Error as error:
        if separator == "\t" and "end of data" not in str(error):
            with suppress(csv.Error):
                unquoted = reader(with_ends([head]), separator, False)
                return list(islice(unquoted, _SAMPLE_ROWS)), False
    return rows, True


def with_ends(pieces: Iterable[str]) -> Iterator[str]:
    """The lines with their ends, which a quoted cell must keep."""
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
