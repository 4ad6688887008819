"""Cuts the end of a Thai query whose last word is still being typed.

มหาวิท is cut in two, but no document has those terms, since มหาวิทยาลัย stays whole. So the query
is finished with the likeliest word first, and then cut as a document would be.
"""

from bisect import bisect_left

from seamorph._analyzer import Analyzer

Term = tuple[str, int, int]
# The most letters of a word that is finished.
_LONGEST = 16
# What a string costs that is no word.
_UNKNOWN = 30.0


class Prefixes:
    """A model's words in order, with their costs."""

    def __init__(self, analyzer: Analyzer) -> None:
        self._analyzer = analyzer
        self._costs = {word: cost for word, cost, *_ in analyzer._model.words()}
        self._words = sorted(self._costs)

    def _finished(self, start: str) -> str:
        """The likeliest word that starts so."""
        first, last = (bisect_left(self._words, start + end) for end in ("", "\U0010ffff"))
        return min(self._words[first:last], key=self._costs.__getitem__, default=start)

    def _cost(self, text: str) -> float:
        return sum(self._costs.get(t.norm, _UNKNOWN) for t in self._analyzer.analyze(text))

    def term_spans(self, query: str) -> list[Term]:
        """The terms of a query, of which the last is a prefix."""
        end = len(query)
        starts = range(max(end - _LONGEST, 0), end)
        endings = dict.fromkeys(["", *(self._finished(query[at:])[end - at :] for at in starts)])
        ending = min(endings, key=lambda ending: self._cost(query[-2 * _LONGEST :] + ending))
        return [
            (term[: end - start] if stop > end else term, start, min(stop, end))
            for term, start, stop in self._analyzer.term_spans(query + ending)
            if start < end
        ]
