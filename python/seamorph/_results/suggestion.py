"""What `suggest` returns."""

from __future__ import annotations

from dataclasses import dataclass, field


@dataclass(frozen=True)
class Suggestion:
    """A correction that `correct` makes.

    Attributes:
        start: Its first offset.
        end: The offset after it.
        text: What is written, `source[start:end]`.
        kind: One of typing, elongation, slang, non-word and real-word.
        candidates: What may be meant, best first. `correct` takes the first.
        confidence: About how likely the first candidate is right, from 0 to 1.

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
    # Older pickles lack it.
    confidence: float = field(default=1.0, compare=False)
