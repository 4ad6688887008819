"""Splits a Thai line into units: character clusters, with typing errors repaired."""

import re
from itertools import groupby

from seamorph.reference import _common
from seamorph.reference._text import (
    INVISIBLE,
    Unit,
    class_key,
    extends,
    is_digit,
    is_invisible,
    is_space,
    skip,
    space,
)

NUMBER, FOREIGN, DOT, SIGN, MARK, LOOSE, REPEAT, CLOSED = range(1, 9)
TONE, VOWEL, LONG_A, COMPLETE, SILENT, LEAD, LEAD_TONE = range(9, 16)
RUN_KEY = 0xFF << 56 | 0xFF
_LONGEST_PHONE = 20

_PRIVATE_USE = dict(enumerate("ฐิีึื่้๊๋์่้๊๋์ญัํ็่้๊๋์ฺุู", 0xF700))
_SIGNS = "ะ-ฺๅ็-๎\uf701-\uf70e\uf710-\uf71a"
LETTER = re.compile(f"[ก-ฮเ-ไ{_SIGNS}\uf700\uf70f]")
# A consonant or a leading vowel with its vowels and marks, or those alone at the start of a run.
_GROUP = re.compile(f"([ก-ฮเ-ไ\uf700\uf70f]?)((?:[{_SIGNS}{INVISIBLE}]|\u200b(?=[{_SIGNS}]))*)")
_ORDER = {sign: rank for rank, signs in enumerate(("็", "่้๊๋", "์", "าำๅ", "ะ"), 1) for sign in signs}
# The incomplete clusters, which also take the next consonant.
_WANTS_CONSONANT = re.compile("(?:.*[เ-ไ]|.*[ัื][่-๋]?|เ[ก-ฮ][ิี][่-๋]?|[เ-ไ][ก-ฮ]็[่-๋]?)")
_SILENCED = re.compile("[ก-ฮ][ิีึฺุู๎]?")
_SHAPES = {
    LOOSE: "[ก-ฮ]",
    LEAD: "[เ-ไ][ก-ฮ]?",
    LEAD_TONE: "[เ-ไ][ก-ฮ][่-๋]",
    CLOSED: ".*[ก-ฮ]",
    TONE: ".*[่-๋]",
    LONG_A: ".*า",
    COMPLETE: ".*[ะำ]",
    SILENT: ".*์",
    VOWEL: ".*",
}


def scan(line: str, open_rules: bool, units: list[Unit]) -> None:
    """Append the units of a line."""
    start = 0
    while start < len(line):
        first, index = skip(line, start, is_invisible), len(units)
        if first == len(line) or is_space(line[first]):
            if units[-1].kind != "space":
                units.append(space(start, start))
            units[-1].end = skip(line, first, is_space)
        else:
            is_thai = LETTER.match(line, first)
            units += _letters(line, first) if is_thai else [_other(line, first, open_rules)]
            units[index].start = start
            units[index].hard = _is_hard(units[index - 1], units[index], open_rules)
        start = units[-1].end


def _mend(line: str, start: int) -> tuple[list[tuple[str, int]], int]:
    """Returns the repaired letters of the run at `start`, each with its offset, and its end."""
    letters: list[tuple[str, int]] = []
    while (group := next(_GROUP.finditer(line, start)))[0]:
        base, signs = (part.translate(_PRIVATE_USE) for part in group.groups())
        last = letters[-1][0] if letters else ""
        if base in ("เ", "แ") and last in ("เ", "แ"):
            letters[-1] = "แ", letters[-1][1]
        elif base and not (base == last and "แ" <= base <= "ไ"):
            letters.append((base, start))
        if base not in ("ฤ", "ฦ"):
            signs = signs.replace("ๅ", "า")
        if "ำ" in signs or ("ํ" in signs and "า" in signs):
            signs = re.sub("[ํา]", "ำ", signs)
        ordered = sorted(set(LETTER.findall(signs)), key=lambda sign: (_ORDER.get(sign, 0), sign))
        letters += ((sign, start) for sign in ordered)
        start = group.end()
    return letters, start


