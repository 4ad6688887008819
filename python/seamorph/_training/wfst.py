"""Trains the neural network of `wfst` on *close calls*: clauses with paths of similar cost.

The core computes the network's inputs and lays out its section. scikit-learn could fit it, but not
with a learning rate that decays to zero, and it would bring SciPy into the `train` extra to save
fifteen lines.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Any, NamedTuple

from seamorph import _core
from seamorph._extras import require
from seamorph._files.corpora.sentence import Sentence
from seamorph._training.lexicon import Entry
from seamorph._training.recipe import AdaGrad, Recipe
from seamorph._training.sections import with_section
from seamorph._training.trainer import Corpus, train

if TYPE_CHECKING:
    import numpy as np

    Array = np.typing.NDArray[Any]
else:
    np = require("numpy", "train")

# The paper's number of hidden nodes.
HIDDEN = 10
THRESHOLD = 1.0
# A clause counts as ambiguous in training if a rival path costs at most this more than the best.
_AMBIGUOUS = 6.0
_FOLDS = 4
# The number of negative samples for each window of a correct path.
_CHANCE_ROWS = 2
_MOST_STEPS, _BATCH, _RATE = 12_000, 2048, 0.01


class CloseCall(NamedTuple):
    """The rival paths of one clause: their costs, network inputs, and the best one's index."""

    costs: list[float]
    inputs: list[Array]
    best: int


def with_network(
    model: bytes, recipe: Recipe, sentences: Sequence[Sentence], entries: Sequence[Entry]
) -> bytes:
    """The model with a network that was trained on these sentences."""
    calls = close_calls(_core.Model(model).tags, recipe, sentences, entries)
    return with_section(model, *fit(calls)) if calls else model


def close_calls(
    tags: Sequence[str], recipe: Recipe, sentences: Sequence[Sentence], entries: Sequence[Entry]
) -> list[CloseCall]:
    """Collects the close calls. Each fold uses a lexicon that has not seen it, as new text will."""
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
    for paths in _core.close_calls(engine, sentence.text, _AMBIGUOUS):
        if len(paths) > 1:
            costs, words, windows = zip(*paths, strict=True)
            merit = [sum(1 if word in gold else -1 for word in path) for path in words]
            inputs = [np.array(list(map(list, rows)), np.uint8) for rows in windows]
            yield CloseCall(list(costs), inputs, merit.index(max(merit)))


def fit(calls: Sequence[CloseCall], hidden: int = HIDDEN, seed: int = 0) -> tuple[str, bytes]:
    """Trains the network, and returns the name and the bytes of its section.

    The aim is that the output summed over a path's windows, minus its cost, ranks the best path
    first. The network learns to distinguish the windows of correct paths from windows whose halves
    are paired at random. Trained against the rival paths, it would learn little more than that long
    words are nouns.
    """
    rng = np.random.default_rng(seed)
    right = np.vstack([call.inputs[call.best] for call in calls])
    chance = np.tile(right, (_CHANCE_ROWS, 1))
    half = right.shape[1] // 2
    chance[:, half:] = rng.permutation(chance[:, half:])
    rows, labels = np.vstack([right, chance]), np.arange(len(right) + len(chance)) < len(right)
    inner, outer = _train(rows, labels, hidden, rng)

    bias = _best_bias(calls, lambda rows: (_sigmoid(_with_bias(rows) @ inner) @ outer[:-1]).sum())
    return _core.network_section(THRESHOLD, bias, np.vstack([inner, outer[:-1]]).T.tolist())


def _with_bias(rows: Array) -> Array:
    return np.hstack([rows, np.ones((len(rows), 1), np.uint8)]).astype(np.float32)


def _sigmoid(values: Array) -> Array:
    return np.asarray((1 + np.tanh(values / 2)) / 2)


def _train(rows: Array, labels: Array, hidden: int, rng: np.random.Generator) -> list[Array]:
    """Fits the network with Adam. Returns the hidden and the output weights, biases last."""
    weights = [rng.normal(0, 0.5, (rows.shape[1] + 1, hidden)), rng.normal(0, 0.5, hidden + 1)]
    weights = [layer.astype(np.float32) for layer in weights]
    means, squares = ([np.zeros_like(layer) for layer in weights] for _ in range(2))
    steps = min(_MOST_STEPS, len(rows))
    for step in range(steps):
        inputs = _with_bias(rows[batch := rng.integers(len(rows), size=_BATCH)])
        activity = np.hstack([_sigmoid(inputs @ weights[0]), inputs[:, -1:]])
        error = (_sigmoid(activity @ weights[1]) - labels[batch]) / _BATCH
        back = (activity * (1 - activity) * np.outer(error, weights[1]))[:, :-1]
        gradients = [inputs.T @ back, error @ activity]
        for layer, mean, square, gradient in zip(weights, means, squares, gradients, strict=True):
            mean += 0.1 * (gradient - mean)
            square += 0.01 * (gradient**2 - square)
            layer -= _RATE * (1 - step / steps) * mean / (np.sqrt(square) + 1e-8)
    return weights


def _best_bias(calls: Sequence[CloseCall], output: Callable[[Array], float]) -> float:
    """Returns the output bias that decides the most close calls correctly.

    Each word adds a window, so the bias sets the preference for paths with more or fewer words.
    """
    biases, right = np.linspace(-10, 10, 201), np.zeros(201)
    for costs, inputs, best in calls:
        close = [pair for pair in zip(costs, inputs, strict=True) if pair[0] < costs[0] + THRESHOLD]
        if len(close) > 1:
            right += (
                np.argmax([output(rows) + biases * len(rows) - cost for cost, rows in close], 0)
                == best
            )
    return float(biases[np.convolve(right, np.ones(5), "same").argmax()])
