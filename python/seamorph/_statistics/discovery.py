"""Finds likely new words in raw text by their contexts.

A word holds together inside and is free outside: its pieces seldom occur without each other, and
many different words stand before and after it.
"""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from seamorph import _arguments, _models
from seamorph._analyzer import Analyzer
from seamorph._core import Token
from seamorph._languages import Language, language
from seamorph._statistics.posts import Analysed, analysed

_MOST_PIECES = 3
# Past this many n-grams the rarest are dropped, so any amount of text fits in memory.
_MOST_ROWS = 3_000_000
_MOST_REMEMBERED_PHRASES = 1_000_000
# Mutual information is capped at this.
_SURE = 8
_EDGE = ""

Row = tuple[str, ...]


class NewWord(NamedTuple):
    """A string that the lexicon lacks, how often the text has it, and how word-like it is."""

    word: str
    occurrences: int
    score: float


def discover(
    posts: Iterable[str],
    analyzer: Analyzer | None = None,
    *,
    top: int = 500,
    min_count: int = 3,
    progress: bool = False,
) -> list[NewWord]:
    """The likeliest words that the posts have and the lexicon lacks, best first.

    Args:
        posts: Any iterable of strings.
        analyzer: What cuts them. Without it, the script of each post picks a default one.
        top: The most words to return.
        min_count: How often a word must occur.
        progress: Show a progress bar if standard error is a terminal.

    >>> posts = ["ร้านนี้ปังปุริเย่มาก", "ชุดปังปุริเย่จริง", "เพลงปังปุริเย่ที่สุด"]
    >>> [(new.word, new.occurrences) for new in seamorph.discover(posts, top=1)]
    [('ปังปุริเย่', 3)]
    """
    top, min_count = _arguments.count("top", top), _arguments.count("min_count", min_count)
    return rank(analysed(posts, analyzer, progress), top, min_count)


def rank(posts: Iterable[Analysed], top: int, min_count: int) -> list[NewWord]:
    rows: dict[Analyzer, Counter[Row]] = defaultdict(Counter)
    seen: set[int] = set()
    languages = {code: language(code) for code in _models.LANGUAGES}
    for analyzer, tokens in posts:
        for phrase in _phrases(languages[analyzer.lang], tokens):
            # Advertisements repeat whole phrases, which says nothing new about their contexts.
            if len(phrase) <= _MOST_PIECES + 2 or hash(phrase) not in seen:
                seen.add(hash(phrase))
                for n in range(1, _MOST_PIECES + 2):
                    rows[analyzer].update(zip(*(phrase[i:] for i in range(n)), strict=False))
        rarest = 1
        while len(rows[analyzer]) > _MOST_ROWS // (2 if rarest > 1 else 1):
            rows[analyzer] = Counter({row: n for row, n in rows[analyzer].items() if n > rarest})
            rarest += 1
        if len(seen) > _MOST_REMEMBERED_PHRASES:
            seen.clear()
    found = [
        word
        for analyzer, counts in rows.items()
        for word in _new_words(counts, analyzer, min_count)
    ]
    return sorted(found, key=lambda word: (-word.score, word.word))[:top]


def _phrases(lang: Language, tokens: list[Token]) -> Iterator[Row]:
    """The runs of words in the language's own script that nothing parts, between two edges."""
    phrase: list[str] = []
    end = 0
    for token in tokens:
        is_native = token.kind == "word" and lang.is_native(token.norm)
        if phrase and (not is_native or (not lang.gap and token.start > end)):
            yield (_EDGE, *phrase, _EDGE)
            phrase = []
        if is_native:
            phrase.append(token.norm.lower())
        end = token.end
    if phrase:
        yield (_EDGE, *phrase, _EDGE)


def _new_words(counts: Counter[Row], analyzer: Analyzer, min_count: int) -> Iterator[NewWord]:
    # For each row and side: the sum of n log n over its neighbours, from which entropy follows.
    # Every edge counts as a neighbour of its own.
    before: dict[Row, float] = defaultdict(float)
    after: dict[Row, float] = defaultdict(float)
    for row, count in counts.items():
        if count > 1 and len(row) > 1:
            before[row[1:]] += count * math.log(count) if row[0] else 0
            after[row[:-1]] += count * math.log(count) if row[-1] else 0
    total = sum(count for row, count in counts.items() if len(row) == 1)
    best: dict[str, NewWord] = {}
    gap = language(analyzer.lang).gap
    for row, count in counts.items():
        word = gap.join(row)
        if count < min_count or len(row) > _MOST_PIECES or not all(row) or len(word) < 3:
            continue
        if not analyzer._knows(word):
            freedom = math.log(count) - max(before[row], after[row]) / count
            score = _score(row, counts, total, freedom)
            if word not in best or score > best[word].score:
                best[word] = NewWord(word, count, round(score, 3))
    return (word for word in best.values() if word.score > 0)


def _score(row: Row, counts: Counter[Row], total: int, freedom: float) -> float:
    count = counts[row]
    halves = [(counts[row[:at]] or count, counts[row[at:]] or count) for at in range(1, len(row))]
    # A string that the analyser kept whole gets the highest cohesion.
    share = min((count / min(pair) for pair in halves), default=1.0)
    association = min((math.log(count * total / (a * b)) for a, b in halves), default=_SURE)
    # Three pieces are more often a phrase than two.
    weight = 0.5 if len(row) == _MOST_PIECES else 1
    return weight * max(freedom, 0) * math.sqrt(share) * min(max(association, 0), _SURE)
