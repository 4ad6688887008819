"""Evidence about Thai strings, from the open word lists and the raw text."""

import re
import statistics
from collections import Counter
from functools import cache
from pathlib import Path

from recipes.corpora import rows
from recipes.lexicon import unlabelled_analyzer
from recipes.thai.lexicon import read_lists
from seamorph._internals import Entry, read_lines

LETTERS = re.compile("[ก-ฮะ-ฺเ-ๅ็-์]+")
# The most tokens that the standard joins into one word.
MOST_PARTS = 4
DICTIONARIES = frozenset({"lexitron", "words", "icu"})
# Every nth line of these raw texts is read. `th/raw/wikipedia` is left out,
# since search is tested on its passages.
RAW = {"everyday": 1, "social": 1, "news": 3}
# A word is common from this count in the national corpus, which is three in a million.
_COMMON = 100


class Sources:
    """The word lists, the word counts of two segmented corpora, and frequencies in raw text."""

    def __init__(self, corpora: Path) -> None:
        folder = corpora / "th/wordlists"
        lists, tags = read_lists(folder)
        self._lists, self._tags = dict(lists), dict(tags)
        self.blackboard, self.national = (
            Counter({word: int(count) for word, count, *_ in rows(folder / f"freq-{name}.txt.gz")})
            for name in ("blackboard", "national-corpus")
        )
        self._blackboard_size, self.national_size = self.blackboard.total(), self.national.total()
        self.common = frozenset(
            word
            for word, count in self.national.items()
            if count >= _COMMON and len(word) > 1 and LETTERS.fullmatch(word)
            if self.lists(word) & {"lexitron", "icu"}
        )
        self._rates = [self._count(corpora / f"th/raw/{name}.txt.gz", RAW[name]) for name in RAW]

    def _count(self, path: Path, step: int) -> dict[str, float]:
        """The relative frequency of each listed string in a text, as one word or as several."""
        cutter = unlabelled_analyzer("th", "maximal", map(Entry, sorted(self.common)))
        lines = cutter.segment_batch(list(dict.fromkeys(read_lines(path)))[::step], spaces=True)
        words = [word for line in lines for word in (*line, " ")]
        counts = Counter(
            string
            for size in range(1, MOST_PARTS + 1)
            for string in map("".join, zip(*(words[n:] for n in range(size)), strict=False))
            if string in self._lists or string in self.blackboard
        )
        return {string: count / len(words) for string, count in counts.items()}

    def lists(self, word: str) -> set[str]:
        """The names of the lists that have a word."""
        return self._lists.get(word, set())

    def listed_in(self, name: str) -> set[str]:
        """The words of one list."""
        return {word for word, names in self._lists.items() if name in names}

    def tags(self, word: str) -> set[str]:
        """The tags that WordNet and the lists of names give a word."""
        return self._tags.get(word, set())

    def expected_in_blackboard(self, string: str) -> float:
        """Estimates how often a string occurs in the text of the Blackboard Treebank. Only the
        treebank's counts of whole words are public, so the estimate comes from other text."""
        raw = statistics.median(rates.get(string, 0.0) for rates in self._rates)
        rate = max(raw, self.national[string] / self.national_size)
        return max(rate * self._blackboard_size, self.blackboard[string])


read_sources = cache(Sources)
