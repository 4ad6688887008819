"""Extends an adjacent autofilter or Excel table to include the added column.

Sorting moves only the cells inside the range, so a column outside it would no longer match its
rows.
"""

import re
from collections.abc import Mapping
from xml.etree.ElementTree import Element, SubElement

from seamorph._extras import require
from seamorph._files.tables.xlsx.parts import (
    Parts,
    book_path,
    children,
    named_like,
    parse,
    related,
    written,
)
from seamorph._files.text.source import notify

_addresses = require("openpyxl.utils.cell", "xlsx")

_LAST_CELL = re.compile(r"([A-Z]{1,3})(\$?\d*)$")
_LONGEST_HEADING = 255


def widen_filter(parts: Parts, sheet: Element, title: str, column: int) -> None:
    """Widens the filter of a sheet, if it ends just before `column`."""
    if not any(_widen(one, column) for one in children(sheet, "autoFilter")):
        return
    for order in children(sheet, "sortState"):
        _widen(order, column)
    # LibreOffice reads the filter's range from a hidden defined name.
    path = book_path(parts)
    book = parse(parts[path])
    number = [one.get("name") for one in children(book, "sheets", "sheet")].index(title)
    for name in children(book, "definedNames", "definedName"):
        if (name.get("name"), name.get("localSheetId")) == ("_xlnm._FilterDatabase", str(number)):
            name.text = _wider(name.text or "", column)
            parts[path] = written(book)


def widen_tables(parts: Parts, sheet_path: str, column: int, texts: Mapping[int, str]) -> None:
    """Widens the tables that end just before `column`. `texts` has the new cells by row number."""
    for path in related(parts, sheet_path, "table").values():
        table = parse(parts[path])
        _, top, right, bottom = _addresses.range_boundaries(table.attrib["ref"])
        if right + 1 != column:
            continue
        heading = texts.get(top, "")
        if not _can_take(table, heading):
            notify(
                f"the added column stands outside the table {table.get('displayName')!r}; "
                "widen that before you sort it"
            )
            continue
        _widen(table, column)
        [columns] = children(table, "tableColumns")
        number = max(int(one.attrib["id"]) for one in columns) + 1
        added = SubElement(
            columns, named_like(columns, "tableColumn"), id=str(number), name=heading
        )
        if table.get("totalsRowCount", "0") != "0" and texts.get(bottom):
            added.set("totalsRowLabel", texts[bottom])
        columns.set("count", str(len(columns)))
        parts[path] = written(table)


def _can_take(table: Element, heading: str) -> bool:
    """Whether a table can take a column with this heading.

    Excel reports a file as damaged if a table's columns disagree with its cells or its query.
    """
    taken = {
        one.attrib["name"].casefold() for one in children(table, "tableColumns", "tableColumn")
    }
    return (
        table.get("tableType", "worksheet") == "worksheet"
        and 0 < len(heading) <= _LONGEST_HEADING
        and not re.search("[\t\r\n]", heading)
        and heading.casefold() not in taken
    )


def _widen(element: Element, column: int) -> bool:
    """Widens an element's range, and the ranges of its autofilter and sort state."""
    old = element.get("ref", "")
    if (new := _wider(old, column)) == old:
        return False
    element.set("ref", new)
    for inner in children(element, "autoFilter") + children(element, "sortState"):
        _widen(inner, column)
    return True


def _wider(cells: str, column: int) -> str:
    """Extends a range such as A1:B9, A:B or A1 to `column`, if it ends just before it."""
    last = _LAST_CELL.search(cells)
    if not last or _addresses.column_index_from_string(last[1]) + 1 != column:
        return cells
    start = cells[: last.start()] if ":" in cells else f"{cells}:"
    return f"{start}{_addresses.get_column_letter(column)}{last[2]}"
