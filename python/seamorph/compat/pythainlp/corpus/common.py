"""Stands in for the word lists of `pythainlp.corpus.common`."""

from seamorph import stop_words
from seamorph.compat._shared import known_words

__all__ = ["thai_stopwords", "thai_words"]


def thai_stopwords() -> frozenset[str]:
    """seamorph's stop words, which suit its words.

    >>> "ของ" in thai_stopwords()
    True
    """
    return stop_words("th")


def thai_words() -> frozenset[str]:
    """The words that seamorph knows. In a `custom_dict` that has them all, only the others count.

    >>> "แมว" in thai_words()
    True
    """
    return known_words("th")
