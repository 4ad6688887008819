"""The default analysers as plain functions."""

from __future__ import annotations

from seamorph import _arguments, _core, _models
from seamorph._analyzer import Analyzer
from seamorph._core import Token

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable

    from seamorph._entities import Entity

_defaults: dict[str, Analyzer] = {}


def default(text: str, lang: str | None) -> Analyzer:
    """The default analyser of `lang`, or of the text's script."""
    lang = _core.detect(text) if lang is None else _models.check_language(lang)
    if lang not in _defaults:
        _defaults[lang] = Analyzer(lang)
    return _defaults[lang]


def segment(
    text: str, lang: str | None = None, *, spaces: bool = False, fine: bool = False
) -> list[str]:
    """The words of a text, each an exact slice of it.

    Args:
        text: Any string. Each of its lines is read on its own.
        lang: `"th"` or `"vi"`. Without it, the script of the text decides.
        spaces: Return the white space too, so that the tokens join to the text.
        fine: Cut compounds into their parts. It only ever adds cuts.

    >>> seamorph.segment("ฉันชอบแมว")
    ['ฉัน', 'ชอบ', 'แมว']
    >>> seamorph.segment("Tôi là sinh viên", spaces=True)
    ['Tôi', ' ', 'là', ' ', 'sinh viên']
    """
    return default(text, lang).segment(text, spaces, fine)


def tag(text: str | Iterable[str], lang: str | None = None) -> list[tuple[str, str]]:
    """The words of a text with their UPOS tags.

    Args:
        text: A string, or a list of words whose cuts are to be kept.
        lang: `"th"` or `"vi"`. Without it, the script of the text decides.

    >>> seamorph.tag("แมวกินปลา")
    [('แมว', 'NOUN'), ('กิน', 'VERB'), ('ปลา', 'NOUN')]
    """
    if isinstance(text, str):
        return default(text, lang).tag(text)
    if isinstance(text, bytes) or not hasattr(text, "__iter__"):
        raise _arguments.wrong_type("text", "str or a list of words", text)
    words = _arguments.strings("words", text)
    return default(" ".join(words), lang).tag(words)


def analyze(
    text: str, lang: str | None = None, *, spaces: bool = False, fine: bool = False
) -> list[Token]:
    """The tokens of a text, with offsets, tags, norms and confidence.

    Args:
        text: Any string. Each of its lines is read on its own.
        lang: `"th"` or `"vi"`. Without it, the script of the text decides.
        spaces: Return the white space too, so that the tokens join to the text.
        fine: Cut compounds into their parts. It only ever adds cuts.

    >>> [(token.start, token.norm) for token in seamorph.analyze("อร่อยมากกกก")]
    [(0, 'อร่อย'), (5, 'มาก')]
    """
    return default(text, lang).analyze(text, spaces, fine)


def entities(text: str, lang: str | None = None) -> list[Entity]:
    """The people, places, organisations, dates, telephone numbers and the like of a text.

    They are in order, each is an exact slice of the text, and no two overlap.

    Args:
        text: Any string. Each of its lines is read on its own.
        lang: `"th"` or `"vi"`. Without it, the script of the text decides.

    >>> [(found.text, found.kind) for found in seamorph.entities("Chị Lan về Huế lúc 14h30")]
    [('Lan', 'person'), ('Huế', 'place'), ('14h30', 'time')]
    """
    return default(text, lang).entities(text)


def sentences(text: str, lang: str | None = None) -> list[str]:
    """The sentences of a text, each an exact slice of it. Only white space lies between them.

    Args:
        text: Any string. A line break always ends a sentence.
        lang: `"th"` or `"vi"`. Without it, the script of the text decides.

    >>> seamorph.sentences("วันนี้อากาศดีมาก ฉันอยากไปทะเล")
    ['วันนี้อากาศดีมาก', 'ฉันอยากไปทะเล']
    """
    return default(text, lang).sentences(text)


def sentence_spans(text: str, lang: str | None = None) -> list[tuple[int, int]]:
    """The start and the end of each of the `sentences`.

    Args:
        text: Any string. A line break always ends a sentence.
        lang: `"th"` or `"vi"`. Without it, the script of the text decides.

    >>> seamorph.sentence_spans("Chào bạn. Khỏe không?")
    [(0, 9), (10, 21)]
    """
    return default(text, lang).sentence_spans(text)


def terms(text: str, lang: str | None = None) -> list[str]:
    """The terms of a text for a search index, the same for a document and a query.

    Args:
        text: Any string. Each of its lines is read on its own.
        lang: `"th"` or `"vi"`. Without it, the script of the text decides.

    >>> seamorph.terms("Sinh viên, Huế!")
    ['sinh', 'vien', 'sinhvien', 'viên', 'hue', 'huế']
    """
    return default(text, lang).terms(text)


def normalize(text: str, lang: str | None = None, *, tones: str = "old") -> str:
    """The text with its encoding and typing order mended and its elongations dropped.

    Args:
        text: Any string. Each of its lines is read on its own.
        lang: `"th"` or `"vi"`. Without it, the script of the text decides.
        tones: Where Vietnamese tones go: `"old"` writes hòa and `"new"` writes hoà.

    >>> seamorph.normalize("เเมวน่ารักมากกกก")
    'แมวน่ารักมาก'
    """
    return default(text, lang).normalize(text, tones=tones)


def correct(text: str, lang: str | None = None, *, min_confidence: float = 0.5) -> str:
    """The normalised text, with slang and misspellings turned into standard words.

    Args:
        text: Any string. Each of its lines is read on its own.
        lang: `"th"` or `"vi"`. Without it, the script of the text decides.
        min_confidence: The least `confidence` of a correction, from 0 to 1. A higher one does
            less harm and mends less.

    >>> seamorph.correct("ขอบคุณคับ")
    'ขอบคุณครับ'
    """
    return default(text, lang).correct(text, min_confidence=min_confidence)


def restore_accents(text: str) -> str:
    """Vietnamese text with accents on the syllables that were typed without them.

    Args:
        text: Any string. Each of its lines is read on its own.

    >>> seamorph.restore_accents("toi la sinh vien")
    'tôi là sinh viên'
    """
    return default(text, "vi").restore_accents(text)
