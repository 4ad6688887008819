"""Reads the dependency arcs of a treebank, which the package's corpus reader leaves out."""

from collections.abc import Iterator
from pathlib import Path

from seamorph._internals import Sentence, read_corpus, read_lines

# For each word of a sentence, the index of its head, or -1 for the root.
Heads = list[int]
Tree = tuple[Sentence, Heads]


def read_trees(path: Path) -> list[Tree]:
    """The sentences of a Thai CoNLL-U file with their arcs."""
    return list(zip(read_corpus(path, "th"), map(_heads, _read_rows(path)), strict=True))


def _read_rows(path: Path) -> Iterator[list[list[str]]]:
    """The fields of each word, sentence by sentence."""
    rows: list[list[str]] = []
    for line in [*read_lines(path), ""]:
        if line[:1].isdigit():
            rows.append(line.split("\t"))
        elif rows and not line:
            yield rows
            rows = []


def _heads(rows: list[list[str]]) -> Heads:
    # A form with a space inside counts as several words.
    owners = [number for number, row in enumerate(rows, 1) for _ in row[1].split()]
    heads = (int(rows[owner - 1][6]) for owner in owners)
    return [owners.index(head) if head else -1 for head in heads]
