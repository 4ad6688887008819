"""Helpers shared by the training of all models."""

from collections import Counter
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any

from recipes.corpora import RAW, raw_lines
from seamorph import Analyzer
from seamorph._internals import AdaGrad, Corpus, Entry, Recipe, analyzer_of, train

LEXICON = "lexicons/{}/lexicon.tsv; NOTICE names its sources, which all allow commercial use"


def seeded(recipe: Recipe, seed: int) -> Recipe:
    """The recipe with this seed for its noise and for each of its optimisers."""
    fits = {name: fit for name, fit in vars(recipe).items() if isinstance(fit, AdaGrad)}
    changes: dict[str, Any] = {name: replace(fit, seed=seed) for name, fit in fits.items()}
    return replace(recipe, seed=seed, **changes)


def first_cutter(recipe: Recipe, labelled: list[Corpus], entries: list[Entry]) -> Analyzer:
    """Trains a model without a tagger, to segment the raw text for the final model's training."""
    return analyzer_of(
        train(replace(recipe, tagger=AdaGrad(epochs=0), two_pass=None), labelled, entries)
    )


def with_uses(
    corpora: Path,
    cutter: Analyzer,
    labelled: list[Corpus],
    entries: list[Entry],
    share: float = 0,
    fold: Callable[[str], str] = str,
) -> list[Entry]:
    """The lexicon with word counts from the labelled corpora and the segmented raw text.

    Dictionaries list many phrases and fragments that are not words, so `wfst` and the fine
    segmentation rely on these counts.

    Args:
        share: The weight with which a word's listed frequency is added to its count.
        fold: Maps a word to its spelling in the lexicon.
    """
    counts = Counter(
        text[a:b] for c in labelled for text, words in c.sentences for a, b, _ in words
    )
    for name in RAW[cutter.lang]:
        for line in raw_lines(corpora, cutter.lang, name):
            counts.update(cutter.segment(line))
    uses: Counter[str] = Counter()
    for word, count in counts.items():
        uses[fold(word)] += count
    # Smoothing: a word that was never found keeps a tiny count.
    return [e._replace(uses=uses[e.word] + share * e.frequency or 0.01) for e in entries]
