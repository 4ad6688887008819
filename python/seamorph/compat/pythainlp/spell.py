"""Stands in for `correct` and `spell` of `pythainlp.spell`."""

from seamorph.compat._shared import analyzer, require_one_of

__all__ = ["correct", "spell"]

# Lower than the default, since a caller who checks one word already suspects it.
_LEAST_CONFIDENCE = 0.1


def correct(word: str, engine: str = "pn") -> str:
    """Returns the most likely correct spelling of a word.

    Args:
        word: A word, or a longer text.
        engine: Must be `pn`.

    >>> correct("โรงพยบาล")
    'โรงพยาบาล'
    """
    require_one_of("engine", engine, "pn")
    th = analyzer("th")
    is_doubted = len(th.segment(word)) <= 2 and not th._knows(word)
    return th.correct(word, min_confidence=_LEAST_CONFIDENCE) if is_doubted else th.correct(word)


def spell(word: str, engine: str = "pn") -> list[str]:
    """Returns candidate spellings, most likely first, or only the word if it seems correct.

    Args:
        word: A word.
        engine: Must be `pn`.

    >>> spell("โรงพยบาล")[0]
    'โรงพยาบาล'
    """
    best = correct(word, engine)
    found = [] if best == word else analyzer("th").suggest(word, min_confidence=_LEAST_CONFIDENCE)
    others = (word[: s.start] + meant + word[s.end :] for s in found for meant in s.candidates[1:])
    return list(dict.fromkeys([best, *others]))


# As in the original, the function `spell` shadows this module in the package. These attributes keep
# `pythainlp.spell.correct` and `pythainlp.spell.spell` working.
vars(spell).update(correct=correct, spell=spell)
