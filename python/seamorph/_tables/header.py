"""Finds the header among the first rows of a CSV file or a sheet."""

import re
from collections import Counter
from collections.abc import Callable, Sequence

from seamorph._io.columns import heading
from seamorph._tables.table import TEXT_HEADING, find, is_native

# How many rows may stand above a header.
MOST_TITLE_ROWS = 20
_LONGEST_HEADING = 60
# A number, a date or a time.
_NUMBER = re.compile(r"\s*[-+]?\d(?:[\d.,:/T Z+-]|[AP]M|GMT|UTC)*")
_YEAR = re.compile(r"(?:19|20|25)\d\d")
_OTHER_HEADING = re.compile(
    r"(?:\w+ )?id|no\.?|stt|date|time(?:stamp)?|user|label|score"
    "|ลำดับ|วันที่|ประทับเวลา|ngày|dấu thời gian"
)

Rows = Sequence[Sequence[str]]


def named(rows: Rows, wanted: str) -> int | None:
    """The first row that has a column of this name. A title may be that name alone."""
    found = [n for n, row in enumerate(rows[:MOST_TITLE_ROWS]) if find(row, wanted) is not None]
    return next((n for n in found if _filled(rows[n]) > 1), found[0] if found else None)


def top(rows: Rows) -> int:
    """The first row that is no title, which has fewer cells than those below."""
    widths = Counter(len(row) for row in rows if any(row))
    width = max(widths, key=lambda one: (widths[one], one), default=0)
    least = min(2, max(map(_filled, rows), default=0))
    is_top = (len(row) >= width and _filled(row) >= least - _has_index(row) for row in rows)
    first = next((n for n, is_so in enumerate(is_top) if is_so), 0)
    # A spreadsheet pads its titles, and a row of groups may stand above the headings.
    for n in range(first + 1, min(len(rows), MOST_TITLE_ROWS)):
        is_fullest = all(_filled(row) < _filled(rows[n]) for row in rows[:n])
        if is_fullest and _has_headings(rows[n:]) and not any(map(_NUMBER.fullmatch, rows[n])):
            return n
    if first and not is_plainly_header(rows[first:]):
        while first and _is_no_title(rows[first - 1], rows[first]):
            first -= 1
    return first


def _is_no_title(row: Sequence[str], below: Sequence[str]) -> bool:
    """Whether a row is shorter than the next only because that has stray separators."""
    is_prose = any(cell[:1] == " " for cell in below[1:]) or len(below) == 1
    return bool(row) and (is_prose or (_filled(row) > 1 and len(row) + 1 >= len(below)))


def is_header(rows: Rows, wanted: str | None) -> bool:
    """Whether the first row is a header, where a table is expected."""
    first = rows[0]
    if is_plainly_header(rows):
        return True
    # A first cell that recurs in its column is a value, not a heading.
    if any(map(_NUMBER.fullmatch, first)) or any(_recurs(rows, n) for n in range(len(first))):
        return False
    if _heads(rows, _NUMBER.fullmatch):
        return True
    # A user who picks a column by number likely has no header.
    if wanted is not None and wanted.isdecimal():
        return False
    if "".join(first).isascii() and _heads(rows, is_native, 0.5):
        return True
    return len(first) > 1 and max(map(len, first)) <= _LONGEST_HEADING


def is_plainly_header(rows: Rows) -> bool:
    """Whether the first row has usual headings, or a word above a column of numbers."""
    return _has_headings(rows) or (len(rows) > 2 and _heads(rows, _NUMBER.fullmatch))


def _has_headings(rows: Rows) -> bool:
    headings = list(map(heading, rows[0]))
    texts = [n for n, one in enumerate(headings) if TEXT_HEADING.fullmatch(one)]
    usual = len(texts) + sum(bool(_OTHER_HEADING.fullmatch(one)) for one in headings)
    # Years may be headings too.
    has_number = any(_NUMBER.fullmatch(one) and not _YEAR.fullmatch(one) for one in rows[0])
    return usual > has_number and not any(_recurs(rows[:3], n) for n in texts)


def _recurs(rows: Rows, column: int) -> bool:
    cell = rows[0][column]
    return bool(cell) and any(row[column : column + 1] == [cell] for row in rows[1:])


def _heads(rows: Rows, is_of_kind: Callable[[str], object], share: float = 1) -> bool:
    """Whether that share of some column's cells is of a kind, and its first cell is not."""
    columns = zip(rows[0], zip(*filter(any, rows[1:]), strict=False), strict=False)
    return any(
        not is_of_kind(name) and sum(bool(is_of_kind(one)) for one in cells) >= share * len(cells)
        for name, cells in columns
    )


def _filled(row: Sequence[str]) -> int:
    return sum(bool(cell.strip()) for cell in row)


def _has_index(row: Sequence[str]) -> bool:
    """Whether it is like the header of pandas, whose first column has no name."""
    return len(row) == 2 and not row[0] and bool(row[1])
