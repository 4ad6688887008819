"""Stands in for `pythainlp.word_tokenize` and `pythainlp.pos_tag`."""

from collections.abc import Iterable

from seamorph.compat._shared import analyzer, require_one_of

__all__ = ["pos_tag", "word_tokenize"]

_METHODS = {"newmm": "crf", "newmm-safe": "crf", "longest": "longest", "mm": "maximal"}
_UPOS_CORPORA = ("orchid_ud", "blackboard_ud", "pud", "tdtb", "tud")


class _Default(str):
    """A default that is equal to the original's, and yet can be told from an argument."""


_ORCHID = _Default("orchid")


def word_tokenize(
    text: str,
    custom_dict: Iterable[str] | None = None,
    engine: str = "newmm",
    keep_whitespace: bool = True,
    join_broken_num: bool = True,
) -> list[str]:
    """The words of a text.

    Args:
        text: A string. Anything else gives no words, as in the original.
        custom_dict: Your own words, which come out whole.
        engine: `newmm` or `newmm-safe` for seamorph's default method, `longest`, or `mm` for
            `maximal`.
        keep_whitespace: Return the white space too.
        join_broken_num: It must be true, since numbers always stay whole.

    >>> word_tokenize("ฉันชอบ แมว")
    ['ฉัน', 'ชอบ', ' ', 'แมว']
    """
    require_one_of("engine", engine, *_METHODS)
    require_one_of("join_broken_num", join_broken_num, True)
    if not isinstance(text, str):
        return []  # As the original does, for the None and NaN of a table's empty cells.
    return analyzer("th", _METHODS[engine], custom_dict).segment(text, spaces=keep_whitespace)


def pos_tag(
    words: list[str], engine: str = "perceptron", corpus: str = _ORCHID
) -> list[tuple[str, str]]:
    """The words with their tags, which are UPOS.

    Args:
        words: A list of words.
        engine: It must be `perceptron`.
        corpus: Any of those with UPOS tags. Asking for ORCHID's tags is an error.

    >>> pos_tag(["แมว", "กิน"])
    [('แมว', 'NOUN'), ('กิน', 'VERB')]
    """
    require_one_of("engine", engine, "perceptron")
    if corpus is not _ORCHID:
        require_one_of("corpus", corpus, *_UPOS_CORPORA)
    if isinstance(words, str):
        raise TypeError("words must be a list of str, not str")
    tagged = analyzer("th").tag(words or [])
    return [(word, "PUNCT" if tag == "SPACE" else tag) for word, tag in tagged]
