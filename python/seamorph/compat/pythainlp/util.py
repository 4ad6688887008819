"""Stands in for `normalize`, `Trie` and `dict_trie` of `pythainlp.util`."""

import re
from collections.abc import Iterable

from seamorph._files.wordlists.words import read_words
from seamorph.compat._shared import analyzer

__all__ = ["Trie", "dict_trie", "normalize"]

# The length limit for a word in an analyser's `words=`.
_LONGEST_WORD = 256


class Trie(set[str]):
    """A set of words, for a `custom_dict`.

    Args:
        words: The initial words.

    >>> "แมว" in Trie(["แมว"])
    True
    """

    # Counts the edits, so that an edit invalidates the cached analyser for this dictionary.
    _changes = 0

    def __init__(self, words: Iterable[str]) -> None:
        super().__init__(words)

    def add(self, word: str) -> None:
        """Adds a word.

        Args:
            word: The word.

        >>> Trie([]).add("แมว")
        """
        super().add(word)
        self._changes += 1

    def remove(self, word: str) -> None:
        """Removes a word, if it is present.

        Args:
            word: The word.

        >>> Trie([]).remove("แมว")
        """
        self.discard(word)
        self._changes += 1

    def prefixes(self, text: str, start: int = 0) -> list[str]:
        """Returns the words that are prefixes of `text[start:]`, shortest first.

        Args:
            text: The text.
            start: The offset from which to look.

        >>> Trie(["ตา", "ตาก", "ลม"]).prefixes("ตากลม")
        ['ตา', 'ตาก']
        """
        ends = range(start + 1, min(len(text), start + _LONGEST_WORD) + 1)
        return [text[start:end] for end in ends if text[start:end] in self]


def dict_trie(dict_source: str | Iterable[str]) -> Trie:
    """Builds a `Trie` for use as a `custom_dict`.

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
