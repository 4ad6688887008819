"""Finds likely new words in raw text by their contexts.

A candidate is an n-gram of tokens, here called a *row* of *pieces*. A real word has high cohesion
(its pieces seldom occur apart) and high branching entropy, or *freedom* (many different words occur
before and after it).
"""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import partial
from typing import NamedTuple

from seamorph import _core
from seamorph._analyzer import Analyzer, arguments
from seamorph._languages import Language, language
from seamorph._statistics.posts import Batch, checked

_MOST_PIECES = 3
# Mutual information is capped at this.
_SURE = 8

Row = tuple[str, ...]


class NewWord(NamedTuple):
    """A string that the lexicon lacks, its count in the text, and how word-like it is."""

    word: str
    occurrences: int
    score: float


NewWord.__module__ = "seamorph"


def discover(
    posts: Iterable[str],
    analyzer: Analyzer | None = None,
    *,
    top: int = 500,
    min_count: int = 3,
    progress: bool = False,
    threads: int | None = None,
) -> list[NewWord]:
    """Finds likely words that occur in the posts but not in the lexicon, best first.

    Args:
        posts: Any iterable of strings.
        analyzer: The analyser to use. By default, each post gets the default one for its script.
        top: The maximum number of words to return.
        min_count: The minimum number of times that a word must occur.
        progress: Show a progress bar if standard error is a terminal.
        threads: The maximum number of threads. The default is one for each core.

    >>> posts = ["ร้านนี้ปังปุริโย่มาก", "ชุดปังปุริโย่จริง", "เพลงปังปุริโย่ที่สุด"]
    >>> [(new.word, new.occurrences) for new in seamorph.discover(posts, top=1)]
    [('ปังปุริโย่', 3)]
    """
    top, min_count = arguments.count("top", top), arguments.count("min_count", min_count)
    threads = arguments.thread_count(threads)
    return rank(checked(posts, analyzer, progress), top, min_count, threads)


def rank(batches: Iterable[Batch], top: int, min_count: int, threads: int) -> list[NewWord]:
    rows: dict[Analyzer, _core.Rows] = {}
    for analyzer, posts in batches:
        if analyzer not in rows:
            rows[analyzer] = _core.Rows(partial(_piece, language(analyzer.lang)))
        rows[analyzer].add(analyzer._engine, posts, threads)
    found = (
        word for analyzer, own in rows.items() for word in _new_words(own, analyzer, min_count)
    )
    return sorted(found, key=lambda word: (-word.score, word.word))[:top]


def _piece(lang: Language, norm: str) -> str | None:
    """Returns the piece that a word counts as, or None if it is not in the language's script."""
    return norm.lower() if lang.is_native(norm) else None


def _new_words(rows: _core.Rows, analyzer: Analyzer, min_count: int) -> Iterator[NewWord]:
    # `counts` omits n-grams that occur once: they have no entropy, and add nothing to any sum.
    counts, total = rows.counts(), rows.total()
    # For each n-gram and side: the sum of n log n over its neighbours, which gives the entropy.
    # Each occurrence of a phrase edge counts as a different neighbour.
    before: dict[Row, float] = defaultdict(float)
    after: dict[Row, float] = defaultdict(float)
    for row, count in counts.items():
        if len(row) > 1:
            before[row[1:]] += count * math.log(count) if row[0] else 0
            after[row[:-1]] += count * math.log(count) if row[-1] else 0
    best: dict[str, NewWord] = {}
    gap = language(analyzer.lang).gap
    for row, count in counts.items():
        if count < min_count or len(row) > _MOST_PIECES or not all(row):
            continue
        if len(word := gap.join(row)) >= 3 and not analyzer._knows(word):
            freedom = math.log(count) - max(before[row], after[row]) / count
            score = _score(row, counts, total, freedom)
            if word not in best or score > best[word].score:
                best[word] = NewWord(word, count, round(score, 3))
    return (word for word in best.values() if word.score > 0)


def _score(row: Row, counts: dict[Row, int], total: int, freedom: float) -> float:
    count = counts[row]
    halves = [(counts[row[:at]], counts[row[at:]]) for at in range(1, len(row))]
    # A string that the analyser kept whole gets the highest cohesion.
    share = min((count / min(pair) for pair in halves), default=1.0)
    association = min((math.log(count * total / (a * b)) for a, b in halves), default=_SURE)
    # Three pieces are more often a phrase than two.
    weight = 0.5 if len(row) == _MOST_PIECES else 1
    return weight * max(freedom, 0) * math.sqrt(share) * min(max(association, 0), _SURE)
