"""Reads and writes JSON Lines and JSON arrays of objects, keeping each object's source text."""

import json
import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice
from math import inf
from typing import Any, BinaryIO, NamedTuple

from seamorph._errors import InputError, SeamorphError
from seamorph._files.tables.json import document, streamed
from seamorph._files.tables.json.frames import rows_of_pandas
from seamorph._files.tables.table import (
    SAMPLE_ROWS,
    Addition,
    Extended,
    Table,
    as_text,
    in_blocks,
    new_name,
)
from seamorph._files.text.reader import BOM, Text
from seamorph._files.text.source import notify, notify_once

_BLANK = " \t\r\n\ufeff"
_ARRAY = re.compile(r'[\s\ufeff]*(?:\[\s*\{\s*"|\{\s*"[^"\n]*"\s*:)')
# Characters to escape: Unicode line breaks, which JSON allows but many readers split lines at, and
# lone surrogates.
_ESCAPED = re.compile("[\x85\u2028\u2029\ud800-\udfff]")
_CONSTANT = re.compile(r"[:,\[]\s*(?:NaN|-?Infinity)\s*[,\]}]")
_LONGEST_PROSE = 1 << 20


class Record(NamedTuple):
    fields: dict[str, Any]
    written: str


def json_line(value: object) -> str:
    """Serialises a value on one line. JSON has no NaN or infinity, so each becomes null."""
    try:
        text = json.dumps(value, ensure_ascii=False, default=as_text, allow_nan=False)
    except ValueError:
        loose = json.dumps(value, default=as_text)
        return json_line(json.loads(loose, parse_constant=_null))
    return _ESCAPED.sub(lambda found: f"\\u{ord(found[0]):04x}", text)


def _null(constant: str) -> None:
    if constant != "NaN":
        notify_once("JSON has no infinity, so each is written as null")


def format_of(text: Text, named: str | None) -> str | None:
    """Detects `jsonl`, `json` or neither. The extension decides, unless the content is clearly in
    the other format."""
    if not _ARRAY.match(text.peek()):
        return named if named in ("json", "jsonl") else None
    is_object = text.peek().lstrip(_BLANK).startswith("{")
    try:
        # An array on one line may be larger than memory.
        first = document.DECODER.decode(_start(text, 1, inf if is_object else _LONGEST_PROSE)[0])
    except (ValueError, RecursionError) as error:
        if named == "json" or (named == "jsonl" and is_object):
            return named
        # Text after an object means that the file is not JSON.
        return None if str(error).startswith("Extra data") else "json"
    if not isinstance(first, dict):
        return "json"
    # An object on one line may be a whole document, with the rows inside it.
    has_rows = _holds_rows(first)
    may_be_all = named == "json" or (named != "jsonl" and has_rows)
    return "json" if may_be_all and not "".join(_start(text, 2)[1:]) else "jsonl"


def _holds_rows(value: dict[str, Any]) -> bool:
    try:
        return bool(rows_of_pandas(value) or any(document.arrays(value, None)))
    except (ValueError, TypeError, RecursionError):
        return False


