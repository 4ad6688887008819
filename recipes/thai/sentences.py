"""Trains the section of the Thai model that finds the ends of sentences."""

import random
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import accumulate
from pathlib import Path

from recipes.corpora import documents, raw_lines, sentences
from seamorph import Analyzer
from seamorph._internals import AdaGrad, core, engine_of

# The training domains. The model keeps the shared weights and those of `_PROSE`.
_PROSE, _EVERYDAY, _NEWS, _POSTS = range(4)
_FIT = AdaGrad(rate=0.03, epochs=5, dropout=0.2)
# How many times the labelled sentences are shuffled into paragraphs, and the sentences in each.
_ROUNDS, _SIZE = 4, 6
# How many everyday sentences are mixed among the prose in each round.
_MIXED = 500
# How many short news lines that name a person are mixed in per round. They are mostly single
# sentences, and show that no sentence ends between a name and its job title.
_MIXED_NEWS, _TITLED = 80, re.compile(" (นาย|นาง|พล)[^ ]+ [^ ]+ ")
# How many lines of raw text are used as sentences, and their allowed lengths.
_NEWS_LINES, _POST_LINES, _LENGTHS = 8000, 3000, range(40, 300)
# Model-written: sentence endings that the corpora rarely have, and how often one is added.
_ENDINGS, _ENDED = (".", "!", "...", " 555", "555+", " 😊", "😂😂", " ❤️"), 0.15

# Model-written: the polite particles of speech, and how often one is added.
_PARTICLES, _POLITE = ("ครับ", "ค่ะ", "คะ", "นะครับ", "นะคะ", "คับ", "จ้า", "จ้ะ", "ค่า"), 0.3

Paragraph = tuple[str, list[int], int]


def _paragraphs(texts: Sequence[str], kind: int) -> Iterator[Paragraph]:
    for first in range(0, len(texts), _SIZE):
        some = [sentence.strip() for sentence in texts[first : first + _SIZE]]
        yield " ".join(some), list(accumulate(len(sentence) + 1 for sentence in some[:-1])), kind


def _polite(sentence: str, share: float, rng: random.Random) -> str:
    return sentence + rng.choice(_PARTICLES) * (rng.random() < share)


def _ended(sentence: str, rng: random.Random) -> str:
    return _polite(sentence, _POLITE, rng) + rng.choice(_ENDINGS) * (rng.random() < _ENDED)


def build(corpora: Path, analyzer: Analyzer, seed: int) -> bytes:
    """Returns a file with only the sentence sections, which are tied to `analyzer`'s model."""
    treebank = [text for text, _ in sentences(corpora, "th/tud", "train", "dev")]
    articles, rng = documents(corpora, "th", "train"), random.Random(seed)
    everyday = raw_lines(corpora, "th", "everyday")
    news, posts = (
        [line for line in raw_lines(corpora, "th", name) if len(line) in _LENGTHS]
        for name in ("news", "social")
    )
    introductions = [line for line in news if _TITLED.search(line)]
    paragraphs = [paragraph for article in articles for paragraph in _paragraphs(article, _PROSE)]
    for turn in range(_ROUNDS):
        prose = treebank + [sentence for article in articles for sentence in article if turn]
        prose += [_ended(sentence, rng) for sentence in rng.sample(everyday, _MIXED)]
        spoken = [_polite(sentence, 0.5, rng) for sentence in rng.sample(everyday, _MIXED)]
        paragraphs += _paragraphs(spoken, _PROSE)
        prose += rng.sample(introductions, _MIXED_NEWS)
        paragraphs += _paragraphs(rng.sample(prose, len(prose)), _PROSE)
    paragraphs += _paragraphs(rng.sample(everyday, len(everyday)), _EVERYDAY)
    paragraphs += _paragraphs(rng.sample(news, _NEWS_LINES), _NEWS)
    paragraphs += _paragraphs(rng.sample(posts, _POST_LINES), _POSTS)
    return core.train_sentences(engine_of(analyzer), paragraphs, replace(_FIT, seed=seed))
