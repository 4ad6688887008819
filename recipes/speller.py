"""Fits the speller's feature weights by logistic regression, on text held out of its tables.

Each suspect span is a choice between its candidates and the unchanged text. So a score is a
log-odds, and a confidence is a probability, for text with the same rate of typos as the training
text.
"""

import random
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np
from scipy.optimize import minimize

from recipes import errors
from recipes.corpora import raw_lines, sentences
from recipes.slips import planted
from seamorph import Analyzer
from seamorph._internals import (
    Entry,
    Row,
    core,
    corrector_of,
    pack_speller,
    read_lines,
)

COLUMNS = "feature; its weight for a non-word; its weight for a real word"
_UNFITTED = [[name, "0", "0"] for name in core.speller_features()]
# The Thai tables leave out one in this many everyday sentences, for the weights to be fitted on.
HELD_OUT = 8
_PENALTY = 0.3
# The sample weight of a correct word in out-of-domain text. A higher value does less harm to such
# text, but corrects fewer errors everywhere.
_STRANGE = 0.06


class Source(NamedTuple):
    """Labelled texts, with the sample weight of an error and that of a correct word."""

    texts: Sequence[errors.Labelled]
    wrong: float
    right: float
    #: The factor on the weight of a real-word error.
    real: float = 1
    #: Whether the model was trained on the texts, and so takes their misspellings for words.
    is_learnt: bool = False


class Choice(NamedTuple):
    """The features of each candidate, and the index of the correct one, or -1 for no change."""

    is_real: bool
    features: list[list[float]]
    meant: int
    weight: float


def thai_sources(corpora: Path, analyzer: Analyzer, rng: random.Random) -> list[Source]:
    """The Thai training texts. Synthetic typos have a low weight, as real text has far fewer."""
    prose = [sentence.text for sentence in sentences(corpora, "th/tud", "dev")]
    prose += filter(None, read_lines(corpora / "th/ntrex/train.txt.gz"))
    everyday = raw_lines(corpora, "th", "everyday")[::HELD_OUT]
    return [
        Source(list(errors.vistec(corpora, "train")), 1, 1, is_learnt=True),
        Source([(line, []) for line in prose + everyday], 0, 2),
        Source(list(planted(analyzer, prose * 12 + everyday * 2, rng)), 0.35, 0, 0.07),
    ]


def vietnamese_sources(
    corpora: Path, analyzer: Analyzer, strange: Sequence[str], rng: random.Random
) -> list[Source]:
    """The Vietnamese training texts. `strange` is out-of-domain text, assumed to be correct."""
    articles = list(errors.viwiki(corpora, "dev"))
    lines = [line for text, _ in articles for line in text.replace(". ", ".\n").split("\n")]
    return [
        Source(articles, 1, 1),
        Source(list(planted(analyzer, lines * 2, rng)), 0.01, 0),
        Source([(line, []) for line in strange], 0, _STRANGE),
    ]


def choices(corrector: core.Analyzer, listed: set[str], source: Source) -> Iterator[Choice]:
    for text, labelled in source.texts:
        for passage in core.passages(corrector, text):
            pieces = passage.pieces()
            for first, stop, is_real, candidates in passage.suspects():
                start, end = pieces[first][0], pieces[stop - 1][1]
                features = [row for *_, row in candidates]
                inside = [e for e in labelled if e.start < end and start < e.end]
                # A candidate is correct if it gives the intended text, whatever the segmentation.
                spellings = {
                    (text[start : e.start] + meant + text[e.end : end]).lower()
                    for e in inside
                    if start <= e.start and e.end <= end
                    for meant in e.meant
                }
                found = [n for n, (word, *_) in enumerate(candidates) if word in spellings]
                wrong = source.wrong * (source.real if is_real else 1)
                if inside and source.is_learnt and is_real and stop - first == 1:
                    wrong *= text[start:end] in listed
                if weight := wrong if inside else source.right:
                    yield Choice(is_real, features, found[0] if found else -1, weight)


def fit(found: Sequence[Choice]) -> list[float]:
    features = np.array([row for choice in found for row in choice.features])
    sizes = np.array([len(choice.features) for choice in found])
    starts, weights = np.cumsum(sizes) - sizes, np.array([choice.weight for choice in found])
    target = np.zeros(len(features))
    for start, choice in zip(starts, found, strict=True):
        target[start + max(choice.meant, 0)] = choice.weight * (choice.meant >= 0)
    # The first weight is the bias, which is not regularised.
    penalty = np.r_[0, np.full(features.shape[1] - 1, _PENALTY)]

    def loss(vector: np.ndarray) -> tuple[float, np.ndarray]:
        scores = features @ vector
        totals = np.logaddexp(0, np.logaddexp.reduceat(scores, starts))
        shares = np.exp(scores - np.repeat(totals, sizes)) * np.repeat(weights, sizes)
        value = weights @ totals - target @ scores + penalty @ vector**2
        return value, features.T @ (shares - target) + 2 * penalty * vector

    return list(minimize(loss, np.zeros(features.shape[1]), jac=True, method="L-BFGS-B").x)


def weights(
    analyzer: Analyzer,
    lexicon: Iterable[Entry],
    sources: Iterable[Source],
    words: Iterable[Row],
    strengths: Iterable[Row],
    forms: Sequence[Row],
) -> list[str]:
    """Fits the weights for a speller with the three given tables, and returns their lines."""
    packed = pack_speller(analyzer.lang, words, strengths, forms, _UNFITTED)
    corrector, listed = corrector_of(analyzer, packed), {entry.word for entry in lexicon}
    found = [choice for source in sources for choice in choices(corrector, listed, source)]
    columns = [fit([one for one in found if one.is_real == is_real]) for is_real in (False, True)]
    names = core.speller_features()
    return [f"{name}\t{a:.2f}\t{b:.2f}" for name, a, b in zip(names, *columns, strict=True)]
