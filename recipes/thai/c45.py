"""Decision trees over small integer attributes: Quinlan's C4.5, and ID3 for comparison."""

import math
from collections import deque
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

VALUES = 11
_FEWEST_IN_A_BRANCH = 2
# The normal deviate of C4.5's default confidence of 25%.
_CONFIDENCE, _DEVIATE = 0.25, 0.6745
_GLUE, _CUT = 254, 255

Rows = NDArray[np.uint8]
Labels = NDArray[np.bool_]


@dataclass
class Tree:
    """A leaf, or a test of one attribute with a child for each value seen in training."""

    cuts: bool
    cases: int
    attribute: int | None = None
    children: dict[int, "Tree"] = field(default_factory=dict)

    def predict(self, rows: Rows) -> Labels:
        labels = np.full(len(rows), self.cuts)
        for value, child in self.children.items():
            if (chosen := np.flatnonzero(rows[:, self.attribute] == value)).size:
                labels[chosen] = child.predict(rows[chosen])
        return labels

    def to_bytes(self) -> bytes:
        """Serialises the nodes in the layout that `src/methods/vowel.rs` reads."""
        nodes, queue = [0], deque([(0, self)])
        while queue:
            place, tree = queue.popleft()
            if tree.attribute is None:
                nodes[place] = _CUT if tree.cuts else _GLUE
                continue
            nodes[place] = len(nodes) << 8 | tree.attribute
            for value in range(VALUES):
                queue.append((len(nodes), tree.children.get(value, Tree(tree.cuts, 0))))
                nodes.append(0)
        return np.array(nodes, "<u4").tobytes()


def c45(rows: Rows, labels: Labels) -> Tree:
    """Grows a tree by gain ratio, and prunes where a leaf's pessimistic error is no worse."""
    return _grow(rows, labels, is_c45=True)[0]


def id3(rows: Rows, labels: Labels) -> Tree:
    """Grows a tree by information gain, without pruning."""
    return _grow(rows, labels, is_c45=False)[0]


def _grow(rows: Rows, labels: Labels, is_c45: bool) -> tuple[Tree, float]:
    """Returns a tree and its pessimistic estimate of errors."""
    cases, cuts = len(labels), int(labels.sum())
    leaf, wrong = Tree(2 * cuts >= cases, cases), min(cuts, cases - cuts)
    as_leaf = _pessimistic_errors(wrong, cases)
    attribute = _best_attribute(rows, labels, is_c45) if wrong else None
    if attribute is None:
        return leaf, as_leaf
    tree, errors = Tree(leaf.cuts, cases, attribute), 0.0
    for value in np.unique(rows[:, attribute]):
        chosen = rows[:, attribute] == value
        tree.children[int(value)], more = _grow(rows[chosen], labels[chosen], is_c45)
        errors += more
    return (leaf, as_leaf) if is_c45 and as_leaf <= errors + 0.1 else (tree, errors)


def _pessimistic_errors(wrong: int, cases: int) -> float:
    """The upper confidence limit of the errors of a leaf."""
    if wrong == 0:
        return float(cases * (1 - _CONFIDENCE ** (1 / cases)))
    rate, z2 = (wrong + 0.5) / cases, _DEVIATE**2
    spread = _DEVIATE * math.sqrt(rate * (1 - rate) / cases + z2 / (4 * cases**2))
    return cases * (rate + z2 / (2 * cases) + spread) / (1 + z2 / cases)


def _information(counts: NDArray[np.intp]) -> NDArray[np.float64]:
    """The entropy of the counts along the last axis, times their sum."""
    totals = counts.sum(-1)
    parts = (counts * np.log2(np.maximum(counts, 1))).sum(-1)
    return np.asarray(totals * np.log2(np.maximum(totals, 1)) - parts)


def _best_attribute(rows: Rows, labels: Labels, is_c45: bool) -> int | None:
    width = rows.shape[1]
    cells = (np.arange(width) * VALUES + rows) * 2 + labels[:, None]
    counts = np.bincount(cells.ravel(), minlength=width * VALUES * 2).reshape(width, VALUES, 2)
    sizes = counts.sum(2)
    gain = _information(counts.sum(1)) - _information(counts).sum(1)
    usable = (gain > 1e-9) & ((sizes >= (_FEWEST_IN_A_BRANCH if is_c45 else 1)).sum(1) > 1)
    if not usable.any():
        return None
    if is_c45:
        # The ratio alone would favour lopsided splits that gain next to nothing.
        usable &= gain >= gain[usable].mean() - 1e-9
        gain = gain / np.maximum(_information(sizes), 1e-9)
    return int(np.where(usable, gain, -1).argmax())
