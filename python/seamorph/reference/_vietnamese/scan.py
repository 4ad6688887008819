"""Vietnamese units: syllables, folded for look-up."""

import re
from itertools import chain, groupby, pairwise

from seamorph.reference import _common
from seamorph.reference._text import (
    Unit,
    class_key,
    extends,
    is_digit,
    is_invisible,
    is_letter,
    is_space,
    skip,
)
from seamorph.reference._thai.scan import LETTER as THAI_LETTER
from seamorph.reference._vietnamese.syllable import FORMS, is_syllable, read

LOWER, TITLE, CAPITALS, FOREIGN_LOWER, FOREIGN_TITLE, ACRONYM = range(1, 7)
CODE, NUMBER, STOP, COMMA, SIGN = range(7, 12)
_HEADLINE, _LONG_RUN = 6, 5
_ABBREVIATIONS = ("tp", "tx", "gs", "pgs", "ts", "ths", "bs", "ks", "mr", "dr")


def scan(line: str, units: list[Unit]) -> None:
    """Appends the units of a line. White space is not a unit here, only a gap between units."""
    done = 0
    while (first := skip(line, done, lambda c: is_space(c) or is_invisible(c))) < len(line):
        unit, gap = _unit(line, first), line[done:first]
        if unit.shape == FOREIGN_LOWER and (joint := _glued_at(line[first : unit.end])):
            unit = _unit(line[: first + joint], first)
        if unit.shape <= CODE and line.startswith(".", unit.end):
            _take_dot(line, unit, units[-1])
        unit.start = first - skip(gap[::-1], 0, is_invisible)
        are_words = all(LOWER <= u.shape <= CODE for u in (units[-1], unit))
        unit.hard = not (are_words and unit.start > done and "\t" not in gap)
        units.append(unit)
        done = unit.end
    mark_headlines(units)


def is_capitalised(unit: Unit) -> bool:
    return unit.shape in (TITLE, FOREIGN_TITLE)


def opens_sentence(units: list[Unit], index: int) -> bool:
    """Whether a syllable is capitalised only because it starts a sentence."""
    return units[index].shape == TITLE and (index == 1 or units[index - 1].shape == STOP)


def mark_headlines(units: list[Unit]) -> None:
    """Gives the syllables of headlines the lower-case shape, as capitals mark no names there."""
    runs: list[list[Unit]] = []
    for before, unit in pairwise(units):
        if unit.hard or not (is_capitalised(before) and is_capitalised(unit)):
            runs.append([])
        runs[-1] += [unit] if unit.shape == TITLE else []
    headlines = [run for run in runs if len(run) >= _HEADLINE]
    is_all_headline = headlines and all(unit.shape != LOWER for unit in units)
    for unit in chain.from_iterable(runs if is_all_headline else headlines):
        unit.shape = LOWER


def _glued_at(word: str) -> int:
    """The offset at which a capitalised word is glued to a syllable, as in chậmÁo, or 0."""
    joint = next((index for index, c in enumerate(word) if c.isupper()), 0)
    is_glued = is_syllable(word[:joint]) and not word[joint + 1 : joint + 2].isupper()
    return joint if is_glued and not word.isascii() else 0


def _take_dot(line: str, unit: Unit, before: Unit) -> None:
    """Extends an abbreviation or initial over the dot after it: TP. Huế, John F. Kennedy, v.v."""
    letters, after = line[unit.start : unit.end], skip(line, unit.end + 1, " ".__eq__)
    if letters.lower() == "v.v" and not line.startswith(".", unit.end + 1):
        unit.end += 1
        return
    following = line[after : after + 1]
    is_initial = len(letters) == 1 and letters.isupper()
    is_initial &= is_capitalised(before) or not following.isupper()
    is_listed = letters.isascii() and letters.lower() in _ABBREVIATIONS
    if (is_letter(following) or is_digit(following)) and (is_initial or is_listed):
        unit.end, unit.shape = unit.end + 1, FOREIGN_TITLE if is_initial else ACRONYM


def _unit(line: str, start: int) -> Unit:
    c, spelling = line[start], read(line, start)
    if THAI_LETTER.match(c) or c == "ๆ":
        end = skip(line, start + 1, lambda c: bool(THAI_LETTER.match(c)) or extends(c))
        return Unit(class_key("word"), start, end, "word", SIGN)
    end, kind, key = _common.scan(line, start, _joins)
    if kind == "word" and end == spelling.end:
        capitals = spelling.capitals
        case = capitals[0] * (1 + (len(capitals) > 1 and all(capitals[-32:])))
        syllable = spelling.syllable_key() or _shortened(line[start:end])
        key, shape = (
            (syllable, LOWER + case) if syllable else (spelling.foreign_key(), FOREIGN_LOWER + case)
        )
    elif kind == "word":
        shape = CODE if any(map(is_digit, line[start:end])) else FOREIGN_LOWER + c.isupper()
    elif kind == "number":
        shape, end = NUMBER, skip(line, end + 1, extends) if line.startswith("%", end) else end
    elif kind == "punctuation":
        shape = COMMA if c == "," else STOP if c in '.!?:…"“-–' else SIGN
    else:
        shape = SIGN
    return Unit(key, start, end, kind, shape)


def _is_stretched(run: list[str]) -> bool:
    return len(run) >= 3 + run[-1].isupper()


def _is_abbreviation(word: str, runs: list[list[str]]) -> bool:
    """Whether repeated letters belong to an abbreviation or numeral: cccd, xxxl, ieee, xiii."""
    letters = "".join(run[0] for run in runs).lower()
    if len(runs) == 1 or re.fullmatch("[ivx]{1,8}", word):
        return True
    may_be_word = re.fullmatch("[aeiouy][hkmwiu]|(?![aeiouy].$).*[aeiouy].*", letters)
    return len(runs[-1]) < _LONG_RUN and (_is_stretched(runs[0]) or not may_be_word)


def _shortened(word: str) -> int | None:
    """The key of the syllable that a word elongates: đẹppp, quáaaa, đẹpp."""
    runs = [list(run) for _, run in groupby(word, lambda c: FORMS.get(c, "?")[0])]
    if word.isascii():
        is_stretched = any(map(_is_stretched, runs)) and not _is_abbreviation(word, runs)
    else:
        is_stretched = len(runs[-1]) > 1 or any(len(run) > 2 for run in runs)
    # The tone may sit on any letter of a run.
    letters = "".join(next((c for c in run if not c.isascii()), run[0]) for run in runs)
    return read(letters, 0).syllable_key() if is_stretched else None


def _is_code(text: str) -> bool:
    return len(text) > 1 and text[0].isupper() and text[1].isupper() and not is_syllable(text)


def _joins(left: str, sign: str, right: str, chained: bool) -> bool:
    if is_digit(left[-1]) and is_digit(right[0]):
        return sign in ",-"
    if _is_code(right) and (is_digit(left[-1]) if sign == "/" else sign in "&-" and _is_code(left)):
        return True
    if sign != "-":
        return (sign in "_&" and (left + right).isascii()) or (left + sign + right).lower() == "v.v"
    if is_syllable(left) and is_syllable(right):
        return chained and not right[0].isupper()
    return (left + right).isascii() or (is_letter(right[0]) and not right[0].isupper())
