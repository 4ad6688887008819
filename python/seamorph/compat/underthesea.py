"""Stands in for the parts of underthesea that cut, tag, find names and normalise."""

from collections.abc import Iterable

from seamorph._results.entity import iob
from seamorph.compat._shared import (
    analyzer,
    joined,
    require_one_of,
    vietnamese_tags,
    vietnamese_words,
)

__all__ = ["ner", "pos_tag", "sent_tokenize", "text_normalize", "word_tokenize"]


def word_tokenize(
    sentence: str,
    format: str | None = None,
    use_token_normalize: bool = True,
    fixed_words: Iterable[str] | None = None,
) -> list[str] | str:
    """The words of a sentence.

    Args:
        sentence: The text.
        format: `"text"` gives one string, with `_` between syllables.
        use_token_normalize: Give each word its standard written form.
        fixed_words: Your own words, which come out whole.

    >>> word_tokenize("Tôi là sinh viên", format="text")
    'Tôi là sinh_viên'
    """
    require_one_of("format", format, None, "text")
    words = vietnamese_words(sentence, fixed_words, use_token_normalize)
    return joined(words) if format == "text" else words


def pos_tag(
    sentence: str, format: str | None = None, model: str | None = None
) -> list[tuple[str, str | None]]:
    """The normalised words of a sentence with their tags, which are UPOS.

    Args:
        sentence: The text.
        format: It must be None.
        model: It must be None.

    >>> pos_tag("sinh viên")
    [('sinh viên', 'NOUN')]
    """
    require_one_of("format", format, None)
    require_one_of("model", model, None)
    if "_" not in sentence:
        return [(token.norm, token.tag) for token in analyzer("vi").analyze(sentence)]
    words = vietnamese_words(sentence, is_normalised=True)
    return list(zip(words, vietnamese_tags(words), strict=True))


def ner(
    sentence: str, format: str | None = None, deep: bool = False
) -> list[tuple[str, str | None, str, str]]:
    """The normalised words of a sentence with their tags, chunks and names.

    The tags are UPOS. seamorph finds no chunks, so each of those is `O`.

    Args:
        sentence: The text.
        format: It must be None.
        deep: It must be False.

    >>> ner("Tôi ở Đà Nẵng")[-1]
    ('Đà Nẵng', 'PROPN', 'O', 'B-LOC')
    """
    require_one_of("format", format, None)
    require_one_of("deep", deep, False)
    vi, labels = analyzer("vi"), {"person": "PER", "place": "LOC", "organization": "ORG"}
    tokens = vi.analyze(sentence)
    names = iob(vi.entities(sentence), [(token.start, token.end) for token in tokens], labels)
    return [(token.norm, token.tag, "O", name) for token, name in zip(tokens, names, strict=True)]


def sent_tokenize(text: str) -> list[str]:
    """The sentences of a text. A line break always ends one.

    Args:
        text: The text.

    >>> sent_tokenize("Chào bạn. Khỏe không?")
    ['Chào bạn.', 'Khỏe không?']
    """
    return analyzer("vi").sentences(text)


def text_normalize(text: str, tokenizer: str = "underthesea") -> str:
    """The normalised text.

    Args:
        text: The text.
        tokenizer: Unless it is `"space"`, one space stands around each punctuation mark.

    >>> text_normalize("hoà bình!")
    'hòa bình !'
    """
    require_one_of("tokenizer", tokenizer, "underthesea", "space")
    if tokenizer == "space":
        return analyzer("vi").normalize(text)
    return " ".join(word_tokenize(text))
