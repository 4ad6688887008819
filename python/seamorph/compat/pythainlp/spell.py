"""Stands in for `pythainlp.spell.correct`."""

from seamorph.compat._shared import analyzer, require_one_of

__all__ = ["correct"]

# Lower than the default, since a caller who checks one word already suspects it.
_LEAST_CONFIDENCE = 0.1


def correct(word: str, engine: str = "pn") -> str:
    """The word as it was most likely meant.

    Args:
        word: A word, or a longer text.
        engine: It must be `pn`.

    >>> correct("โรงพยบาล")
    'โรงพยาบาล'
    """
    require_one_of("engine", engine, "pn")
    th = analyzer("th")
    is_doubted = len(th.segment(word)) <= 2 and not th._knows(word)
    return th.correct(word, min_confidence=_LEAST_CONFIDENCE) if is_doubted else th.correct(word)
