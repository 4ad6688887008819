"""How a model is trained."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Lbfgs:
    """L-BFGS with a Gaussian prior. It keeps every lattice in memory."""

    variance: float = 1.0
    iterations: int = 120


@dataclass(frozen=True)
class AdaGrad:
    """Stochastic descent, for corpora that are too large for that."""

    rate: float = 0.1
    epochs: int = 8
    seed: int = 0


Optimiser = Lbfgs | AdaGrad


@dataclass(frozen=True)
class Recipe:
    """The settings of a training run. `Recipe` in `src/train.rs` explains those it shares.

    Attributes:
        open_rules: Let the model cut and join numbers, codes and punctuation as the corpus does.
        elongated: The share of Thai sentences in which a word is elongated.
        seed: Decides which sentences and words those are.
    """

    lang: str
    styles: tuple[tuple[float, ...], ...] = ((0.0,),)
    open_rules: bool = False
    context: bool = False
    max_grams: int = 400_000
    segmenter: Optimiser = Lbfgs()
    tagger: Optimiser = AdaGrad()
    two_pass: Optimiser | None = None
    affix_features: bool = True
    type_features: bool = True
    elongated: float = 0.3
    seed: int = 0
