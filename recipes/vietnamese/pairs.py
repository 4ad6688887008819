"""Scores how much each pair of syllables in the raw Vietnamese text looks like a dictionary word.

A dictionary lists tens of thousands of pairs, far more than any treebank labels. A classifier
learns from it what words look like in raw text, and so finds those that it lacks. Each pair is
judged by a classifier that was not told whether that pair is listed.
"""

from collections.abc import Collection, Sequence

import numpy as np
from numpy.typing import NDArray
from sklearn.ensemble import HistGradientBoostingClassifier
from sklearn.model_selection import cross_val_predict

from recipes.lexicon import context_vectors

FEWEST = 2
# Less likely pairs would make the model larger and gain next to nothing in cross-validation.
LEAST_LOG_ODDS = -2.5
_VECTOR_FEATURES = 10

Numbers = NDArray[np.int64]


def _neighbours(pair: Numbers, neighbour: Numbers, size: int) -> list[NDArray[np.float64]]:
    """For each pair: the entropy of its neighbours, and the share of them that are clause edges."""
    combined, counts = np.unique(pair << 20 | neighbour, return_counts=True)
    totals = np.maximum(np.bincount(pair, minlength=size), 1)
    weights = counts * np.log(counts) * (combined & 0xFFFFF != 0)
    entropy = np.log(totals) - np.bincount(combined >> 20, weights, size) / totals
    return [entropy, np.bincount(pair, neighbour == 0, size) / totals]


def traits(
    clauses: Sequence[str], names: Collection[str], listed: Collection[str]
) -> dict[str, list[str]]:
    """The traits of the listed or likely pairs. `names` has the usually capitalised pairs."""
    index = {"": 0}
    ids = np.fromiter(
        (index.setdefault(s, len(index)) for c in ("", *clauses, "") for s in (*c.split(), "")),
        np.int64,
    )
    syllables, frequency = list(index), np.bincount(ids)
    keys, pair_at, counts = np.unique(
        ids[:-1] << 20 | ids[1:], return_inverse=True, return_counts=True
    )
    first, second = keys >> 20, keys & 0xFFFFF
    words = [
        f"{syllables[a]} {syllables[b]}"
        for a, b in zip(first.tolist(), second.tolist(), strict=True)
    ]
    is_listed = np.array([word in listed for word in words])

    # How often no listed pair overlaps each pair. This does not reveal whether the pair is listed.
    listed_at = is_listed[pair_at]
    free = np.bincount(pair_at[1:-1], ~listed_at[:-2] & ~listed_at[2:], len(keys))
    covered = np.bincount(ids[1:-1], listed_at[:-1] | listed_at[1:], len(index))
    reverse = np.minimum(np.searchsorted(keys, second << 20 | first), len(keys) - 1)
    has_reverse = (keys[reverse] == second << 20 | first) & (first != second)
    vectors = context_vectors(ids, len(index))

    features = {
        "count": np.log(counts),
        "pmi": np.log(counts * len(ids) / frequency[first] / frequency[second]),
        "free": free / counts,
        "reverse": np.where(has_reverse, counts[reverse] / counts, 0),
        "reverse listed": has_reverse & is_listed[reverse],
        "name": np.array([word in names for word in words]),
        "onset": np.array([word[0] == word.partition(" ")[2][:1] for word in words]),
        "similar": np.concatenate(
            [
                (vectors[a] * vectors[b]).sum(1)
                for a, b in zip(np.array_split(first, 16), np.array_split(second, 16), strict=True)
            ]
        ),
    }
    for side, neighbour in ("left", ids[:-3]), ("right", ids[3:]):
        features[f"{side} entropy"], features[f"{side} edge"] = _neighbours(
            pair_at[1:-1], neighbour, len(keys)
        )
    for side, syllable in ("first", first), ("second", second):
        # Rounded, since an exact leave-one-out count would leak the pair's label.
        partners = np.bincount(syllable, is_listed, len(index))[syllable] - is_listed
        features[f"{side} partners"] = np.round(np.log1p(partners))
        own = np.where(is_listed, counts, counts - free)
        features[f"{side} bound"] = np.round(
            4 * (covered[syllable] - own) / (frequency[syllable] - counts + 1)
        )
        features[f"{side} share"] = np.log(counts / frequency[syllable])

    kept = np.flatnonzero(
        (counts >= FEWEST) & (first > 0) & (second > 0) & (features["pmi"] > -0.5)
    )
    table = np.column_stack(
        [
            *(column[kept] for column in features.values()),
            *(vectors[side[kept], :_VECTOR_FEATURES] for side in (first, second)),
        ]
    ).astype(np.float32)
    classifier = HistGradientBoostingClassifier(
        max_iter=150,
        early_stopping=False,
        l2_regularization=10,
        min_samples_leaf=100,
        random_state=0,
    )
    fold = first[kept] % 3
    folds = [(np.flatnonzero(fold != n), np.flatnonzero(fold == n)) for n in range(3)]
    log_odds = cross_val_predict(
        classifier, table, is_listed[kept], cv=folds, method="decision_function"
    )

    def describe(pair: int, odds: float) -> list[str]:
        value = {name: float(column[pair]) for name, column in features.items()}
        return [
            f"like={round(odds)}",
            f"pmi={round(value['pmi'])}",
            f"free={int(4 * value['free'])}",
            f"share={int(-max(value['first share'], value['second share']))}",
            f"similar={int(6 * max(value['similar'], 0))}",
            *(["reversed"] if value["reverse listed"] else []),
            *(["name"] if value["name"] else []),
        ]

    judged = zip(kept.tolist(), log_odds.tolist(), strict=True)
    return {
        words[pair]: describe(pair, odds)
        for pair, odds in judged
        if is_listed[pair] or odds >= LEAST_LOG_ODDS
    }
