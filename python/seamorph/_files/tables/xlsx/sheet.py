"""Reads a sheet of an Excel workbook as a table, and writes tables as XLSX."""

import io
import os
import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing
from functools import partial
from itertools import chain, islice
from typing import Any, BinaryIO

from seamorph._errors import InputError, LimitError
from seamorph._extras import require
from seamorph._files.tables import top
from seamorph._files.tables.grid import fitted
from seamorph._files.tables.header import HEAD_ROWS, is_native
from seamorph._files.tables.table import MOST_COLUMNS, Addition, Extended, Table, as_text, in_blocks
from seamorph._files.tables.xlsx.added_column import add_column
from seamorph._files.tables.xlsx.parts import Parts, with_returns
from seamorph._files.tables.xlsx.workbook import MOST_ROWS, Workbook, rewritten
from seamorph._files.text.source import notify

_openpyxl = require("openpyxl", "xlsx")

_LONGEST_CELL = 32_767
# What needs Excel's `_xHHHH_` escape: control codes, and an underscore that looks like an escape.
_UNFIT = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f]|_(?=x[0-9A-Fa-f]{4})")
# Surrogates and noncharacters, which XML cannot hold at all.
_SURROGATE = re.compile("[\ud800-\udfff\ufffe\uffff]")
# Excel keeps only 15 digits of a number.
_LARGEST = 10**15


class Sheet(Table):
    """The first sheet that has the wanted column, or else the one that starts with most text."""

    format, is_for_excel, is_text = "xlsx", True, False

    def __init__(self, name: str, data: bytes, wanted: str | None) -> None:
        self.book = Workbook(name, data)
        samples = {
            title: [list(map(as_text, row)) for row in islice(self.book.rows(title), HEAD_ROWS)]
            for title in self.book.titles
        }
        named = (title for title, rows in samples.items() if top.named(rows, wanted) is not None)
        fullest = max(samples, key=lambda title: _text_in(samples[title]))
        self.sheet = next(named, fullest)
        if len(samples) > 1:
            others = ", ".join(repr(title) for title in samples if title != self.sheet)
            hint = "" if wanted else "; --column NAME looks in all"
            notify(f"{name}: reading the sheet {self.sheet!r}, and not {others}{hint}")
        if self.book.lacks_values(self.sheet, HEAD_ROWS):
            notify(f"{name}: formulas without values are read as empty; save it in a spreadsheet")
        # A cell that only has formatting does not add a column.
        rows = samples[self.sheet]
        width = max((n for row in rows for n, cell in enumerate(row, 1) if cell), default=1)
        sample = [fitted(row, width) for row in rows]
        first, self.has_header = top.start(sample, wanted)
        self.title = sample[:first]
        columns = sample[first] if self.has_header else [str(n + 1) for n in range(width)]
        body = islice(self.book.rows(self.sheet), first + self.has_header, None)
        super().__init__(
            name, columns, in_blocks(row + [None] * (width - len(row)) for row in body)
        )

    def rows(self, block: list[list[Any]]) -> list[list[Any]]:
        width = len(self.columns)
        if any(cell is not None for row in block for cell in row[width:]):
            raise InputError(f"{self.name} has cells beyond its columns; write XLSX to keep them")
        return [row[:width] for row in block]


def _text_in(rows: list[list[str]]) -> int:
    return sum(len(cell) for row in rows for cell in row if is_native(cell))


def write(out: BinaryIO, table: Table, added: Addition, blocks: Extended) -> None:
    if isinstance(table, Sheet):
        if table.book.is_plain:
            _extend(out, table, added, blocks)
            return
        notify(f"{table.name} has macros or is a template, so only its sheet's values are written")
    if len(table.columns) >= MOST_COLUMNS:
        raise LimitError("a sheet has no room for one more column; write another format")
    _new_book(_rows(table, added, blocks)).save(book := io.BytesIO())
    out.write(rewritten(book.getvalue(), _keep_returns))


def _keep_returns(parts: Parts) -> None:
    # openpyxl writes a sheet in text mode, which on Windows turns each LF into CRLF.
    for path, xml in parts.items():
        parts[path] = with_returns(xml.replace(os.linesep.encode(), b"\n"))


def _extend(out: BinaryIO, table: Sheet, added: Addition, blocks: Extended) -> None:
    """Writes the original workbook, with the column added to its sheet and its filter."""
    first = len(table.title) + 1
    values = chain([added.name] * table.has_header, (one for _, cells in blocks for one in cells))
    texts = {row: _text(value, row) for row, value in enumerate(values, first) if value is not None}
    header_row = first if table.has_header else None
    change = partial(add_column, title=table.sheet, texts=texts, header=header_row)
    out.write(table.book.changed(change))


def _text(value: Any, row: int) -> str:
    """Converts a value to escaped cell text, and checks Excel's length limit."""
    plain = _SURROGATE.sub("\ufffd", as_text(value))
    text = _UNFIT.sub(lambda found: f"_x{ord(found[0]):04X}_", plain)
    # Excel counts UTF-16 code units, and openpyxl truncates by the escaped length.
    if max(len(plain.encode("utf-16-le")) // 2, len(text)) > _LONGEST_CELL:
        problem = f"a cell of XLSX holds only {_LONGEST_CELL:,} characters, an emoji counting two"
        raise InputError(f"row {row}: {problem}; write another format")
    return text


def _fill(cell: Any, value: Any, row: int) -> Any:
    """Sets a cell's value. Text stays text, even if it starts like a formula."""
    is_number = isinstance(value, int | float) and abs(value) < _LARGEST
    if value is None or is_number or getattr(value, "tzinfo", True) is None:
        cell.value = value
    else:
        cell.value, cell.data_type = _text(value, row), "s"
    return cell


def _rows(table: Table, added: Addition, blocks: Extended) -> Iterator[Sequence[Any]]:
    yield from table.title
    if table.has_header:
        yield [*table.columns, added.name]
    for block, cells in blocks:
        yield from ([*row, cell] for row, cell in zip(table.rows(block), cells, strict=True))


def _new_book(rows: Iterable[Sequence[Any]]) -> Any:
    book = _openpyxl.Workbook(write_only=True)
    # A sheet left open by an error would print a traceback when it is garbage-collected.
    with closing(book.create_sheet()) as sheet:
        for row, values in enumerate(rows, 1):
            if row > MOST_ROWS:
                raise InputError(f"a sheet holds only {MOST_ROWS:,} rows; write another format")
            sheet.append([_fill(_openpyxl.cell.WriteOnlyCell(sheet), one, row) for one in values])
    return book
