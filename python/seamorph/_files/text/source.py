"""Streams the bytes of a file or of standard input, and decompresses gzip."""

import os
import sys
import zlib
from collections.abc import Callable, Generator, Iterator
from contextlib import AbstractContextManager, nullcontext
from functools import cache
from itertools import chain
from typing import BinaryIO

from seamorph._errors import InputError, MissingFileError

Source = str | os.PathLike[str]

CHUNK_BYTES = 256 * 1024
_GZIP_MAGIC = b"\x1f\x8b"
_GZIP_WINDOW = 16 + zlib.MAX_WBITS
_LONGEST_MARK = 4


def source_name(source: Source) -> str:
    """The name of a source in messages."""
    return "standard input" if source == "-" else os.fsdecode(source)


def notify(message: str) -> None:
    """Prints a notice that is not an error on standard error."""
    if sys.stderr is not None:
        print(f"seamorph: {message}", file=sys.stderr)


#: `notify` for a message that any row may repeat. The command clears the cache when it starts.
notify_once = cache(notify)


def read_chunks(
    source: Source, on_bytes: Callable[[int], None] | None = None
) -> Generator[bytes, None, None]:
    """Yields non-empty chunks. The first is long enough to hold any byte-order mark."""
    name = source_name(source)
    try:
        with _open(source) as file:
            head, rest = _split_head(_arrivals(file, on_bytes))
            if head.startswith(_GZIP_MAGIC):
                head, rest = _split_head(_gunzip(chain([head], rest), name))
            if head:
                yield head
                yield from rest
    except (FileNotFoundError, NotADirectoryError):
        raise MissingFileError(f"{name}: no such file") from None
    except OSError as error:
        raise InputError(f"{name} cannot be read: {error.strerror or error}") from None


def magic(source: Source) -> bytes:
    """The first bytes of a source, or no bytes if reading them would consume it."""
    if source == "-":
        peek = getattr(getattr(sys.stdin, "buffer", None), "peek", None)
        return peek(_LONGEST_MARK)[:_LONGEST_MARK] if peek else b""
    if not (os.path.isfile(source) and os.access(source, os.R_OK)):
        return b""
    with open(source, "rb") as file:
        return file.read(_LONGEST_MARK)


def read_whole(source: Source) -> bytes:
    return b"".join(read_chunks(source))


def _open(source: Source) -> AbstractContextManager[BinaryIO]:
    if source == "-":
        if sys.stdin is None:
            raise InputError("standard input is closed")
        return nullcontext(sys.stdin.buffer)
    if os.path.isdir(source):
        raise InputError(f"{source_name(source)} is a folder, not a file")
    return open(source, "rb")


def _arrivals(file: BinaryIO, on_bytes: Callable[[int], None] | None) -> Iterator[bytes]:
    # Unlike read, read1 returns what a pipe holds now and does not wait for more.
    read = getattr(file, "read1", file.read)
    while chunk := read(CHUNK_BYTES):
        if on_bytes:
            on_bytes(len(chunk))
        yield chunk


def _split_head(chunks: Iterator[bytes]) -> tuple[bytes, Iterator[bytes]]:
    head = b""
    for chunk in chunks:
        head += chunk
        if len(head) >= _LONGEST_MARK or b"\n" in head:
            break
    return head, chunks


def _gunzip(chunks: Iterator[bytes], name: str) -> Iterator[bytes]:
    member = zlib.decompressobj(_GZIP_WINDOW)
    try:
        for data in chunks:
            while True:
                if member.eof:
                    # Zero padding or another member may follow, as in `cat a.gz b.gz`.
                    if not (data := data.lstrip(b"\0")):
                        break
                    member = zlib.decompressobj(_GZIP_WINDOW)
                chunk = member.decompress(data, CHUNK_BYTES)
                data = member.unused_data if member.eof else member.unconsumed_tail
                if chunk:
                    yield chunk
                elif not data:
                    break
    except zlib.error as error:
        raise InputError(f"{name}: the gzip data is damaged ({error})") from None
    if not member.eof:
        raise InputError(f"{name}: the gzip file is truncated")
