"""The settings of a training run, and their defaults for a corpus."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from seamorph._files.corpora.sentence import Sentence
from seamorph._languages import language


@dataclass(frozen=True)
class Lbfgs:
    """L-BFGS with a Gaussian prior. It keeps every lattice in memory."""

    variance: float = 0.2
    iterations: int = 120


@dataclass(frozen=True)
class AdaGrad:
    """Stochastic gradient descent, for corpora that are too large for L-BFGS."""

    rate: float = 0.04
    epochs: int = 8
    seed: int = 0
    dropout: float = 0.2


Optimiser = Lbfgs | AdaGrad


@dataclass(frozen=True)
class Recipe:
    """The settings of a training run. `Recipe` in `src/train.rs` documents the other fields.

    Attributes:
        one_standard: Pool the corpora. Otherwise each has weights of its own beside shared ones.
        open_rules: Let the model split and join numbers, codes and punctuation as the corpus does.
        elongated: The share of sentences in which a word is elongated, if the language does that.
        seed: Seeds the choice of the sentences and words to elongate.
    """

    lang: str
    one_standard: bool = False
    open_rules: bool = False
    context: bool = False
    max_grams: int = 400_000
    segmenter: Optimiser = Lbfgs()
    shrink: float = 0.42
    unknown_cost: float = 0.0
    tagger: Optimiser = AdaGrad()
    negligible_tag_weight: int = 1
    two_pass: Optimiser | None = None
    affix_features: bool = True
    type_features: bool = True
    elongated: float = 0.3
    seed: int = 0


def suited_to(
    lang: str,
    sentences: Sequence[Sentence],
    *,
    lbfgs: bool = False,
    epochs: int | None = None,
    two_pass: bool = False,
    seed: int = 0,
) -> Recipe:
    """Chooses a recipe for the size and the segmentation standard of a corpus."""
    words = sum(len(sentence.words) for sentence in sentences)
    # A small corpus needs many epochs and a high learning rate; a large one can afford few epochs.
    passes = min(max(round(1200 / math.sqrt(words + 1)), 3 if words > 10**6 else 8), 40)
    # A large corpus also takes a high learning rate, and needs little dropout.
    rate = AdaGrad.rate * (1 if 5_000 <= words <= 500_000 else 4)
    dropout = AdaGrad.dropout if words <= 500_000 else 0.03
    fit = (
        Lbfgs(iterations=epochs or Lbfgs.iterations)
        if lbfgs
        else AdaGrad(rate, epochs or passes, seed, dropout)
    )
    return Recipe(
        lang,
        open_rules=language(lang).needs_open_rules(sentences),
        context=words > 100_000,
        segmenter=fit,
        tagger=fit,
        two_pass=fit if two_pass else None,
        elongated=min(Recipe.elongated, 3_000 / len(sentences)),
        seed=seed,
    )
