"""Helpers shared by the recipes of the Thai and Vietnamese lexicons."""

import math
from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray
from scipy import sparse
from sklearn.cluster import KMeans
from sklearn.decomposition import TruncatedSVD
from sklearn.preprocessing import normalize

from seamorph import Analyzer
from seamorph._internals import Entry, Recipe, analyzer_of, train

COLUMNS = "word; frequency; tags; cluster; traits"
CLUSTERED_WORDS = 30_000
CONTEXT_WORDS = 1_500
FEWEST_FOR_A_CLUSTER = 4


def magnitude(count: float) -> int:
    """A count on a log scale: 0 below 1, and then one step for each factor of e."""
    return int(math.log(count)) + 1 if count >= 1 else 0


def unlabelled_analyzer(lang: str, method: str, entries: Iterable[Entry]) -> Analyzer:
    """An analyser that knows these words and was trained on no labelled text.

    Counts made with a trained model would echo its corpus, and the next model would trust them
    more than they deserve.
    """
    return analyzer_of(train(Recipe(lang), [], entries), method)


def context_vectors(ids: NDArray[np.int64], size: int) -> NDArray[np.float32]:
    """A unit-length embedding for each id, from the frequent ids on either side of it."""
    rank = np.argsort(np.argsort(-np.bincount(ids, minlength=size), kind="stable"))
    context = np.minimum(rank, CONTEXT_WORDS)[ids]
    blocks = [
        sparse.csr_matrix(
            (np.ones(len(word), np.float32), (word, neighbour)), (size, CONTEXT_WORDS + 1)
        )
        for word, neighbour in ((ids[1:], context[:-1]), (ids[:-1], context[1:]))
    ]
    # Words of one part of speech are similar in the square roots of their context distributions.
    profiles = normalize(sparse.hstack(blocks).tocsr(), "l1").sqrt()
    return np.asarray(normalize(TruncatedSVD(64, random_state=0).fit_transform(profiles)))


def clusters(sentences: Sequence[Sequence[str]], counts: Counter[str]) -> dict[str, str]:
    """A coarse and a fine cluster for each frequent word, from the words on either side of it."""
    words = [w for w, count in counts.most_common(CLUSTERED_WORDS) if count >= FEWEST_FOR_A_CLUSTER]
    index, other = {word: number for number, word in enumerate([*words, ""])}, len(words) + 1
    ids = np.fromiter((index.get(w, other) for words in sentences for w in (*words, "")), np.int64)
    vectors = context_vectors(ids, other + 1)[: len(words)]
    weights = np.log([counts[word] for word in words])
    coarse, fine = (
        KMeans(size, n_init=1, random_state=0).fit_predict(vectors, sample_weight=weights)
        for size in (40, 256)
    )
    return {word: f"{a}.{b}" for word, a, b in zip(words, coarse, fine, strict=True)}


def variety(sentences: Sequence[Sequence[str]], counts: Counter[str]) -> dict[str, str]:
    """The `bound=` trait of each frequent word: the share of its uses in its commonest bigram.

    A fragment that a dictionary search leaves behind nearly always has the same neighbour.
    """
    pairs = Counter(pair for words in sentences for pair in pairwise(words))
    top: Counter[str] = Counter()
    for pair, count in pairs.items():
        for word in pair:
            top[word] = max(top[word], count)
    return {word: f"bound={5 * top[word] // count}" for word, count in counts.items() if count >= 5}
