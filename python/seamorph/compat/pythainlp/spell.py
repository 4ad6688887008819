"""Stands in for `correct` and `spell` of `pythainlp.spell`."""

from seamorph.compat._shared import analyzer, require_one_of

__all__ = ["correct", "spell"]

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


def spell(word: str, engine: str = "pn") -> list[str]:
    """What may be meant by a word, likeliest first. A word that seems right gives itself.

    Args:
        word: A word.
        engine: It must be `pn`.

    >>> spell("โรงพยบาล")[0]
    'โรงพยาบาล'
    """
    best = correct(word, engine)
    found = [] if best == word else analyzer("th").suggest(word, min_confidence=_LEAST_CONFIDENCE)
    others = (word[: s.start] + meant + word[s.end :] for s in found for meant in s.candidates[1:])
    return list(dict.fromkeys([best, *others]))


# As in the original, the function hides this module in the package. It offers the module's names.
vars(spell).update(correct=correct, spell=spell)
