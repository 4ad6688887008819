"""Trains the network of `wfst` on the clauses whose costs leave a close call."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, NamedTuple

from seamorph import _core
from seamorph._corpus import Sentence
from seamorph._extras import require
from seamorph._modelfile import with_section
from seamorph._training.lexicon import Entry
from seamorph._training.recipe import AdaGrad, Recipe
from seamorph._training.trainer import Corpus, train

if TYPE_CHECKING:
    import numpy as np
else:
    np = require("numpy", "train")

WINDOW, BITS, HIDDEN = 6, 16, 10
THRESHOLD = 6.0
_FOLDS = 4
# Costs that were counted with the help of these sentences suit them better than they will new ones.
_TRUST_IN_COSTS = 0.5
_STEPS, _RATE, _DECAY = 200, 0.02, 2.0


class CloseCall(NamedTuple):
    """The readings of one clause: their costs, their words' tag bits, and the best of them."""

    costs: list[float]
    tags: list[list[int]]
    best: int


def with_network(
    model: bytes, recipe: Recipe, sentences: Sequence[Sentence], entries: Sequence[Entry]
) -> bytes:
    """The model with a network that was trained on these sentences."""
    calls = close_calls(_core.Model(model).tags, recipe, sentences, entries)
    return with_section(model, "wfst.network", fit(calls)) if calls else model


def close_calls(
    tags: Sequence[str], recipe: Recipe, sentences: Sequence[Sentence], entries: Sequence[Entry]
) -> list[CloseCall]:
    """Each part of the corpus is read with a lexicon that has not seen it, as new text will be."""
    idle = replace(recipe, segmenter=AdaGrad(epochs=0), tagger=AdaGrad(epochs=0))
    calls: list[CloseCall] = []
    for fold in range(_FOLDS):
        start, end = (len(sentences) * edge // _FOLDS for edge in (fold, fold + 1))
        rest = Corpus("rest", [*sentences[:start], *sentences[end:]])
        engine = _core.Analyzer(_core.Model(train(idle, [rest], entries, names=tags)), "wfst", [])
        calls += (call for sentence in sentences[start:end] for call in _calls(engine, sentence))
    return calls


def _calls(engine: _core.Analyzer, sentence: Sentence) -> Iterator[CloseCall]:
    gold = {(word.start, word.end) for word in sentence.words}
    for readings in engine.close_calls(sentence.text, THRESHOLD):
        merit = [sum(1 if word[:2] in gold else -1 for word in words) for _, words in readings]
        if len(readings) > 1:
            tags = [[bits for *_, bits in words] for _, words in readings]
            yield CloseCall([cost for cost, _ in readings], tags, merit.index(max(merit)))


def fit(calls: Sequence[CloseCall], hidden: int = HIDDEN, seed: int = 0) -> bytes:
    """The section of a network whose summed output, less the cost, ranks the best reading first."""
    readings = [tags for call in calls for tags in call.tags]
    padded = [[0] * (WINDOW // 2) + tags + [0] * (WINDOW // 2) for tags in readings]
    every = np.array([row[i : i + WINDOW] for row in padded for i in range(len(row) - WINDOW + 1)])
    # The readings of a clause share most of their windows.
    windows, window_of = np.unique(every, axis=0, return_inverse=True)
    window_of = window_of.ravel()
    inputs = (windows[:, :, None] >> np.arange(BITS) & 1).reshape(len(windows), -1)
    inputs = np.hstack([inputs, np.ones((len(inputs), 1))]).astype(np.float32)
    reading_of = np.repeat(np.arange(len(readings)), [len(tags) + 1 for tags in readings])
    call_of = np.repeat(np.arange(len(calls)), [len(call.costs) for call in calls])
    costs = np.array([cost - call.costs[0] for call in calls for cost in call.costs])
    costs *= _TRUST_IN_COSTS
    is_best = np.array([rank == call.best for call in calls for rank in range(len(call.costs))])

    # One column for each hidden node: its input weights, its bias, its weight in the output.
    # The last column holds only the output's bias.
    weights = np.random.default_rng(seed).normal(0, 0.2, (inputs.shape[1] + 1, hidden + 1))
    mean, square = np.zeros_like(weights), np.zeros_like(weights)
    for step in range(1, _STEPS + 1):
        activity = 1 / (1 + np.exp(-inputs @ weights[:-1, :-1].astype(np.float32)))
        output = activity @ weights[-1, :-1] + weights[-1, -1]
        scores = np.bincount(reading_of, output[window_of]) - costs
        odds = np.exp(scores - (np.bincount(call_of, scores) / np.bincount(call_of))[call_of])
        error = odds / np.bincount(call_of, odds)[call_of] - is_best
        slope = np.bincount(window_of, error[reading_of]).astype(np.float32)
        gradient = _DECAY * weights
        gradient[-1] += [*(slope @ activity), slope.sum()]
        gradient[:-1, :-1] += inputs.T @ (activity * (1 - activity) * slope[:, None]) * weights[-1, :-1]
        # Adam.
        mean += 0.1 * (gradient - mean)
        square += 0.01 * (gradient**2 - square)
        weights -= _RATE * mean / (1 - 0.9**step) / (np.sqrt(square / (1 - 0.99**step)) + 1e-8)
    weights[-1] /= _TRUST_IN_COSTS
    return np.array([THRESHOLD, weights[-1, -1], *weights[:, :-1].T.ravel()], "<f4").tobytes()
