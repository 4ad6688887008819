"""Copies of labelled Vietnamese sentences as people type them.

The treebank is tidy news: it has spaces around all punctuation, final stops, sentence case and
almost no foreign words. A model trained on nothing else comes to rely on all of that.
"""

import random
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise

from recipes.vietnamese import capitals
from recipes.vietnamese.lexicon import fold
from seamorph._internals import Entry, Sentence, Word, is_syllable

Tagged = list[tuple[str, str | None]]

# Each of these case conversions gives one copy of a sentence. In cross-validation, one epoch over
# many copies gains more than several epochs over a few.
_MANNERS: tuple[Callable[[str], str], ...] = (
    str,
    str,
    str,
    str,
    str.lower,
    str.upper,
    str.title,
) * 2
# The probabilities below were checked by cross-validation, whose score they must not lower.
_NO_FINAL_STOP = 0.6
# How often a word is replaced by a foreign one, by its tag, and how often more of them follow.
_TO_FOREIGN, _FOREIGN_RUN = {"NOUN": 0.04, "VERB": 0.01, "ADJ": 0.01}, 0.25
# Model-written: English words that look like unaccented syllables. `_TO_ENGLISH` is their share of
# the words that continue a foreign run.
ENGLISH = (
    "a am an at be been bet bit but buy can cat cut day do get go got hang hat he her hi him hit "
    "hot i in it lay let long lot man may me men met my no not oh on put ran run sat say set sit "
    "so son song sun ten than that the them then thing to top up"
).split()
_TO_ENGLISH = 0.3
# How often a name is replaced by a foreign one, and how often a country or firm then precedes it.
_TO_FOREIGN_NAME, _AFTER_STANDALONE = 0.15, 0.3
# How often a name is replaced by a full Vietnamese name.
_TO_FULL_NAME = 0.1
# Family names that are seldom ordinary words. In lower case, a name that starts with cao or mai
# would teach the model to join ordinary words.
_PLAIN_FAMILY_NAMES = "nguyễn trần lê phạm huỳnh phan đặng bùi ngô trịnh".split()
# How often a word is replaced by a compound that the dictionaries agree on.
_TO_COMPOUND, _OPEN_TAGS = 0.08, ("NOUN", "VERB", "ADJ")
_FEWEST_USES = 3
_CLOSING = frozenset(",.:;?!)")


class Typist:
    """Makes the copies of a sentence, with words from a lexicon and from clauses of raw text."""

    def __init__(
        self, entries: Sequence[Entry], clauses: Sequence[str], labelled: Sequence[Sentence]
    ) -> None:
        lower = Counter(word for clause in clauses for word in clause.split() if word.islower())
        self._foreign = _frequent_foreign(lower)
        names = Counter(" ".join(name) for name in capitals.names(clauses) if len(name) <= 4)
        self._names = _frequent_foreign(names)
        self._people = [name for name in self._names if " " in name]
        self._full_names = [
            name for name in names if name.count(" ") >= 2 and _is_vietnamese_name(name)
        ]
        self._standalone = [e.word.title() for e in entries if "standalone" in e.traits]
        apart = {
            fold(text[first.start : second.end])
            for text, words in labelled
            for first, second in pairwise(words)
        }
        sure = [entry for entry in entries if _is_sure(entry) and entry.word not in apart]
        self._compounds = {tag: [e.word for e in sure if e.tags == (tag,)] for tag in _OPEN_TAGS}

    def __call__(self, sentence: Sentence, rng: random.Random) -> Iterator[Sentence]:
        words = [(sentence.text[start:end], tag) for start, end, tag in sentence.words]
        for manner in _MANNERS:
            drops_stop = len(words) > 1 and words[-1][0] == "." and rng.random() < _NO_FINAL_STOP
            kept = words[:-1] if drops_stop else words
            yield as_typed(
                [(manner(w), tag) for old, tag in kept for w in self._plant(old, tag, rng)]
            )

    def _plant(self, word: str, tag: str | None, rng: random.Random) -> list[str]:
        """The words that replace one word in a copy. Usually that is just the word itself."""
        if tag == "PROPN" and rng.random() < _TO_FOREIGN_NAME:
            if rng.random() < _AFTER_STANDALONE:
                return [rng.choice(self._standalone), rng.choice(self._people)]
            return [rng.choice(self._names)]
        if tag == "PROPN" and rng.random() < _TO_FULL_NAME:
            return [rng.choice(self._full_names)]
        if rng.random() < _TO_FOREIGN.get(tag or "", 0):
            more = range(rng.randint(1, 3) if rng.random() < _FOREIGN_RUN else 0)
            pools = (ENGLISH if rng.random() < _TO_ENGLISH else self._foreign for _ in more)
            return [rng.choice(pool) for pool in (self._foreign, *pools)]
        if tag in self._compounds and word.islower() and rng.random() < _TO_COMPOUND:
            return [rng.choice(self._compounds[tag])]
        return [word]


def _frequent_foreign(counts: Counter[str]) -> list[str]:
    return [word for word, n in counts.items() if n >= _FEWEST_USES and capitals.is_foreign(word)]


def _is_vietnamese_name(name: str) -> bool:
    family, *given = name.lower().split()
    return family in _PLAIN_FAMILY_NAMES and all(map(is_syllable, given))


def _is_sure(entry: Entry) -> bool:
    """Whether an entry is surely a word: it is judged to be one, or it is a pair of syllables that
    three editions of Wiktionary list and that behaves like a word in raw text. The treebank keeps
    over 96% of such pairs whole."""
    if "judged" in entry.traits:
        return True
    listed = (trait[3:].split(",") for trait in entry.traits if trait.startswith("in="))
    editions = {edition for editions in listed for edition in editions} - {"zh"}
    is_like = any(int(trait[5:]) >= 2 for trait in entry.traits if trait.startswith("like="))
    return len(editions) >= 3 and is_like and "plain" in entry.traits


def as_typed(words: Tagged) -> Sentence:
    """Joins words with spaces, except before closing punctuation and after an opening bracket."""
    text, spans = "", []
    for word, tag in words:
        text += " " * (word[0] not in _CLOSING and text[-1:] not in "(")
        spans.append(Word(len(text), len(text) + len(word), tag))
        text += word
    return Sentence(text, spans)
