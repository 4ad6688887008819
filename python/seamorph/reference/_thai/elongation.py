"""Thai words with a letter repeated for effect."""

from collections.abc import Iterator

from seamorph.reference._line import Line, Proposal
from seamorph.reference._model import Model
from seamorph.reference._thai.scan import LOOSE, REPEAT, RUN_KEY

DOUBLED, STRETCHED, SHARED = range(3)
_MAX_STEM = 12


def elongations(model: Model, line: Line) -> Iterator[Proposal]:
    """Proposes each known word together with the repeated letters in it or after it."""
    units, tried = line.units, 0
    repeats = [unit.shape == REPEAT for unit in units]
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
            cuts_a_run = RUN_KEY in (units[end - 1].key, units[end].key)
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
    """Returns the entry and length of the known word that a span elongates, if there is one.

    As few repeats as possible are dropped: first trailing ones, then runs inside the word too.
    """
    first = line.units[start]
    repeats = {i for i in range(start + 1, end) if line.units[i].shape == REPEAT}
    tail = next(i for i in range(end, start, -1) if i - 1 not in repeats)
    inner = {i for i in repeats if i < tail and {i - 1, i + 1} & repeats}
    if first.key < 0x100 and {start + 1, start + 2} <= repeats and start + 3 not in repeats:
        inner -= {start + 1, start + 2}
    for inside in set(), {i for i in inner if i - 1 in inner}, inner:
        for stop in range(end, tail - 1, -1):
            ids = [line.ids[i] for i in range(start, stop) if i not in inside]
            is_letter = len(ids) == 1 and first.shape in (LOOSE, REPEAT)
            if len(ids) < end - start and not is_letter and (entry := model.word(ids)) is not None:
                return entry, len(ids)
    return None
