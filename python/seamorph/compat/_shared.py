"""What the stand-ins have in common."""

from collections.abc import Collection, Iterable
from functools import lru_cache

from seamorph import _arguments
from seamorph._analyzer import Analyzer

_MOST_COMPARED = 1000


class _Same:
    """Equal for one and the same dictionary while its size stays: reading a large one through on
    every call would take far longer than the text does."""

    def __init__(self, words: Collection[str]) -> None:
        self.words = words
        if len(words) > _MOST_COMPARED:
            self._key: object = id(words), len(words)
        else:
            self._key = frozenset(_arguments.strings("words", words))

    def __hash__(self) -> int:
        return hash(self._key)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Same) and self._key == other._key


def analyzer(lang: str, method: str = "crf", words: Iterable[str] | None = None) -> Analyzer:
    """An analyser, which is made once for all calls with the same words."""
    if not isinstance(words, Collection):
        words = () if words is None else _arguments.strings("words", words)
    return _analyzer(lang, method, _Same(words))


@lru_cache(maxsize=16)
def _analyzer(lang: str, method: str, same: _Same) -> Analyzer:
    return Analyzer(lang, method, list(same.words))


def require_one_of(name: str, value: object, *choices: object) -> None:
    """Refuses an argument that seamorph cannot honour."""
    if value not in choices:
        allowed = " or ".join(map(repr, choices))
        raise ValueError(f"seamorph cannot honour {name}={value!r}: use {allowed}")


def joined(words: Iterable[str]) -> str:
    """Vietnamese words between spaces, with underscores between their syllables."""
    return " ".join("_".join(word.split()) for word in words)
