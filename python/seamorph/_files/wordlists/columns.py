"""Splits the lines of a word list or a rule table into cells."""

import re
from collections.abc import Callable, Iterable, Iterator
from itertools import pairwise

from seamorph._files.tables import separator
from seamorph._files.tables.grid import Grid, Row

# A comment line: `# note`, `## note` or `#a note`. The hashtag `#ปัง` is a word, with or without
# more columns.
_COMMENT = re.compile(r'\s*(?:#(?: |#|$)|#[^\s,;]+ +[^\s,;#]|"# )')
_END_COMMENT = re.compile(r"(?<=\s)#(?:\s.*)?$")
_FENCE = re.compile(r"```\w*")
_GROUPED_NUMBER = re.compile(r"\d{1,3}(?:,\d{3})+")


def content_lines(lines: Iterable[str]) -> Iterator[tuple[int, str]]:
    """The lines that are neither blank nor comments, with their numbers."""
    for number, line in enumerate(lines, 1):
        if line.strip() and not _COMMENT.match(line):
            yield number, line


def has_tag_or_count(cells: list[str]) -> bool:
    """Whether a tag or a count follows a word. The comma in 1,000 is not a delimiter."""
    pairs = pairwise(cells)
    return any(re.fullmatch(r" *([A-Z]+|\d+) *", b) and not a[-1:].isdigit() for a, b in pairs)


def split_rows(
    lines: Iterable[str], name: str, is_telling: Callable[[list[str]], bool] = has_tag_or_count
) -> Grid:
    """Splits lines at a delimiter that is detected once for the whole file.

    `is_telling` says whether a row's cells show that it was split at the right delimiter.
    """
    kept = [
        "" if _COMMENT.match(line) or _FENCE.fullmatch(line) else _without_comment(line)
        for line in lines
    ]
    first = next((index for index, line in enumerate(kept) if line), 0)
    if mark := separator.declared("".join(kept[first : first + 1])):
        kept[first] = ""
    mark = mark or separator.find("\n".join(line.strip() for line in kept), is_telling)
    if mark is None:
        rows: Iterable[Row] = ((n, [_unquoted(line.strip())]) for n, line in enumerate(kept, 1))
    else:
        padding = re.compile(f'(?<=") +(?={re.escape(mark)})')
        tight = (padding.sub("", line) + "\n" for line in kept)
        rows = separator.Rows(tight, mark, name, also_quoted="^", is_padded=True)
    trimmed = (
        (n, [kept[n - 1]] if _GROUPED_NUMBER.fullmatch(kept[n - 1]) else [c.strip() for c in cells])
        for n, cells in rows
    )
    return Grid.of(trimmed, mark)


def _without_comment(line: str) -> str:
    return (line if '"' in line else _END_COMMENT.sub("", line)).strip(" ")


def _unquoted(cell: str) -> str:
    quoted = re.fullmatch(r'"((?:[^"]|"")+)"', cell) if '"' in cell else None
    return quoted[1].replace('""', '"') if quoted else cell
