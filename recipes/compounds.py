"""Verdicts on whether a string is one word, by its meaning, and how training uses them.

No word list or corpus tells น้ำแข็ง "ice" from มีเงิน "have money", so the verdicts are
model-labelled. They relabel the training text and add to the lexicon. They force nothing: the
trained model still decides by context.
"""

import random
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cache
from itertools import pairwise
from typing import NamedTuple

from recipes.sentences import excerpt
from recipes.steps import ROOT
from seamorph._internals import Entry, Sentence, Word, read_table, with_words

#: The verdicts. A word is always joined, a compound only at the size `long`, and a phrase never.
#: A string that depends on its context is left as the corpora have it.
WORD, COMPOUND, PHRASE, CONTEXT = "word", "compound", "phrase", "context"
# The most examples of one word that are taken from raw text, and the tokens on either side in one.
_EXAMPLES, _AROUND = 4, 3


class Judged(NamedTuple):
    """The verdict on a string, and its usual tag if it has one."""

    verdict: str
    tag: str | None


def tables(lang: str) -> list[str]:
    """The terms of special fields, and the listed strings that a model has split."""
    return [f"lexicons/{lang}/{name}.tsv" for name in ("terms", "compounds")]


@cache
def read(lang: str) -> dict[str, Judged]:
    """All judged strings of a language. No step writes these tables."""
    rows = ([*row, ""] for table in tables(lang) for _, row in read_table(ROOT / table))
    return {string: Judged(verdict, tag or None) for string, verdict, tag, *_ in rows}


def with_verdict(judged: Mapping[str, Judged], verdict: str) -> dict[str, str | None]:
    """The strings that have a verdict, with their tags."""
    return {string: own.tag for string, own in judged.items() if own.verdict == verdict}


def with_judged(entries: Iterable[Entry], words: Mapping[str, str | None]) -> list[Entry]:
    """The lexicon with the judged words known in every fold. An entry keeps the tags it has."""
    shown = [e._replace(hidden_from=0) if e.word in words else e for e in entries]
    tagged = {entry.word for entry in shown if entry.tags}
    return with_words(
        shown, {w: None if w in tagged else tag for w, tag in words.items()}, "judged"
    )


class Joiner:
    """Finds the judged words in segmented text.

    Args:
        words: Each word with its tag.
        fold: Gives a span of text the spelling that the words have.
    """

    def __init__(self, words: Mapping[str, str | None], fold: Callable[[str], str] = str) -> None:
        self.words, self._fold = words, fold
        self._prefixes = {word[:end] for word in words for end in range(1, len(word) + 1)}
        self._suffixes = {word[start:] for word in words for start in range(len(word))}

    def _occurrences(self, sentence: Sentence) -> Iterator[tuple[int, int, str]]:
        """The first and last token and the word of each run of tokens that spells one. The
        leftmost and then the longest run wins, so no two overlap."""
        (text, tokens), first = sentence, 0
        while first < len(tokens):
            longest = None
            for last in range(first, len(tokens)):
                string = self._fold(text[tokens[first].start : tokens[last].end])
                if string not in self._prefixes:
                    break
                if string in self.words:
                    longest = first, last, string
            if longest:
                yield longest
            first = (longest[1] if longest else first) + 1

    def joined(self, sentence: Sentence) -> Sentence:
        """The sentence with the tokens of each word joined. A tagged run gets the word's tag."""
        tokens = list(sentence.words)
        for first, last, word in reversed(list(self._occurrences(sentence))):
            if first < last:
                tag = tokens[first].tag and (self.words[word] or tokens[first].tag)
                tokens[first : last + 1] = [Word(tokens[first].start, tokens[last].end, tag)]
        return Sentence(sentence.text, tokens)

    def _accidents(self, sentence: Sentence) -> Iterator[tuple[int, int, str]]:
        """Like `_occurrences`, for each word that one token and a part of its neighbour spell."""
        strings = (sentence.text[start:end] for start, end, _ in sentence.words)
        for first, (left, right) in enumerate(pairwise(strings)):
            starts = range(1, len(right) if left in self._prefixes else 0)
            ends = range(1, len(left) if right in self._suffixes else 0)
            spelt = [*(left + right[:at] for at in starts), *(left[at:] + right for at in ends)]
            yield from ((first, first + 1, word) for word in spelt if word in self.words)

    def examples(self, sentences: Iterable[Sentence], rng: random.Random) -> list[Sentence]:
        """A few random excerpts in which each word is used, and a few in which it is spelt by
        accident. The caller relabels them. A sample of whole lines would miss most of the words."""
        kept: dict[tuple[str, bool], list[Sentence]] = defaultdict(list)
        met = Counter[tuple[str, bool]]()
        for sentence in sentences:
            for is_used, find in (True, self._occurrences), (False, self._accidents):
                for first, last, word in find(sentence):
                    key = word, is_used
                    met[key] += 1
                    # Reservoir sampling gives each place the same chance.
                    slot = met[key] - 1 if met[key] <= _EXAMPLES else rng.randrange(met[key])
                    if slot < _EXAMPLES:
                        kept[key][slot : slot + 1] = [excerpt(sentence, first, last, _AROUND)]
        return [example for own in kept.values() for example in own]
