"""Units, and the classes of characters that all languages share."""

import re
import unicodedata
from collections.abc import Callable
from dataclasses import dataclass

KINDS = (
    "word",
    "space",
    "number",
    "url",
    "email",
    "mention",
    "emoji",
    "punctuation",
    "symbol",
    "laughter",
)
LINE_BREAKS = "\n-\r\x1c-\x1e\x85\u2028\u2029"
INVISIBLE = "\xad\u034f\u180e\u200c-\u200f\u202a-\u202e\u2060-\u2069\ufeff"


@dataclass
class Unit:
    """A cluster, syllable, number, punctuation mark or symbol, with its folded key and shape.

    `hard` says that a word must start at this unit.
    """

    key: int
    start: int
    end: int
    kind: str
    shape: int
    hard: bool = True


def class_key(kind: str) -> int:
    return 0xFF << 56 | KINDS.index(kind)


def sign_key(sign: str, repeated: bool) -> int:
    return 0xFE << 56 | repeated << 32 | ord(sign)


def space(start: int, end: int) -> Unit:
    return Unit(class_key("space"), start, end, "space", 0)


def among(characters: str) -> Callable[[str], bool]:
    """Returns a predicate for one character, given the contents of a regex character class."""
    pattern = re.compile(f"[{characters}]")
    return lambda c: pattern.match(c) is not None


is_space = among(r"\s\u200b")
is_invisible = among(INVISIBLE)
is_digit = among("0-9๐-๙０-９")
_extends_anyway = among(f"{INVISIBLE}ำ\u0eb3\uff9e\uff9f\U0001f3fb-\U0001f3ff\U000e0020-\U000e007f")


def is_letter(c: str) -> bool:
    """Whether a character is a letter of any script but Thai."""
    return (c.isalpha() or c in ("²", "³")) and not "\u0e00" <= c < "\u0e80" and c != "\u2139"


def extends(c: str) -> bool:
    """Whether a character belongs to the grapheme before it."""
    return _extends_anyway(c) or unicodedata.category(c or " ")[0] == "M"


def skip(text: str, start: int, test: Callable[[str], bool]) -> int:
    """The first offset from `start` whose character fails the test."""
    while start < len(text) and test(text[start]):
        start += 1
    return start
