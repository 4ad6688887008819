"""Word usage tables: each word's frequency, its tags, and the words that follow it.

`refine` scores chains of words with these two tables, and the speller packs them for the core:

    words       word   count   chattiness   TAG=count ...
    strengths   word   next=strength ...

A strength is the log of how much likelier than chance the next word is, and `*` stands for every
word that a row lacks. Chattiness is the log of how much likelier a word is in chat than in prose.
"""

import math
import os
from collections.abc import Iterable
from functools import cache

from seamorph._analyzer import models
from seamorph._files.wordlists.words import read_table

Row = list[str]

# Stands for white space in Thai, for punctuation, and for the edge of a line.
EDGE = "<edge>"
ANY = "*"
_NO_PAIRS = {ANY: 0.0}


def shipped_rows(lang: str, table: str) -> list[Row]:
    """The rows of the package's copy of `lexicons/LANG/TABLE.tsv`."""
    if table == "strengths":
        # This table is large, so the package ships it only packed, in the speller's file.
        return [line.split("\t") for line in models.shipped(lang).strengths()]
    return [row for _, row in read_table(os.path.join(models.DATA, f"{lang}.{table}.tsv.gz"))]


def numbers(cells: Iterable[str]) -> dict[str, float]:
    """Parses cells such as `NOUN=12` into a mapping from name to number."""
    pairs = (cell.rpartition("=") for cell in cells if cell)
    return {name: float(number) for name, _, number in pairs}


def stand_in(form: str, kind: str) -> str:
    """Returns a token's key in the tables: the word itself, or a placeholder for its kind."""
    return form if kind == "word" else EDGE if kind == "punctuation" else f"<{kind}>"


class Usage:
    """The words and strengths tables. A row's cells are parsed when its word is looked up."""

    def __init__(self, words: Iterable[Row], strengths: Iterable[Row]) -> None:
        self._words = {row[0]: row for row in words}
        total = sum(float(row[1]) for row in self._words.values()) or 1.0
        #: Each word's negative log-probability.
        self.costs = {w: math.log(total / float(row[1])) for w, row in self._words.items()}
        self._cells: dict[str, list[str]] = {}
        for word, *cells in strengths:
            self._cells.setdefault(word, []).extend(cells)
        self._pairs: dict[str, dict[str, float]] = {}

    def tags(self, word: str) -> dict[str, float]:
        """How often a word has each tag."""
        return numbers(self._words.get(word, ())[3:])

    def after(self, word: str) -> dict[str, float]:
        """The strengths of the words that follow this one."""
        pairs = self._pairs.get(word)
        if pairs is None:
            if word not in self._cells:
                return _NO_PAIRS
            pairs = self._pairs[word] = _NO_PAIRS | numbers(self._cells[word])
        return pairs

    def strength(self, word: str, following: str) -> float:
        """Returns the log of how much likelier than chance `following` is after `word`."""
        pairs = self.after(word)
        return pairs.get(following, pairs[ANY])


@cache
def shipped_usage() -> Usage:
    """The tables that the package has for Thai."""
    return Usage(shipped_rows("th", "words"), shipped_rows("th", "strengths"))
