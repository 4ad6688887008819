"""Packs the tables of the core's speller. `docs/methods.md` describes their rows."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence

from seamorph import _core
from seamorph._statistics.usage import ANY, Row, numbers, shipped_rows

# The chattiness of a form that is always slang: how strongly it marks its line as chat.
_CHATTINESS_OF_SLANG = 3.0


def pack(
    lang: str,
    words: Iterable[Row],
    strengths: Iterable[Row],
    forms: Sequence[Row],
    weights: Iterable[Row],
) -> bytes:
    """Packs the rows of the four tables into the bytes of a speller file."""
    pairs: dict[str, dict[str, float]] = defaultdict(dict)
    for word, *cells in strengths:
        pairs[word] |= numbers(cells)
    slang = (form for form, _, use, _, kind in forms if (use, kind) == ("always", "slang"))
    uses = dict.fromkeys(slang, (1.0, _CHATTINESS_OF_SLANG))
    uses |= {word: (float(count), float(chattiness)) for word, count, chattiness, *_ in words}
    # A form that is also a standard word gets no chattiness, or it would be evidence for itself.
    doubtful = {form for form, _, use, *_ in forms if use == "in context"} & uses.keys()
    uses |= {form: (uses[form][0], 0.0) for form in doubtful}
    usage = [(w, *use, list(pairs[w].items()), pairs[w].get(ANY, 0.0)) for w, use in uses.items()]
    meanings = [(*row[:3], float(row[3]), row[4] == "slang") for row in forms]
    by_name = {name: cells for name, *cells in weights}
    columns = [[float(by_name[name][n]) for name in _core.speller_features()] for n in (0, 1)]
    return _core.pack_speller(lang, usage, meanings, columns)


def with_tables(lang: str, words: Iterable[Row], strengths: Iterable[Row]) -> bytes:
    """Packs a speller from these words and strengths, and the shipped forms and weights."""
    forms, weights = shipped_rows(lang, "forms"), shipped_rows(lang, "weights")
    return pack(lang, words, strengths, forms, weights)
