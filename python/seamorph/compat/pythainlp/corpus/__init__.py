"""Stands in for the word lists of `pythainlp.corpus`."""

from seamorph.compat.pythainlp.corpus.common import thai_stopwords, thai_words

__all__ = ["thai_stopwords", "thai_words"]
