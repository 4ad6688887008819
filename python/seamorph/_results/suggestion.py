"""The result of `suggest`."""

from __future__ import annotations

from dataclasses import dataclass, field


@dataclass(frozen=True)
class Suggestion:
    """A correction that `correct` makes.

    Attributes:
        start: The offset of the first character.
        end: The offset after the last character.
        text: The exact slice `source[start:end]`.
        kind: One of typing, elongation, slang, non-word and real-word.
        candidates: The possible replacements, best first. `correct` uses the first.
        confidence: The approximate probability that the first candidate is right, from 0 to 1.

    >>> (found,) = seamorph.Analyzer("th").suggest("ขอบคุณคับ")
    >>> found.start, found.text, found.kind, found.candidates
    (6, 'คับ', 'slang', ['ครับ'])
    """

    __module__ = "seamorph"

    start: int
    end: int
    text: str
    kind: str
    candidates: list[str]
    # The default is for older pickles, which lack this field.
    confidence: float = field(default=1.0, compare=False)
