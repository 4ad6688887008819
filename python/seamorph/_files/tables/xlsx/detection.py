"""Recognises a workbook without importing openpyxl, which plain text does not need."""

from seamorph._errors import InputError
from seamorph._files.text.source import Source, magic, read_whole, source_name


def read_workbook(source: Source) -> bytes | None:
    """The bytes of an XLSX source. Another zip archive is an error; any other source stays unread,
    and gives None."""
    if magic(source) != b"PK\x03\x04":
        return None
    if b"xl/workbook" not in (data := read_whole(source)):
        kind = "a zip archive or an Office document"
        raise InputError(f"{source_name(source)} is {kind}, not plain text or XLSX")
    return data
