"""Counts for the tables of words and strengths, which `seamorph._statistics.usage` describes."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from itertools import pairwise

from seamorph._internals import ANY, EDGE, UNKNOWN

WORDS = "word; count; chattiness; TAG=count for each of its tags"
STRENGTHS = "word; NEXT=strength for each word that follows it, and * for all others"

# The (word, tag) pairs of a line, with words as the tables spell them. Thai white space is `EDGE`
# with no tag.
Chain = list[tuple[str, str]]
Pairs = Counter[tuple[str, str]]

# How many words of prose one word of chat counts as.
CHAT = 4
_LEAST_TAG_SHARE = 0.03
_DISCOUNT = 0.8


class Counts:
    """Weighted counts of words, their tags and word bigrams."""

    def __init__(self) -> None:
        self.words: Counter[str] = Counter()
        self.tags: Counter[tuple[str, str]] = Counter()
        self.pairs: Pairs = Counter()
        #: The unweighted count of each bigram.
        self.places: Pairs = Counter()

    def add(self, chains: Iterable[Chain], weight: int) -> Counter[str]:
        """Adds a source with the given weight, and returns its unweighted word counts."""
        tags: Counter[tuple[str, str]] = Counter()
        pairs: Pairs = Counter()
        for chain in chains:
            tags.update([*chain, (EDGE, "")])
            pairs.update(pairwise([EDGE, *(word for word, _ in chain), EDGE]))
        words: Counter[str] = Counter()
        for (word, tag), count in tags.items():
            words[word] += count
            self.words[word] += weight * count
            self.tags[word, tag] += weight * count
        self.add_pairs(pairs, weight)
        return words

    def add_pairs(self, pairs: Pairs, weight: int) -> None:
        self.places.update(pairs)
        self.pairs.update({pair: weight * count for pair, count in pairs.items()})

    def keep(self, words: Iterable[str]) -> None:
        """Keeps only the given words, and adds the tag counts of the others to `UNKNOWN`."""
        kept = {UNKNOWN, *words}
        for (word, tag), count in list(self.tags.items()):
            if word not in kept:
                self.tags[UNKNOWN, tag] += count
        self.words = Counter({word: n for word, n in self.words.items() if word in kept})

    def word_rows(self, chattiness: Mapping[str, float]) -> list[str]:
        tags: dict[str, list[str]] = defaultdict(list)
        for (word, tag), count in self.tags.most_common():
            if tag and (count >= _LEAST_TAG_SHARE * self.words[word] or not tags[word]):
                tags[word].append(f"{tag}={count}")
        return [
            "\t".join([word, str(count), f"{chattiness.get(word, 0):.1f}", *tags[word]])
            for word, count in sorted(self.words.items())
        ]

    def strength_rows(self, fewest: int) -> list[str]:
        """The rows of the table of strengths, by absolute discounting: the unlisted followers of a
        word share the discounted mass."""
        total, followers = self.words.total(), defaultdict(list)
        uses: Counter[str] = Counter()
        for (word, following), count in sorted(self.pairs.items()):
            uses[word] += count
            if count >= fewest and word in self.words and following in self.words:
                kept = count * (1 - _DISCOUNT / self.places[word, following])
                followers[word].append((following, kept))
        lines = []
        for word, pairs in followers.items():
            rest = 1 - sum(count for _, count in pairs) / uses[word]
            strengths = [
                (following, math.log(count * total / uses[word] / self.words[following] + rest))
                for following, count in pairs
            ]
            cells = [f"{w}={s:.1f}" for w, s in strengths if s > math.log(rest) + 0.3]
            lines += ["\t".join([word, f"{ANY}={math.log(rest):.1f}", *cells])] * bool(cells)
        return lines


def chattiness_of(
    words: Iterable[str], chat: Counter[str], prose: Counter[str]
) -> dict[str, float]:
    scale = chat.total() / prose.total()
    return {
        word: math.log((chat[word] + 0.5) / (prose[word] * scale + 0.5))
        for word in words
        if not word.startswith("<")
    }
