"""Compares accuracy with the peers on the tasks beyond segmentation: `python -m benches.tasks`."""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import partial

import pythainlp
import underthesea

import seamorph
from benches.tools import labelled
from experiments import names
from experiments.floors import tags_right
from experiments.readings import spelt_right
from experiments.search import sentence_f1
from experiments.tables import print_table
from recipes.corpora import CORPORA, documents
from recipes.entities.labelled import Name


def _names_of(text: str, words: Iterable[Sequence[str]]) -> list[Name]:
    """Returns the named entities, given rows that start with a word and end with its BIO label."""
    found, done, is_open = list[Name](), 0, False
    for word, *_, label in words:
        if not (match := re.compile(r"\s*".join(map(re.escape, word.split()))).search(text, done)):
            continue
        kind, done = names.VLSP_KINDS.get(label[2:]), match.end()
        if kind and is_open and label[0] == "I":
            found[-1] = found[-1]._replace(end=done)
        elif kind:
            found.append(Name(match.start(), done, kind))
        is_open = bool(kind)
    return found


def rows() -> Iterator[list[object]]:
    tags = partial(seamorph.tag, lang="th"), partial(pythainlp.pos_tag, corpus="tud")
    right = (tags_right(tag, labelled("th/tud")) for tag in tags)
    yield ["th tags right on the gold words, %", *right, "PyThaiNLP"]
    lines = names.test_lines(CORPORA, "vi")
    peers = names.scores(lines, [_names_of(text, underthesea.ner(text)) for text, _ in lines])
    for figure, ours in names.measure(CORPORA, "vi").items():
        yield [f"vi names: {figure}", ours, peers[figure], "underthesea"]
    for lang, peer in ("th", pythainlp), ("vi", underthesea):
        news = documents(CORPORA, lang, "test")
        splitters = partial(seamorph.sentences, lang=lang), peer.sent_tokenize
        yield [f"{lang} sentences: F1", *(sentence_f1(s, news) for s in splitters), peer.__name__]
    places = partial(spelt_right, CORPORA, "places-test")
    for engine in "royin", "thai2rom_onnx":
        theirs = places(partial(pythainlp.romanize, engine=engine))
        yield ["Places romanised right, %", places(seamorph.romanize), theirs, engine]


if __name__ == "__main__":
    print_table(["Figure", "seamorph", "The peer", "Which"], rows())
