"""Finds where a table of posts starts, and whether its first row is a header row."""

import re
from collections import Counter
from collections.abc import Sequence

from seamorph._files.tables import header
from seamorph._files.tables.header import MOST_TITLE_ROWS, NUMBER, Cells, filled
from seamorph._files.tables.table import TEXT_HEADING, find

_LONGEST_HEADING = 60
# Model-written: the usual headings in an export of posts.
HEADING = re.compile(
    rf"{TEXT_HEADING.pattern}|(?:\w+ )?id|no\.?|stt|date|time(?:stamp)?|user|label|score"
    "|ลำดับ|วันที่|ประทับเวลา|ngày|dấu thời gian"
)


def named(rows: Cells, wanted: str | None) -> int | None:
    """The index of the first row that has the column name `wanted`, or None.

    Rows with several cells are preferred, since a title may consist of that name alone.
    """
    if wanted is None or wanted.isdecimal():
        return None
    found = [n for n, row in enumerate(rows[:MOST_TITLE_ROWS]) if find(row, wanted) is not None]
    return next((n for n in found if filled(rows[n]) > 1), found[0] if found else None)


def start(rows: Cells, wanted: str | None) -> tuple[int, bool]:
    """The index of the first row below any title, and whether it is a header row."""
    if (top := named(rows, wanted)) is not None:
        return top, True
    widths = Counter(len(row) for row in rows if any(row))
    width = max(widths, key=lambda one: (widths[one], one), default=0)
    least = min(2, max(map(filled, rows), default=0))
    is_full = (len(row) >= width and filled(row) >= least - _has_index(row) for row in rows)
    first = next((n for n, is_so in enumerate(is_full) if is_so), 0)
    if (top := header.find(rows, HEADING, 1)) is not None and top >= first:
        return top, True
    while first and _is_no_title(rows[first - 1], rows[first]):
        first -= 1
    body = [row for row in rows[first:] if row]
    return first, bool(body) and (is_plainly_header(body) or _seems_header(body, wanted))


def is_plainly_header(rows: Cells) -> bool:
    return header.signs(rows, HEADING) > 0


def _seems_header(rows: Cells, wanted: str | None) -> bool:
    """Guesses whether the first row is a header when there is no clear evidence.

    The guess leans towards yes, since most files that are expected to be tables have one.
    """
    first = rows[0]
    if any(map(NUMBER.fullmatch, first)) or any(header.recurs(rows, n) for n in range(len(first))):
        return False
    if header.heads(rows, NUMBER.fullmatch):
        return True
    # A user who picks a column by number likely has no header.
    is_short = len(first) > 1 and max(map(len, first)) <= _LONGEST_HEADING
    return not (wanted or "").isdecimal() and (is_short or header.is_english_above_ours(rows))


def _is_no_title(row: Sequence[str], below: Sequence[str]) -> bool:
    """Whether a row is shorter than the one below only because of stray delimiters there."""
    is_prose = any(cell[:1] == " " for cell in below[1:]) or len(below) == 1
    return bool(row) and (is_prose or (filled(row) > 1 and len(row) + 1 >= len(below)))


def _has_index(row: Sequence[str]) -> bool:
    """Whether a row looks like a pandas header row, whose index column has no name."""
    return len(row) == 2 and not row[0] and bool(row[1])
