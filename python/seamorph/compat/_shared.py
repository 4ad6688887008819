"""Cached analysers, argument checks and Vietnamese underscore handling for the stand-ins."""

import re
from collections.abc import Collection, Iterable, Iterator
from functools import cache, lru_cache
from typing import NamedTuple

from seamorph import clusters
from seamorph._analyzer import Analyzer, arguments, models
from seamorph._files.text.normal_forms import composed

# The largest custom dictionary that is compared word by word on each call.
_MOST_COMPARED = 1000
# Syllables joined by underscores, outside any address or mention.
_JOINED = re.compile(r"(?<![\w@#/.=-])([^\W_]+(?:_[^\W_]+)+)(?![\w@]|[./]\w)")


class _Same:
    """The cache key for a custom dictionary.

    A small dictionary is compared by content. A large one is compared by identity, size and change
    count, since reading it on every call would take far longer than segmenting the text.
    """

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
    """Returns a cached analyser for a language, a method and a custom dictionary."""
    if not isinstance(words, Collection):
        words = () if words is None else arguments.strings("words", words)
    return _analyzer(lang, method, _Same(words))


@lru_cache(maxsize=16)
def _analyzer(lang: str, method: str, same: _Same) -> Analyzer:
    words = list(same.words)
    known = known_words(lang) if len(words) > _MOST_COMPARED else frozenset()
    if 2 * len(known.intersection(words)) <= len(known):
        return Analyzer(lang, method, words)
    # The list has most of the built-in dictionary, so the user has edited a copy of it, as is usual
    # with the originals. Only the difference applies. A single cluster or syllable cannot be split,
    # so removing one changes nothing.
    gone = known.difference(words)
    without = [word for word in gone if " " in word or len(clusters(word)) > 1]
    return Analyzer(lang, method, set(words) - known, without=without)


@cache
def known_words(lang: str) -> frozenset[str]:
    return frozenset(word for word, *_ in models.shipped(lang).words())


class TaggedWord(NamedTuple):
    """A normalised word, its UPOS tag, and its offsets in `without_underscores(text)`."""

    text: str
    tag: str
    start: int
    end: int


def _pieces(text: str) -> Iterator[tuple[str, bool]]:
    """Splits a text around its underscore-joined words, and flags the pieces that are such words.

    A text with an underscore is composed first, since the pattern does not match combining marks.
    """
    pieces = _JOINED.split(composed(text)) if "_" in text else [text]
    return ((piece, index % 2 == 1) for index, piece in enumerate(pieces))


def without_underscores(text: str) -> str:
    """Replaces the underscores that join syllables with spaces, which the models expect."""
    return "".join(
        piece.replace("_", " ") if is_joined else piece for piece, is_joined in _pieces(text)
    )


def vietnamese_words(
    text: str, words: Iterable[str] | None = None, is_normalised: bool = False
) -> list[str]:
    """Segments a text. Syllables that are already joined by underscores stay one word."""
    vi, found = analyzer("vi", words=words), []
    for piece, is_joined in _pieces(text):
        if is_joined:
            found.append(piece)
        else:
            found += [t.norm for t in vi.analyze(piece)] if is_normalised else vi.segment(piece)
    return found


def vietnamese_tagged(text: str) -> list[TaggedWord]:
    """Segments, normalises and tags a text, with the same words as `vietnamese_words`."""
    vi, found, offset = analyzer("vi"), [], 0
    for piece, is_joined in _pieces(text):
        if is_joined:
            found.append(TaggedWord(piece, "X", offset, offset + len(piece)))
        else:
            found += (
                TaggedWord(token.norm, token.tag or "X", offset + token.start, offset + token.end)
                for token in vi.analyze(piece)
            )
        offset += len(piece)
    if "_" not in text:
        return found
    # The pieces were analysed separately, so tag the words again in their full context.
    tags = vietnamese_tags([word.text for word in found])
    return [word._replace(tag=tag) for word, tag in zip(found, tags, strict=True)]


def vietnamese_tags(words: list[str]) -> list[str]:
    """Returns the UPOS tags of words, whose syllables may be joined by underscores."""
    spaced = [word.replace("_", " ") if _JOINED.fullmatch(word) else word for word in words]
    return ["PUNCT" if tag == "SPACE" else tag for _, tag in analyzer("vi").tag(spaced)]


def require_one_of(name: str, value: object, *choices: object) -> None:
    """Raises `ValueError` for an argument that seamorph cannot honour."""
    if value not in choices:
        allowed = " or ".join(map(repr, choices))
        raise ValueError(f"seamorph cannot honour {name}={value!r}: use {allowed}")


def joined(words: Iterable[str]) -> str:
    """Joins Vietnamese words with spaces, and the syllables of each word with underscores."""
    return " ".join("_".join(word.split()) for word in words)