def _letters(line: str, start: int) -> list[Unit]:
    letters, end = _mend(line, start)
    clusters: list[tuple[str, int]] = []
    for letter, offset in letters:
        text = clusters[-1][0] if clusters else ""
        if (
            not text
            or "เ" <= letter <= "ไ"
            or (letter <= "ฮ" and not _WANTS_CONSONANT.fullmatch(text[-8:]))
        ):
            clusters.append((letter, offset))
            continue
        if letter == "์" and len(clusters) > 1 and _SILENCED.fullmatch(text):
            clusters.pop()
            text = clusters[-1][0] + text
        clusters[-1] = (text + letter)[-9:], clusters[-1][1]

    units, before = [], ""
    ends = [offset for _, offset in clusters[1:]] + [skip(line, end, extends)]
    for (text, start), end in zip(clusters, ends, strict=True):
        shape = next(shape for shape, form in _SHAPES.items() if re.fullmatch(form, text))
        key = int.from_bytes(bytes(ord(letter) & 0xFF for letter in text[-8:]), "big")
        units.append(
            Unit(
                key,
                start,
                end,
                "word",
                REPEAT if text == before and shape == LOOSE else shape,
                False,
            )
        )
        before = text[-1]

    # The middle of a long run of repeats is one unit, so that any elongation fits the lattice.
    joined = []
    for is_repeat, group in groupby(units, lambda unit: unit.shape == REPEAT):
        run = list(group)
        if is_repeat and len(run) > 3:
            run[1:-1] = [Unit(RUN_KEY, run[1].start, run[-1].start, "word", REPEAT, False)]
        joined += run
    return joined


def _other(line: str, start: int, open_rules: bool) -> Unit:
    c = line[start]
    if c in "ๆฯ":
        end = skip(line, start + 1, lambda after: after == c or extends(after))
        return Unit(ord(c) & 0xFF, start, end, "punctuation", MARK)
    end, kind, key = _common.scan(line, start, None if open_rules else _joins)
    laughed = skip(line, end, "+".__eq__)
    is_laughter = re.fullmatch("555+", line[start:end]) and laughed > start + 3
    if not open_rules and is_laughter and not _is_in_phone_number(line, start, end):
        end, kind, key = skip(line, laughed, extends), "laughter", class_key("laughter")
    if kind == "punctuation" and c == "." and not line.startswith("..", start):
        return Unit(key, start, end, kind, DOT)
    is_sign = kind in ("punctuation", "symbol", "emoji")
    return Unit(
        key,
        start,
        end,
        kind,
        NUMBER if kind in ("number", "laughter") else SIGN if is_sign else FOREIGN,
    )


def _is_in_phone_number(line: str, start: int, end: int) -> bool:
    for first in range(max(start - _LONGEST_PHONE, 0), start):
        lengths = {"0": (9, 10), "๐": (9, 10), "+": (10, 11)}.get(line[first], ())
        for stop in range(end, min(end + _LONGEST_PHONE, len(line)) + 1):
            number, around = (
                line[first:stop],
                line[max(first - 1, 0) : first] + line[stop : stop + 1],
            )
            is_whole = all(is_digit(c) or c in " -()+" for c in number)
            if (
                is_whole
                and sum(map(is_digit, number)) in lengths
                and not any(map(is_digit, around))
            ):
                return True
    return False


def _joins(left: str, sign: str, right: str, chained: bool) -> bool:
    """Whether a punctuation mark joins two runs: 1,250,000, 02-123-4567, Su-30, R&D."""
    if is_digit(left[-1]) and is_digit(right[0]):
        return skip(right, 0, is_digit) == 3 if sign == "," else sign == "-" and chained
    return sign in "-_&"


def _is_hard(before: Unit, unit: Unit, open_rules: bool) -> bool:
    """Whether a word must end between two units."""
    if open_rules:
        return not {before.kind, unit.kind} <= {"word", "number", "punctuation", "symbol"}
    was_thai, is_thai = (u.shape >= LOOSE or u.key == ord("ฯ") & 0xFF for u in (before, unit))
    after_dot = before.shape == DOT and not before.hard
    return not ((is_thai and (was_thai or after_dot)) or (unit.shape == DOT and was_thai))
