"""Thai sentences in which each part of a person's name is one word and a proper noun.

The names are those of the labelled lines and of the teacher. The tags are the teacher's.
"""

import random
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path

from recipes.entities.labelled import Name, Named
from recipes.entities.swaps import Swapper
from recipes.entities.taught import Taught
from recipes.entities.words import cut_at_names
from recipes.thai.relabel import relabel
from recipes.thai.sources import LETTERS
from recipes.thai.standard import Standard
from seamorph import Analyzer
from seamorph._internals import Corpus, Sentence, Word

# Model-written: words of kin and of rank that labellers count as part of a name.
_HEAD = re.compile("น้อง|พี่|ลุง|ป้า|เสี่ย|เจ๊|บิ๊ก|ครู|จ่า|ท่าน|หมอ|หลวง(?:พ่อ|ปู่)|พระ|สมเด็จ.*|พระบาท.*")
# A longer stretch is a royal or a monk's style, which has several words.
_LONGEST = 18
# The copies of a sentence that has people.
_COPIES = 4
# A name enters the lexicon from this length, and from the second if it spells common words.
_SHORTEST_LISTED, _SHORTEST_PHRASE = 5, 8


class Names:
    """The sentences of the labelled lines and of the teacher's, with their people."""

    def __init__(
        self,
        standard: Standard,
        cutter: Analyzer,
        labelled: Sequence[Named],
        taught: Sequence[Taught],
    ) -> None:
        self._standard, self._cutter = standard, cutter
        self._people: dict[str, list[Name]] = {}
        self._with_people: list[Sentence] = []
        self._only_tagged: list[Sentence] = []
        for line in labelled:
            words = [Word(*span) for span in cut_at_names(cutter, line).spans]
            self._add(Sentence(line.text, words), line.names)
        for one in taught:
            # Search is tested on Wikipedia's passages, so the segmenter must not read them.
            self._add(one.sentence(), one.likeliest_names(), one.source != "wikipedia")

    def _add(self, sentence: Sentence, names: Sequence[Name], is_studied: bool = True) -> None:
        people = [name for name in names if name.kind == "person"]
        whole = relabel(self._standard, _with_whole_names(sentence, people))
        if people and is_studied:
            self._people[sentence.text] = people
            self._with_people.append(whole)
        else:
            self._only_tagged.append(whole)

    def uses(self) -> Counter[str]:
        """How often each given name and family name comes, if it is fit for the lexicon."""
        names = (
            text[start:end]
            for text, words in self._with_people
            for start, end, tag in words
            if tag == "PROPN" and any(one.start <= start < one.end for one in self._people[text])
        )
        return Counter(
            name
            for name in filter(LETTERS.fullmatch, names)
            if len(name)
            >= (_SHORTEST_PHRASE if len(self._standard.parts(name)) > 1 else _SHORTEST_LISTED)
        )

    def corpora(self, corpora: Path, rng: random.Random) -> list[Corpus]:
        """Only the sentences with people teach the segmenter. The rest have just its own cuts."""
        swap = Swapper(corpora, "th", (Named(*line) for line in self._people.items()), rng)

        def copies(sentence: Sentence, _: random.Random) -> Iterator[Sentence]:
            return (self._renamed(sentence, swap) for _ in range(_COPIES))

        people = rng.sample(self._with_people, len(self._with_people))
        tagged = [s for s in self._only_tagged if any(word.tag for word in s.words)]
        licence = "CC BY 3.0, CC BY-SA, CC0 and public domain"
        return [
            Corpus("Thai NER, Thai N-NER and model-labelled names", people, licence, copies, False),
            Corpus("Raw text with model-labelled tags", tagged, licence, None, False, False),
        ]

    def _cut(self, text: str, tag: str | None = None) -> Sentence:
        return Sentence(text, [Word(t.start, t.end, tag) for t in self._cutter.analyze(text)])

    def _renamed(self, sentence: Sentence, swap: Swapper) -> Sentence:
        """The sentence with other people in it, and with ranks for some titles."""
        for start, end, kind in reversed(self._people[sentence.text]):
            if (name := swap.other(kind, sentence.text[start:end])) != sentence.text[start:end]:
                whole = _with_whole_names(self._cut(name), [Name(0, len(name), kind)])
                sentence = _replaced(sentence, start, end, whole)
            for first in (word.start for word in sentence.words if word.end == start):
                if (rank := swap.title(sentence.text[first:start])) != sentence.text[first:start]:
                    sentence = _replaced(sentence, first, start, self._cut(rank, "NOUN"))
        return sentence


def _with_whole_names(sentence: Sentence, people: Sequence[Name]) -> Sentence:
    """The sentence with the touching words of each person's name joined."""
    text, words = sentence.text, list(sentence.words)
    for name in people:
        for part in LETTERS.finditer(text, name.start, name.end):
            own = [n for n, word in enumerate(words) if part.start() <= word.start < part.end()]
            if len(own) > 1 and _HEAD.fullmatch(text, *words[own[0]][:2]):
                own.pop(0)
            if own and (end := words[own[-1]].end) - (start := words[own[0]].start) <= _LONGEST:
                words[own[0] : own[-1] + 1] = [Word(start, end, "PROPN")]
    return Sentence(text, words)


def _replaced(sentence: Sentence, start: int, end: int, other: Sentence) -> Sentence:
    """The sentence with another in the place of the words between two offsets."""
    (text, words), shift = sentence, start + len(other.text) - end
    return Sentence(
        text[:start] + other.text + text[end:],
        [
            *(word for word in words if word.end <= start),
            *(Word(a + start, b + start, tag) for a, b, tag in other.words),
            *(Word(a + shift, b + shift, tag) for a, b, tag in words if a >= end),
        ],
    )
