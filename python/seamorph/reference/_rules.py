"""Words that no lexicon can list: Thai elongations, and Vietnamese names and derivations."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from seamorph.reference import _thai, _vietnamese
from seamorph.reference._model import WIDTH, Model
from seamorph.reference._text import Unit, sign_key

DOUBLED, STRETCHED, SHARED, NAME, OPENING_NAME, NAME_AFTER_OPENING = range(6)
PERSON, REPETITION, ALLITERATION, RHYME, PREFIXED, SUFFIXED = range(6, 12)
_FAMILY_NAME, _PREFIX, _SUFFIX, _STANDALONE = 1, 2, 4, 32
_MAX_STEM, _MAX_NAME, _MAX_PERSON = 12, 7, 4


@dataclass
class Line:
    """The units of a line, their ids, and the spans that are known words."""

    units: list[Unit]
    ids: list[int]
    known: set[tuple[int, int]]

    def reach(self, start: int) -> int:
        """The furthest that a word from `start` can reach."""
        ends = range(start + 1, min(start + WIDTH, len(self.units)))
        return next((end for end in ends if self.units[end].hard), ends.stop)


class Proposal(NamedTuple):
    start: int
    end: int
    rule: int
    # The entry and length of the word that it elongates.
    stem: tuple[int, int] | None = None


def elongations(model: Model, line: Line) -> Iterator[Proposal]:
    units, tried = line.units, 0
    repeats = [unit.shape == _thai.REPEAT for unit in units]
    for first in range(1, len(units) - 1):
        if not repeats[first] or repeats[first - 1]:
            continue
        starts = range(max(first - _MAX_STEM, 0), first)
        if repeats[first + 1]:
            spans = [
                (s, e) for s in starts if s >= tried for e in range(first + 1, line.reach(s) + 1)
            ]
            tried = first
        else:
            spans = [(start, first + 1) for start in starts if (start, first) in line.known]
        for start, end in spans:
            cuts_a_run = _thai.RUN_KEY in (units[end - 1].key, units[end].key)
            if (
                (start, end) not in line.known
                and not cuts_a_run
                and (stem := _stem(model, line, start, end))
            ):
                rule = (
                    SHARED if repeats[end] else DOUBLED if end - start - stem[1] == 1 else STRETCHED
                )
                yield Proposal(start, end, rule, stem)


def _stem(model: Model, line: Line, start: int, end: int) -> tuple[int, int] | None:
    """Drop as few repeats as will leave a known word: from the end, then from inside too."""
    first = line.units[start]
    repeats = {i for i in range(start + 1, end) if line.units[i].shape == _thai.REPEAT}
    tail = next(i for i in range(end, start, -1) if i - 1 not in repeats)
    inner = {i for i in repeats if i < tail and {i - 1, i + 1} & repeats}
    if first.key < 0x100 and {start + 1, start + 2} <= repeats and start + 3 not in repeats:
        inner -= {start + 1, start + 2}
    for inside in set(), {i for i in inner if i - 1 in inner}, inner:
        for stop in range(end, tail - 1, -1):
            ids = [line.ids[i] for i in range(start, stop) if i not in inside]
            is_letter = len(ids) == 1 and first.shape in (_thai.LOOSE, _thai.REPEAT)
            if len(ids) < end - start and not is_letter and (entry := model.word(ids)) is not None:
                return entry, len(ids)
    return None


def formations(model: Model, line: Line) -> Iterator[Proposal]:
    units, traits = line.units, [model.traits(unit_id) for unit_id in line.ids]
    capital = list(map(_vietnamese.is_capitalised, units))
    for index in range(1, len(units)):
        if capital[index] and (units[index].hard or not capital[index - 1]):
            end = next(i for i in range(index + 1, len(units)) if units[i].hard or not capital[i])
            if end - index <= _MAX_NAME:
                joints = [at for at in range(index + 1, end) if _parts(model, line, index, at, end)]
                for name in pairwise([index, *joints[-1:], end]):
                    yield from _names(line, traits, *name)
        is_joined = units[index].shape == _vietnamese.LOWER and not units[index].hard
        if is_joined and (rule := _reduplication(traits[index - 1], traits[index])):
            yield Proposal(index - 1, index + 1, rule)
        for n in 1, 2:
            derived = (
                (_PREFIX, (index + 1, index + 1 + n), Proposal(index, index + 1 + n, PREFIXED)),
                (_SUFFIX, (index - n, index), Proposal(index - n, index + 1, SUFFIXED)),
            )
            for role, stem, word in derived:
                if (
                    traits[index][0] & role
                    and stem in line.known
                    and word.end <= line.reach(word.start)
                ):
                    yield word


def _parts(model: Model, line: Line, first: int, joint: int, end: int) -> bool:
    """Whether a run of capitals is a country or a firm, and then a person."""
    head, rest = (line.units[at].shape == _vietnamese.FOREIGN_TITLE for at in (first, joint))
    is_place = joint - first > 1 and not model.traits(line.ids[first])[0] & _FAMILY_NAME
    is_person = (rest and not head) or (end - joint > 1 and (head or is_place))
    entry = model.word(line.ids[first:joint])
    is_standalone = entry is not None and model.roles(entry) & _STANDALONE != 0
    return is_person and is_standalone and (first, end) not in line.known


def _names(line: Line, traits: list[bytes], first: int, end: int) -> Iterator[Proposal]:
    opens = _vietnamese.opens_sentence(line.units, first)
    yield Proposal(first, end, OPENING_NAME if opens else NAME)
    if opens and first + 1 < end:
        yield Proposal(first + 1, end, NAME_AFTER_OPENING)
    starts = [
        i for i in range(max(first, end - _MAX_PERSON), end - 1) if traits[i][0] & _FAMILY_NAME
    ]
    if starts:
        yield Proposal(starts[0], end, PERSON)


def _reduplication(first: bytes, second: bytes) -> int | None:
    _, onset, rhyme, tone = (a == b for a, b in zip(first, second, strict=True))
    if not first[2] or (first[3] in (0, 2, 3)) != (second[3] in (0, 2, 3)):
        return None
    if onset:
        return REPETITION if rhyme else ALLITERATION
    return RHYME if rhyme and tone else None


def loans(model: Model, units: list[Unit]) -> Iterator[int]:
    """Where two syllables start that a hyphen joins into one word: vắc-xin."""

    def is_word(first: Unit, second: Unit) -> bool:
        ids = [model.unit_id(first.key), model.unit_id(second.key)]
        return not second.hard and model.word(ids) is not None

    lower, title, capitals = _vietnamese.LOWER, _vietnamese.TITLE, _vietnamese.CAPITALS
    for start in range(1, len(units) - 3):
        before, first, hyphen, second, after = units[start - 1 : start + 4]
        if (
            hyphen.key == sign_key("-", repeated=False)
            and (first.end, hyphen.end) == (hyphen.start, second.start)
            and second.shape in (lower, capitals)
            and first.shape in (second.shape, title)
            and not (is_word(before, first) or is_word(second, after))
        ):
            yield start


def part_foreign_words(line: Line) -> None:
    """Force a cut on either side of a foreign word in lower case, unless a known word spans it."""
    spanned = {cut for start, end in line.known for cut in range(start + 1, end)}
    for cut, (before, unit) in enumerate(pairwise(line.units), 1):
        unit.hard |= _vietnamese.FOREIGN_LOWER in (before.shape, unit.shape) and cut not in spanned
