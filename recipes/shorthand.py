"""Tagged sentences with shorthand in place of a standard word, so that it gets that word's tags.

The treebanks have no chat, so a tagger would take ko and đc for unknown nouns.
"""

import random
from collections import defaultdict
from collections.abc import Iterable, Iterator

from recipes.sentences import excerpt, replaced
from seamorph._internals import Corpus, Row, Sentence, Word

# The sentences for one meaning of one form, and the tokens on either side in one.
_EXAMPLES, _AROUND = 100, 3


def meanings(forms: Iterable[Row]) -> list[tuple[str, str]]:
    """Each slang form of a table of forms with its standard word, unless it is a word itself."""
    return [
        (form, word)
        for form, word, use, _, kind in forms
        if use != "in context" and kind == "slang"
    ]


def _examples(
    pairs: Iterable[tuple[str, str]], tagged: Iterable[Sentence], rng: random.Random
) -> Iterator[Sentence]:
    uses: dict[str, list[tuple[Sentence, int]]] = defaultdict(list)
    for sentence in tagged:
        for index, (start, end, tag) in enumerate(sentence.words):
            if tag and tag != "PROPN":
                uses[sentence.text[start:end].lower()].append((sentence, index))
    for form, word in pairs:
        for sentence, index in rng.choices(uses[word], k=_EXAMPLES) if uses[word] else ():
            start, end, tag = sentence.words[index]
            typed = form.capitalize() if sentence.text[start].isupper() else form
            short = replaced(sentence, start, end, Sentence(typed, [Word(0, len(typed), tag)]))
            yield excerpt(short, index, index, _AROUND)


def corpus(forms: Iterable[Row], tagged: Iterable[Sentence], rng: random.Random) -> Corpus:
    """The corpus that only the tagger reads."""
    sentences = list(_examples(meanings(forms), tagged, rng))
    rng.shuffle(sentences)
    name = "Tagged text with shorthand put in by rule"
    return Corpus(name, sentences, "CC BY-SA 4.0", is_counted=False, is_studied=False)
