"""Finds words that common words spell by chance, using the counts of the national corpus.

ดีฉัน is a dictionary word, but far rarer than ดี before ฉัน. And มากราบ is มา|กราบ, although มาก
is the commoner word. These labels are derived by rule.
"""

import random
from collections.abc import Container, Iterator
from itertools import accumulate, pairwise

from recipes.thai.standard import Standard
from seamorph._internals import Sentence, Word

# A word with a count under `_RARE` is accidental if its halves would be adjacent by chance this
# many times more often than the word occurs.
_RARE, _FAR_OFTENER = 60, 8
# How many of the commonest words `overlaps` tries as the first word, and by what odds a pair must
# beat the segmentation whose boundary is one letter later.
_COMMONEST, _ODDS = 400, 3
_COPIES = 4


def is_chance(standard: Standard, word: str) -> bool:
    """Whether a listed word that neither treebank has is usually two words. The second must be a
    function word, since only those follow others at the chance rate: ต่างหู is never two words."""
    sources, national = standard.sources, standard.sources.national
    if word in standard.judged_words:
        return False
    if national[word] >= _RARE or sources.blackboard[word] or standard.tags(word):
        return False
    least = _FAR_OFTENER * max(national[word], 1) * sources.national_size
    halves = ((word[:at], word[at:]) for at in range(2, len(word) - 1))
    return any(
        national[a] * national[b] > least and standard.is_function_word(b)
        for a, b in halves
        if {a, b} <= sources.common
    )


def overlaps(standard: Standard, known: Container[str], rng: random.Random) -> Iterator[Sentence]:
    """Yields likely word pairs whose boundary could be mistaken for one a letter later, each
    between two random common words."""
    sources, national = standard.sources, standard.sources.national
    words = sorted(word for word in sources.common if len(standard.parts(word)) == 1)
    commonest = sorted(words, key=lambda word: -national[word])[:_COMMONEST]
    for first in commonest:
        for second in words:
            longer, rest = first + second[0], second[1:]
            if longer in sources.common and len(rest) > 1 and rest in known:
                rival = max(_ODDS * national[longer] * national[rest], 2 * sources.national_size)
                for _ in range(_COPIES * (national[first] * national[second] > rival)):
                    row = rng.choice(commonest), first, second, rng.choice(commonest)
                    spans = pairwise(accumulate(map(len, row), initial=0))
                    yield Sentence("".join(row), [Word(*span) for span in spans])
