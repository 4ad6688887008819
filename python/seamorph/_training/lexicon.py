"""The lexicon that training starts from, and its text format.

A line has five tab-separated fields, of which all but the first may be empty or absent:

    word   frequency   tags (NOUN,VERB)   cluster (12.187)   traits (in=icu,lex tnc=9 ...)

A trait is any fact that may tell whether the string is a word; the segmenter learns a weight for
each, and for each item of a value with commas. Six have a meaning of their own: `candidate` (it
is only a likely word, not a known one), `simple` (probably not a compound, so `size="fine"` is
less likely to split it), `family` (a family name), `standalone` (a name that seldom starts a longer
one), and `prefix=COST` and `suffix=COST` (an affix, with the Good-Turing cost of an unseen word
made with it).
"""

import os
import zlib
from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from seamorph._analyzer.models import DATA
from seamorph._errors import InputError
from seamorph._files.wordlists.words import read_table

_ROLES = {"family": 1, "prefix": 2, "suffix": 4, "standalone": 32}
_NAME, _SIMPLE = 8, 16


class Entry(NamedTuple):
    """One line of a lexicon.

    Two fields are not in the text format. `uses`, if given, sets the word's cost in place of
    `frequency`. `hidden_from` is a bit mask of the training folds that see the word as unknown.
    """

    word: str
    frequency: float = 0
    tags: tuple[str, ...] = ()
    cluster: str = ""
    traits: tuple[str, ...] = ()
    uses: float | None = None
    hidden_from: int = 0

    @property
    def known(self) -> bool:
        """Whether the entry is a known word, and not only a candidate."""
        return "candidate" not in self.traits

    def line(self) -> str:
        """Formats the entry as a line of the text format."""
        tags, traits = ",".join(self.tags), " ".join(self.traits)
        return f"{self.word}\t{self.frequency:.0f}\t{tags}\t{self.cluster}\t{traits}".rstrip()


def shipped_lexicon_path(lang: str) -> str:
    """The file of the lexicon that a default model was trained from."""
    return os.path.join(DATA, f"{lang}.lexicon.tsv.gz")


def read_lexicon(path: str | os.PathLike[str]) -> list[Entry]:
    """Read a lexicon in the text format."""
    entries = []
    for line, fields in read_table(path):
        word, frequency, tags, cluster, traits = [*fields, "", "", "", ""][:5]
        try:
            count = float(frequency or 0)
        except ValueError:
            raise InputError(f"{path}, line {line}: {frequency!r} is not a frequency") from None
        listed_tags = tuple(filter(None, tags.split(",")))
        entries.append(Entry(word, count, listed_tags, cluster, tuple(traits.split())))
    return entries


def with_words(
    entries: Iterable[Entry], words: Mapping[str, str | None], trait: str = "user"
) -> list[Entry]:
    """Returns the entries with `words` added as known words, each with its tag if it has one."""
    by_word = {entry.word: entry for entry in entries}
    for word, tag in words.items():
        entry = by_word.get(word, Entry(word))
        traits = (*(other for other in entry.traits if other != "candidate"), trait)
        by_word[word] = entry._replace(tags=(tag,) if tag else entry.tags, traits=traits)
    return list(by_word.values())


def rows(entries: Iterable[Entry], tags: Mapping[str, int]) -> Iterator[tuple[object, ...]]:
    """Converts the entries to the tuples that `_core.train` takes."""
    for entry in entries:
        roles = _NAME if entry.tags == ("PROPN",) else 0
        affix_cost, traits = 0.0, []
        for trait in entry.traits:
            if trait == "simple":
                roles |= _SIMPLE
                continue
            name, _, value = trait.partition("=")
            roles |= _ROLES.get(name, 0)
            if name in _ROLES and value:
                affix_cost = float(value)
            traits.append(name if name in _ROLES else trait)
            if "," in value:
                traits += [f"{name}~{item}" for item in value.split(",")]
        mask = sum(1 << tags[tag] for tag in set(entry.tags) if tag in tags)
        names = (",".join(entry.tags), entry.cluster.partition(".")[0], entry.cluster)
        classes = [zlib.crc32(name.encode()) & 0xFFFF for name in names]
        counts = entry.frequency, entry.uses
        yield (
            entry.word,
            entry.known,
            *counts,
            mask,
            traits,
            classes,
            roles,
            affix_cost,
            entry.hidden_from,
        )
