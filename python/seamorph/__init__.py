"""Word segmentation, tagging, normalisation and correction for Thai and Vietnamese."""

from seamorph._analyzer import Analyzer
from seamorph._core import VERSION as __version__
from seamorph._core import Token
from seamorph._errors import SeamorphError
from seamorph._functions import (
    analyze,
    correct,
    entities,
    highlight,
    line_breaks,
    normalize,
    pronounce,
    restore_accents,
    romanize,
    segment,
    sentence_spans,
    sentences,
    tag,
    term_spans,
    terms,
    wrap,
)

TYPE_CHECKING = False
if TYPE_CHECKING:
    from seamorph import reference
    from seamorph._entities import Entity
    from seamorph._languages.thai.syllables import clusters, syllables
    from seamorph._lattice import Lattice
    from seamorph._speller import Suggestion
    from seamorph._statistics.discovery import discover
    from seamorph._statistics.stats import Stats, stats
    from seamorph._stop_words import stop_words

__all__ = [
    "Analyzer",
    "Entity",
    "Lattice",
    "SeamorphError",
    "Stats",
    "Suggestion",
    "Token",
    "__version__",
    "analyze",
    "clusters",
    "correct",
    "discover",
    "entities",
    "highlight",
    "line_breaks",
    "normalize",
    "pronounce",
    "reference",
    "restore_accents",
    "romanize",
    "segment",
    "sentence_spans",
    "sentences",
    "stats",
    "stop_words",
    "syllables",
    "tag",
    "term_spans",
    "terms",
    "wrap",
]

# Each of these loads on first use, so that a short program starts fast.
_LAZY = {
    "Entity": "seamorph._entities",
    "Lattice": "seamorph._lattice",
    "Stats": "seamorph._statistics.stats",
    "Suggestion": "seamorph._speller",
    "clusters": "seamorph._languages.thai.syllables",
    "discover": "seamorph._statistics.discovery",
    "stats": "seamorph._statistics.stats",
    "stop_words": "seamorph._stop_words",
    "syllables": "seamorph._languages.thai.syllables",
}


def __getattr__(name: str) -> object:
    from importlib import import_module

    if name in _LAZY:
        return getattr(import_module(_LAZY[name]), name)
    if name == "reference":
        return import_module("seamorph.reference")
    raise AttributeError(f"module 'seamorph' has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
