"""Stands in for underthesea's segmentation, tagging, named entities and normalisation."""

from collections.abc import Iterable

from seamorph._results.entity import iob
from seamorph.compat._shared import (
    TaggedWord,
    analyzer,
    joined,
    require_one_of,
    vietnamese_tagged,
    vietnamese_words,
    without_underscores,
)
from seamorph.compat._tagsets import convert

__all__ = ["ner", "pos_tag", "sent_tokenize", "text_normalize", "word_tokenize"]

_LABELS = {"person": "PER", "place": "LOC", "organization": "ORG"}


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
        fixed_words: Your own words, which are never split.

    >>> word_tokenize("Tôi là sinh viên", format="text")
    'Tôi là sinh_viên'
    """
    require_one_of("format", format, None, "text")
    words = vietnamese_words(sentence, fixed_words, use_token_normalize)
    return joined(words) if format == "text" else words


def pos_tag(
    sentence: str, format: str | None = None, model: str | None = None, *, tagset: str = "upos"
) -> list[tuple[str, str | None]]:
    """The normalised words of a sentence with their part-of-speech tags.

    Args:
        sentence: The text.
        format: Must be None.
        model: Must be None.
        tagset: `"upos"`, or `"vlsp"` for the original's tag set, such as N, Np, V and CH.

    >>> pos_tag("sinh viên")
    [('sinh viên', 'NOUN')]
    >>> pos_tag("sinh viên", tagset="vlsp")
    [('sinh viên', 'N')]
    """
    require_one_of("format", format, None)
    require_one_of("model", model, None)
    words = vietnamese_tagged(sentence)
    return [(word.text, tag) for word, tag in zip(words, _tags(words, tagset), strict=True)]


def ner(
    sentence: str, format: str | None = None, deep: bool = False, *, tagset: str = "upos"
) -> list[tuple[str, str | None, str, str]]:
    """The normalised words of a sentence with their part-of-speech, chunk and entity tags.

    seamorph has no phrase chunker, so every chunk tag is `O`.

    Args:
        sentence: The text.
        format: Must be None.
        deep: Must be False.
        tagset: As for `pos_tag`.

    >>> ner("Tôi ở Đà Nẵng")[-1]
    ('Đà Nẵng', 'PROPN', 'O', 'B-LOC')
    """
    require_one_of("format", format, None)
    require_one_of("deep", deep, False)
    words = vietnamese_tagged(sentence)
    entities = analyzer("vi").entities(without_underscores(sentence))
    names = iob(entities, [(word.start, word.end) for word in words], _LABELS)
    return [
        (word.text, tag, "O", name)
        for word, tag, name in zip(words, _tags(words, tagset), names, strict=True)
    ]


def _tags(words: list[TaggedWord], tagset: str) -> list[str]:
    return convert([word.text for word in words], [word.tag for word in words], tagset, "CH")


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
        tokenizer: `"underthesea"` puts spaces around punctuation, and `"space"` does not.

    >>> text_normalize("hoà bình!")
    'hòa bình !'
    """
    require_one_of("tokenizer", tokenizer, "underthesea", "space")
    if tokenizer == "space":
        return analyzer("vi").normalize(text)
    return " ".join(word_tokenize(text))
