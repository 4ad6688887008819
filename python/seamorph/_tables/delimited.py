"""Reads and writes CSV and TSV."""

import csv
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice
from typing import Any, BinaryIO

from seamorph._errors import InputError
from seamorph._io.reader import BOM, Text
from seamorph._tables.layout import Layout, reader, with_ends
from seamorph._tables.table import Addition, Extended, Table, as_text, in_blocks

# A spreadsheet would take a cell that starts with one of these for a formula.
_FORMULA = ("=", "+", "-", "@", "\t", "\r")


class Delimited(Table):
    def __init__(self, text: Text, found: Layout) -> None:
        self.name, self.separator, self.has_header = text.name, found.separator, found.has_header
        self.format = "tsv" if found.separator == "\t" else "csv"
        self.is_for_excel = text.peek().startswith(BOM) or not text.is_utf8
        self.line_end = "\r\n" if "\r\n" in text.peek().partition("\n")[0] + "\n" else "\n"
        lines = (line if n else line.lstrip(BOM) for n, line in enumerate(with_ends(text)))
        self._reader = reader(lines, found.separator, found.is_quoted, found.is_padded)
        rows = self._checked()
        self.title = list(islice(rows, found.top))[found.is_declared :]
        first = next(filter(None, rows))
        numbers = [str(n + 1) for n in range(found.width)]
        columns = [""] * (found.width - len(first)) + first if found.has_header else numbers
        if found.width == 1 and not found.is_declared:  # The guessed separator never occurs.
            self.format, self.separator = "csv", ","
        body = self._padded(rows if found.has_header else chain([first], rows), found.width)
        super().__init__(text.name, columns, in_blocks(body))

    def _checked(self) -> Iterator[list[str]]:
        self._line = 1
        try:
            for row in self._reader:
                yield row
                self._line = self._reader.line_num + 1
        except csv.Error as error:
            problem = f"not valid CSV ({error}); check its quotes"
            raise InputError(f"{self.name}, line {self._line}: {problem}") from None

    def _padded(self, rows: Iterable[list[str]], width: int) -> Iterator[list[str]]:
        for row in rows:
            if any(row[width:]):
                problem = f"{len(row)} cells under {width} columns; is a cell not quoted?"
                raise InputError(f"{self.name}, line {self._line}: {problem}")
            # With one column, a blank line is an empty cell.
            if row or width == 1:
                yield row if len(row) == width else (row + [""] * width)[:width]


def write(out: BinaryIO, table: Table, added: Addition, blocks: Extended, separator: str) -> None:
    line_end = table.line_end if isinstance(table, Delimited) else "\n"

    def emit(rows: Iterable[Sequence[Any]]) -> None:
        # The writer quotes only the line breaks that its own line ends have.
        lines = _Lines()
        csv.writer(lines, delimiter=separator).writerows(rows)
        out.write("".join(line[:-2] + line_end for line in lines).encode(errors="replace"))
        out.flush()

    names = [[*table.columns, added.name]] if table.has_header else []
    emit([*(list(map(as_text, row)) for row in table.title), *names])
    for block, cells in blocks:
        rows = zip(table.rows(block), map(as_text, cells), strict=True)
        emit(
            [*map(as_text, row), f"'{cell}" if cell.startswith(_FORMULA) else cell]
            for row, cell in rows
        )


class _Lines(list[str]):
    """A file for `csv.writer` that keeps each row apart."""

    write = list.append
