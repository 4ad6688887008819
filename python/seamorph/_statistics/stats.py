"""The corpus statistics of Haruechaiyasak and Kongthon."""

from __future__ import annotations

import unicodedata
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field, fields
from itertools import groupby
from typing import Any

from seamorph import _core
from seamorph._analyzer import Analyzer, arguments
from seamorph._statistics.posts import Batch, checked

LONGEST_REPEAT = 6
# A doubled leading vowel is a typing error, never an elongation.
_NO_ELONGATION = "เแโใไ"


@dataclass
class Stats:
    """Word and elongation counts for a corpus of posts. Add two with `+` to combine them.

    Attributes:
        posts: The number of posts that are not blank.
        vocabulary: How often each word occurs, by its normalised form. Numbers, punctuation and
            the like are not counted.
        repeats: The number of posts with elongation, by their longest run of extra letters; 6
            stands for 6 or more.
        elongated: How often each word is elongated, by its normalised form.

    >>> seamorph.stats(["ดีมากกก"]) + seamorph.stats(["ดี"])
    Stats(posts=2, repeats=Counter({2: 1}))
    """

    __module__ = "seamorph"

    posts: int = 0
    vocabulary: Counter[str] = field(default_factory=Counter, repr=False)
    repeats: Counter[int] = field(default_factory=Counter)
    elongated: Counter[str] = field(default_factory=Counter, repr=False)

    def __add__(self, other: Stats) -> Stats:
        if not isinstance(other, Stats):
            return NotImplemented
        return Stats(*(getattr(self, f.name) + getattr(other, f.name) for f in fields(self)))

    def to_dict(self, top: int = 20) -> dict[str, Any]:
        """Returns the statistics as a JSON-serialisable dictionary.

        Args:
            top: How many of the most elongated words to list.

        >>> seamorph.stats(["ดีมากกก"]).to_dict()["most_elongated"]
        {'มาก': 1}
        """
        lengths = {str(n): self.repeats[n] for n in range(1, LONGEST_REPEAT)}
        ranked = sorted(self.elongated.items(), key=lambda item: (-item[1], item[0]))
        return {
            "posts": self.posts,
            "words": self.vocabulary.total(),
            "distinct_words": len(self.vocabulary),
            "elongated_posts": self.repeats.total(),
            "elongated_share": self.repeats.total() / max(self.posts, 1),
            "repeat_lengths": {**lengths, f"{LONGEST_REPEAT}+": self.repeats[LONGEST_REPEAT]},
            "most_elongated": dict(ranked[:top]),
        }

    def table(self, top: int = 20) -> str:
        """Formats the statistics as a human-readable table.

        Args:
            top: How many of the most elongated words to list.

        >>> print(seamorph.stats(["ดีมากกก"]).table())
        1  posts
        2  words
        ...
        """
        data = self.to_dict(top)
        share = f"posts with elongation ({data['elongated_share']:.1%})"
        parts = {
            "": {
                "posts": data["posts"],
                "words": data["words"],
                "distinct words": data["distinct_words"],
                share: data["elongated_posts"],
            },
            "\nPosts by extra letters\n": data["repeat_lengths"],
            "\nMost elongated words\n": data["most_elongated"],
        }
        return "\n".join(
            title + "\n".join(f"{count:12,}  {name}" for name, count in rows.items())
            for title, rows in parts.items()
            if rows
        )

    def __str__(self) -> str:
        return self.table()


def stats(
    posts: Iterable[str],
    analyzer: Analyzer | None = None,
    *,
    progress: bool = False,
    threads: int | None = None,
) -> Stats:
    """Counts the words and elongations (repeated letters) in posts, which are read as a stream.

    Args:
        posts: Any iterable of strings.
        analyzer: The analyser to use. By default, each post gets the default one for its script.
        progress: Show a progress bar if standard error is a terminal.
        threads: The maximum number of threads. The default is one for each core.

    >>> seamorph.stats(["ดีมากกก", "ดี"]).vocabulary
    Counter({'ดี': 2, 'มาก': 1})
    """
    return count(checked(posts, analyzer, progress), arguments.thread_count(threads))


def count(batches: Iterable[Batch], threads: int) -> Stats:
    result = Stats()
    for analyzer, posts in batches:
        counts, shortened = _core.count_words(analyzer._engine, posts, threads)
        result.vocabulary.update(dict(counts))
        result.posts += len(posts) - shortened.count(None)
        for words in filter(None, shortened):
            if extras := [(norm, n) for text, norm in words if (n := extra_letters(text, norm))]:
                result.repeats[min(max(n for _, n in extras), LONGEST_REPEAT)] += 1
                result.elongated.update(norm for norm, _ in extras)
    return result


def extra_letters(text: str, norm: str) -> int:
    """How many letters the longest elongation of a word adds."""
    if len(text) <= len(norm):
        return 0
    written, standard = _longest_runs(text), _longest_runs(norm)
    return max((written[letter] - length for letter, length in standard.items()), default=0)


def _longest_runs(text: str) -> Counter[str]:
    # Each character is decomposed separately, since NFD takes quadratic time on a long run of
    # marks.
    letters = (unicodedata.normalize("NFD", c)[0] for c in text.lower() if c.isalpha())
    runs: Counter[str] = Counter()
    for letter, run in groupby(letters):
        runs[letter] = 1 if letter in _NO_ELONGATION else max(runs[letter], len(list(run)))
    return runs
