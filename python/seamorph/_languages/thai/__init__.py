"""Thai. Each submodule is imported when it is first needed."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from typing import TYPE_CHECKING

from seamorph._languages import Language

if TYPE_CHECKING:
    from random import Random

    from seamorph._files.corpora.sentence import Sentence

# A corpus counts as joining ๆ to its word if it does so more than once per this many splits.
_HABIT = 5


class Thai(Language):
    def is_native(self, word: str) -> bool:
        return "ก" <= word[:1] <= "ไ"

    def with_noise(self, sentence: Sentence, share: float, rng: Random) -> Sentence | None:
        from seamorph._languages.thai.noise import elongate

        return elongate(sentence, rng) if rng.random() < share else None

    def needs_open_rules(self, sentences: Sequence[Sentence]) -> bool:
        """Whether the corpus splits most numbers such as 1,000, or often joins ๆ to its word."""
        numbers, marks = Counter[bool](), Counter[bool]()
        for text, words in sentences:
            starts = {word.start for word in words}
            numbers.update(at.start() in starts for at in re.finditer(r"(?<=\d)[.,]\d", text))
            marks.update(at.start() in starts for at in re.finditer(r"(?<=\S)ๆ", text))
        return numbers[True] > numbers[False] or _HABIT * marks[False] > marks[True]


LANGUAGE = Thai("th")
