"""Finds the array of rows in a JSON document, and the source span of each row."""

import json
import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from seamorph._files.tables.header import is_native
from seamorph._files.tables.json.frames import are
from seamorph._files.tables.table import SAMPLE_ROWS, find

DECODER = json.JSONDecoder()
_SPACE = re.compile(r"[\s\ufeff]*")

Path = tuple[str, ...]


class Item(NamedTuple):
    """A JSON value with its offsets in the document."""

    start: int
    value: Any
    end: int


class Array(NamedTuple):
    """An array that may hold the rows, with the keys or indexes that lead to it."""

    route: tuple[str | int, ...]
    rows: list[Any]

    @property
    def name(self) -> str:
        return ".".join(map(str, self.route))

    def text(self, wanted: str | None) -> int:
        """The amount of Thai or Vietnamese text in the first rows, in column `wanted` or in all.

        Returns -1 if the rows have no such column.
        """
        rows = [row for row in self.rows[:SAMPLE_ROWS] if isinstance(row, dict)]
        columns = list(dict.fromkeys(path for row in rows for path in paths(row)))
        if wanted is not None and not wanted.isdecimal():
            names = [".".join(path) for path in columns]
            if (found := find(names, self.relative(wanted))) is None:
                return -1
            columns = [columns[found]]
        cells = (text_of(at(row, path)) for row in rows for path in columns)
        return sum(len(cell) for cell in cells if isinstance(cell, str) and is_native(cell))

    def relative(self, wanted: str) -> str:
        """A column name without the array's path as its prefix."""
        return wanted.removeprefix(f"{self.name}.")


def values(document: str) -> Iterator[Item]:
    """The consecutive top-level values of a document. Strict JSON has only one."""
    end = 0
    while (start := skip_space(document, end)) < len(document):
        value, end = DECODER.raw_decode(document, start)
        yield Item(start, value, end)


def arrays(value: Any, wanted: str | None, route: tuple[str | int, ...] = ()) -> Iterator[Array]:
    """The arrays of objects in a value.

    An array nested in a row counts only if the rows themselves have no text.
    """
    if isinstance(value, dict):
        for key, inner in value.items():
            yield from arrays(inner, wanted, (*route, key))
    elif isinstance(value, list) and value and isinstance(value[0], dict):
        yield (array := Array(route, value))
        if array.text(wanted) <= 0:
            found = (arrays(row, wanted, (*route, index)) for index, row in enumerate(value))
            inside = [one for some in found for one in some if one.text(wanted) > 0]
            # Several nested arrays may be pages of one result, and reading one would lose the rest.
            yield from inside if len(inside) == 1 else ()


def rows_in(document: str, whole: Item, array: Array) -> tuple[int, list[Item], int]:
    """The offset after an array's opening bracket, its rows, and the closing bracket's offset."""
    for step in array.route:
        inner = list(_items(document, whole.start))
        if isinstance(step, int):
            whole = inner[step]
        else:
            whole = {key.value: one for key, one in zip(inner[::2], inner[1::2], strict=True)}[step]
    return whole.start + 1, list(_items(document, whole.start)), whole.end - 1


def paths(fields: dict[str, Any]) -> Iterator[Path]:
    """The key path of each cell in a row, including those in nested objects."""
    for key, value in fields.items():
        if isinstance(value, dict) and value:
            yield from ((key, *path) for path in paths(value))
        else:
            yield (key,)


def at(fields: Any, path: Path) -> Any:
    for key in path:
        fields = fields.get(key) if isinstance(fields, dict) else None
    return fields


def text_of(cell: Any) -> Any:
    """Restores a cell's text from a Telegram or Facebook export. Other values are unchanged."""
    if isinstance(cell, list) and any(isinstance(one, dict) and "type" in one for one in cell):
        # Telegram splits a message into parts at each link or style.
        parts: list[Any] = [one.get("text") if isinstance(one, dict) else one for one in cell]
        return "".join(parts) if are(parts, str) else cell
    if isinstance(cell, str) and not cell.isascii():
        try:  # Facebook escapes each byte of UTF-8 as if it were a character.
            return cell.encode("latin-1").decode()
        except UnicodeError:
            pass
    return cell


def skip_space(document: str, at: int) -> int:
    found = _SPACE.match(document, at)
    return found.end() if found else at


def _items(document: str, at: int) -> Iterator[Item]:
    """Each item, or each key and value, of a valid array or object."""
    while document[at] not in "]}" and document[start := skip_space(document, at + 1)] not in "]}":
        value, end = DECODER.raw_decode(document, start)
        yield Item(start, value, end)
        at = skip_space(document, end)
