"""Reads the rule tables that a user passes in. `docs/methods.md` describes their rows."""

import math
import os
import re
import unicodedata
from collections.abc import Callable, Iterator

from seamorph._errors import InputError, MissingFileError
from seamorph._files.text.reader import read_lines
from seamorph._files.wordlists.columns import split_rows
from seamorph._statistics.usage import ANY, Row, numbers

Tables = dict[str, list[Row]]


def _need(is_met: object, problem: str) -> None:
    if not is_met:
        raise ValueError(problem)


def _number(cell: str, lowest: float) -> None:
    try:
        is_fit = lowest < float(cell) < math.inf
    except ValueError:
        is_fit = False
    _need(is_fit, f"{cell!r} is not a number{' above 0' if lowest == 0 else ''}")


def _named_numbers(cells: Row, lowest: float) -> None:
    for cell in filter(None, cells):
        _need("=" in cell[1:], f"expected NAME=NUMBER, found {cell!r}")
        _number(cell.rpartition("=")[2], lowest)


def _check_preference(row: Row) -> None:
    _need(2 <= len(row) <= 4, "expected a string, its preferred cut, and left and right words")
    _need(row[0] != ANY, "the first cell must be the ambiguous string")
    words = row[1].split("|")
    _need(all(words) and "".join(words) == row[0], f"{row[1]!r} is not a cut of {row[0]!r}")


def _check_pair_of_tags(row: Row) -> None:
    _need(3 <= len(row) <= 4, "expected a tag, the next tag, a count, and the tags of a flag")
    _number(row[2], 0)


def _check_word(row: Row) -> None:
    _need(len(row) >= 3, "expected a word, its count, its chattiness, and its tags")
    _number(row[1], 0)
    _number(row[2], -math.inf)
    _named_numbers(row[3:], 0)


def _check_strengths(row: Row) -> None:
    _need(len(row) >= 2, "expected a word, and then NEXT=STRENGTH for each word after it")
    _named_numbers(row[1:], -math.inf)
    _need(all(abs(n) < 1000 for n in numbers(row[1:]).values()), "a strength must be below 1000")


_CHECKS: dict[str, Callable[[Row], None]] = {
    "preferences": _check_preference,
    "matrix": _check_pair_of_tags,
    "words": _check_word,
    "strengths": _check_strengths,
}


def read_rules(path: str | os.PathLike[str]) -> Tables:
    """Reads the rule tables in a folder, or the one in a file. A file's name selects its table."""
    path = os.fsdecode(path)
    if not os.path.exists(path):
        raise MissingFileError(f"{path}: there is no such file or folder")
    tables = {table: _checked_rows(file, _CHECKS[table]) for table, file in rule_files(path)}
    if not tables:
        names = ", ".join(f"{table}.tsv" for table in _CHECKS)
        raise InputError(f"{path}: a table of rules must be named one of {names}")
    return tables


def rule_files(path: str) -> Iterator[tuple[str, str]]:
    """Yields the name and the file of each rule table at a path, which may be a folder."""
    is_folder = os.path.isdir(path)
    files = [os.path.join(path, name) for name in sorted(os.listdir(path))] if is_folder else [path]
    for file in files:
        name = os.path.basename(file).lower()
        for table in _CHECKS:
            # A folder may hold other files, such as backups, so there the name must be exact.
            if (
                re.fullmatch(rf"{table}\.(tsv|csv|txt)(\.gz)?", name)
                if is_folder
                else table in name
            ):
                yield table, file
                break


def _checked_rows(path: str, check: Callable[[Row], None]) -> list[Row]:
    rows = []
    for line, cells in split_rows(read_lines(path), path).rows:
        row = [unicodedata.normalize("NFC", cell) for cell in cells]
        # A spreadsheet pads each row with empty cells to the length of the longest.
        while not row[-1]:
            row.pop()
        try:
            check(row)
        except ValueError as error:
            raise InputError(f"{path}, line {line}: {error}") from None
        rows.append(row)
    return rows
