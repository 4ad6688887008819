"""A labelled sentence, and how one is built from a corpus's tokens."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from seamorph._errors import InputError

# A piece of a sentence as a corpus gives it, whitespace included, with its tag.
Piece = tuple[str, str | None]

# The shape of a tag in any tag set.
TAG = re.compile("[A-Za-z][A-Za-z0-9_:+$.-]*")
_RUN = re.compile(r"\S+")


class Word(NamedTuple):
    """`text[start:end]` of its sentence. Whitespace is never a word."""

    start: int
    end: int
    tag: str | None = None


class Sentence(NamedTuple):
    text: str
    words: list[Word]


def build_sentence(pieces: Iterable[Piece], is_spaced: bool, has_spaces: bool = False) -> Sentence:
    """Join the pieces as they are written. If the language `is_spaced`, they get a space between
    them, unless the corpus `has_spaces` as pieces of their own."""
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
    """The words that a Thai form at `start` counts as: a space always ends a word."""
    if form.split() == [form]:
        return [Word(start, start + len(form), tag)]
    return [Word(start + run.start(), start + run.end(), tag) for run in _RUN.finditer(form)]


def malformed(name: str, line: int, problem: str) -> InputError:
    return InputError(f"{name}, line {line}: {problem}")


def excerpt(text: str) -> str:
    """Text quoted for a message, however long it is."""
    return repr(text if len(text) <= 40 else text[:40] + "...")
