"""Stands in for the word lists of `pythainlp.corpus.common`."""

from seamorph import stop_words
from seamorph.compat._shared import known_words

__all__ = ["thai_stopwords", "thai_words"]


def thai_stopwords() -> frozenset[str]:
    """seamorph's stop words, which match its segmentation.

    >>> "ของ" in thai_stopwords()
    True
    """
    return stop_words("th")


def thai_words() -> frozenset[str]:
    """seamorph's dictionary. In a `custom_dict` built from it, only your changes take effect.

    >>> "แมว" in thai_words()
    True
    """
    return known_words("th")
