"""Reads a word list in JSON as the rows that it would have in a table."""

import ast
import json
import re
from contextlib import suppress
from itertools import zip_longest
from typing import Any

from seamorph._errors import InputError
from seamorph._files.tables.grid import Grid
from seamorph._files.tables.header import is_upos
from seamorph._files.tables.json.frames import are, rows_of_pandas
from seamorph._files.text.source import notify

_START = re.compile(r'\s*(?:\[\s*["\[{\]]|\{\s*["}])')
_PYTHON = re.compile(r"""\s*(?:\w+ *= *)?([\[{(][\s(\[]*['"].*[\]})])\s*""", re.DOTALL)
_NO_DATA = re.compile(r"\s*(?:```|//|# )")


def json_grid(lines: list[str], name: str) -> Grid | None:
    """Reads a list in JSON, JSON Lines or a Python literal. Returns None for any other format."""
    lines = ["" if _NO_DATA.match(line) else line for line in lines]
    text = "\n".join(lines)
    if literal := _PYTHON.fullmatch(text):
        with suppress(ValueError, SyntaxError, TypeError, RecursionError, MemoryError):
            text = json.dumps(ast.literal_eval(literal[1]), default=sorted)
    if not _START.match(text):
        return None
    try:
        try:
            items = _items(json.loads(text), name)
        except json.JSONDecodeError as error:
            if not error.msg.startswith("Extra data"):
                raise
            items = [json.loads(line) for line in lines if line.strip()]
    except (ValueError, TypeError, RecursionError) as error:
        raise InputError(f"{name} starts like JSON, but is no word list in it: {error}") from None
    if has_header := bool(items) and are(items, dict):
        keys = list(dict.fromkeys(key for item in items for key in item))
        items = [keys, *([item.get(key) for key in keys] for item in items)]
    rows = (list(map(_cell, item if isinstance(item, list) else [item])) for item in items)
    return Grid.of(enumerate(rows, 1), has_header=has_header)


def _items(value: Any, name: str) -> list[Any]:
    """The items of a JSON value: words, rows or objects.

    An object may hold a data frame, lists of words, or words as its keys.
    """
    if not isinstance(value, dict):
        return list(value)
    nested: dict[str, Any] = {
        key: one for key, one in value.items() if isinstance(one, list | dict)
    }
    if not nested:
        return list(map(list, value.items()))
    if "word" in value and are(list(value.values()), list):
        return [dict(zip(value, row, strict=True)) for row in zip_longest(*value.values())]
    if rows := rows_of_pandas(value):
        return rows
    if others := [key for key in value if key not in nested]:
        notify(f"{name}: passing over its keys {', '.join(others)}")
    if not "".join(nested).isascii() and are(list(nested.values()), dict):
        return [[key, one.get("tag") or one.get("pos")] for key, one in nested.items()]
    return [
        [*(item if isinstance(item, list) else [item]), key] if is_upos(key) else item
        for key, one in nested.items()
        for item in _items(one, name)
    ]


def _cell(value: Any) -> str:
    if isinstance(value, list):
        return _cell(value[0]) if value else ""
    return "" if value is None or isinstance(value, bool | dict) else str(value).strip()
