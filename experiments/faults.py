"""Plain faults in Thai: differences from the gold segmentation that no other standard excuses."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise
from pathlib import Path

from recipes.corpora import rows, sentences
from recipes.thai.sources import DICTIONARIES, LETTERS
from recipes.thai.standard import NOMINALISERS, runs
from seamorph._internals import Sentence, Word

_FEWEST_IN_BLACKBOARD = 3
# BEST is so large that a sample is enough.
_BEST_STEP = 8
# Standards differ on which neighbour these words belong to.
_PREFIXES = (*NOMINALISERS, "อย่าง")


class Judge:
    """Gives each of five corpora one vote on whether a string is one word."""

    def __init__(self, corpora: Path) -> None:
        lists = corpora / "th/wordlists"
        counts = rows(lists / "freq-blackboard.txt.gz")
        self._for = Counter(word for word, n, *_ in counts if int(n) >= _FEWEST_IN_BLACKBOARD)
        self._against = Counter[str]()
        self._vote(sentences(corpora, "th/tud", "train", "dev"))
        self._vote(sentences(corpora, "th/best", "train")[::_BEST_STEP])
        for name in "wisesight", "vistec":
            self._vote(sentences(corpora, f"th/{name}", "train"))
        listed = (row[0] for name in DICTIONARIES for row in rows(lists / f"{name}.txt.gz"))
        self._words = {*listed, *self._for}

    def _vote(self, corpus: Sequence[Sentence]) -> None:
        as_one = Counter(text[a:b] for text, words in corpus for a, b, _ in words)
        as_several = Counter(
            string for s in corpus for first in range(len(s.words)) for _, string in runs(s, first)
        )
        self._for.update(string for string, n in as_one.items() if n >= as_several[string])
        self._against.update(string for string, n in as_several.items() if n > as_one[string])

    def is_fault(self, gold: list[str], made: list[str]) -> bool:
        """Whether `made`, which shares no inner boundary with `gold`, is a plain fault."""
        string = "".join(gold)
        votes_for, against = self._for[string], self._against[string]
        if len(gold) == 1:
            return votes_for >= 2 * max(against, 1) or not self._words.issuperset(made)
        if len(made) == 1:
            return string not in self._words or (against > 1 and votes_for == 0)
        return not string.startswith(_PREFIXES)

    def rate(self, cut: Callable[[str], Sequence[Word]], labelled: Sequence[Sentence]) -> float:
        """Plain faults in 1,000 words."""
        faults = sum(self.is_fault(*both) for s in labelled for both in _disputes(s, cut(s.text)))
        return 1000 * faults / sum(len(sentence.words) for sentence in labelled)


def _disputes(sentence: Sentence, found: Sequence[Word]) -> Iterator[tuple[list[str], list[str]]]:
    """Yields the gold and the predicted words of each span of Thai letters where they differ."""
    text, words = sentence
    gold = {at for word in words for at in (word.start, word.end)}
    made = {at for word in found for at in (word.start, word.end)}

    def pieces(cuts: set[int], start: int, end: int) -> list[str]:
        return [text[a:b] for a, b in pairwise(sorted(cuts.intersection(range(start, end + 1))))]

    for start, end in pairwise(sorted(gold & made)):
        theirs, ours = pieces(gold, start, end), pieces(made, start, end)
        if theirs != ours and LETTERS.fullmatch(text[start:end]):
            yield theirs, ours
