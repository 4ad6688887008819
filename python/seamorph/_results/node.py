"""One candidate word of a lattice."""

from typing import NamedTuple


class Node(NamedTuple):
    """A candidate word.

    Attributes:
        text: The exact slice `source[start:end]`.
        tag: Its tag, if the method searches words and tags together.
        score: What it adds to a path, in the method's terms: higher is better.
        probability: The probability that the path takes it.
        known: Whether the lexicon or the user's words have it.
        second_pass: Whether the second pass of `two-pass` added it.
        best: Whether it is one of the words that `segment` returns.
    """

    text: str
    start: int
    end: int
    tag: str | None
    score: float
    probability: float
    known: bool
    second_pass: bool
    best: bool


Node.__module__ = "seamorph"
