"""Reads the cell values of Excel workbooks with openpyxl."""

import io
import re
import warnings
import zipfile
import zlib
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from itertools import islice
from typing import Any

from seamorph._errors import InputError, LimitError, SeamorphError
from seamorph._extras import require
from seamorph._files.tables.xlsx.number_format import shown
from seamorph._files.tables.xlsx.parts import Parts

_openpyxl = require("openpyxl", "xlsx")
_GAP = require("openpyxl.cell.read_only", "xlsx").EMPTY_CELL

# Excel's escape for characters that XML cannot hold.
_ESCAPE = re.compile("_x([0-9A-Fa-f]{4})_")
_STRINGS = re.compile("sharedStrings", re.IGNORECASE)
_MOST_BYTES, _MOST_TAGS, _MOST_CELLS = 256 << 20, 16_000_000, 20_000_000
#: Excel's row limit.
MOST_ROWS = 1 << 20
_OTHER_KIND = re.compile(rb"(?:macroEnabled|template)\.main", re.IGNORECASE)
# The exceptions that openpyxl raises for a damaged file. XML parse errors are `SyntaxError`.
_DAMAGE = (
    zipfile.BadZipFile,
    zlib.error,
    OSError,
    EOFError,
    LookupError,
    RuntimeError,
    SyntaxError,
    TypeError,
    ValueError,
)


class Workbook:
    def __init__(self, name: str, data: bytes) -> None:
        self._name, self._data = name, data
        self._readable = rewritten(data, _hide_escapes) if self._survey() else data
        sheets = self._load(data_only=True).worksheets
        for sheet in sheets:
            sheet.reset_dimensions()  # Many programs store wrong dimensions.
        self._sheets = {sheet.title: sheet for sheet in sheets}
        #: The titles of the sheets that are not empty.
        self.titles = [title for title in self._sheets if any(map(any, self.rows(title)))]
        if not self.titles:
            raise InputError(f"{name} is empty")

    def _survey(self) -> bool:
        """Checks the size limits, and returns whether a shared string has the escape `x005F_`."""
        with self._guarded(is_opening=True), zipfile.ZipFile(io.BytesIO(self._data)) as archive:
            # The declared sizes are safe to trust, since zipfile never reads past them.
            if sum(file.file_size for file in archive.infolist()) > _MOST_BYTES:
                raise self._too_large(f"{_MOST_BYTES >> 20} MiB")
            tags, has_escapes = 0, False
            for file in archive.infolist():
                part = archive.read(file)
                tags += part.count(b"<")
                has_escapes |= bool(_STRINGS.search(file.filename)) and b"x005F_" in part
        if tags > _MOST_TAGS:
            raise self._too_large(f"{_MOST_TAGS:,} XML tags, or about {_MOST_TAGS // 4:,} cells")
        return has_escapes

    def _too_large(self, limit: str) -> LimitError:
        return LimitError(
            f"{self._name}: unpacked, a workbook is limited to {limit}; save it as CSV"
        )

    def _load(self, data_only: bool) -> Any:
        """Loads the workbook with the saved values of formulas (`data_only`), or the formulas."""
        with self._guarded(is_opening=True):
            file = io.BytesIO(self._readable)
            return _openpyxl.load_workbook(file, read_only=True, data_only=data_only)

    @contextmanager
    def _guarded(self, is_opening: bool = False) -> Iterator[None]:
        """Reports a damaged file as an `InputError`, and silences openpyxl's warnings.

        Once the workbook is open, only the warning that a feature "will be removed" is silenced.
        It does not apply, since openpyxl never saves this workbook.
        """
        try:
            with warnings.catch_warnings():
                warnings.filterwarnings("ignore", "" if is_opening else ".* will be removed")
                yield
        except SeamorphError:
            raise
        except _DAMAGE as error:
            kind = "a zip archive, but no sound" if is_opening else "a damaged"
            raise InputError(f"{self._name} is {kind} XLSX workbook ({error})") from None

    def rows(self, title: str) -> Iterator[list[Any]]:
        """The values in each row of a sheet, up to the last row that has one."""
        done = 0
        for number, row in self._each(self._filled_rows(title)):
            yield from ([] for _ in range(number - done))
            yield row
            done = number + 1

    def _filled_rows(self, title: str) -> Iterator[tuple[int, list[Any]]]:
        cells = 0
        for number, row in enumerate(self._sheets[title].iter_rows()):
            cells += len(row)
            if cells > _MOST_CELLS or number >= MOST_ROWS:
                limit = f"{MOST_ROWS:,} rows and {_MOST_CELLS:,} cells, the empty ones included"
                raise LimitError(f"{self._name}: a sheet is limited to {limit}; save it as CSV")
            if row and (values := _values(row)):
                yield number, values

    def _each(self, rows: Iterator[Any]) -> Iterator[Any]:
        # Guard each row separately, so that the warning filter is off while the caller runs.
        while True:
            with self._guarded():
                if (row := next(rows, None)) is None:
                    return
            yield row

    @property
    def is_plain(self) -> bool:
        """Whether the workbook is valid as `.xlsx`: it has no macros and is not a template."""
        with self._guarded(), zipfile.ZipFile(io.BytesIO(self._data)) as archive:
            return not _OTHER_KIND.search(archive.read("[Content_Types].xml"))

    def changed(self, change: Callable[[Parts], None]) -> bytes:
        """The workbook's bytes after `change` has edited its parts in place."""
        with self._guarded():
            return rewritten(self._data, change)

    def lacks_values(self, title: str, rows: int) -> bool:
        """Whether the first rows of a sheet have formulas, none of which has a saved value."""
        sheet = self._load(data_only=False)[title]
        sheet.reset_dimensions()
        both = (self._each(islice(one.rows, rows)) for one in (self._sheets[title], sheet))
        values = [
            saved.value
            for row, cells in zip(*both, strict=False)
            for saved, cell in zip(row, cells, strict=False)
            if cell.data_type == "f"
        ]
        return bool(values) and all(value is None for value in values)


def _value(cell: Any) -> Any:
    value = cell.value
    if isinstance(value, str):
        return _ESCAPE.sub(lambda found: chr(int(found[1], 16)), value)
    if type(value) is int and "0" in (cell.number_format or ""):
        return shown(value, cell.number_format) or value
    return value


def _values(row: Sequence[Any]) -> list[Any]:
    """A row's values without trailing empty cells. A cell that only has formatting is empty."""
    values = [None if cell is _GAP else _value(cell) for cell in row]
    while values and values[-1] is None:
        values.pop()
    return values


def rewritten(data: bytes, change: Callable[[Parts], None]) -> bytes:
    """Rebuilds a zip archive after `change` has edited its files, given by path, in place."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    change(parts)
    with zipfile.ZipFile(out := io.BytesIO(), "w") as archive:
        for name, part in parts.items():
            archive.writestr(zipfile.ZipInfo(name), part, zipfile.ZIP_DEFLATED)
    return out.getvalue()


def _hide_escapes(parts: Parts) -> None:
    """Re-escapes each `x005F_` in the shared strings, since openpyxl would delete it."""
    for name in filter(_STRINGS.search, parts):
        kept = parts[name].replace(b"_x005F_", b"_x005f_")
        parts[name] = kept.replace(b"x005F_", b"_x0078_005F_")
