"""The cells of Excel's workbooks, through openpyxl."""

import io
import re
import warnings
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from itertools import islice
from typing import Any, BinaryIO

from seamorph._errors import InputError, SeamorphError
from seamorph._extras import require

_openpyxl = require("openpyxl", "xlsx")

# Excel's own escape for what XML cannot hold.
_ESCAPE = re.compile("_x(00[01][0-9A-F])_")
_OTHER_KIND = re.compile(rb"(?:macroEnabled|template)\.main", re.IGNORECASE)
# What openpyxl raises for a damaged file. XML's errors are syntax errors.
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
        sheets = self._load(data_only=True).worksheets
        for sheet in sheets:
            sheet.reset_dimensions()  # Many programs write wrong ones.
        self._sheets = {sheet.title: sheet for sheet in sheets}
        #: The titles of the sheets that are not empty.
        self.titles = [title for title in self._sheets if any(map(any, self.rows(title)))]
        if not self.titles:
            raise InputError(f"{name} is empty")

    def _load(self, data_only: bool) -> Any:
        """The workbook as openpyxl has it, with the values of formulas or with the formulas."""
        try:
            with warnings.catch_warnings():
                warnings.simplefilter("ignore")
                return _openpyxl.load_workbook(
                    io.BytesIO(self._data), read_only=True, data_only=data_only
                )
        except _DAMAGE as error:
            raise InputError(
                f"{self._name} is a zip archive, but no sound XLSX workbook ({error})"
            ) from None

    @contextmanager
    def _reading(self) -> Iterator[None]:
        try:
            with warnings.catch_warnings():
                # It would be untrue, since openpyxl does not save this workbook.
                warnings.filterwarnings("ignore", ".* will be removed")
                yield
        except SeamorphError:
            raise
        except _DAMAGE as error:
            raise InputError(f"{self._name} is a damaged XLSX workbook ({error})") from None

    def rows(self, title: str) -> Iterator[list[Any]]:
        """The values in each row of a sheet."""
        return self._each(list(map(_value, row)) for row in self._sheets[title].iter_rows())

    def _each(self, rows: Iterator[Any]) -> Iterator[Any]:
        # The filter of warnings must not stay on between rows, while other code runs.
        while True:
            with self._reading():
                if (row := next(rows, None)) is None:
                    return
            yield row

    @property
    def is_plain(self) -> bool:
        """Whether Excel opens it under a name in `.xlsx`: it has no macros and is no template."""
        with self._reading(), zipfile.ZipFile(io.BytesIO(self._data)) as archive:
            return not _OTHER_KIND.search(archive.read("[Content_Types].xml"))

    def copy(
        self, out: BinaryIO, title: str, change: Callable[[dict[str, bytes], str], None]
    ) -> None:
        """Writes the workbook after `change`, which gets its files and the path of a sheet's."""
        with self._reading(), zipfile.ZipFile(io.BytesIO(self._data)) as archive:
            parts = {name: archive.read(name) for name in archive.namelist()}
            change(parts, self._sheets[title]._worksheet_path)
        with zipfile.ZipFile(out, "w") as archive:
            for name, part in parts.items():
                archive.writestr(zipfile.ZipInfo(name), part, zipfile.ZIP_DEFLATED)

    def lacks_values(self, title: str, rows: int) -> bool:
        """Whether the first rows of a sheet have formulas, of which no value was saved."""
        sheet = self._load(data_only=False)[title]
        sheet.reset_dimensions()
        pairs = zip(islice(self.rows(title), rows), self._each(iter(sheet.rows)), strict=False)
        values = [
            value
            for row, cells in pairs
            for value, cell in zip(row, cells, strict=False)
            if cell.data_type == "f"
        ]
        return bool(values) and all(value is None for value in values)


def _value(cell: Any) -> Any:
    value = cell.value
    if isinstance(value, str):
        return _ESCAPE.sub(lambda found: chr(int(found[1], 16)), value)
    # A number may be shown with leading zeros.
    if type(value) is int and re.fullmatch("00+", cell.number_format):
        return str(value).zfill(len(cell.number_format))
    return value
