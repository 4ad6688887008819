"""Augments labelled Thai sentences by replacing some of their words.

The corpora are small, so a model sees few names, loanwords and rare words in them. It would split
each into short words, or join it to its neighbours.
"""

import random
from collections.abc import Iterator, Sequence
from itertools import accumulate

from recipes.thai.sources import LETTERS
from recipes.thai.standard import NOMINALISERS, Standard
from seamorph._internals import Sentence, Word

# The number of copies of each sentence. The probabilities below were tuned on the dev splits.
COPIES = 9
# How often a word is replaced by a name or loanword, by its usual tag. Chat words often have none.
_TO_NAME = {"PROPN": 0.18, "NOUN": 0.06, None: 0.06, "PRON": 0.03, "VERB": 0.01}
# How often an open-class word is replaced by another word of the standard.
_TO_WORD = 0.1
_OPEN_TAGS = ("NOUN", "VERB", "ADJ", "ADV", None)
# A word is sampled by this power of its capped count, so that rare words are drawn too.
_FLATTENING, _CEILING = 0.4, 3000


class Planter:
    """Makes untagged copies of a sentence, with some words replaced."""

    def __init__(self, standard: Standard, names: Sequence[str], words: Sequence[str]) -> None:
        self._standard, self._names, self._words = standard, names, words
        counts = (min(max(standard.sources.national[word], 1), _CEILING) for word in words)
        self._weights = list(accumulate(count**_FLATTENING for count in counts))

    def __call__(self, sentence: Sentence, rng: random.Random) -> Iterator[Sentence]:
        return (self.copy(sentence, rng) for _ in range(COPIES))

    def copy(self, sentence: Sentence, rng: random.Random) -> Sentence:
        text, words, done = "", [], 0
        for start, end, _ in sentence.words:
            text += sentence.text[done:start]
            form, done = self._stand_in(sentence.text[start:end], rng), end
            words.append(Word(len(text), len(text) + len(form)))
            text += form
        return Sentence(text, words)

    def _stand_in(self, word: str, rng: random.Random) -> str:
        if word not in NOMINALISERS and LETTERS.fullmatch(word):
            tag = self._standard.usual_tag(word)
            if rng.random() < _TO_NAME.get(tag, 0):
                return rng.choice(self._names)
            if tag in _OPEN_TAGS and rng.random() < _TO_WORD:
                return rng.choices(self._words, cum_weights=self._weights)[0]
        return word
