"""Streams a JSON array item by item, so that the file need not fit in memory."""

import json
from collections.abc import Iterable, Iterator
from typing import Any

from seamorph._files.tables.json.document import DECODER, skip_space


def items(pieces: Iterable[str]) -> Iterator[tuple[Any, str]]:
    """Yields each value of an array of objects or strings, with its source text."""
    source = _Source(pieces)
    source.take("[")
    if source.next_mark() == "]":
        source.take("]")
    else:
        yield source.value()
        while source.take(",]") == ",":
            yield source.value()
    if source.next_mark():
        raise ValueError("more follows the array")


class _Source:
    """A buffer over the input that drops text once it is parsed."""

    def __init__(self, pieces: Iterable[str]) -> None:
        self._pieces, self._text, self._at = iter(pieces), "", 0

    def next_mark(self) -> str:
        """Peeks at the next character that is not white space. It is empty at the end."""
        while True:
            self._at = skip_space(self._text, self._at)
            if self._at < len(self._text) or not self._read_on():
                return self._text[self._at : self._at + 1]

    def take(self, allowed: str) -> str:
        if not (mark := self.next_mark()):
            raise ValueError("the file ends inside the array")
        if mark not in allowed:
            raise ValueError(f"found {mark!r} in place of {' or '.join(map(repr, allowed))}")
        self._at += 1
        return mark

    def value(self) -> tuple[Any, str]:
        self.next_mark()
        while True:
            try:
                value, end = DECODER.raw_decode(self._text, self._at)
            except json.JSONDecodeError as error:
                if not self._read_on():
                    raise ValueError(error.msg.removesuffix(" starting at")) from None
            else:
                written, self._at = self._text[self._at : end], end
                return value, written

    def _read_on(self) -> bool:
        """Doubles the unread text, so that a long value is not parsed again for each piece."""
        unread = self._text[self._at :]
        more, size = [], 0
        while size <= len(unread) and (piece := next(self._pieces, "")):
            more.append(piece)
            size += len(piece)
        self._text, self._at = "".join([unread, *more]), 0
        return size > 0
