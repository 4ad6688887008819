"""The Thai names that follow a title."""

from collections.abc import Iterator

from seamorph.reference._line import Line, Proposal
from seamorph.reference._text import Unit
from seamorph.reference._thai.scan import DOT, LOOSE, REPEAT

# The rule numbers for a given name, by kind of title. The family name's rule is one higher.
CIVIL, DOUBTFUL, RANK, SPACED_RANK, INITIAL = range(3, 12, 2)
_MAX_NAME = 12
_TITLES = [
    ([int.from_bytes(bytes(ord(c) & 0xFF for c in unit), "big") for unit in title.split()], rule)
    for title, rule in (("นา ง สา ว", CIVIL), ("นา ย", CIVIL), ("นา ง", CIVIL), ("คุ ณ", DOUBTFUL))
]


def people(line: Line) -> Iterator[Proposal]:
    units = line.units
    for start, rule in _titles(line):
        start += units[start].kind == "space"
        if end := _end_of_name(units, start):
            yield Proposal(start, end, rule)
            has_more = rule != INITIAL and units[end].kind == "space"
            if has_more and (last := _end_of_name(units, end + 1)):
                yield Proposal(end + 1, last, rule + 1)


def _titles(line: Line) -> Iterator[tuple[int, int]]:
    """The end of each title, and its rule."""
    units = line.units
    for at, unit in enumerate(units):
        keys = [own.key for own in units[at : at + 4]]
        if found := [(at + len(own), rule) for own, rule in _TITLES if keys[: len(own)] == own]:
            end, rule = found[0]
            ends = range(end + 1 + (units[end].shape in (LOOSE, REPEAT)), line.reach(at) + 1)
            if not (longer := [last for last in ends if (at, last) in line.known]):
                yield end, rule
            elif rule == CIVIL:
                yield longer[-1], DOUBTFUL
        elif unit.shape == DOT and not unit.hard:
            is_spaced = units[at + 1].kind == "space"
            yield at + 1, INITIAL if units[at - 1].hard else SPACED_RANK if is_spaced else RANK


def _end_of_name(units: list[Unit], start: int) -> int | None:
    ends = range(start + 1, min(start + _MAX_NAME + 1, len(units)))
    end = next((end for end in ends if units[end].hard), None)
    return end if end and all(unit.shape >= LOOSE for unit in units[start:end]) else None
