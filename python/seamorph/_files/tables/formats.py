"""Detects whether an input is a table or plain text, and chooses its reader and writer."""

import io
import os
import re
from collections.abc import Callable
from typing import BinaryIO

from seamorph._errors import InputError
from seamorph._files.tables import delimited, layout
from seamorph._files.tables.json import records
from seamorph._files.tables.table import Addition, Extended, Lines, Table
from seamorph._files.tables.xlsx.detection import read_workbook
from seamorph._files.text.reader import Text
from seamorph._files.text.source import Source, magic, notify, read_whole

_FORMATS = ("csv", "tsv", "jsonl", "json", "parquet", "xlsx")
_BY_SUFFIX = {
    **{f".{format}": format for format in _FORMATS},
    ".tab": "tsv",
    ".ndjson": "jsonl",
    ".pq": "parquet",
}
BINARY = ("parquet", "xlsx")
# Extensions of unsupported formats, which are refused in an output's name.
_UNWRITTEN = re.compile(r"\.(?:xls[bm]?|ods|numbers|feather|arrow|orc|xml|html|zip|bz2|xz|zst|7z)")
# How much of a file is sampled to detect its layout, if it is known to be a table.
_HEAD_CHARACTERS, _LONGEST_HEAD, _FEWEST_LINES = 1 << 16, 1 << 24, 4


def format_by_name(path: Source | None) -> str | None:
    return _BY_SUFFIX.get(_suffix(path))


def _suffix(path: Source | None) -> str:
    return os.path.splitext(os.fsdecode(path or "").lower().removesuffix(".gz"))[1]


def open_table(source: Source, text: Text, wanted: str | None) -> Table | None:
    """Opens a source as a table, or returns None for plain text. `text` must still be unread."""
    if magic(source) == b"PAR1":
        from seamorph._files.tables.parquet import Parquet

        file = io.BytesIO(read_whole(source)) if source == "-" else os.fspath(source)
        return Parquet(text.name, file)
    if data := read_workbook(source):
        from seamorph._files.tables.xlsx.sheet import Sheet

        return Sheet(text.name, data, wanted)
    named = format_by_name(source)
    # Input that may be plain text is judged by its first piece, so that a pipe does not block.
    head = _head(text) if named or wanted is not None else text.peek()[:_HEAD_CHARACTERS]
    if not head.strip():
        return None
    if format := records.format_of(text, named):
        return records.Records(text, format, wanted)
    if found := layout.guess(head, wanted, named in ("csv", "tsv")):
        return delimited.Delimited(text, found)
    if wanted == "1":
        return Lines(text.name, text.blocks())
    if wanted is not None:
        start = head.strip().partition("\n")[0][:80].strip()
        cause = ", or its rows differ in length" if wanted.isdecimal() else ""
        raise InputError(f"{text.name} has no column {wanted!r}{cause}; it starts with {start!r}")
    if named:
        notify(f"{text.name} has no columns; reading it as plain text")
    elif layout.looks_like_rows(head):
        notify(f"{text.name} is read as plain text; if it is a table, give --column")
    return None


def _head(text: Text) -> str:
    """A sample from the start of a table, extended until it holds the header and a few rows."""
    size = _HEAD_CHARACTERS
    while True:
        head = text.peek(size)[:size]
        if len(head) < size or size >= _LONGEST_HEAD or len(head.splitlines()) > _FEWEST_LINES:
            return head
        size *= 4


def format_to_write(table: Table, path: str | None) -> str:
    """The output format: the one that the path's extension names, or else the table's own."""
    suffix = _suffix(path)
    format = _BY_SUFFIX.get(suffix, table.format)
    is_misleading = _UNWRITTEN.fullmatch(suffix) or (suffix == ".txt" and format in BINARY)
    if is_misleading:
        known = ", ".join(f".{one}" for one in _FORMATS)
        raise ValueError(f"{path}: cannot write this table as {suffix}; use one of {known}")
    if format in BINARY and (path or "").lower().endswith(".gz"):
        raise ValueError(f"{path}: this format is compressed already, so leave out .gz")
    return format


def writer(
    format: str, table: Table, is_to_file: bool
) -> Callable[[BinaryIO, Table, Addition, Extended], None]:
    """The function that writes a format. A missing extra is reported here, before any work."""
    if format == "parquet":
        from seamorph._files.tables import parquet

        return parquet.write
    if format == "xlsx":
        from seamorph._files.tables.xlsx import sheet

        return sheet.write
    if format in ("jsonl", "json"):
        return records.write_lines if format == "jsonl" else records.write_array
    own = table.separator if isinstance(table, delimited.Delimited) else ","
    # CSV output keeps the input's delimiter, such as a semicolon, unless that is a tab.
    separator = "\t" if format == "tsv" else "," if own == "\t" else own

    def write(out: BinaryIO, table: Table, added: Addition, blocks: Extended) -> None:
        out.write(b"\xef\xbb\xbf" if table.is_for_excel and is_to_file else b"")
        delimited.write(out, table, added, blocks, separator)

    return write
