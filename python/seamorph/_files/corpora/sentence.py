"""A labelled sentence, and how one is built from a corpus's tokens."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from seamorph._errors import InputError

# A token as the corpus gives it, white space included, with its tag.
Piece = tuple[str, str | None]

# The shape of a tag in any tag set.
TAG = re.compile("[A-Za-z][A-Za-z0-9_:+$.-]*")
_RUN = re.compile(r"\S+")


class Word(NamedTuple):
    """A word, as the span `text[start:end]` of its sentence. White space is never a word."""

    start: int
    end: int
    tag: str | None = None


class Sentence(NamedTuple):
    text: str
    words: list[Word]


def build_sentence(pieces: Iterable[Piece], is_spaced: bool, has_spaces: bool = False) -> Sentence:
    """Joins a corpus's tokens into a sentence.

    If the language is written with spaces (`is_spaced`), a space goes between the tokens, unless
    the corpus has its own space tokens (`has_spaces`).
    """
    text, gap = "", ""
    words: list[Word] = []
    if not is_spaced:
        for form, tag in pieces:
            words += split_at_spaces(form, len(text), tag)
            text += form
        return Sentence(text, words)
    for form, tag in pieces:
        if form := " ".join(form.split()):
            text += gap + form
            words.append(Word(len(text) - len(form), len(text), tag))
        gap = "" if not text or (has_spaces and form) else " "
    return Sentence(text, words)


def split_at_spaces(form: str, start: int, tag: str | None) -> list[Word]:
    """Splits a Thai token at offset `start` into words, since a space is always a boundary."""
    if form.split() == [form]:
        return [Word(start, start + len(form), tag)]
    return [Word(start + run.start(), start + run.end(), tag) for run in _RUN.finditer(form)]


def malformed(name: str, line: int, problem: str) -> InputError:
    return InputError(f"{name}, line {line}: {problem}")


def excerpt(text: str) -> str:
    """Quotes text for a message, truncated to 40 characters."""
    return repr(text if len(text) <= 40 else text[:40] + "...")