def _start(text: Text, count: int, most: float = inf) -> list[str]:
    """Peeks at the first `count` non-blank lines, reading about `most` characters at most."""
    head = text.peek()
    while len(lines := re.split(r"[\r\n]\s*", head.lstrip(_BLANK), maxsplit=count)) <= count:
        if len(head) > most or len(more := text.peek(len(head) + 1 + len(head) // 8)) == len(head):
            break
        head = more
    return lines[:count]


def _is_array_of_rows(text: Text, wanted: str | None) -> bool:
    """Whether the text is in the top-level array's own items, and not in a nested array."""
    try:
        rows = [row for row, _ in islice(streamed.items(text.ahead()), SAMPLE_ROWS)]
    except SeamorphError:
        raise
    except ValueError:
        return False
    return document.Array((), rows).text(wanted) > 0


class Records(Table):
    """A JSON table. The keys in its first block are the columns; a nested key is `outer.inner`."""

    # The JSON source before and after the array's rows.
    opening, closing = "[", "]\n"

    def __init__(self, text: Text, format: str, wanted: str | None) -> None:
        self.name, self.format = text.name, format
        self._within = document.Array((), [])
        try:
            if format == "jsonl":
                blocks = self._of_lines(text)
            elif _is_array_of_rows(text, wanted):
                blocks = in_blocks(self._of_array(text))
            else:
                blocks = in_blocks(self._of_document("".join(text).lstrip(BOM), wanted))
            first = next(blocks, [])
            paths = dict.fromkeys(path for one in first for path in document.paths(one.fields))
        except SeamorphError:
            raise
        except (ValueError, TypeError, RecursionError) as error:
            raise InputError(f"{self.name} is no table in JSON: {error}") from None
        self._paths = list(paths or [(wanted or "text",)])
        names = [".".join(path) for path in self._paths]
        super().__init__(text.name, names, chain([first], blocks))

    def column(self, wanted: str | None) -> int:
        return super().column(wanted and self._within.relative(wanted))

    def cells(self, block: list[Record], column: int) -> list[Any]:
        return [document.text_of(document.at(fields, self._paths[column])) for fields, _ in block]

    def rows(self, block: list[Record]) -> Iterator[Sequence[Any]]:
        known = set(self._paths)
        for fields, _ in block:
            for path in document.paths(fields):
                if path not in known and document.at(fields, path) is not None:
                    problem = f"the key {'.'.join(path)!r} comes too late to get a column"
                    raise InputError(f"{self.name}: {problem}; write JSON Lines instead")
            yield [document.at(fields, path) for path in self._paths]

    def _of_lines(self, text: Text) -> Iterator[list[Record]]:
        done = 0
        for lines in text.blocks():
            numbered = ((n, line.strip()) for n, line in enumerate(lines, done + 1))
            if block := [self._of_line(number, line) for number, line in numbered if line]:
                yield block
            done += len(lines)

    def _of_line(self, number: int, line: str) -> Record:
        try:
            return _record(document.DECODER.decode(line), line)
        except (ValueError, RecursionError) as error:
            problem = getattr(error, "msg", error)
            raise InputError(
                f"{self.name}, line {number}: not valid JSON Lines ({problem})"
            ) from None

    def _of_array(self, text: Text) -> Iterator[Record]:
        done = 0
        try:
            for value, written in streamed.items(text):
                yield _record(value, written)
                done += 1
        except SeamorphError:
            raise
        except (ValueError, RecursionError) as error:
            raise InputError(f"{self.name}, after row {done}: not valid JSON ({error})") from None

    def _of_document(self, source: str, wanted: str | None) -> list[Record]:
        """The rows of the array that has the wanted column, or else the most text."""
        items = list(document.values(source))
        if len(items) == 1 and (rows := rows_of_pandas(items[0].value)):
            notify(f"{self.name} is a data frame; any JSON of it will be an array of rows")
            return [Record(row, json_line(row)) for row in rows]
        if len(items) == 1 and (array := self._array(items[0].value, wanted)):
            start, items, end = document.rows_in(source, items[0], array)
            self.opening, self.closing, self._within = source[:start], source[end:], array
        return [_record(value, source[start:end]) for start, value, end in items]

    def _array(self, whole: Any, wanted: str | None) -> document.Array | None:
        arrays = list(document.arrays(whole, wanted))
        if not arrays:
            return document.Array((), whole) if isinstance(whole, list) else None
        best = max(arrays, key=lambda array: array.text(wanted))
        # The object may itself be the only row, such as a post with an array of hashtags.
        if isinstance(whole, dict) and best.text(wanted) <= 0:
            alone = document.Array((), [whole])
            if alone.text(wanted) > best.text(wanted):
                return None
        if others := [one.name for one in arrays if one is not best and one.text(wanted) > 0]:
            hint = f"--column {others[0]}.NAME picks another"
            notify(f"{self.name}: reading {best.name}, and not {', '.join(others)}; {hint}")
        return best


def _record(value: Any, written: str) -> Record:
    if isinstance(value, str):
        return Record({"text": value}, f'{{"text": {written}}}')
    if not isinstance(value, dict):
        raise ValueError("a row must be an object")
    return Record(value, written)


def _objects(table: Table, added: Addition, block: Any, cells: list[Any]) -> Iterable[str]:
    if not isinstance(table, Records):
        names = [*table.distinct_columns(), added.name]
        rows = zip(table.rows(block), cells, strict=True)
        return (json_line(dict(zip(names, [*row, cell], strict=True))) for row, cell in rows)
    return (_extended(record, added.name, cell) for record, cell in zip(block, cells, strict=True))


def _extended(record: Record, key: str, cell: Any) -> str:
    """An object's source text with one key appended."""
    fields, written = record
    if key in fields:
        notify_once(f"some later rows have a key {key!r} already, so there the new one is numbered")
        key = new_name(key, fields)
    # Python writes NaN and Infinity, which are not valid JSON, so serialise such an object again.
    if _CONSTANT.search(written):
        written = json_line(fields)
    return f"{written[:-1].rstrip()}{', ' if fields else ''}{json_line(key)}: {json_line(cell)}}}"


def write_lines(out: BinaryIO, table: Table, added: Addition, blocks: Extended) -> None:
    for block, cells in blocks:
        # In valid JSON a line break is never inside a string, so it can be replaced.
        objects = (re.sub(r"[\r\n]\s*", " ", one) for one in _objects(table, added, block, cells))
        out.write("".join(f"{one}\n" for one in objects).encode())
        out.flush()


def write_array(out: BinaryIO, table: Table, added: Addition, blocks: Extended) -> None:
    around = table if isinstance(table, Records) else Records
    out.write(around.opening.encode())
    objects = (one for block, cells in blocks for one in _objects(table, added, block, cells))
    for number, one in enumerate(objects):
        out.write(f"{',' if number else ''}\n{one}".encode())
    out.write(f"\n{around.closing}".encode())
