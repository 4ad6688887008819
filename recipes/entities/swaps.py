"""Replaces the names in a line with others, so that a model learns their contexts."""

import random
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from pathlib import Path

import numpy as np

from recipes.corpora import rows
from recipes.entities.examples import Scored
from recipes.entities.labelled import KINDS, Named
from recipes.entities.titles import RANKS
from recipes.entities.words import CLASSES, Cut
from seamorph._internals import language

# How often a name is replaced, by its kind, and how often a civil title is replaced by a rank.
_SWAPPED = {"person": 0.7, "place": 0.3, "organization": 0.15}
_TO_RANK = 0.3
# How often the replacement comes from the word lists, if they have a name of the same sort.
_LISTED = 0.6
# Model-written: head words, which start a name and stay when the rest is swapped.
_HEADS = re.compile(
    r"(?:[ตอจถซ]\.|ตำบล|อำเภอ|จังหวัด|บ้าน|ถนน|ซอย|วัด|แขวง|เขต|สภ\.|สน\.|รพ\.|โรงพยาบาล|โรงเรียน"
    r"|น้อง|พี่|ลุง|ป้า|เสี่ย|เจ๊|(?i:xã|phường|huyện|quận|tỉnh|ấp|thôn|thị trấn|thị xã|đường|cầu) )?"
)
_CIVIL = re.compile("(?:นางสาว|นาย|นาง) ?$")

# Names are interchangeable if they agree in kind, in number of spaces (for people), and in whether
# they have a head word.
_Sort = tuple[str, int, bool]


def _sort(kind: str, name: str) -> tuple[str, _Sort]:
    """The head of a name, and its sort. What follows the head of an organisation is a place."""
    head = _HEADS.findall(name)[0]
    if head and kind != "person":
        return head, ("place", 0, True)
    return head, (kind, name.count(" ") if kind == "person" else 0, bool(head))


def _listed(corpora: Path, lang: str, rng: random.Random) -> Iterator[tuple[_Sort, str]]:
    def names(*files: str) -> list[str]:
        return [row[0] for file in files for row in rows(corpora / lang / f"wordlists/{file}.gz")]

    yield from ((("place", 0, False), name) for name in names("cldr-places.tsv"))
    if lang == "vi":
        yield from ((("place", 0, True), name.split(" ", 1)[1]) for name in names("places.txt"))
        for name in names("names-given.txt"):
            yield ("person", name.count(" "), False), name
            yield ("person", 0, False), name.split()[-1]
        return
    given = names("names-male.txt", "names-female.txt")
    yield from ((("place", 0, True), name) for name in names("places.tsv"))
    yield from ((("person", 0, False), name) for name in given)
    for family in 3 * names("names-family.txt"):
        yield ("person", 1, False), f"{rng.choice(given)} {family}"


class Swapper:
    """Swaps names for others from the word lists and from the lines in `seen`."""

    def __init__(self, corpora: Path, lang: str, seen: Iterable[Named], rng: random.Random) -> None:
        self._rng, self._is_spaced = rng, bool(language(lang).gap)
        self._listed: dict[_Sort, list[str]] = defaultdict(list)
        self._seen: dict[_Sort, list[str]] = defaultdict(list)
        for sort, name in _listed(corpora, lang, rng):
            self._listed[sort].append(name)
        found = {(kind, text[start:end]) for text, names in seen for start, end, kind in names}
        for kind, name in sorted(found):
            head, sort = _sort(kind, name)
            if rest := name.removeprefix(head).strip():
                self._seen[sort].append(rest)

    def other(self, kind: str, name: str) -> str:
        """A random name of the same sort, or sometimes the name itself."""
        (head, sort), rng = _sort(kind, name), self._rng
        pool = self._listed[sort] if rng.random() < _LISTED else None
        pool = pool or self._seen[sort]
        return head + rng.choice(pool) if pool and rng.random() < _SWAPPED[kind] else name

    def title(self, before: str) -> str:
        """The text before a person, now and then with a rank in place of its civil title."""
        if self._rng.random() < _TO_RANK:
            return _CIVIL.sub(self._rng.choice(RANKS) + " " * (self._rng.random() < 0.3), before)
        return before

    def __call__(self, line: Scored) -> Scored:
        """The line with some names swapped. Each new name is one token, with a probability of 1."""
        (old, spans), names = line.cut, line.named().names
        if not names:
            return line
        starts, certain = [start for start, _ in spans], np.eye(CLASSES, dtype=np.float16)
        text, done, kept, new_spans, scores = "", 0, 0, list[tuple[int, int]](), []

        def copy(count: int, upto: int, change: str | None = None) -> None:
            """Copies the words before the index `count`, and the text before the offset `upto`.
            `change`, if given, replaces that text."""
            nonlocal text
            shift, text = len(text) - done, text + (change or old[done:upto])
            last = len(text) - 1
            new_spans.extend((min(a + shift, last), b + shift) for a, b in spans[kept:count])
            scores.append(line.names[kept:count])

        for start, end, kind in names:
            if (name := self.other(kind, old[start:end])) != old[start:end]:
                is_titled = kind == "person" and not self._is_spaced
                copy(starts.index(start), start, self.title(old[done:start]) if is_titled else None)
                new_spans.append((len(text), len(text) + len(name)))
                scores.append(certain[[1 + 2 * KINDS.index(kind)]])
                text, done, kept = text + name, end, sum(first < end for first in starts)
        copy(len(spans), len(old))
        return Scored(Cut(text, new_spans), np.concatenate(scores))
