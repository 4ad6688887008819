"""Stands in for `normalize`, `Trie` and `dict_trie` of `pythainlp.util`."""

import re
from collections.abc import Iterable

from seamorph._io.wordlist import read_words
from seamorph.compat._shared import analyzer

__all__ = ["Trie", "dict_trie", "normalize"]


class Trie(set[str]):
    """A set of words, for a `custom_dict`.

    Args:
        words: The first words.

    >>> "แมว" in Trie(["แมว"])
    True
    """

    def __init__(self, words: Iterable[str]) -> None:
        super().__init__(words)


def dict_trie(dict_source: str | Iterable[str]) -> Trie:
    """Some words as a `custom_dict`.

    Args:
        dict_source: The words, or the path of a word list.

    >>> len(dict_trie(["แมว", "หมา"]))
    2
    """
    return Trie(read_words(dict_source) if isinstance(dict_source, str) else dict_source)


def normalize(text: str) -> str:
    """The normalised text, without doubled spaces or blank lines.

    Args:
        text: The text.

    >>> normalize("เเมว  ดำ ")
    'แมว ดำ'
    """
    return re.sub("[ \n]*\n[ \n]*", "\n", re.sub(" +", " ", analyzer("th").normalize(text))).strip()
