"""Vietnamese names, reduplicatives, derived words and loanwords."""

from collections.abc import Iterator
from itertools import pairwise

from seamorph.reference._line import Line, Proposal
from seamorph.reference._model import Model
from seamorph.reference._text import Unit, sign_key
from seamorph.reference._vietnamese import scan

NAME, OPENING_NAME, NAME_AFTER_OPENING, PERSON = range(3, 7)
REPETITION, ALLITERATION, RHYME, PREFIXED, SUFFIXED = range(7, 12)
_FAMILY_NAME, _PREFIX, _SUFFIX, _STANDALONE = 1, 2, 4, 32
_MAX_NAME, _MAX_PERSON = 7, 4


def formations(model: Model, line: Line) -> Iterator[Proposal]:
    """Proposes the names, reduplicatives and derived words of a line."""
    units, traits = line.units, [model.traits(unit_id) for unit_id in line.ids]
    capital = list(map(scan.is_capitalised, units))
    for index in range(1, len(units)):
        if capital[index] and (units[index].hard or not capital[index - 1]):
            end = next(i for i in range(index + 1, len(units)) if units[i].hard or not capital[i])
            if end - index <= _MAX_NAME:
                joints = [at for at in range(index + 1, end) if _parts(model, line, index, at, end)]
                for name in pairwise([index, *joints[-1:], end]):
                    yield from _names(line, traits, *name)
        is_joined = units[index].shape == scan.LOWER and not units[index].hard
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
    """Whether a capitalised run splits at `joint` into a country or a firm, and then a person."""
    head, rest = (line.units[at].shape == scan.FOREIGN_TITLE for at in (first, joint))
    is_place = joint - first > 1 and not model.traits(line.ids[first])[0] & _FAMILY_NAME
    is_person = (rest and not head) or (end - joint > 1 and (head or is_place))
    entry = model.word(line.ids[first:joint])
    is_standalone = entry is not None and model.roles(entry) & _STANDALONE != 0
    return is_person and is_standalone and (first, end) not in line.known


def _names(line: Line, traits: list[bytes], first: int, end: int) -> Iterator[Proposal]:
    opens = scan.opens_sentence(line.units, first)
    yield Proposal(first, end, OPENING_NAME if opens else NAME)
    if opens and first + 1 < end:
        yield Proposal(first + 1, end, NAME_AFTER_OPENING)
    starts = [
        i for i in range(max(first, end - _MAX_PERSON), end - 1) if traits[i][0] & _FAMILY_NAME
    ]
    if starts:
        yield Proposal(starts[0], end, PERSON)


def _reduplication(first: bytes, second: bytes) -> int | None:
    """Returns the rule by which two syllables, given as traits, form a reduplicative, if any.

    They must share an onset or a rhyme, and their tones must be in the same register.
    """
    _, onset, rhyme, tone = (a == b for a, b in zip(first, second, strict=True))
    if not first[2] or (first[3] in (0, 2, 3)) != (second[3] in (0, 2, 3)):
        return None
    if onset:
        return REPETITION if rhyme else ALLITERATION
    return RHYME if rhyme and tone else None


def settle(model: Model, line: Line) -> list[range]:
    loans = [range(start, start + 3) for start in _loans(model, line.units)]
    _part_foreign_words(line)
    return loans


def _loans(model: Model, units: list[Unit]) -> Iterator[int]:
    """Yields the start of each loanword of two hyphenated syllables, such as vắc-xin."""

    def is_word(first: Unit, second: Unit) -> bool:
        ids = [model.unit_id(first.key), model.unit_id(second.key)]
        return not second.hard and model.word(ids) is not None

    lower, title, capitals = scan.LOWER, scan.TITLE, scan.CAPITALS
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


def _part_foreign_words(line: Line) -> None:
    """Forces a boundary on each side of a lower-case foreign word, unless a known word spans it."""
    spanned = {cut for start, end in line.known for cut in range(start + 1, end)}
    for cut, (before, unit) in enumerate(pairwise(line.units), 1):
        unit.hard |= scan.FOREIGN_LOWER in (before.shape, unit.shape) and cut not in spanned
