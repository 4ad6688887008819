"""Spelling correction: a search for likelier words, and what each language knows of its slips."""

from collections.abc import Iterable

from seamorph import _core
from seamorph._correction.speller import Speller, Suggestion, apply
from seamorph._correction.thai import ThaiSpeller
from seamorph._correction.vietnamese import VietnameseSpeller
from seamorph._refine import Refiner
from seamorph._usage import shipped_usage

__all__ = ["Speller", "Suggestion", "apply", "make_speller"]


def make_speller(model: _core.Model, words: Iterable[str], refiner: Refiner | None) -> Speller:
    """The speller of an analyser. With `refine`, each candidate chain is refined again."""
    pinned = _core.Analyzer(model, "longest", [(word, None) for word in words])
    norms = [pinned.normalize(word, False).lower() for word in words]
    if refiner:
        return ThaiSpeller(refiner.usage, norms, refiner.strength)
    speller = ThaiSpeller if model.lang == "th" else VietnameseSpeller
    return speller(shipped_usage(model.lang), norms, None)
