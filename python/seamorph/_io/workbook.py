"""The cells of Excel's workbooks, through openpyxl."""

import io
import re
import warnings
import zipfile
import zlib
from collections.abc import Iterator
from itertools import islice
from typing import Any

from seamorph._errors import InputError
from seamorph._extras import require

_openpyxl = require("openpyxl", "xlsx")

# Excel's own escape for what XML cannot hold.
_ESCAPE = re.compile("_x(00[01][0-9A-F])_")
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


class Workbook:
    def __init__(self, name: str, data: bytes) -> None:
        self._name, self._data = name, data
        sheets = self.load(read_only=True, data_only=True).worksheets
        for sheet in sheets:
            sheet.reset_dimensions()  # Many programs write wrong ones.
        self._sheets = {sheet.title: sheet for sheet in sheets}
        #: The titles of the sheets that are not empty.
        self.titles = [title for title in self._sheets if any(map(any, self.rows(title)))]
        if not self.titles:
            raise InputError(f"{name} is empty")

    def load(self, **options: bool) -> Any:
        """The workbook as openpyxl has it."""
        try:
            with warnings.catch_warnings():
                warnings.simplefilter("ignore")
                return _openpyxl.load_workbook(io.BytesIO(self._data), **options)
        except _DAMAGE as error:
            raise InputError(
                f"{self._name} is a zip archive, but no sound XLSX workbook ({error})"
            ) from None

    def rows(self, title: str) -> Iterator[list[Any]]:
        """The values in each row of a sheet."""
        try:
            yield from (list(map(_value, row)) for row in self._sheets[title].iter_rows())
        except _DAMAGE as error:
            raise InputError(f"{self._name} is a damaged XLSX workbook ({error})") from None

    def lacks_values(self, title: str, rows: int) -> bool:
        """Whether the first rows of a sheet have formulas, of which no value was saved."""
        sheet = self.load(read_only=True)[title]
        sheet.reset_dimensions()
        values = [
            value
            for row, cells in zip(islice(self.rows(title), rows), sheet.iter_rows(), strict=False)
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
