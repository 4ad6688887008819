"""Accuracy beside the peers on all but words: `python -m benches.tasks`."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial

import pythainlp
import underthesea

import seamorph
from benches.tools import labelled
from experiments import names
from experiments.readings import spelt_right
from experiments.search import sentence_f1
from experiments.tables import percent, print_table
from recipes.corpora import CORPORA, documents
from recipes.entities.labelled import KINDS, Name

_KINDS = dict(zip(("PER", "LOC", "ORG"), KINDS, strict=True))


def _tags_right(tag: Callable[[list[str]], Sequence[tuple[str, str]]]) -> float:
    return percent(
        word.tag == got
        for text, words in labelled("th/tud")
        for word, (_, got) in zip(words, tag([text[a:b] for a, b, _ in words]), strict=True)
    )


def _names_of(text: str, words: Iterable[Sequence[str]]) -> list[Name]:
    """From words that each end in a label such as B-PER."""
    found, done, is_open = list[Name](), 0, False
    for word, *_, label in words:
        if not (match := re.compile(r"\s*".join(map(re.escape, word.split()))).search(text, done)):
            continue
        kind, done = _KINDS.get(label[2:]), match.end()
        if kind and is_open and label[0] == "I":
            found[-1] = found[-1]._replace(end=done)
        elif kind:
            found.append(Name(match.start(), done, kind))
        is_open = bool(kind)
    return found


def rows() -> Iterator[list[object]]:
    tags = partial(seamorph.tag, lang="th"), partial(pythainlp.pos_tag, corpus="tud")
    yield ["th tags right on the gold words, %", *map(_tags_right, tags), "PyThaiNLP"]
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
