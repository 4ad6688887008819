"""How often `pronounce` and `romanize` get an unseen word exactly right."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator
from pathlib import Path

from experiments.tables import percent, print_figures
from recipes.thai.readings import pairs
from seamorph import pronounce, romanize

# Ignored, since transcribers differ in them: word and syllable separators, and fine phonetic marks.
_FREE = re.compile("[ .ʔ\u031a\u0361\u032f-]")


def spelt_right(corpora: Path, name: str, read: Callable[[str], str]) -> float:
    """The percentage of a file's words for which `read` gives an accepted transcription."""
    accepted = defaultdict(set)
    for word, reading in pairs(corpora, name):
        accepted[word].add(_FREE.sub("", reading.lower()))
    return percent(_FREE.sub("", read(word)) in own for word, own in accepted.items())


def figures(corpora: Path) -> Iterator[tuple[str, float, str]]:
    yield (
        "`pronounce`, Wiktionary test: words right, %",
        spelt_right(corpora, "test", pronounce),
        "≥ 85",
    )
    yield (
        "`romanize`, places test: names right, %",
        spelt_right(corpora, "places-test", romanize),
        "≥ 92",
    )


def run(corpora: Path) -> None:
    print_figures(figures(corpora))
