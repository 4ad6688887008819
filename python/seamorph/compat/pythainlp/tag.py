"""Stands in for `pythainlp.tag`."""

from seamorph._results.entity import iob
from seamorph.compat._shared import analyzer, require_one_of

__all__ = ["NER", "pos_tag", "pos_tag_sents"]

_UPOS_CORPORA = ("orchid_ud", "blackboard_ud", "pud", "tdtb", "tud")
# The original has no labels for identity numbers and hashtags.
_LABELS = {"place": "LOCATION"} | {
    kind: kind.upper() for kind in "person organization date time money phone email url".split()
}


class _Default(str):
    """A default value that equals the original's, but differs by identity from an explicit one."""


_ORCHID = _Default("orchid")


def pos_tag(
    words: list[str], engine: str = "perceptron", corpus: str = _ORCHID
) -> list[tuple[str, str]]:
    """The words with their tags, which are UPOS.

    Args:
        words: A list of words.
        engine: Must be `perceptron`.
        corpus: Any of the original's corpora with UPOS tags. Passing `"orchid"` is an error.

    >>> pos_tag(["แมว", "กิน"])
    [('แมว', 'NOUN'), ('กิน', 'VERB')]
    """
    require_one_of("engine", engine, "perceptron")
    if corpus is not _ORCHID:
        require_one_of("corpus", corpus, *_UPOS_CORPORA)
    if isinstance(words, str):
        raise TypeError("words must be a list of str, not str")
    tagged = analyzer("th").tag(words or [])
    return [(word, _as_upos(tag)) for word, tag in tagged]


def pos_tag_sents(
    sentences: list[list[str]], engine: str = "perceptron", corpus: str = _ORCHID
) -> list[list[tuple[str, str]]]:
    """Applies `pos_tag` to each sentence.

    Args:
        sentences: Lists of words.
        engine: As for `pos_tag`.
        corpus: As for `pos_tag`.

    >>> pos_tag_sents([["แมว"]])
    [[('แมว', 'NOUN')]]
    """
    return [pos_tag(words, engine, corpus) for words in sentences or []]


class NER:
    """Finds names, dates and the like, with the labels of the Thai NER corpus.

    Args:
        engine: `thainer-v2` or `thainer`. Both are seamorph's `entities`.
        corpus: `thainer` or `thainer-v2`.

    >>> NER().tag("ไปเชียงใหม่", tag=True)
    'ไป<LOCATION>เชียงใหม่</LOCATION>'
    """

    def __init__(self, engine: str = "thainer-v2", corpus: str = "thainer") -> None:
        require_one_of("engine", engine, "thainer-v2", "thainer")
        require_one_of("corpus", corpus, "thainer", "thainer-v2")

    def tag(self, text: str, pos: bool = False, tag: bool = False) -> list[tuple[str, ...]] | str:
        """The words and spaces of a text, each with its IOB label.

        Args:
            text: The text.
            pos: Put each word's tag, which is UPOS, before its label.
            tag: Return the text with a label in angle brackets around each entity. The rest of
                the text is not escaped, so the result is not safe HTML.

        >>> NER().tag("ไปเชียงใหม่")
        [('ไป', 'O'), ('เชียงใหม่', 'B-LOCATION')]
        """
        th = analyzer("th")
        found = [entity for entity in th.entities(text) if entity.kind in _LABELS]
        if tag:
            parts, done = list[str](), 0
            for entity in found:
                label = _LABELS[entity.kind]
                parts += text[done : entity.start], f"<{label}>{entity.text}</{label}>"
                done = entity.end
            return "".join(parts) + text[done:]
        tokens = th.analyze(text, spaces=True)
        labels = iob(found, [(token.start, token.end) for token in tokens], _LABELS)
        return [
            (token.text, _as_upos(token.tag), label) if pos else (token.text, label)
            for token, label in zip(tokens, labels, strict=True)
        ]


def _as_upos(tag: str | None) -> str:
    return "PUNCT" if tag == "SPACE" else tag or "X"
