"""Vowel-centred segmentation: how well each learner decides the soft boundaries."""

from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import numpy as np
from sklearn.model_selection import KFold
from sklearn.naive_bayes import CategoricalNB
from sklearn.neural_network import MLPClassifier
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import OneHotEncoder

from experiments.tables import print_table
from recipes.thai import c45, segmenter, vowel
from recipes.thai.c45 import Labels, Rows
from seamorph import Analyzer

# A learner takes attribute rows and labels, and returns a model with a `predict` method.
Learner = Callable[[Rows, Labels], Any]

_PAPER = {"syllable": "95.36", "morpheme": "91.51", "word": "88.20"}
_PIECES = ("second before", "before", "after", "second after")


def _network(rows: Rows, labels: Labels) -> Any:
    network = MLPClassifier(
        (64,), batch_size=512, early_stopping=True, n_iter_no_change=3, random_state=0
    )
    return make_pipeline(OneHotEncoder(handle_unknown="ignore"), network).fit(rows, labels)


LEARNERS: dict[str, Learner] = {
    "C4.5": c45.c45,
    "ID3": c45.id3,
    "Naive Bayes": lambda rows, labels: CategoricalNB(min_categories=c45.VALUES).fit(rows, labels),
    "Neural network": _network,
}


def _accuracy(model: Any, rows: Rows, labels: Labels) -> float:
    return float(100 * (model.predict(rows) == labels).mean())


def _ten_fold(rows: Rows, labels: Labels) -> float:
    folds = KFold(10).split(rows)
    return float(
        np.mean([_accuracy(c45.c45(rows[a], labels[a]), rows[b], labels[b]) for a, b in folds])
    )


def _top(tree: c45.Tree, depth: int = 0) -> Iterator[str]:
    """Yields a description of the top two levels of a tree."""
    piece, attribute = divmod(tree.attribute or 0, len(vowel.ATTRIBUTES))
    for value, child in tree.children.items():
        test = f"{vowel.ATTRIBUTES[attribute]} of the piece {_PIECES[piece]} = {value}"
        yield f"{'    ' * depth}{test}: mostly {'cut' if child.cuts else 'glue'} ({child.cases:,})"
        yield from _top(child, depth + 1) if depth == 0 else ()


def run(corpora: Path) -> None:
    analyzer = Analyzer("th")
    labelled = [
        sentence for corpus in segmenter.material(corpora).corpora for sentence in corpus.sentences
    ]
    rows, labels = vowel.boundaries(labelled, analyzer)
    test_rows, test_labels = vowel.boundaries(segmenter.standard_test(corpora), analyzer)
    print(f"{len(rows):,} soft boundaries to train on, and {len(test_rows):,} to test on.")

    def on_test(learner: Learner, granularity: str, pieces: int = 4) -> float:
        model = learner(vowel.window(rows, pieces), labels[granularity])
        return _accuracy(model, vowel.window(test_rows, pieces), test_labels[granularity])

    four = vowel.window(rows, 4)
    print_table(
        ["Granularity", "Training", "Ten-fold", "Test", "The paper"],
        (
            [
                name,
                _accuracy(c45.c45(four, cuts), four, cuts),
                _ten_fold(four, cuts),
                on_test(c45.c45, name),
                _PAPER[name],
            ]
            for name, cuts in labels.items()
        ),
    )
    print_table(
        ["Learner", *labels],
        ([name, *(on_test(learner, g) for g in labels)] for name, learner in LEARNERS.items()),
    )
    print_table(
        ["Window", *labels], ([n, *(on_test(c45.c45, g, n) for g in labels)] for n in (2, 4, 6))
    )
    print("", *_top(c45.c45(four, labels["word"])), sep="\n")
