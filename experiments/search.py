"""How well sentences are split, and how often BM25 over `terms` finds the passage of a question."""

import json
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import accumulate
from pathlib import Path

import numpy as np
from sklearn.feature_extraction.text import CountVectorizer

from experiments.tables import print_figures
from experiments.typed import unaccented
from recipes.corpora import documents, sentences
from seamorph import Analyzer
from seamorph._internals import read_lines

_K1, _B = 1.2, 0.75
_SENTENCES_OF_A_DOCUMENT = 6


def sentence_f1(split: Callable[[str], Sequence[str]], texts: Iterable[Sequence[str]]) -> float:
    """The F1 of the sentence boundaries inside texts whose sentences are joined by spaces."""

    def ends(parts: Sequence[str]) -> set[int]:
        return set(accumulate(sum(map(len, one.split())) for one in parts[:-1]))

    pairs = [(ends(gold), ends(split(" ".join(gold)))) for gold in texts]
    return 200 * sum(len(a & b) for a, b in pairs) / sum(len(a) + len(b) for a, b in pairs)


def found_first(corpora: Path, lang: str, manner: Callable[[str], str] = str) -> float:
    records = list(map(json.loads, read_lines(corpora / f"{lang}/search/test.jsonl.gz")))
    counter = CountVectorizer(analyzer=Analyzer(lang).terms, dtype=float)
    weights = counter.fit_transform(record["text"] for record in records).tocoo()
    lengths, having = np.bincount(weights.row, weights.data), np.bincount(weights.col)
    rarity = np.log1p((len(records) - having + 0.5) / (having + 0.5))
    damping = _K1 * (1 - _B + _B * lengths / lengths.mean())
    weights.data *= rarity[weights.col] / (weights.data + damping[weights.row])
    asked = [(n, manner(one)) for n, record in enumerate(records) for one in record["questions"]]
    scores = (counter.transform(question for _, question in asked) > 0) @ weights.T
    return float(100 * np.mean(scores.toarray().argmax(axis=1) == [n for n, _ in asked]))


def terms_for_a_word(corpora: Path, lang: str) -> float:
    analyzer, lines = Analyzer(lang), read_lines(corpora / f"{lang}/search/test.jsonl.gz")
    texts = [json.loads(line)["text"] for line in lines]
    words = (word for text in texts for word in analyzer.segment(text))
    return sum(map(len, analyzer.terms_batch(texts))) / sum(any(map(str.isalnum, w)) for w in words)


def figures(corpora: Path) -> Iterator[tuple[str, float, str]]:
    th, vi, size = Analyzer("th"), Analyzer("vi"), _SENTENCES_OF_A_DOCUMENT
    tud = [sentence.text for sentence in sentences(corpora, "th/tud", "test")]
    paragraphs = (tud[first : first + size] for first in range(0, len(tud), size))
    yield "`sentences`, TUD test: F1", sentence_f1(th.sentences, paragraphs), "≥ 71"
    for name, analyzer, limit in ("Thai", th, "≥ 61"), ("Vietnamese", vi, "≥ 94"):
        news = documents(corpora, analyzer.lang, "test")
        yield f"`sentences`, {name} NTREX test: F1", sentence_f1(analyzer.sentences, news), limit
    yield "`terms`, iApp (Thai): found first, %", found_first(corpora, "th"), "≥ 90.5"
    yield "`terms`, XQuAD (Vietnamese): found first, %", found_first(corpora, "vi"), "≥ 90.7"
    bare = found_first(corpora, "vi", unaccented)
    yield "`terms`, XQuAD, questions without accents: found first, %", bare, "≥ 90.7"
    for name, lang in ("iApp", "th"), ("XQuAD", "vi"):
        yield f"`terms`, {name}: terms for a word", terms_for_a_word(corpora, lang), "≤ 3"


def run(corpora: Path) -> None:
    print_figures(figures(corpora))
