"""Trains the small network of `src/tasks/entities/network.rs`, and writes its file."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np
import torch
from numpy.typing import NDArray
from torch import Tensor, nn

from recipes.entities.examples import Examples
from seamorph._internals import core

_, _WIDTH, _DISTANCES = core.entity_network_shape()
_BATCH, _WARM_UP = 1536, 0.04
# The extra weight of a feature's use inside a name, when choosing which features to keep.
_IN_NAME = 8
# The quantisation steps per standard deviation of the stored embeddings.
_STEPS = 4


class Settings(NamedTuple):
    """The hyperparameters, which were tuned on the held-out splits.

    Attributes:
        rows: How many features get an embedding.
        dropout: The probability that a feature is dropped.
        sparsity: The penalty on positive activations. Fewer of them make inference faster.
        outside: A bias added to the class outside any name. A lower value finds more names.
        person: A bias added to the person classes. In redaction, a missed person costs most.
    """

    rows: int = 30_000
    epochs: int = 10
    rate: float = 4e-3
    dropout: float = 0.15
    sparsity: float = 0.15
    outside: float = -0.5
    person: float = 0.9


class _Network(nn.Module):
    def __init__(self, rows: int, classes: int) -> None:
        super().__init__()
        # Row 0 is for a dropped or unknown feature.
        self.rows = nn.Parameter(0.05 * torch.randn(rows + 1, _WIDTH))
        self.layers = nn.ModuleList(nn.Linear(3 * _WIDTH, _WIDTH) for _ in _DISTANCES)
        self.output = nn.Linear(_WIDTH, classes)

    def forward(self, rows: Tensor, lines: Tensor) -> tuple[Tensor, Tensor]:
        """Returns each word's class scores, and the density of the activations for the penalty."""
        # This trains faster than `nn.EmbeddingBag` does.
        values, sizes = self.rows.index_select(0, rows.ravel()).view(*rows.shape, -1).sum(1), []
        for layer, distance in zip(self.layers, _DISTANCES, strict=True):
            read = values.relu()
            near = [
                read.roll(shift, 0) * (lines.roll(shift) == lines)[:, None]
                for shift in (distance, -distance)
            ]
            values = values + layer(torch.cat([near[0], read, near[1]], 1))
            # The L1/L2 ratio is smallest when few activations are positive, whatever their scale.
            sizes.append(read.sum() / read.norm() / read.numel() ** 0.5)
        return self.output(values.relu()), torch.stack(sizes).mean()


def _keys(examples: Examples, count: int) -> NDArray[np.uint64]:
    """The keys of the `count` features with the highest weighted frequency, highest first."""
    keys, places = np.unique(examples.keys, return_inverse=True)
    weights = np.repeat(1 + _IN_NAME * (1 - examples.targets[:, 0]), examples.keys.shape[1])
    return keys[np.argsort(-np.bincount(places.ravel(), weights), kind="stable")[:count]]


def _batches(
    examples: Examples, keys: NDArray[np.uint64], rng: np.random.Generator
) -> Iterator[tuple[Tensor, ...]]:
    """Yields batches of embedding indices, line indices and targets, with the lines shuffled."""
    order = np.argsort(keys)
    places = np.searchsorted(keys[order], examples.keys).clip(max=len(keys) - 1)
    rows = np.where(keys[order][places] == examples.keys, order[places] + 1, 0)
    turn = np.argsort(rng.permutation(examples.lines[-1] + 1)[examples.lines], kind="stable")
    for start in range(0, len(turn) - _BATCH, _BATCH):
        own = turn[start : start + _BATCH]
        yield tuple(torch.from_numpy(a[own]) for a in (rows, examples.lines, examples.targets))


def train(lang: str, epoch: Callable[[], Examples], settings: Settings, seed: int) -> bytes:
    """Trains a network and returns its file. `epoch` gives the examples of each pass."""
    torch.manual_seed(seed)
    torch.set_flush_denormal(True)
    rng, first = np.random.default_rng(seed), epoch()
    keys = _keys(first, settings.rows)
    network = _Network(len(keys), first.targets.shape[1])
    optimiser = torch.optim.AdamW(
        network.parameters(), settings.rate, weight_decay=0.03, fused=True
    )
    steps = settings.epochs * len(first.lines) / _BATCH
    schedule = torch.optim.lr_scheduler.LambdaLR(
        optimiser, lambda step: max(min((step + 1) / (_WARM_UP * steps), 1 - step / steps), 0)
    )
    for number in range(settings.epochs):
        for rows, lines, targets in _batches(epoch() if number else first, keys, rng):
            scores, size = network(rows * (torch.rand(rows.shape) >= settings.dropout), lines)
            loss = nn.functional.cross_entropy(scores, targets) + settings.sparsity * size
            optimiser.zero_grad()
            loss.backward()
            optimiser.step()
            network.rows.data[0] = 0
            schedule.step()
        print(f"{lang} entities: epoch {number + 1}, loss {loss.item():.3f}", flush=True)
    return _file(lang, network, keys, settings)


def _file(lang: str, network: _Network, keys: NDArray[np.uint64], settings: Settings) -> bytes:
    weights = {name: own.numpy() for name, own in network.state_dict().items()}
    rows = weights["rows"]
    # The core computes in quantisation steps and without dropout, so the weights are rescaled.
    step = rows.std() / _STEPS
    unit = step * (1 - settings.dropout)
    layers = [
        np.vstack([weights[f"layers.{n}.bias"] / unit, weights[f"layers.{n}.weight"].T])
        for n in range(len(_DISTANCES))
    ]
    output = np.vstack([weights["output.bias"], weights["output.weight"].T * unit])
    output[0, 0] += settings.outside
    output[0, 1:5] += settings.person
    sections = {
        "language": lang.encode(),
        "index": core.entity_index(keys.tolist()),
        "rows": (rows / step).round().clip(-127, 127).astype(np.int8).tobytes(),
        "layers": np.array(layers, "<f4").tobytes(),
        "output": np.pad(output, ((0, 0), (0, 16 - output.shape[1]))).astype("<f4").tobytes(),
    }
    return core.write_sections({f"entities.{name}": data for name, data in sections.items()})
