"""The one reader of text, word lists, rule tables and corpora."""

from collections.abc import Callable, Iterator
from contextlib import closing
from itertools import chain

from seamorph._errors import LimitError
from seamorph._io.decoder import Decoder
from seamorph._io.encoding import codec_name
from seamorph._io.source import Source, read_chunks, source_name

MAX_LINE_CHARACTERS = 256 * 1024 * 1024
_BOM = "\ufeff"


def read_blocks(
    source: Source,
    *,
    encoding: str | None = None,
    errors: str = "strict",
    on_bytes: Callable[[int], None] | None = None,
) -> Iterator[list[str]]:
    """Stream the lines of a file ("-" is standard input) in lists of about 256 KB.

    Lines end at LF, CRLF or CR and come without their ends. `on_bytes` is told the size of
    each read, before any decompression.
    """
    if errors not in ("strict", "replace"):
        raise ValueError(f"errors must be 'strict' or 'replace', not {errors!r}")
    name = source_name(source)
    splitter = _LineSplitter(name)
    codec = None if encoding is None else codec_name(encoding)
    decoder = Decoder(name, codec, errors, lambda: splitter.line)
    with closing(read_chunks(source, on_bytes)) as chunks:
        for text in decoder.decode(chunks):
            if text and (lines := splitter.feed(text)):
                yield lines
    if last := splitter.take_line():
        yield [last]


def read_lines(
    source: Source,
    *,
    encoding: str | None = None,
    errors: str = "strict",
    on_bytes: Callable[[int], None] | None = None,
) -> Iterator[str]:
    """The lines of `read_blocks`, one at a time."""
    blocks = read_blocks(source, encoding=encoding, errors=errors, on_bytes=on_bytes)
    return chain.from_iterable(blocks)


class _LineSplitter:
    """Cuts pieces of text into lines. The unfinished line stays in parts, to be joined once."""

    def __init__(self, name: str) -> None:
        self.line = 1
        self._name = name
        self._parts: list[str] = []
        self._length = 0
        self._after_return = False

    def feed(self, text: str) -> list[str]:
        """The lines that this text completes."""
        if self._after_return:
            text = text.removeprefix("\n")
        self._after_return = text.endswith("\r")
        if "\r" in text:
            text = text.replace("\r\n", "\n").replace("\r", "\n")
        lines = text.split("\n")
        self._extend_line(lines[0])
        if len(lines) == 1:
            return []
        lines[0] = self.take_line()
        self._extend_line(lines.pop())
        self.line += len(lines)
        # Files joined with `cat` keep their marks, each at the start of a line.
        return [line.lstrip(_BOM) for line in lines] if _BOM in text else lines

    def take_line(self) -> str:
        line = "".join(self._parts).lstrip(_BOM)
        self._parts, self._length = [], 0
        return line

    def _extend_line(self, part: str) -> None:
        self._length += len(part)
        if self._length > MAX_LINE_CHARACTERS:
            raise LimitError(
                f"{self._name}, line {self.line}: "
                f"the line is longer than the limit of {MAX_LINE_CHARACTERS:,} characters"
            )
        self._parts.append(part)
