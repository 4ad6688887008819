"""The default analysers as plain functions."""

from __future__ import annotations

from seamorph import _core
from seamorph._analyzer import Analyzer, arguments, models
from seamorph._core import Token

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable

    from seamorph._results.entity import Entity

_defaults: dict[str, Analyzer] = {}


def default(text: str, lang: str | None) -> Analyzer:
    """The default analyser of `lang`, or of the text's script."""
    lang = _core.detect(text) if lang is None else models.check_language(lang)
    if lang not in _defaults:
        _defaults[lang] = Analyzer(lang)
    return _defaults[lang]


def for_mixed(text: str, lang: str | None) -> Analyzer:
    """The default analyser for a call that needs no Vietnamese words, so that any Thai decides."""
    return default(text, _core.detect_mixed(text) if lang is None else lang)


def segment(
    text: str,
    lang: str | None = None,
    *,
    spaces: bool = False,
    fine: bool = False,
    size: str = "word",
) -> list[str]:
    """The words of a text, each an exact slice of it.

    Args:
        text: Any string. Each of its lines is read on its own.
        lang: `"th"` or `"vi"`. Without it, the script of the text decides.
        spaces: Return the white space too, so that the tokens join to the text.
        fine: The same as `size="fine"`.
        size: `"fine"` cuts compounds, and `"long"` joins headwords and names. The sizes nest.

    >>> seamorph.segment("ฉันชอบแมว")
    ['ฉัน', 'ชอบ', 'แมว']
    >>> seamorph.segment("Tôi là sinh viên", spaces=True)
    ['Tôi', ' ', 'là', ' ', 'sinh viên']
    """
    return default(text, lang).segment(text, spaces, fine, size=size)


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
        raise arguments.wrong_type("text", "str or a list of words", text)
    words = arguments.strings("words", text)
    return default(" ".join(words), lang).tag(words)


def analyze(
    text: str,
    lang: str | None = None,
    *,
    spaces: bool = False,
    fine: bool = False,
    size: str = "word",
) -> list[Token]:
    """The tokens of a text, with offsets, tags, norms and confidence.

    Args:
        text: Any string. Each of its lines is read on its own.
        lang: `"th"` or `"vi"`. Without it, the script of the text decides.
        spaces: Return the white space too, so that the tokens join to the text.
        fine: The same as `size="fine"`.
        size: `"fine"` cuts compounds, and `"long"` joins headwords and names. The sizes nest.

    >>> [(token.start, token.norm) for token in seamorph.analyze("อร่อยมากกกก")]
    [(0, 'อร่อย'), (5, 'มาก')]
    """
    return default(text, lang).analyze(text, spaces, fine, size=size)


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


def line_breaks(text: str, lang: str | None = None) -> list[int]:
    """The offsets at which a new line may start: by Unicode's rules, and between Thai words.

    Args:
        text: Any string.
        lang: `"th"` or `"vi"`. Without it, the script of the text decides.

    >>> seamorph.line_breaks("ฉันชอบแมว (มาก)")
    [3, 6, 10]
    """
    return for_mixed(text, lang).line_breaks(text)


def wrap(text: str, width: int, lang: str | None = None) -> list[str]:
    """The text in lines of at most `width` characters. A mark has no width.

    Args:
        text: Any string. Each of its lines is wrapped on its own.
        width: At least 1.
        lang: `"th"` or `"vi"`. Without it, the script of the text decides.

    >>> seamorph.wrap("Tôi là sinh viên", 12)
    ['Tôi là', 'sinh viên']
    """
    return for_mixed(text, lang).wrap(text, width)


def terms(text: str, lang: str | None = None) -> list[str]:
    """The terms of a text for a search index, the same for a document and a query.

    Args:
        text: Any string. Each of its lines is read on its own.
        lang: `"th"` or `"vi"`. Without it, the script of the text decides.

    >>> seamorph.terms("Sinh viên, Huế!")
    ['sinh', 'vien', 'sinhvien', 'viên', 'hue', 'huế']
    """
    return default(text, lang).terms(text)


def term_spans(text: str, lang: str | None = None) -> list[tuple[str, int, int]]:
    """The terms of a text in a row, each with its start and its end. No two overlap.

    Args:
        text: Any string. Each of its lines is read on its own.
        lang: `"th"` or `"vi"`. Without it, the script of the text decides.

    >>> seamorph.term_spans("Sinh viên, Huế!")
    [('sinh', 0, 4), ('vien', 5, 9), ('hue', 11, 14)]
    """
    return for_mixed(text, lang).term_spans(text)


def highlight(text: str, query: str, lang: str | None = None) -> list[tuple[int, int]]:
    """The start and the end of each stretch of a text that has a term of a query.

    Args:
        text: Any string. Each of its lines is read on its own.
        query: What the user typed. It is plain text, with no syntax.
        lang: `"th"` or `"vi"`. Without it, the script of the text decides.

    >>> seamorph.highlight("เสื้อยืดสีเเดงงง", "สีแดง")
    [(8, 16)]
    """
    return for_mixed(text, lang).highlight(text, query)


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


def pronounce(text: str, lang: str | None = None) -> str:
    """Thai text in IPA with tones, as Wiktionary writes it, with a space between words.

    Args:
        text: Any string. Numbers and listed abbreviations are read out, and Latin text stays.
        lang: Only `"th"` has readings.

    >>> seamorph.pronounce("ภาษาไทย")
    'pʰaː˧.saː˩˩˦ tʰaj˧'
    """
    return default(text, "th" if lang is None else lang).pronounce(text)


def romanize(text: str, lang: str | None = None) -> str:
    """Thai text in the Royal Thai General System, with a space between words.

    Args:
        text: Any string. Digits become Arabic ones, and Latin text stays.
        lang: Only `"th"` has readings.

    >>> seamorph.romanize("ภาษาไทย")
    'phasa thai'
    """
    return default(text, "th" if lang is None else lang).romanize(text)


def stop_words(lang: str) -> frozenset[str]:
    """The words that say little about a text's topic, in lower case. Negations, such as ไม่ and
    không, are not among them.

    Args:
        lang: `"th"` or `"vi"`.

    >>> [word for word in seamorph.segment("แมวของฉัน") if word not in seamorph.stop_words("th")]
    ['แมว']
    """
    return frozenset(_core.stop_words(models.check_language(lang)))
