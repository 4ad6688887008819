"""Reads and writes CSV and TSV."""

import csv
import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice
from typing import Any, BinaryIO

from seamorph._errors import InputError
from seamorph._files.tables.grid import Row, fitted
from seamorph._files.tables.layout import Layout, with_ends
from seamorph._files.tables.separator import NO_MARK, Rows
from seamorph._files.tables.table import Addition, Extended, Table, as_text, in_blocks
from seamorph._files.text.reader import BOM, Text
from seamorph._files.text.source import notify

# A spreadsheet would take a cell that starts with one of these for a formula.
_FORMULA = ("=", "+", "-", "@", "\t", "\r")
_SIGNED_NUMBER = re.compile(r"[-+][\d.,]+(?:[eE][-+]?\d+)?")


class Delimited(Table):
    def __init__(self, text: Text, found: Layout) -> None:
        self.name, self.has_header = text.name, found.has_header
        self.separator = "," if found.separator == NO_MARK else found.separator
        self.format = "tsv" if found.separator == "\t" else "csv"
        self.is_for_excel = text.peek().startswith(BOM) or not text.is_utf8
        self.line_end = "\r\n" if "\r\n" in text.peek().partition("\n")[0] + "\n" else "\n"
        lines = (line if n else line.lstrip(BOM) for n, line in enumerate(with_ends(text)))
        # Excel quotes a cell with a comma even between tabs.
        also = "," if self.is_for_excel or found.separator == NO_MARK else ""
        also = "^" if found.is_all_quoted else also
        rows = iter(Rows(lines, found.separator, text.name, also, found.is_padded))
        self.title = [cells for _, cells in islice(rows, found.top)][found.is_declared :]
        first = next(row for row in rows if row[1])
        numbers = [str(n + 1) for n in range(found.width)]
        columns = [""] * (found.width - len(first[1])) + first[1] if found.has_header else numbers
        body = self._padded(rows if found.has_header else chain([first], rows), found.width)
        super().__init__(text.name, columns, in_blocks(body))

    def _padded(self, rows: Iterable[Row], width: int) -> Iterator[list[str]]:
        for line, row in rows:
            if any(row[width:]):
                problem = f"{len(row)} cells under {width} columns; is a cell not quoted?"
                raise InputError(f"{self.name}, line {line}: {problem}")
            # In a single-column table, a blank line is an empty cell.
            if row or width == 1:
                yield fitted(row, width)


def write(out: BinaryIO, table: Table, added: Addition, blocks: Extended, separator: str) -> None:
    is_delimited = isinstance(table, Delimited)
    line_end = table.line_end if isinstance(table, Delimited) else "\n"
    # Existing cells need no formula escaping if a spreadsheet parses the output as it did the
    # input.
    is_as_before = is_delimited and (table.format == "csv" or separator == "\t")
    changed = 0

    def own(cell: Any) -> str:
        nonlocal changed
        text = as_text(cell)
        is_text = isinstance(cell, str | bytes) and not is_as_before
        if is_text and text.startswith(_FORMULA):
            if is_delimited and _SIGNED_NUMBER.fullmatch(text):
                return text
            changed += 1
            return f"'{text}"
        return text

    def emit(rows: Iterable[Sequence[Any]]) -> None:
        # `csv.writer` quotes only the line breaks that occur in its line terminator, so it writes
        # CRLF, which is replaced afterwards.
        lines = _Lines()
        csv.writer(lines, delimiter=separator).writerows(rows)
        out.write("".join(line[:-2] + line_end for line in lines).encode(errors="replace"))
        out.flush()

    names = [[*table.columns, added.name]] if table.has_header else []
    emit(list(map(own, row)) for row in (*table.title, *names))
    for block, cells in blocks:
        rows = zip(table.rows(block), map(as_text, cells), strict=True)
        emit(
            [*map(own, row), f"'{cell}" if cell.startswith(_FORMULA) else cell]
            for row, cell in rows
        )
    if changed:
        notify(f"an apostrophe keeps {changed:,} of the cells of {table.name} from being formulas")


class _Lines(list[str]):
    """A file-like target for `csv.writer` that stores each row as a separate string."""

    write = list.append
