"""What the stand-ins have in common."""

import re
from collections.abc import Collection, Iterable
from functools import cache, lru_cache

from seamorph import clusters
from seamorph._analyzer import Analyzer, arguments, models
from seamorph._files.text.normal_forms import composed

_MOST_COMPARED = 1000
# Syllables joined by underscores, outside any address or mention.
_JOINED = re.compile(r"(?<![\w@#/.=-])([^\W_]+(?:_[^\W_]+)+)(?![\w@]|[./]\w)")


class _Same:
    """Equal for one and the same dictionary while it seems unchanged: reading a large one through
    on every call would take far longer than the text does."""

    def __init__(self, words: Collection[str]) -> None:
        self.words = words
        if len(words) > _MOST_COMPARED:
            self._key: object = id(words), len(words), getattr(words, "_changes", 0)
        else:
            self._key = frozenset(arguments.strings("words", words))

    def __hash__(self) -> int:
        return hash(self._key)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Same) and self._key == other._key


def analyzer(lang: str, method: str = "crf", words: Iterable[str] | None = None) -> Analyzer:
    """An analyser, which is made once for all calls with the same words."""
    if not isinstance(words, Collection):
        words = () if words is None else arguments.strings("words", words)
    return _analyzer(lang, method, _Same(words))


@lru_cache(maxsize=16)
def _analyzer(lang: str, method: str, same: _Same) -> Analyzer:
    words = list(same.words)
    known = known_words(lang) if len(words) > _MOST_COMPARED else frozenset()
    if 2 * len(known.intersection(words)) <= len(known):
        return Analyzer(lang, method, words)
    # In the originals, users add words to the whole dictionary and take others out of it.
    # A single cluster or syllable cannot be cut, so removing one changes nothing.
    gone = known.difference(words)
    without = [word for word in gone if " " in word or len(clusters(word)) > 1]
    return Analyzer(lang, method, set(words) - known, without=without)


@cache
def known_words(lang: str) -> frozenset[str]:
    return frozenset(word for word, *_ in models.shipped(lang).words())


def vietnamese_words(
    text: str, words: Iterable[str] | None = None, is_normalised: bool = False
) -> list[str]:
    """The words of a text. Syllables that are joined by underscores already stay so."""
    vi, found = analyzer("vi", words=words), []
    for index, part in enumerate(_JOINED.split(composed(text)) if "_" in text else [text]):
        if index % 2:
            found.append(part)
        else:
            found += (token.norm if is_normalised else token.text for token in vi.analyze(part))
    return found


def vietnamese_tags(words: list[str]) -> list[str]:
    """The tags of words, whose syllables may be joined by underscores."""
    spaced = [word.replace("_", " ") if _JOINED.fullmatch(word) else word for word in words]
    return ["PUNCT" if tag == "SPACE" else tag for _, tag in analyzer("vi").tag(spaced)]


def require_one_of(name: str, value: object, *choices: object) -> None:
    """Refuses an argument that seamorph cannot honour."""
    if value not in choices:
        allowed = " or ".join(map(repr, choices))
        raise ValueError(f"seamorph cannot honour {name}={value!r}: use {allowed}")


def joined(words: Iterable[str]) -> str:
    """Vietnamese words between spaces, with underscores between their syllables."""
    return " ".join("_".join(word.split()) for word in words)
