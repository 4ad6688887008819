"""Turns a word list in JSON into the rows that it would have in a table."""

import ast
import json
import re
from contextlib import suppress
from typing import Any

from seamorph._errors import InputError
from seamorph._io.columns import UPOS, Row

_START = re.compile(r'\s*(?:\[\s*["\[{\]]|\{\s*["}])')
_PYTHON = re.compile(r"""\s*(?:\w+ *= *)?([\[{(][\s(\[]*['"].*[\]})])\s*""", re.DOTALL)
_NO_DATA = re.compile(r"\s*(?:```|//|# )")


def json_rows(lines: list[str], name: str) -> list[Row] | None:
    """The rows of a list in JSON, JSON Lines or Python, or None if it is none of them."""
    lines = ["" if _NO_DATA.match(line) else line for line in lines]
    text = "\n".join(lines)
    if literal := _PYTHON.fullmatch(text):
        with suppress(ValueError, SyntaxError, TypeError, RecursionError, MemoryError):
            text = json.dumps(ast.literal_eval(literal[1]), default=sorted)
    if not _START.match(text):
        return None
    try:
        try:
            rows = _rows(json.loads(text))
        except json.JSONDecodeError as error:
            if not error.msg.startswith("Extra data"):
                raise
            rows = _rows([json.loads(line) for line in lines if line.strip()])
    except (ValueError, RecursionError) as error:
        raise InputError(f"{name} starts like JSON, but is no word list in it: {error}") from None
    return [(number, cells) for number, cells in enumerate(rows, 1) if any(cells)]


def _rows(value: Any) -> list[list[str]]:
    if isinstance(value, dict):
        return _rows_of_object(value)
    if not (value and all(isinstance(item, dict) for item in value)):
        return [list(map(_cell, item if isinstance(item, list) else [item])) for item in value]
    keys = list(dict.fromkeys(key for item in value for key in item))
    # Added row numbers make sure that the keys are taken for a header.
    rows = ([str(n), *(_cell(item.get(key)) for key in keys)] for n, item in enumerate(value))
    return [["id", *keys], *rows]


def _rows_of_object(value: dict[str, Any]) -> list[list[str]]:
    """An object may hold the columns that pandas writes, lists of words, or words as keys."""
    nested = {key: one for key, one in value.items() if isinstance(one, list | dict)}
    if not nested:
        return [[key, _cell(one)] for key, one in value.items()]
    if any(not key.isascii() for key in nested) and all(
        isinstance(v, dict) for v in nested.values()
    ):
        return [[key, _cell(one.get("tag") or one.get("pos"))] for key, one in value.items()]
    columns = {
        key: dict(enumerate(one)) if isinstance(one, list) else one for key, one in nested.items()
    }
    is_by_row = all(str(row).isdigit() for column in columns.values() for row in column)
    if (
        len(columns) > 1
        and is_by_row
        and ("word" in columns or all(isinstance(v, dict) for v in nested.values()))
    ):
        first = next(iter(columns.values()))
        return _rows([{key: column.get(row) for key, column in columns.items()} for row in first])
    return [
        [*row, key] if re.fullmatch(UPOS, key) else row
        for key, one in nested.items()
        for row in _rows(one)
    ]


def _cell(value: Any) -> str:
    if isinstance(value, list):
        return _cell(value[0]) if value else ""
    return "" if value is None or isinstance(value, bool | dict) else str(value).strip()
