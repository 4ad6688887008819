"""Tells a table from plain text, and picks the writer of a format."""

import io
import os
import sys
from collections.abc import Callable
from typing import BinaryIO

from seamorph._errors import InputError
from seamorph._io.reader import Text
from seamorph._io.source import Source, read_chunks
from seamorph._tables import delimited, records
from seamorph._tables.table import Addition, Extended, Table

_BY_SUFFIX = {
    **{f".{format}": format for format in ("csv", "tsv", "jsonl", "json", "parquet", "xlsx")},
    ".tab": "tsv",
    ".ndjson": "jsonl",
    ".pq": "parquet",
}
BINARY = ("parquet", "xlsx")
# How much of a file is read to judge it, if it is known to be a table.
_HEAD_CHARACTERS = 1 << 16


def format_by_name(path: Source | None) -> str | None:
    name = os.fsdecode(path or "").lower().removesuffix(".gz")
    return _BY_SUFFIX.get(os.path.splitext(name)[1])


def open_table(source: Source, text: Text, wanted: str | None) -> Table | None:
    """The table in a source, whose `text` is still unread, or None if it is plain text."""
    magic = _magic(source)
    if magic == b"PAR1":
        from seamorph._tables.parquet import Parquet

        return Parquet(
            text.name, io.BytesIO(_whole(source)) if source == "-" else os.fspath(source)
        )
    if magic == b"PK\x03\x04" and b"xl/workbook" in (data := _whole(source)):
        from seamorph._tables.xlsx import Sheet

        return Sheet(text.name, data, wanted)
    if magic == b"PK\x03\x04":
        raise InputError(
            f"{text.name} is a zip archive or an Office document, not plain text or XLSX"
        )
    named = format_by_name(source)
    # A pipe that may be plain text is never kept waiting.
    head = text.peek(_HEAD_CHARACTERS if named or wanted is not None else 1)[:_HEAD_CHARACTERS]
    if not head.strip():
        return None
    if format := _json_format(head, named):
        return records.Records(text, format, wanted)
    if layout := delimited.layout(head, wanted, named in ("csv", "tsv")):
        return delimited.Delimited(text, layout)
    if wanted is not None:
        start = head.strip().partition("\n")[0][:80].strip()
        raise InputError(f"{text.name} has no column {wanted!r}; it starts with {start!r}")
    return None


def _json_format(head: str, named: str | None) -> str | None:
    """`json`, `jsonl` or None. A file's name decides, unless its start is plainly the other."""
    found = records.format_of(head)
    if named == "jsonl" and not (found and head.lstrip().startswith("[")):
        return named
    if named == "json" and not (found and "\n" in head.strip()):
        return named
    return found


def _magic(source: Source) -> bytes:
    """The first bytes of a source, if they can be seen without taking them."""
    if source == "-":
        peek = getattr(getattr(sys.stdin, "buffer", None), "peek", None)
        return peek(4)[:4] if peek else b""
    if not (os.path.isfile(source) and os.access(source, os.R_OK)):
        return b""
    with open(source, "rb") as file:
        return file.read(4)


def _whole(source: Source) -> bytes:
    return b"".join(read_chunks(source))


def writer(
    format: str, table: Table, is_to_file: bool
) -> Callable[[BinaryIO, Table, Addition, Extended], None]:
    """What writes a table in a format. A missing extra is reported here, before any work."""
    if format == "parquet":
        from seamorph._tables import parquet

        return parquet.write
    if format == "xlsx":
        from seamorph._tables import xlsx

        return xlsx.write
    if format in ("jsonl", "json"):
        return records.write_lines if format == "jsonl" else records.write_array
    own = table.separator if isinstance(table, delimited.Delimited) else ","
    # A file that is named CSV keeps its semicolons, but not its tabs.
    separator = "\t" if format == "tsv" else "," if own == "\t" else own

    def write(out: BinaryIO, table: Table, added: Addition, blocks: Extended) -> None:
        out.write(b"\xef\xbb\xbf" if table.is_for_excel and is_to_file else b"")
        delimited.write(out, table, added, blocks, separator)

    return write
