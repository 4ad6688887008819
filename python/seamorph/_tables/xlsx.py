"""Excel's workbooks, through openpyxl."""

import io
import re
import warnings
import zipfile
import zlib
from collections.abc import Iterator
from itertools import chain, count, islice
from typing import Any, BinaryIO

from seamorph._errors import InputError
from seamorph._extras import require
from seamorph._io.source import notify
from seamorph._tables import header
from seamorph._tables.table import Addition, Extended, Table, as_text, in_blocks

_openpyxl = require("openpyxl", "xlsx")

_MOST_ROWS, _LONGEST_CELL = 1 << 20, 32_767
# Excel's own escape for what XML cannot hold.
_ESCAPE, _UNFIT = re.compile("_x(00[01][0-9A-F])_"), re.compile("[\0-\x08\x0b\x0c\x0e-\x1f]")
_SURROGATE = re.compile("[\ud800-\udfff\ufffe\uffff]")
# It keeps no more digits of a number.
_LARGEST = 10**15
_SAMPLE_ROWS = 100
# What openpyxl raises for a damaged file. XML's errors are syntax errors.
_DAMAGE = (
    zipfile.BadZipFile,
    zlib.error,
    OSError,
    EOFError,
    LookupError,
    SyntaxError,
    TypeError,
    ValueError,
)


class Sheet(Table):
    """The first sheet that has the wanted column, or else the first that is not empty."""

    format, is_for_excel = "xlsx", True

    def __init__(self, name: str, data: bytes, wanted: str | None) -> None:
        self.name, self._data = name, data
        sheets = self.workbook(read_only=True, data_only=True).worksheets
        samples = {}
        for sheet in sheets:
            sheet.reset_dimensions()  # Many programs write wrong ones.
            samples[sheet] = [
                list(map(as_text, row)) for row in islice(self._rows(sheet), _SAMPLE_ROWS)
            ]
        filled = [sheet for sheet in sheets if any(map(any, samples[sheet]))]
        if not filled:
            raise InputError(f"{name} is empty")
        tops = ((sheet, header.named(samples[sheet], wanted)) for sheet in filled if wanted)
        sheet, named = next((one for one in tops if one[1] is not None), (filled[0], None))
        if len(filled) > 1:
            notify(f"{name} has several sheets; reading {sheet.title!r}")
        sample = samples[sheet]
        width = max(map(len, sample))
        sample = [row + [""] * (width - len(row)) for row in sample]
        top = header.top(sample) if named is None else named
        self.sheet, self.title = sheet.title, sample[:top]
        self.has_header = named is not None or header.could_be_header(sample[top:])
        columns = sample[top] if self.has_header else [str(n + 1) for n in range(width)]
        rows = islice(self._rows(sheet), top + self.has_header, None)
        super().__init__(
            name, columns, in_blocks(row + [None] * (width - len(row)) for row in rows)
        )

    def workbook(self, **options: bool) -> Any:
        try:
            with warnings.catch_warnings():
                warnings.simplefilter("ignore")
                return _openpyxl.load_workbook(io.BytesIO(self._data), **options)
        except _DAMAGE as error:
            raise InputError(
                f"{self.name} is a zip archive, but no sound XLSX workbook ({error})"
            ) from None

    def rows(self, block: list[list[Any]]) -> list[list[Any]]:
        width = len(self.columns)
        if any(cell is not None for row in block for cell in row[width:]):
            raise InputError(f"{self.name} has cells beyond its columns; write XLSX to keep them")
        return [row[:width] for row in block]

    def _rows(self, sheet: Any) -> Iterator[list[Any]]:
        try:
            yield from (list(map(_value, row)) for row in sheet.iter_rows())
        except _DAMAGE as error:
            raise InputError(f"{self.name} is a damaged XLSX workbook ({error})") from None


def _value(cell: Any) -> Any:
    value = cell.value
    if isinstance(value, str):
        return _ESCAPE.sub(lambda found: chr(int(found[1], 16)), value)
    # A number may be shown with leading zeros.
    if type(value) is int and re.fullmatch("00+", cell.number_format):
        return str(value).zfill(len(cell.number_format))
    return value


def _fill(cell: Any, value: Any) -> Any:
    """Gives a cell a value. Text stays text, even if it starts like a formula."""
    is_number = isinstance(value, int | float) and abs(value) < _LARGEST
    if value is None or is_number or getattr(value, "tzinfo", True) is None:
        cell.value = value
        return cell
    text = _UNFIT.sub(
        lambda found: f"_x{ord(found[0]):04X}_", _SURROGATE.sub("\ufffd", as_text(value))
    )
    if len(text) > _LONGEST_CELL:
        raise InputError(
            f"a cell of XLSX holds only {_LONGEST_CELL:,} characters; write another format"
        )
    cell.value, cell.data_type = text, "s"
    return cell


def write(out: BinaryIO, table: Table, added: Addition, blocks: Extended) -> None:
    if isinstance(table, Sheet):
        # Its own workbook keeps its styles, its formulas and its other sheets.
        book = table.workbook(rich_text=True)
        sheet = book[table.sheet]
        values = chain(
            [added.name] * table.has_header, (one for _, cells in blocks for one in cells)
        )
        column = sheet.max_column + 1
        for row, value in zip(count(len(table.title) + 1), values):
            _fill(sheet.cell(row, column), value)
    else:
        book = _openpyxl.Workbook(write_only=True)
        sheet = book.create_sheet()
        names = [[*table.columns, added.name]] * table.has_header
        body = (
            [*row, cell]
            for block, cells in blocks
            for row, cell in zip(table.rows(block), cells, strict=True)
        )
        for number, cells in enumerate(chain(table.title, names, body)):
            if number == _MOST_ROWS:
                raise InputError(f"a sheet holds only {_MOST_ROWS:,} rows; write another format")
            sheet.append([_fill(_openpyxl.cell.WriteOnlyCell(sheet), value) for value in cells])
    book.save(out)
