"""JSON Lines, and JSON that holds an array of objects. Each object keeps its own spelling."""

import json
import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain
from typing import Any, BinaryIO, NamedTuple

from seamorph._errors import InputError
from seamorph._io.reader import Text
from seamorph._io.source import notify
from seamorph._tables.table import Addition, Extended, Table, as_text, in_blocks

_BLANK = " \t\r\n\ufeff"
_SPACE = re.compile(r"[\s\ufeff]*")
_ARRAY = re.compile(r'[\s\ufeff]*(?:\[\s*\{\s*"|\{\s*"[^"\n]*"\s*:)')
# JSON may hold these as they are, but many readers take them for line ends.
_ESCAPED = re.compile("[\x85\u2028\u2029\ud800-\udfff]")
_DECODER = json.JSONDecoder()


class Record(NamedTuple):
    fields: dict[str, Any]
    written: str


def json_line(value: object) -> str:
    text = json.dumps(value, ensure_ascii=False, default=as_text)
    return _ESCAPED.sub(lambda found: f"\\u{ord(found[0]):04x}", text)


def format_of(text: Text, named: str | None) -> str | None:
    """`jsonl`, `json` or None. A file's name decides, unless its start is plainly the other."""
    if not _ARRAY.match(text.peek()):
        return named if named in ("json", "jsonl") else None
    try:
        first = _DECODER.decode(_start(text, 1)[0])
    except (ValueError, RecursionError) as error:
        is_object = text.peek().lstrip(_BLANK).startswith("{")
        if named == "json" or (named == "jsonl" and is_object):
            return named
        # Words after an object make it prose.
        return None if str(error).startswith("Extra data") else "json"
    if not isinstance(first, dict):
        return "json"
    # An object on one line may be a whole document, with the rows inside it.
    has_rows = _rows_of_pandas(first) or any(map(_is_array_of_objects, first.values()))
    may_be_all = named == "json" or (named != "jsonl" and has_rows)
    return "json" if may_be_all and not "".join(_start(text, 2)[1:]) else "jsonl"


