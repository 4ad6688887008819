"""The default analysers as plain functions."""

from __future__ import annotations

from seamorph import _arguments, _core, _models
from seamorph._analyzer import Analyzer
from seamorph._token import Token

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable

_defaults: dict[str, Analyzer] = {}


def detect(text: str) -> str:
    """The language of a text, by its script."""
    return "th" if _core.is_thai(text) else "vi"


def default(text: str, lang: str | None) -> Analyzer:
    """The default analyser of `lang`, or of the text's script."""
    lang = detect(text) if lang is None else _models.check_language(lang)
    if lang not in _defaults:
        _defaults[lang] = Analyzer(lang)
    return _defaults[lang]


def segment(
    text: str, lang: str | None = None, *, spaces: bool = False, fine: bool = False
) -> list[str]:
    """The words of a text. Without `lang`, its script decides between Thai and Vietnamese."""
    return default(text, lang).segment(text, spaces, fine)


def tag(text: str | Iterable[str], lang: str | None = None) -> list[tuple[str, str]]:
    """The words of a text with their UPOS tags. Given a list of words, it keeps their cuts."""
    if isinstance(text, str):
        return default(text, lang).tag(text)
    if isinstance(text, bytes) or not hasattr(text, "__iter__"):
        raise _arguments.wrong_type("text", "str or a list of words", text)
    words = _arguments.strings("words", text)
    return default(" ".join(words), lang).tag(words)


def analyze(
    text: str, lang: str | None = None, *, spaces: bool = False, fine: bool = False
) -> list[Token]:
    """The tokens of a text, with offsets, tags, norms and confidence."""
    return default(text, lang).analyze(text, spaces, fine)


def normalize(text: str, lang: str | None = None, *, tones: str = "old") -> str:
    """The text with its encoding and typing order mended and its elongations dropped."""
    return default(text, lang).normalize(text, tones=tones)


def correct(text: str, lang: str | None = None) -> str:
    """The normalised text, with slang and misspellings turned into standard words."""
    return default(text, lang).correct(text)


def restore_accents(text: str) -> str:
    """Vietnamese text with accents on the syllables that were typed without them."""
    return default(text, "vi").restore_accents(text)
