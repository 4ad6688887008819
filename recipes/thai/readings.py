"""Trains the weights of Thai pronunciation, and lists the abbreviations to expand."""

import re
from collections import defaultdict
from collections.abc import Container, Iterator
from dataclasses import replace
from pathlib import Path

from recipes.corpora import rows
from recipes.thai.sources import LETTERS
from seamorph import Analyzer
from seamorph._internals import AdaGrad, core

FIT = AdaGrad(rate=0.1, epochs=2, dropout=0.1)
_WIKTIONARY, _VOLUBILIS, _PLACES = range(3)
# How many times each word of the two human-written sources occurs in an epoch.
_COPIES = 3
# A longer entry of Volubilis is a phrase whose words it also lists separately.
_LONGEST = 16
_SYLLABLE = re.compile("[^˧˨˩˥˦]+[˧˨˩˥˦]+")
# Model-written: what the list of abbreviations lacks.
_MORE_ABBREVIATIONS = {"ฯลฯ": "และอื่นอื่น", "พ.ศ.": "พุทธศักราช", "ค.ศ.": "คริสต์ศักราช", "น.ส.": "นางสาว"}

Word = tuple[str, str | list[list[str]], int]


def pairs(corpora: Path, name: str) -> list[list[str]]:
    return list(rows(corpora / f"th/readings/{name}.tsv.gz"))


def _by_word(corpora: Path, name: str) -> dict[str, list[list[str]]]:
    """The pronunciations of each word, shortest first. A longer one is used in compounds."""
    found = defaultdict(list)
    for word, ipa in pairs(corpora, name):
        found[word].append(_SYLLABLE.findall(ipa.replace(" ", "")))
    return {word: sorted(readings, key=len) for word, readings in found.items()}


def _words(corpora: Path, left_out: Container[str]) -> Iterator[Word]:
    wiktionary = _by_word(corpora, "train")
    places = [
        (name, re.sub("[^a-z]", "", roman.lower()), _PLACES)
        for name, roman in pairs(corpora, "places-train")
    ]
    words: list[Word] = [
        *((word, own, _WIKTIONARY) for word, own in wiktionary.items()),
        *places,
    ] * _COPIES
    words += [
        (word, own, _VOLUBILIS)
        for word, own in _by_word(corpora, "volubilis").items()
        if word not in wiktionary and len(word) <= _LONGEST
    ]
    return (word for word in words if LETTERS.fullmatch(word[0]) and word[0] not in left_out)


def _abbreviations(corpora: Path, analyzer: Analyzer) -> list[tuple[str, str]]:
    """The abbreviations that have a dot and one meaning, with their expansions. All others are
    pronounced letter by letter."""
    meanings = defaultdict(set)
    for short, full, *_ in rows(corpora / "th/wordlists/abbreviations.tsv.gz"):
        meanings[short].add(full)
    sure = {short: min(own) for short, own in meanings.items() if len(own) == 1 and "." in short}
    return [
        (short, " ".join(analyzer.segment(full)))
        for short, full in (sure | _MORE_ABBREVIATIONS).items()
    ]


def build(corpora: Path, analyzer: Analyzer, seed: int, held_out: Container[str] = ()) -> bytes:
    """Returns the pronunciation file. The test words are read only to exclude them, since Volubilis
    has some of them."""
    tested = {word for name in ("test", "places-test") for word, _ in pairs(corpora, name)}
    words = [word for word in _words(corpora, tested) if word[0] not in held_out]
    return core.train_pronunciations(
        "th", words, _abbreviations(corpora, analyzer), replace(FIT, seed=seed)
    )
