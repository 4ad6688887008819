"""Finds Thai full names in raw text, by the title before them. These labels are derived by rule.

A family name often spells common words, as จันทร์โอชา does, and the lists have few of them.
"""

import re
from collections import Counter
from collections.abc import Callable, Sequence
from typing import NamedTuple

from recipes.thai.sources import LETTERS
from seamorph._internals import Sentence, Word

_NAME = f"((?=\\S{{3,20}}(?!\\S)){LETTERS.pattern})"
_FULL_NAME = re.compile(rf"(?<!\S)(นางสาว|นาย|นาง|ดร\.|พลเอก) ?{_NAME} +{_NAME}(?!\S)")
#: Matches a title and two more words. A first-pass model would split many such names into pieces.
TITLED = re.compile(r"(?:นาย(?!ก(?:รัฐ|ฯ| ))|นาง|[ก-ฮ]\.[ก-ฮ]\.|ดร\.|พลเอก)\S+ \S")
# The minimum count of a full name, and its minimum share of the family name's uses. An ordinary
# phrase can follow a given name too, but it also occurs in many other contexts.
_FEWEST, _LEAST_SHARE = 2, 0.25


class Person(NamedTuple):
    """A full name, and how often the text has it."""

    title: str
    given: str
    family: str
    uses: int

    def sentence(self) -> Sentence:
        """The name as three words."""
        text = f"{self.title}{self.given} {self.family}"
        given, family = len(self.title), len(text) - len(self.family)
        return Sentence(text, [Word(0, given), Word(given, family - 1), Word(family, len(text))])


def find_people(lines: Sequence[str], is_word: Callable[[str], bool]) -> list[Person]:
    """The names that recur. `is_word` tells a title from the start of a word, such as นายก."""
    alone = Counter(string for line in lines for string in line.split())
    found = Counter(name for line in lines for name in _FULL_NAME.findall(line))
    return [
        Person(title, given, family, uses)
        for (title, given, family), uses in sorted(found.items())
        if uses >= max(_FEWEST, _LEAST_SHARE * alone[family]) and not is_word(title + given)
    ]
