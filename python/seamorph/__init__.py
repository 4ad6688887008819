"""Word segmentation, tagging, normalisation and correction for Thai and Vietnamese."""

import sys as _sys

from seamorph._analyzer import Analyzer
from seamorph._analyzer.functions import (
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
    stop_words,
    tag,
    term_spans,
    terms,
    wrap,
)
from seamorph._core import VERSION as __version__
from seamorph._core import Token
from seamorph._errors import SeamorphError

TYPE_CHECKING = False
if TYPE_CHECKING:
    from seamorph import reference
    from seamorph._languages.thai.syllables import clusters, syllables
    from seamorph._results.entity import Entity
    from seamorph._results.lattice import Lattice
    from seamorph._results.suggestion import Suggestion
    from seamorph._statistics.discovery import discover
    from seamorph._statistics.stats import Stats, stats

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

# These names are imported on first use, to keep start-up fast.
_LAZY = {
    "Entity": "seamorph._results.entity",
    "Lattice": "seamorph._results.lattice",
    "Stats": "seamorph._statistics.stats",
    "Suggestion": "seamorph._results.suggestion",
    "clusters": "seamorph._languages.thai.syllables",
    "discover": "seamorph._statistics.discovery",
    "stats": "seamorph._statistics.stats",
    "syllables": "seamorph._languages.thai.syllables",
    # These are not public. They are here so that pickles need not name a private module.
    "NewWord": "seamorph._statistics.discovery",
    "Node": "seamorph._results.node",
    "WordLists": "seamorph._analyzer.pandas_columns",
    "WordListsDtype": "seamorph._analyzer.pandas_columns",
}

# Pickles from earlier releases name these modules, which have moved. Everything that they look up
# there is also an attribute of this package, so each old name is an alias of the package.
for _name in "_functions", "_lattice", "_node", "_pandas", "_stop_words", "_syllables":
    _sys.modules[f"seamorph.{_name}"] = _sys.modules["seamorph"]


def _exported(item: object) -> object:
    """Makes a function pickle as `seamorph.NAME`. The classes set `__module__` themselves."""
    if isinstance(item, type(_exported)):
        item.__module__ = "seamorph"
    return item


for _name in __all__:
    _exported(globals().get(_name))


def __getattr__(name: str) -> object:
    from importlib import import_module

    if name in _LAZY:
        return _exported(getattr(import_module(_LAZY[name]), name))
    if name == "reference":
        return import_module("seamorph.reference")
    raise AttributeError(f"module 'seamorph' has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
