"""The teacher's training and held-out examples."""

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from recipes.corpora import sentences
from recipes.entities.labelled import Named
from recipes.entities.taught import TAGS
from recipes.entities.words import Cut, chunks, cut_at_names
from recipes.thai import segmenter as thai
from recipes.thai.relabel import relabel
from seamorph import Analyzer
from seamorph._internals import Sentence


class Lesson(NamedTuple):
    """A sequence of words, and their classes for one task or both."""

    words: list[str]
    labels: dict[str, list[int]]


def treebank(corpora: Path, lang: str) -> tuple[list[Sentence], list[Sentence]]:
    """The tagged sentences to train on, and those that are held out."""
    if lang == "vi":
        dev = sentences(corpora, "vi/vtb", "dev")
        kept = len(dev) * 3 // 4
        return sentences(corpora, "vi/vtb", "train") + dev[:kept], dev[kept:]
    standard = thai.material(corpora).standard
    learnt, apart = (
        [relabel(standard, *tree) for tree in thai.trees(corpora, part)]
        for part in ("train", "dev")
    )
    return learnt, apart


def lessons(
    analyzer: Analyzer, tagged: Iterable[Sentence], named: Sequence[Named]
) -> Iterator[Lesson]:
    """Yields the teacher's examples. A sentence with both tags and names is a single example."""
    names = {line.text: line for line in named}
    for text, words in tagged:
        cut = Cut(text, [(word.start, word.end) for word in words])
        labels = {"tags": [TAGS.index(word.tag or "X") for word in words]}
        if line := names.pop(text, None):
            labels["names"] = cut.classes(line.names)
        yield from _in_chunks(cut, labels)
    for line in names.values():
        cut = cut_at_names(analyzer, line)
        yield from _in_chunks(cut, {"names": cut.classes(line.names)})


def _in_chunks(cut: Cut, labels: dict[str, list[int]]) -> Iterator[Lesson]:
    spelled = cut.spelled()
    for chunk in chunks(spelled):
        yield Lesson(cut.part(chunk).spelled(), {task: own[chunk] for task, own in labels.items()})
