"""Stands in for `pythainlp.tokenize`."""

import re
from bisect import bisect
from collections.abc import Callable, Iterable
from itertools import accumulate, groupby, pairwise
from typing import Any

from seamorph import clusters, syllables
from seamorph.compat._shared import analyzer, require_one_of
from seamorph.compat.pythainlp.util import dict_trie

__all__ = ["Tokenizer", "sent_tokenize", "subword_tokenize", "syllable_tokenize", "word_tokenize"]

_METHODS = {"newmm": "crf", "newmm-safe": "crf", "longest": "longest", "mm": "maximal"}
_SYLLABLE_ENGINES = ("han_solo", "dict", "ssg")


def word_tokenize(
    text: str,
    custom_dict: Iterable[str] | None = None,
    engine: str = "newmm",
    keep_whitespace: bool = True,
    join_broken_num: bool = True,
) -> list[str]:
    """The words of a text.

    Args:
        text: A string. Any other value gives an empty list, as in the original.
        custom_dict: Your own words, which are never split.
        engine: `newmm` or `newmm-safe` for seamorph's default method, `longest`, or `mm` for
            `maximal`.
        keep_whitespace: Return the spaces too. Line breaks are always returned.
        join_broken_num: Must be true, since numbers always stay whole.

    >>> word_tokenize("ฉันชอบ แมว")
    ['ฉัน', 'ชอบ', ' ', 'แมว']
    """
    require_one_of("engine", engine, *_METHODS)
    require_one_of("join_broken_num", join_broken_num, True)
    if not isinstance(text, str):
        return []  # As the original does, for the None and NaN of a table's empty cells.
    words = analyzer("th", _METHODS[engine], custom_dict).segment(text, spaces=True)
    return words if keep_whitespace else _without_spaces(words)


def _without_spaces(pieces: Iterable[str]) -> list[str]:
    return [
        piece for piece in pieces if piece.strip().strip("\u200b") or piece in ("\n", "\r", "\r\n")
    ]


class Tokenizer:
    """A tokenizer that stores the settings for `word_tokenize`.

    Args:
        custom_dict: Your own words, or the path of a list of them.
        engine: As for `word_tokenize`.
        keep_whitespace: As for `word_tokenize`.
        join_broken_num: As for `word_tokenize`.

    >>> Tokenizer(["ชอบแมว"]).word_tokenize("ฉันชอบแมว")
    ['ฉัน', 'ชอบแมว']
    """

    def __init__(
        self,
        custom_dict: Iterable[str] | str | None = None,
        engine: str = "newmm",
        keep_whitespace: bool = True,
        join_broken_num: bool = True,
    ) -> None:
        require_one_of("join_broken_num", join_broken_num, True)
        self._words, self._keep_whitespace = dict_trie(custom_dict or ()), keep_whitespace
        self.set_tokenize_engine(engine)

    def word_tokenize(self, text: str) -> list[str]:
        """The words of a text.

        Args:
            text: A string.

        >>> Tokenizer(keep_whitespace=False).word_tokenize("แมว ดำ")
        ['แมว', 'ดำ']
        """
        return word_tokenize(text, self._words, self._engine, self._keep_whitespace)

    def set_tokenize_engine(self, engine: str) -> None:
        """Changes the engine.

        Args:
            engine: As for `word_tokenize`.

        >>> Tokenizer().set_tokenize_engine("longest")
        """
        require_one_of("engine", engine, *_METHODS)
        self._engine = engine


def sent_tokenize(
    text: str | list[str], engine: str = "crfcut", keep_whitespace: bool = True
) -> list[Any]:
    """The sentences of a text.

    Args:
        text: A string, or a list of words, which gives a list of words for each sentence.
        engine: `crfcut` for seamorph's model, `whitespace` or `whitespace+newline`.
        keep_whitespace: Leave the white space after each sentence with it.

    >>> sent_tokenize("วันนี้อากาศดีมาก ฉันอยากไปทะเล")
    ['วันนี้อากาศดีมาก ', 'ฉันอยากไปทะเล']
    """
    require_one_of("engine", engine, "crfcut", "whitespace", "whitespace+newline")
    if not text or not isinstance(text, str | list):
        return []
    if isinstance(text, list):
        return _sentences_of_words(text, engine, keep_whitespace)
    if engine != "crfcut":
        pieces = re.split(" +", text) if engine == "whitespace" else text.split()
        return pieces if keep_whitespace else list(filter(None, pieces))
    if not keep_whitespace:
        return analyzer("th").sentences(text)
    return [text[start:end] for start, end in pairwise([0, *_later_starts(text), len(text)])]


def _later_starts(text: str) -> list[int]:
    return [start for start, _ in analyzer("th").sentence_spans(text)[1:]]


def _sentences_of_words(words: list[str], engine: str, keep_whitespace: bool) -> list[list[str]]:
    if engine != "crfcut":
        gaps = " " if engine == "whitespace" else None
        runs = groupby(words, lambda word: bool(word.strip(gaps)))
        return [list(run) for is_text, run in runs if is_text]
    starts = _later_starts("".join(words))
    placed = zip(accumulate(map(len, words), initial=0), words, strict=False)
    found = (
        [word for _, word in run] for _, run in groupby(placed, lambda one: bisect(starts, one[0]))
    )
    return list(found if keep_whitespace else map(_without_spaces, found))


def subword_tokenize(text: str, engine: str = "tcc", keep_whitespace: bool = True) -> list[str]:
    """The character clusters of a text, or its syllables.

    Args:
        text: A string. Any other value gives an empty list, as in the original.
        engine: `tcc` or `tcc_p` for clusters, or an engine of `syllable_tokenize`.
        keep_whitespace: Return the spaces too.

    >>> subword_tokenize("แมว กิน")
    ['แม', 'ว', ' ', 'กิ', 'น']
    """
    require_one_of("engine", engine, "tcc", "tcc_p", *_SYLLABLE_ENGINES)
    return _pieces(text, syllables if engine in _SYLLABLE_ENGINES else clusters, keep_whitespace)


def syllable_tokenize(
    text: str, engine: str = "han_solo", keep_whitespace: bool = True
) -> list[str]:
    """The written syllables of a text.

    Args:
        text: A string. Any other value gives an empty list, as in the original.
        engine: `han_solo`, `dict` or `ssg`, which are all the same here.
        keep_whitespace: Return the spaces too.

    >>> syllable_tokenize("ประเทศไทย")
    ['ประ', 'เทศ', 'ไทย']
    """
    require_one_of("engine", engine, *_SYLLABLE_ENGINES)
    return _pieces(text, syllables, keep_whitespace)


def _pieces(text: str, cut: Callable[[str], list[str]], keep_whitespace: bool) -> list[str]:
    runs = re.findall(r"[\s\u200b]|[^\s\u200b]+", text) if isinstance(text, str) else []
    pieces = [piece for run in runs for piece in cut(run) or [run]]
    return pieces if keep_whitespace else _without_spaces(pieces)
