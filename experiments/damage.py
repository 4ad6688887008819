"""How much of the damage typical of text extracted from PDFs `correct` repairs."""

import random
import re
from collections.abc import Iterator
from difflib import SequenceMatcher
from pathlib import Path

from recipes.corpora import documents
from seamorph import Analyzer

# Each kind of damage: its language, regex, replacement, probability, and the floor of its figure.
_KINDS = {
    "a mark one letter late": ("th", "(?<=[ก-ฮิ-ู])([ั่-์])([ก-ฮาเ-ไ])(?![ัิ-ู็-์ำ])", r"\2\1", 0.4, 97),
    "a space after a mark": ("th", "((?<=[ปฝฟ])[ัิ-ื็-์]+|[ิ-ื][่-๋])(?=[ก-ไ])", r"\1 ", 0.8, 90),
    "ำ for า": ("th", "า", "ำ", 1, 97),
    "a space for the circle of ำ": ("th", "ำ", " า", 1, 97),
    "spaces inside syllables": ("vi", r"\B([ạ-ỹ])\B", r" \1 ", 0.8, 97),
}


def _distance(one: str, other: str) -> int:
    return sum(
        step[0] != "equal" for step in SequenceMatcher(None, one, other, False).get_opcodes()
    )


def _removed(corpora: Path, lang: str, pattern: str, damage: str, share: float) -> float:
    analyzer, rng = Analyzer(lang), random.Random(0)
    clean = [line for article in documents(corpora, lang, "test") for line in article]
    damaged = [
        re.sub(pattern, lambda m: m.expand(damage) if rng.random() < share else m[0], line)
        for line in clean
    ]
    after = map(_distance, analyzer.correct_batch(damaged), analyzer.correct_batch(clean))
    return 100 - 100 * sum(after) / sum(map(_distance, damaged, clean))


def figures(corpora: Path) -> Iterator[tuple[str, float, str]]:
    for name, (lang, pattern, damage, share, limit) in _KINDS.items():
        removed = _removed(corpora, lang, pattern, damage, share)
        yield f"`correct`, NTREX test with {name}: damage removed, %", removed, f"≥ {limit}"
