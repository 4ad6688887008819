"""Stands in for `pythainlp.tag`."""

from seamorph.compat._shared import analyzer, require_one_of

__all__ = ["pos_tag", "pos_tag_sents"]

_UPOS_CORPORA = ("orchid_ud", "blackboard_ud", "pud", "tdtb", "tud")


class _Default(str):
    """A default that is equal to the original's, and yet can be told from an argument."""


_ORCHID = _Default("orchid")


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


def pos_tag_sents(
    sentences: list[list[str]], engine: str = "perceptron", corpus: str = _ORCHID
) -> list[list[tuple[str, str]]]:
    """`pos_tag` for each of some sentences.

    Args:
        sentences: Lists of words.
        engine: As for `pos_tag`.
        corpus: As for `pos_tag`.

    >>> pos_tag_sents([["แมว"]])
    [[('แมว', 'NOUN')]]
    """
    return [pos_tag(words, engine, corpus) for words in sentences or []]
