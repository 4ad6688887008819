"""What `analyze` returns."""

from __future__ import annotations

from seamorph import _core

_FIELDS = ("text", "start", "end", "tag", "norm", "kind", "known")


class Confidences:
    """The confidences of the words of one text, computed when the first is asked for."""

    __slots__ = ("_engine", "_text", "_words")

    def __init__(self, engine: _core.Analyzer, text: str) -> None:
        self._engine = engine
        self._text = text
        self._words: tuple[list[int], list[float]] | None = None

    def at(self, offset: int) -> float:
        """The confidence of the word that holds this offset."""
        from bisect import bisect_right

        if self._words is None:
            self._words = self._engine.confidences(self._text)
        starts, probabilities = self._words
        return probabilities[bisect_right(starts, offset) - 1]


class Token:
    """A word of a text, or a stretch of its white space.

    Attributes:
        text: The exact slice `source[start:end]`.
        start: Its first offset.
        end: The offset after it.
        tag: Its part of speech; `SPACE` for white space; `None` if the model has no tags.
        norm: Its standard written form.
        kind: One of word, number, url, email, mention, emoji, laughter, punctuation, symbol
            and space.
        known: Whether the lexicon or the user's words have it.
        confidence: The probability that it is cut right.

    >>> seamorph.analyze("ดีมากกก")[1]
    Token(text='มากกก', start=2, end=7, tag='ADV', norm='มาก', kind='word', known=True)
    """

    __module__ = "seamorph"
    __slots__ = ("_confidence", "end", "kind", "known", "norm", "start", "tag", "text")

    def __init__(
        self,
        text: str,
        start: int,
        end: int,
        tag: str | None,
        norm: str,
        kind: str,
        known: bool,
        confidence: float | Confidences,
    ) -> None:
        self.text = text
        self.start = start
        self.end = end
        self.tag = tag
        self.norm = norm
        self.kind = kind
        self.known = known
        self._confidence = confidence

    @property
    def confidence(self) -> float:
        """The probability that the word is cut right. It costs nothing until it is read."""
        if isinstance(self._confidence, Confidences):
            return 1.0 if self.kind == "space" else self._confidence.at(self.start)
        return self._confidence

    def _values(self) -> tuple[object, ...]:
        return tuple(getattr(self, field) for field in _FIELDS)

    def __eq__(self, other: object) -> bool:
        return self._values() == other._values() if isinstance(other, Token) else NotImplemented

    def __hash__(self) -> int:
        return hash(self._values())

    def __reduce__(self) -> tuple[object, ...]:
        return Token, (*self._values(), self.confidence)

    def __repr__(self) -> str:
        return f"Token({', '.join(f'{field}={getattr(self, field)!r}' for field in _FIELDS)})"
