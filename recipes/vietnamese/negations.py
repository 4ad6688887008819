"""Training snippets in which a noun and the negation after it also spell a single word.

hàng không is both "aviation" and "the goods are not". Raw text has almost only the first, and the
treebank has neither, so a model would never split such a pair. These labels are derived by rule.
"""

import random
from collections.abc import Iterable, Iterator, Sequence

from recipes.vietnamese.typed import as_typed
from seamorph import Analyzer
from seamorph._internals import Entry, Sentence

_NEGATIONS = "không", "chưa", "chẳng"
# A snippet's words of context on either side, and how often it starts with the noun instead.
_AROUND, _OPENING = 2, 0.5
# The most snippets with a split pair for each following word, and the copies of each snippet that
# keeps its pair whole.
_MOST, _COPIES = 12, 4


def snippets(
    cutter: Analyzer, entries: Sequence[Entry], lines: Iterable[str], rng: random.Random
) -> Iterator[Sentence]:
    """Yields snippets that keep an ambiguous word whole where the text has it, and snippets that
    split it, made by putting its noun in place of another noun before a negation."""
    nouns = {entry.word for entry in entries if entry.known and "NOUN" in entry.tags}
    predicates = {e.word for e in entries if e.known and {"VERB", "ADJ", "ADV"} & set(e.tags)}
    doubtful = [
        entry
        for entry in entries
        if entry.word in nouns and (parts := entry.word.rpartition(" "))[2] in _NEGATIONS
        if parts[0] in nouns and entry.frequency
    ]
    listed, weights = {e.word for e in doubtful}, [e.frequency for e in doubtful]
    met: dict[str, int] = {}
    for line in lines:
        words = cutter.segment(line) if any(word in line for word in _NEGATIONS) else []
        for at, word in enumerate(words[:-1]):
            before, after = words[max(at - _AROUND, 0) : at], words[at + 1 : at + 1 + _AROUND]
            if word.lower() in listed:
                for _ in range(_COPIES):
                    # Before a predicate, only the left context decides the split, so it is kept.
                    head = before if after[0] in predicates else before[rng.randint(0, _AROUND) :]
                    yield as_typed([(w, None) for w in (*head, word, *after)])
            elif word in _NEGATIONS and before and before[-1].lower() in nouns:
                met[after[0]] = met.get(after[0], 0) + 1
                if met[after[0]] <= _MOST and after[0] in predicates:
                    noun = rng.choices(doubtful, weights)[0].word.rpartition(" ")[0]
                    opening = [rng.choice((noun, noun.capitalize()))]
                    head = opening if rng.random() < _OPENING else [*before[:-1], noun]
                    yield as_typed([(w, None) for w in (*head, word, *after)])
