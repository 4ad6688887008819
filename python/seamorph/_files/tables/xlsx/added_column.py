"""Adds a column to a worksheet by editing its XML.

Saving through openpyxl would drop what it does not support, such as charts and the saved values of
formulas.
"""

from collections.abc import Iterator, Mapping
from xml.etree.ElementTree import Element, SubElement

from seamorph._errors import LimitError
from seamorph._extras import require
from seamorph._files.tables.table import MOST_COLUMNS
from seamorph._files.tables.xlsx import filters
from seamorph._files.tables.xlsx.parts import (
    Parts,
    children,
    named_like,
    parse,
    sheet_path,
    written,
)

_addresses = require("openpyxl.utils.cell", "xlsx")

# A placeholder for the rows while the rest of a sheet is serialised. XML cannot contain NUL.
_ROWS = "\0"


def add_column(parts: Parts, title: str, texts: Mapping[int, str], header: int | None) -> None:
    """Writes `texts`, keyed by row number, into the column after the sheet's last used one.

    The cell in the `header` row takes the style of its left neighbour.
    """
    path = sheet_path(parts, title)
    column = _last_column(parts[path], min(texts, default=1)) + 1
    if column > MOST_COLUMNS:
        raise LimitError("the sheet has no room for one more column; write another format")
    rows, number = [], 0

    def extend(row: Element) -> None:
        nonlocal number
        # A row or a cell without an `r` attribute follows the previous one.
        number = int(float(row.get("r", number + 1)))
        if number in texts:
            _put(row, number, column, texts[number], is_header=number == header)
        rows.append(written(row))

    sheet = parse(parts[path], extend)
    [data] = children(sheet, "sheetData")
    data[:], data.text = [], _ROWS
    # Some readers ignore cells outside the declared dimension.
    for bounds in children(sheet, "dimension"):
        bounds.set("ref", f"A1:{_address(number, column)}")
    filters.widen_filter(parts, sheet, title, column)
    filters.widen_tables(parts, path, column, texts)
    before, after = written(sheet).split(_ROWS.encode())
    parts[path] = b"".join([before, *rows, after])


def _cells(row: Element) -> Iterator[tuple[int, Element]]:
    column = 0
    for cell in children(row, "c"):
        address = cell.get("r")
        column = _addresses.coordinate_to_tuple(address)[1] if address else column + 1
        yield column, cell


def _address(row: int, column: int) -> str:
    return f"{_addresses.get_column_letter(column)}{row}"


def _last_column(xml: bytes, top: int) -> int:
    """The last used column, ignoring cells with only formatting and merged titles above `top`."""
    used = {0}

    def note(row: Element) -> None:
        used.update(n for n, cell in _cells(row) if any(part.text or len(part) for part in cell))

    for merged in children(parse(xml, note), "mergeCells", "mergeCell"):
        _, _, right, bottom = _addresses.range_boundaries(merged.attrib["ref"])
        if bottom >= top:
            used.add(right)
    return max(used)


def _put(row: Element, number: int, column: int, text: str, is_header: bool) -> None:
    cells = dict(_cells(row))
    before = [cell for n, cell in cells.items() if n < column]
    # An inline string stays text, even if it starts like a formula.
    cell = Element(named_like(row, "c"), r=_address(number, column), t="inlineStr")
    string = SubElement(cell, named_like(row, "is"))
    SubElement(string, named_like(row, "t"), {"xml:space": "preserve"}).text = text
    if (old := cells.get(column)) is not None:
        row.remove(old)
    if (model := before[-1] if is_header and before else old) is not None:
        cell.set("s", model.get("s", "0"))
    row.insert(len(before), cell)
    row.attrib.pop("spans", None)  # An optional hint of the row's columns, now stale.
