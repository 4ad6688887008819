"""One candidate word of a lattice."""

from typing import NamedTuple


class Node(NamedTuple):
    """A candidate word.

    Attributes:
        text: The exact slice `source[start:end]`.
        tag: The word's tag, if the method searches words and tags together.
        score: The word's contribution to a path's score, on the method's scale. Higher is better.
        probability: The marginal probability that the segmentation contains the word.
        known: Whether the word is in the lexicon or among the user's words.
        second_pass: Whether the second pass of `two-pass` added the word.
        best: Whether the word is on the best path, which `segment` returns.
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
