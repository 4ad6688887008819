"""Excel's workbooks as tables."""

import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing
from itertools import chain, count, islice
from typing import Any, BinaryIO

from seamorph._errors import InputError
from seamorph._extras import require
from seamorph._io.source import notify
from seamorph._io.workbook import Workbook
from seamorph._tables import header
from seamorph._tables.table import Addition, Extended, Table, as_text, in_blocks, is_native

_openpyxl = require("openpyxl", "xlsx")

_MOST_ROWS, _LONGEST_CELL = 1 << 20, 32_767
# What XML cannot hold. Excel has an escape for the first kind.
_UNFIT = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f]")
_SURROGATE = re.compile("[\ud800-\udfff\ufffe\uffff]")
# It keeps no more digits of a number.
_LARGEST = 10**15
_SAMPLE_ROWS = 100


class Sheet(Table):
    """The first sheet that has the wanted column, or else the one that starts with most text."""

    format, is_for_excel, is_text = "xlsx", True, False

    def __init__(self, name: str, data: bytes, wanted: str | None) -> None:
        self.book = Workbook(name, data)
        samples = {
            title: [list(map(as_text, row)) for row in islice(self.book.rows(title), _SAMPLE_ROWS)]
            for title in self.book.titles
        }
        tops = (
            (title, header.named(rows, wanted))
            for title, rows in samples.items()
            if wanted and not wanted.isdecimal()
        )
        fullest = max(samples, key=lambda title: _text_in(samples[title]))
        self.sheet, named = next((one for one in tops if one[1] is not None), (fullest, None))
        if len(samples) > 1:
            others = ", ".join(repr(title) for title in samples if title != self.sheet)
            hint = "" if wanted else "; --column NAME looks in all"
            notify(f"{name}: reading the sheet {self.sheet!r}, and not {others}{hint}")
        if self.book.lacks_values(self.sheet, _SAMPLE_ROWS):
            notify(f"{name}: formulas without values are read as empty; save it in a spreadsheet")
        # A cell that only has a colour makes no column.
        rows = samples[self.sheet]
        width = max((n for row in rows for n, cell in enumerate(row, 1) if cell), default=1)
        sample = [(row + [""] * width)[:width] for row in rows]
        top = header.top(sample) if named is None else named
        self.title = sample[:top]
        self.has_header = named is not None or header.is_header(sample[top:], wanted)
        columns = sample[top] if self.has_header else [str(n + 1) for n in range(width)]
        body = islice(self.book.rows(self.sheet), top + self.has_header, None)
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


def _fill(cell: Any, value: Any, row: int) -> Any:
    """Gives a cell a value. Text stays text, even if it starts like a formula."""
    is_number = isinstance(value, int | float) and abs(value) < _LARGEST
    if value is None or is_number or getattr(value, "tzinfo", True) is None:
        cell.value = value
        return cell
    text = _UNFIT.sub(
        lambda found: f"_x{ord(found[0]):04X}_", _SURROGATE.sub("\ufffd", as_text(value))
    )
    if len(text) > _LONGEST_CELL:
        problem = f"a cell of XLSX holds only {_LONGEST_CELL:,} characters"
        raise InputError(f"row {row}: {problem}; write another format")
    cell.value, cell.data_type = text, "s"
    return cell


def write(out: BinaryIO, table: Table, added: Addition, blocks: Extended) -> None:
    if isinstance(table, Sheet):
        _extended_book(table, added, blocks).save(out)
    else:
        _new_book(_rows(table, added, blocks)).save(out)


def _extended_book(table: Sheet, added: Addition, blocks: Extended) -> Any:
    """The table's own workbook, which keeps its styles, its formulas and its other sheets."""
    book = table.book.load(rich_text=True)
    sheet = book[table.sheet]
    values = chain([added.name] * table.has_header, (one for _, cells in blocks for one in cells))
    if any(cell.data_type == "f" for one in book.worksheets for cell in _filled(one)):
        notify(f"the formulas of {table.name} have no values until a spreadsheet saves the result")
    merged = (cells.max_col for cells in sheet.merged_cells.ranges)
    column = max(chain(merged, (cell.column for cell in _filled(sheet)))) + 1
    for row, value in zip(count(len(table.title) + 1), values):
        _fill(sheet.cell(row, column), value, row)
    return book


def _filled(sheet: Any) -> Iterator[Any]:
    # `iter_rows` would make a cell for every gap, up to the farthest that has a colour.
    return (cell for cell in sheet._cells.values() if cell.value is not None)


def _rows(table: Table, added: Addition, blocks: Extended) -> Iterator[Sequence[Any]]:
    yield from table.title
    if table.has_header:
        yield [*table.columns, added.name]
    for block, cells in blocks:
        yield from ([*row, cell] for row, cell in zip(table.rows(block), cells, strict=True))


def _new_book(rows: Iterable[Sequence[Any]]) -> Any:
    book = _openpyxl.Workbook(write_only=True)
    # A sheet that an error leaves open would print a traceback when it is collected.
    with closing(book.create_sheet()) as sheet:
        for row, values in enumerate(rows, 1):
            if row > _MOST_ROWS:
                raise InputError(f"a sheet holds only {_MOST_ROWS:,} rows; write another format")
            sheet.append([_fill(_openpyxl.cell.WriteOnlyCell(sheet), one, row) for one in values])
    return book
