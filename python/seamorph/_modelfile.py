"""The sections of a model file, in pure Python. `src/model/file.rs` describes the layout."""

import struct
import zlib
from collections.abc import Mapping

from seamorph._errors import ModelError

MAGIC = b"SEAMORPH"
VERSION = 1
_HEADER = struct.Struct("<8sIII")
_PLACE = struct.Struct("<24sII")
_CHECKED_FROM = 16
_ALIGNMENT = 64


def read_sections(data: bytes) -> dict[str, bytes]:
    """Check a model file, and return its sections by name."""
    if len(data) < _HEADER.size or not data.startswith(MAGIC):
        raise ModelError("this is not a seamorph model")
    _, version, checksum, count = _HEADER.unpack_from(data)
    if version != VERSION:
        raise ModelError(f"the model has format {version}; this seamorph reads format {VERSION}")
    table = data[_HEADER.size : _HEADER.size + count * _PLACE.size]
    if zlib.crc32(data[_CHECKED_FROM:]) != checksum or len(table) != count * _PLACE.size:
        raise ModelError("the model is damaged: it was cut short or altered")
    return {
        name.rstrip(b"\0").decode(errors="replace"): data[offset : offset + length]
        for name, offset, length in _PLACE.iter_unpack(table)
    }


def write_sections(sections: Mapping[str, bytes]) -> bytes:
    """The model file that holds these sections."""
    start = _HEADER.size + len(sections) * _PLACE.size
    table, body = bytearray(), bytearray()
    for name, section in sections.items():
        body += bytes(-(start + len(body)) % _ALIGNMENT)
        table += _PLACE.pack(name.encode(), start + len(body), len(section))
        body += section
    checked = struct.pack("<I", len(sections)) + table + body
    return MAGIC + struct.pack("<II", VERSION, zlib.crc32(checked)) + checked


def with_section(data: bytes, name: str, section: bytes) -> bytes:
    """The model file with one section added or replaced."""
    return write_sections({**read_sections(data), name: section})
