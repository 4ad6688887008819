"""Reads decoded text and lines. Text input, word lists, rule tables and corpora all use it."""

from collections.abc import Callable, Generator, Iterator
from contextlib import closing
from itertools import chain

from seamorph._errors import LimitError
from seamorph._files.text.decoder import Decoder
from seamorph._files.text.encoding import codec_name
from seamorph._files.text.source import Source, read_chunks, source_name

MAX_LINE_CHARACTERS = 256 * 1024 * 1024
BOM = "\ufeff"


class Text:
    """The text of a file ("-" is standard input), in pieces as it arrives.

    `on_bytes` is called with the size of each read, before any decompression.
    """

    def __init__(
        self,
        source: Source,
        encoding: str | None = None,
        errors: str = "strict",
        on_bytes: Callable[[int], None] | None = None,
    ) -> None:
        if errors not in ("strict", "replace"):
            raise ValueError(f"errors must be 'strict' or 'replace', not {errors!r}")
        self.name, self._line = source_name(source), 1
        codec = None if encoding is None else codec_name(encoding)
        self._decoder = Decoder(self.name, codec, errors, lambda: self._line)
        self._unread = self._decode(read_chunks(source, on_bytes))
        self._peeked = ""

    @property
    def is_utf8(self) -> bool:
        """Whether the input read so far is UTF-8."""
        return self._decoder.codec in (None, "utf-8")

    def peek(self, least: int = 1) -> str:
        """Returns at least `least` characters, or all that remain, without consuming them."""
        pieces, size = [self._peeked], len(self._peeked)
        while size < least and (piece := next(self._unread, "")):
            pieces.append(piece)
            size += len(piece)
        self._peeked = "".join(pieces)
        return self._peeked

    def ahead(self) -> Iterator[str]:
        """Yields the text in pieces without consuming it."""
        seen = 0
        while len(head := self.peek(2 * seen + 1)) > seen:
            yield head[seen:]
            seen = len(head)

    def __iter__(self) -> Iterator[str]:
        peeked, self._peeked = self._peeked, ""
        return chain(filter(None, [peeked]), self._unread)

    def blocks(self) -> Iterator[list[str]]:
        """Yields the lines in lists of about 256 KB, without their LF, CRLF or CR."""
        splitter = _LineSplitter(self.name)
        yield from filter(None, map(splitter.feed, self))
        if last := splitter.take_line():
            yield [last]

    def _decode(self, chunks: Generator[bytes, None, None]) -> Iterator[str]:
        after_return = False
        with closing(chunks):
            for piece in filter(None, self._decoder.decode(chunks)):
                self._line += piece.count("\n") - (after_return and piece[0] == "\n")
                if "\r" in piece:
                    self._line += piece.count("\r") - piece.count("\r\n")
                after_return = piece[-1] == "\r"
                yield piece


def read_lines(
    source: Source,
    *,
    encoding: str | None = None,
    errors: str = "strict",
    on_bytes: Callable[[int], None] | None = None,
) -> Iterator[str]:
    """The lines of `Text.blocks`, one at a time."""
    return chain.from_iterable(Text(source, encoding, errors, on_bytes).blocks())


class _LineSplitter:
    """Splits pieces of text into lines. An unfinished line is kept in parts and joined once."""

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
        # Files joined with `cat` keep their byte-order marks, at the starts of lines.
        return [line.lstrip(BOM) for line in lines] if BOM in text else lines

    def take_line(self) -> str:
        line = "".join(self._parts).lstrip(BOM)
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
