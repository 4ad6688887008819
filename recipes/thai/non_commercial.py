"""Trains the BEST and ORCHID models. Neither may be used commercially."""

from pathlib import Path

from recipes.corpora import sentences
from recipes.training import LEXICON
from seamorph._internals import AdaGrad, Corpus, Entry, Recipe, train

_LICENCE = "CC BY-NC-SA 3.0: no commercial use"

BEST = Recipe(
    "th",
    open_rules=True,
    context=True,
    max_grams=1_200_000,
    segmenter=AdaGrad(rate=0.2, epochs=6, dropout=0.05),
    elongated=0.02,
)
ORCHID = Recipe(
    "th",
    open_rules=True,
    context=True,
    elongated=0.1,
    segmenter=AdaGrad(epochs=10),
    tagger=AdaGrad(epochs=10),
    two_pass=AdaGrad(epochs=5),
)


def best(corpora: Path, entries: list[Entry], recipe: Recipe) -> bytes:
    corpus = Corpus("BEST (NECTEC)", sentences(corpora, "th/best", "train", "dev"), _LICENCE)
    return train(recipe, [corpus], entries, {"lexicon": LEXICON.format("th")})


def orchid(corpora: Path, entries: list[Entry], recipe: Recipe) -> bytes:
    corpus = Corpus("ORCHID (NECTEC)", sentences(corpora, "th/orchid", "train"), _LICENCE)
    return train(recipe, [corpus], entries, {"lexicon": LEXICON.format("th")})
