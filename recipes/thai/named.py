"""Thai training sentences in which each given name or family name is one word and a proper noun.

The names come from the labelled lines and from the teacher. The tags come from the teacher.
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
from recipes.sentences import replaced
from recipes.thai.relabel import relabel
from recipes.thai.sources import LETTERS
from recipes.thai.standard import Standard
from seamorph import Analyzer
from seamorph._internals import Corpus, Sentence, Word

# Model-written: kinship terms and ranks that labellers include in a name.
_HEAD = re.compile("น้อง|พี่|ลุง|ป้า|เสี่ย|เจ๊|บิ๊ก|ครู|จ่า|ท่าน|หมอ|หลวง(?:พ่อ|ปู่)|พระ|สมเด็จ.*|พระบาท.*")
# A span of more characters is a royal or monastic title, which has several words.
_LONGEST = 18
# How many copies are made of a sentence that names people.
_COPIES = 4
# The minimum length of a name in the lexicon, and the minimum if it also spells common words.
_SHORTEST_LISTED, _SHORTEST_PHRASE = 5, 8


class Names:
    """The labelled and the teacher-labelled sentences, with the people that they name."""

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
            self._add(one.sentence(), one.likeliest_names(), one.origin.source != "wikipedia")

    def _add(self, sentence: Sentence, names: Sequence[Name], is_studied: bool = True) -> None:
        people = [name for name in names if name.kind == "person"]
        whole = relabel(self._standard, _with_whole_names(sentence, people))
        if people and is_studied:
            self._people[sentence.text] = people
            self._with_people.append(whole)
        else:
            self._only_tagged.append(whole)

    def uses(self) -> Counter[str]:
        """Counts the given names and family names that are fit for the lexicon."""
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
            if not self._is_elongated(name)
        )

    def _is_elongated(self, name: str) -> bool:
        """Whether a name is a common word with its last letter repeated. The teacher takes a few
        of those for people, and as entries they would stop `normalize` from restoring the word."""
        stem = name.rstrip(name[-1]) + name[-1]
        return stem != name and stem in self._standard.sources.common

    def corpora(self, corpora: Path, rng: random.Random) -> list[Corpus]:
        """Returns a corpus of the sentences that name people, and one of the rest. Only the first
        trains the segmenter, since the rest have just the segmenter's own boundaries."""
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
                sentence = replaced(sentence, start, end, whole)
            for first in (word.start for word in sentence.words if word.end == start):
                if (rank := swap.title(sentence.text[first:start])) != sentence.text[first:start]:
                    sentence = replaced(sentence, first, start, self._cut(rank, "NOUN"))
        return sentence


def _with_whole_names(sentence: Sentence, people: Sequence[Name]) -> Sentence:
    """The sentence with adjacent tokens inside each person's name joined, but not across spaces."""
    text, words = sentence.text, list(sentence.words)
    for name in people:
        for part in LETTERS.finditer(text, name.start, name.end):
            own = [n for n, word in enumerate(words) if part.start() <= word.start < part.end()]
            if len(own) > 1 and _HEAD.fullmatch(text, *words[own[0]][:2]):
                own.pop(0)
            if own and (end := words[own[-1]].end) - (start := words[own[0]].start) <= _LONGEST:
                words[own[0] : own[-1] + 1] = [Word(start, end, "PROPN")]
    return Sentence(text, words)
