"""Words that common words spell by chance. The national corpus's counts tell which is likelier.

ดีฉัน is a dictionary word, but far rarer than ดี before ฉัน. And มากราบ is มา|กราบ, although มาก
is the commoner word. These labels are derived by rule.
"""

import random
from collections.abc import Container, Iterator
from itertools import accumulate, pairwise

from recipes.thai.standard import Standard
from seamorph._internals import Sentence, Word

# A rare word is chance if its halves would meet this many times more often than it comes.
_RARE, _FAR_OFTENER = 60, 8
# How many of the commonest words are tried for giving up a letter, and by what odds they keep it.
_COMMONEST, _ODDS = 400, 3
_COPIES = 4


def is_chance(standard: Standard, word: str) -> bool:
    """Whether a listed word that no labelled corpus has is mostly two others. Only a function
    word follows others as freely as chance would have it: ต่างหู is never two words."""
    sources, national = standard.sources, standard.sources.national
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
    """Likely pairs whose first word could take a letter of the second, among other words."""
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
