"""Decodes bytes chunk by chunk, and reports bad or mixed encodings instead of misreading them."""

import codecs
import unicodedata
from collections.abc import Callable, Iterator
from itertools import chain

from seamorph._errors import InputError
from seamorph._files.text.encoding import binary_kind, evident_codec, find_utf8, guess_legacy, label
from seamorph._files.text.source import notify

_EVIDENCE_BYTES = 64 * 1024
_REMEDY = "name the encoding with --encoding, or go on past bad bytes with --errors replace"


class Decoder:
    """Decodes one source. `line` returns the current line number, for error messages."""

    def __init__(self, name: str, codec: str | None, errors: str, line: Callable[[], int]) -> None:
        self._name = name
        self.codec = codec
        self._errors = errors
        self._line = line
        self._guessed = False
        self._replaced = 0

    def decode(self, chunks: Iterator[bytes]) -> Iterator[str]:
        head = next(chunks, b"")
        codec = evident_codec(head, self.codec)
        if kind := binary_kind(head, codec or "utf-8"):
            raise InputError(f"{self._name} is {kind}, not plain text")
        chunks = chain([head], chunks)
        if codec is None:
            # The remaining encodings agree on ASCII, so detection waits for a non-ASCII byte.
            for chunk in chunks:
                if not chunk.isascii():
                    break
                yield chunk.decode("ascii")
            else:
                return
            codec, evidence = self._choose(chunk, chunks)
            chunks = chain([evidence], chunks)
        self.codec = codec
        texts = self._decode_as(codec, chunks)
        yield from _composed(texts) if codec == "cp1258" else texts
        if self._replaced > 1:
            notify(f"{self._name}: replaced bad bytes in {self._replaced} places in all")

    def _choose(self, evidence: bytes, chunks: Iterator[bytes]) -> tuple[str, bytes]:
        """Choose between UTF-8 and a code page, and return the bytes read to do so."""
        start = len(evidence) - len(evidence.lstrip(bytes(range(128))))
        start = max(evidence.rfind(b"\n", 0, start) + 1, start - 80)
        # Stop reading at a chunk that ends a line, so that input from a pipe does not block.
        while len(evidence) - start < _EVIDENCE_BYTES and not evidence.endswith((b"\n", b"\r")):
            if not (chunk := next(chunks, b"")):
                break
            evidence += chunk
        sample = evidence[start : start + _EVIDENCE_BYTES]
        try:
            codecs.utf_8_decode(sample, "strict", False)
        except UnicodeDecodeError:
            if codec := guess_legacy(sample):
                self._guessed = True
                notify(f"{self._name} is not UTF-8; reading it as {label(codec)} (see --encoding)")
                return codec, evidence
        return "utf-8", evidence

    def _decode_as(self, codec: str, chunks: Iterator[bytes]) -> Iterator[str]:
        decoder = codecs.getincrementaldecoder(codec)()
        for chunk in chain(chunks, [b""]):
            if self._guessed and (start := find_utf8(chunk, codec)) is not None:
                yield chunk[:start].decode(codec, "replace")
                self._report_mixture(codec)
                chunk = chunk[start:]
            state = decoder.getstate()
            try:
                text = decoder.decode(chunk, final=not chunk)
            except UnicodeDecodeError as error:
                decoder.setstate(state)
                decoder.errors = "replace"
                text = decoder.decode(chunk, final=not chunk)
                decoder.errors = "strict"
                sound = len(error.object[: error.start].decode(codec, "replace"))
                yield text[:sound]
                text = text[sound:]
                self._report_damage(codec, error.object[error.start : error.end])
                self._replaced += text.count("\ufffd")
            yield text

    def _report_damage(self, codec: str, bad: bytes) -> None:
        problem = f"{self._place()}: not valid {label(codec)} (bytes {bad.hex(' ').upper()})"
        if self._errors == "strict":
            raise InputError(f"{problem}; {_REMEDY}") from None
        if not self._replaced:
            notify(f"{problem}; replaced with U+FFFD, as any later bad bytes will be")

    def _report_mixture(self, codec: str) -> None:
        problem = f"{self._place()}: UTF-8 in a file that is otherwise {label(codec)}"
        if self._errors == "strict":
            raise InputError(f"{problem}; {_REMEDY}")
        notify(f"{problem}; such lines will be misread")
        self._guessed = False

    def _place(self) -> str:
        return f"{self._name}, line {self._line()}"


def _composed(texts: Iterator[str]) -> Iterator[str]:
    """Composes the combining tone marks of Windows-1258 with their letters (NFC)."""
    held = ""
    for text in texts:
        text = unicodedata.normalize("NFC", held + text)
        # Hold back the last letter, since its tone mark may be in the next chunk.
        held = text[-1:] if text[-1:].isalpha() else ""
        yield text.removesuffix(held)
    yield held
