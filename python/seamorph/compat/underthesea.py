"""Stands in for `word_tokenize`, `pos_tag` and `text_normalize` of underthesea."""

from collections.abc import Iterable

from seamorph.compat._shared import analyzer, joined, require_one_of

__all__ = ["pos_tag", "text_normalize", "word_tokenize"]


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
    tokens = analyzer("vi", words=fixed_words).analyze(sentence)
    words = [token.norm if use_token_normalize else token.text for token in tokens]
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
    return [(token.norm, token.tag) for token in analyzer("vi").analyze(sentence)]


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
