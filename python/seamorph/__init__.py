"""Word segmentation, tagging, normalisation and correction for Thai and Vietnamese."""

from seamorph._analyzer import Analyzer
from seamorph._core import VERSION as __version__
from seamorph._errors import SeamorphError
from seamorph._functions import analyze, normalize, segment, tag
from seamorph._token import Token

__all__ = [
    "Analyzer",
    "SeamorphError",
    "Token",
    "__version__",
    "analyze",
    "normalize",
    "segment",
    "tag",
]

# Each of these loads on first use, so that a short program starts fast.
_LAZY = {
    "Lattice": "seamorph._lattice",
    "Stats": "seamorph._statistics.stats",
    "clusters": "seamorph._syllables",
    "discover": "seamorph._statistics.discovery",
    "stats": "seamorph._statistics.stats",
    "syllables": "seamorph._syllables",
}


def __getattr__(name: str) -> object:
    from importlib import import_module

    if name in _LAZY:
        return getattr(import_module(_LAZY[name]), name)
    if name == "reference":
        return import_module("seamorph.reference")
    raise AttributeError(f"module 'seamorph' has no attribute {name!r}")