def _start(text: Text, count: int) -> list[str]:
    """The first lines that are not blank, or fewer if there are no more. They stay unread."""
    head = text.peek()
    while len(lines := re.split(r"[\r\n]\s*", head.lstrip(_BLANK), maxsplit=count)) <= count:
        if len(more := text.peek(len(head) + 1 + len(head) // 8)) == len(head):
            break
        head = more
    return lines[:count]


def _is_array_of_objects(value: Any) -> bool:
    return isinstance(value, list) and bool(value) and isinstance(value[0], dict)


class Records(Table):
    """Its columns are the keys of its first block. A key in an object is named `outer.inner`."""

    # What stands around the array, in JSON.
    opening, closing = "[", "]\n"

    def __init__(self, text: Text, format: str, wanted: str | None) -> None:
        self.name, self.format = text.name, format
        blocks = self._of_lines(text) if format == "jsonl" else in_blocks(self._of_document(text))
        first = next(blocks, [])
        paths = dict.fromkeys(path for record in first for path in _paths(record.fields))
        self._paths = list(paths or [(wanted or "text",)])
        names = [".".join(path) for path in self._paths]
        super().__init__(text.name, names, chain([first], blocks))

    def cells(self, block: list[Record], column: int) -> list[Any]:
        return [_at(record.fields, self._paths[column]) for record in block]

    def rows(self, block: list[Record]) -> Iterator[Sequence[Any]]:
        known = set(self._paths)
        for fields, _ in block:
            for path in _paths(fields):
                if path not in known and _at(fields, path) is not None:
                    problem = f"the key {'.'.join(path)!r} comes too late to get a column"
                    raise InputError(f"{self.name}: {problem}; write JSON Lines instead")
            yield [_at(fields, path) for path in self._paths]

    def _of_lines(self, text: Text) -> Iterator[list[Record]]:
        done = 0
        for lines in text.blocks():
            numbered = ((n, line.strip()) for n, line in enumerate(lines, done + 1))
            if block := [self._of_line(number, line) for number, line in numbered if line]:
                yield block
            done += len(lines)

    def _of_line(self, number: int, line: str) -> Record:
        try:
            return _record(_DECODER.decode(line), line)
        except (ValueError, RecursionError) as error:
            problem = getattr(error, "msg", error)
            raise InputError(
                f"{self.name}, line {number}: not valid JSON Lines ({problem})"
            ) from None

    def _of_document(self, text: Text) -> list[Record]:
        """The items of the array that is the document, or of the first array of objects in it."""
        document = "".join(text).lstrip("\ufeff")
        try:
            whole = _DECODER.decode(document)
            at = _skip(document, 0)
            if isinstance(whole, dict):
                if rows := _rows_of_pandas(whole):
                    notify(f"{self.name} holds columns; any JSON of it will be an array of rows")
                    return [Record(row, json_line(row)) for row in rows]
                for start, value, _ in _items(document, at):
                    if _is_array_of_objects(value):
                        at = start
                        break
                else:
                    return [Record(whole, document.strip())]
            elif not isinstance(whole, list):
                raise ValueError("it holds no array")
            items = list(_items(document, at))
            end = document.index("]", items[-1][2] if items else at)
            self.opening, self.closing = document[: at + 1], document[end:]
            return [_record(value, document[start:end]) for start, value, end in items]
        except (ValueError, RecursionError) as error:
            raise InputError(f"{self.name} is no table in JSON: {error}") from None


def _rows_of_pandas(whole: dict[str, Any]) -> list[dict[str, Any]]:
    """The rows of an object of columns, each by its index, which pandas writes by default."""
    columns = list(whole.values())
    if not (
        columns
        and all(isinstance(one, dict) and one.keys() == columns[0].keys() for one in columns)
    ):
        return []
    if not all(map(str.isdecimal, columns[0])):
        return []
    return [{"index": row, **{name: one[row] for name, one in whole.items()}} for row in columns[0]]


def _record(value: Any, written: str) -> Record:
    if isinstance(value, str):
        return Record({"text": value}, f'{{"text": {written}}}')
    if not isinstance(value, dict):
        raise ValueError("a row must be an object")
    return Record(value, written)


def _skip(document: str, at: int) -> int:
    found = _SPACE.match(document, at)
    return found.end() if found else at


def _items(document: str, at: int) -> Iterator[tuple[int, Any, int]]:
    """The start, the value and the end of each item, key or value of a valid array or object."""
    while document[at] not in "]}" and document[start := _skip(document, at + 1)] not in "]}":
        value, end = _DECODER.raw_decode(document, start)
        yield start, value, end
        at = _skip(document, end)


def _paths(fields: dict[str, Any]) -> Iterator[tuple[str, ...]]:
    for key, value in fields.items():
        if isinstance(value, dict) and value:
            yield from ((key, *path) for path in _paths(value))
        else:
            yield (key,)


def _at(fields: Any, path: tuple[str, ...]) -> Any:
    for key in path:
        fields = fields.get(key) if isinstance(fields, dict) else None
    return fields


def _objects(table: Table, added: Addition, block: Any, cells: list[Any]) -> Iterable[str]:
    if not isinstance(table, Records):
        names = [*table.columns, added.name]
        if len(set(names)) < len(names):
            raise InputError(f"{table.name} has two columns of one name, which JSON cannot hold")
        rows = zip(table.rows(block), cells, strict=True)
        # JSON has no NaN.
        return (
            json_line({k: v if v == v else None for k, v in zip(names, [*row, cell], strict=True)})
            for row, cell in rows
        )
    key = json_line(added.name)
    return (
        f"{written[:-1].rstrip()}{', ' if fields else ''}{key}: {json_line(cell)}}}"
        for (fields, written), cell in zip(block, cells, strict=True)
    )


def write_lines(out: BinaryIO, table: Table, added: Addition, blocks: Extended) -> None:
    for block, cells in blocks:
        # In valid JSON, a line break is only layout.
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
