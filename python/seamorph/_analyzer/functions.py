"""The module-level functions, which call a shared default analyser for each language."""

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
    """Like `default`, but any Thai selects Thai. For calls that need no Vietnamese segmentation."""
    return default(text, _core.detect_mixed(text) if lang is None else lang)


def segment(
    text: str,
    lang: str | None = None,
    *,
    spaces: bool = False,
    fine: bool = False,
    size: str = "word",
) -> list[str]:
    """Splits a text into words, each an exact slice of it.

    Args:
        text: Any string. Each line is analysed separately.
        lang: `"th"` or `"vi"`. By default it is detected from the text's script.
        spaces: Also return white space, so that the tokens concatenate to the input.
        fine: The same as `size="fine"`.
        size: `"word"`, `"fine"` to split compounds, or `"long"` to join dictionary headwords and
            names. A smaller size keeps every boundary of a larger one.

    >>> seamorph.segment("ฉันชอบแมว")
    ['ฉัน', 'ชอบ', 'แมว']
    >>> seamorph.segment("Tôi là sinh viên", spaces=True)
    ['Tôi', ' ', 'là', ' ', 'sinh viên']
    """
    return default(text, lang).segment(text, spaces, fine, size=size)


def tag(text: str | Iterable[str], lang: str | None = None) -> list[tuple[str, str]]:
    """Returns the words of a text with their UPOS part-of-speech tags.

    Args:
        text: A string, or a list of words that are already segmented.
        lang: `"th"` or `"vi"`. By default it is detected from the text's script.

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
    """Returns the tokens of a text, with offsets, tags, normalised forms and confidence.

    Args:
        text: Any string. Each line is analysed separately.
        lang: `"th"` or `"vi"`. By default it is detected from the text's script.
        spaces: Also return white space, so that the tokens concatenate to the input.
        fine: The same as `size="fine"`.
        size: `"word"`, `"fine"` to split compounds, or `"long"` to join dictionary headwords and
            names. A smaller size keeps every boundary of a larger one.

    >>> [(token.start, token.norm) for token in seamorph.analyze("อร่อยมากกกก")]
    [(0, 'อร่อย'), (5, 'มาก')]
    """
    return default(text, lang).analyze(text, spaces, fine, size=size)


def entities(text: str, lang: str | None = None) -> list[Entity]:
    """Finds named entities: people, places, organisations, dates, telephone numbers and so on.

    The entities are in text order, each is an exact slice of the text, and no two overlap.

    Args:
        text: Any string. Each line is analysed separately.
        lang: `"th"` or `"vi"`. By default it is detected from the text's script.

    >>> [(found.text, found.kind) for found in seamorph.entities("Chị Lan về Huế lúc 14h30")]
    [('Lan', 'person'), ('Huế', 'place'), ('14h30', 'time')]
    """
    return default(text, lang).entities(text)


def sentences(text: str, lang: str | None = None) -> list[str]:
    """Splits a text into sentences, each an exact slice of it. Only white space is left out.

    Args:
        text: Any string. A line break always ends a sentence.
        lang: `"th"` or `"vi"`. By default it is detected from the text's script.

    >>> seamorph.sentences("วันนี้อากาศดีมาก ฉันอยากไปทะเล")
    ['วันนี้อากาศดีมาก', 'ฉันอยากไปทะเล']
    """
    return default(text, lang).sentences(text)


def sentence_spans(text: str, lang: str | None = None) -> list[tuple[int, int]]:
    """Returns the start and end offsets of each sentence that `sentences` finds.

    Args:
        text: Any string. A line break always ends a sentence.
        lang: `"th"` or `"vi"`. By default it is detected from the text's script.

    >>> seamorph.sentence_spans("Chào bạn. Khỏe không?")
    [(0, 9), (10, 21)]
    """
    return default(text, lang).sentence_spans(text)


def line_breaks(text: str, lang: str | None = None) -> list[int]:
    """Returns the offsets where a line may break: by Unicode's rules, and between Thai words.

    Args:
        text: Any string.
        lang: `"th"` or `"vi"`. By default it is detected from the text's script.

    >>> seamorph.line_breaks("ฉันชอบแมว (มาก)")
    [3, 6, 10]
    """
    return for_mixed(text, lang).line_breaks(text)


def wrap(text: str, width: int, lang: str | None = None) -> list[str]:
    """Wraps a text into lines of at most `width` characters. Combining marks have no width.

    Args:
        text: Any string. Each line is wrapped separately.
        width: The maximum line width, at least 1.
        lang: `"th"` or `"vi"`. By default it is detected from the text's script.

    >>> seamorph.wrap("Tôi là sinh viên", 12)
    ['Tôi là', 'sinh viên']
    """
    return for_mixed(text, lang).wrap(text, width)


def terms(text: str, lang: str | None = None) -> list[str]:
    """Returns the terms of a text for a search index. Use it for both documents and queries.

    Args:
        text: Any string. Each line is analysed separately.
        lang: `"th"` or `"vi"`. By default it is detected from the text's script.

    >>> seamorph.terms("Sinh viên, Huế!")
    ['sinh', 'vien', 'sinhvien', 'viên', 'hue', 'huế']
    """
    return default(text, lang).terms(text)


def term_spans(text: str, lang: str | None = None) -> list[tuple[str, int, int]]:
    """Returns non-overlapping search terms in text order, each with its start and end offsets.

    Args:
        text: Any string. Each line is analysed separately.
        lang: `"th"` or `"vi"`. By default it is detected from the text's script.

    >>> seamorph.term_spans("Sinh viên, Huế!")
    [('sinh', 0, 4), ('vien', 5, 9), ('hue', 11, 14)]
    """
    return for_mixed(text, lang).term_spans(text)


def highlight(text: str, query: str, lang: str | None = None) -> list[tuple[int, int]]:
    """Returns the start and end offsets of each span of a text that matches a term of a query.

    Args:
        text: Any string. Each line is analysed separately.
        query: The search query, as plain text with no operators.
        lang: `"th"` or `"vi"`. By default it is detected from the text's script.

    >>> seamorph.highlight("เสื้อยืดสีเเดงงง", "สีแดง")
    [(8, 16)]
    """
    return for_mixed(text, lang).highlight(text, query)


def normalize(text: str, lang: str | None = None, *, tones: str = "old") -> str:
    """Repairs a text's encoding and character order, and removes elongation (repeated letters).

    Args:
        text: Any string. Each line is analysed separately.
        lang: `"th"` or `"vi"`. By default it is detected from the text's script.
        tones: Where Vietnamese tone marks go: `"old"` writes hòa and `"new"` writes hoà.

    >>> seamorph.normalize("เเมวน่ารักมากกกก")
    'แมวน่ารักมาก'
    """
    return default(text, lang).normalize(text, tones=tones)


def correct(text: str, lang: str | None = None, *, min_confidence: float = 0.5) -> str:
    """Normalises a text, and replaces slang and misspellings with standard words.

    Args:
        text: Any string. Each line is analysed separately.
        lang: `"th"` or `"vi"`. By default it is detected from the text's script.
        min_confidence: The minimum `confidence` of a correction, from 0 to 1. A higher value
            makes fewer wrong changes, but also corrects fewer errors.

    >>> seamorph.correct("ขอบคุณคับ")
    'ขอบคุณครับ'
    """
    return default(text, lang).correct(text, min_confidence=min_confidence)


def restore_accents(text: str) -> str:
    """Restores the accents of Vietnamese syllables that were typed without them.

    Args:
        text: Any string. Each line is analysed separately.

    >>> seamorph.restore_accents("toi la sinh vien")
    'tôi là sinh viên'
    """
    return default(text, "vi").restore_accents(text)


def pronounce(text: str, lang: str | None = None) -> str:
    """Transcribes Thai into IPA with tones, as Wiktionary does, with spaces between words.

    Args:
        text: Any string. Numbers and listed abbreviations are read out. Latin text is kept.
        lang: Only `"th"`, the default, is supported.

    >>> seamorph.pronounce("ภาษาไทย")
    'pʰaː˧.saː˩˩˦ tʰaj˧'
    """
    return default(text, "th" if lang is None else lang).pronounce(text)


def romanize(text: str, lang: str | None = None) -> str:
    """Romanises Thai in the Royal Thai General System, with spaces between words.

    Args:
        text: Any string. Thai digits become Arabic digits. Latin text is kept.
        lang: Only `"th"`, the default, is supported.

    >>> seamorph.romanize("ภาษาไทย")
    'phasa thai'
    """
    return default(text, "th" if lang is None else lang).romanize(text)


def stop_words(lang: str) -> frozenset[str]:
    """Returns a language's stop words, in lower case.

    Negations, such as ไม่ and không, are not included.

    Args:
        lang: `"th"` or `"vi"`.

    >>> [word for word in seamorph.segment("แมวของฉัน") if word not in seamorph.stop_words("th")]
    ['แมว']
    """
    return frozenset(_core.stop_words(models.check_language(lang)))
