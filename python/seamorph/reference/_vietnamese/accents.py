"""Restores the likeliest accents to Vietnamese syllables that were typed without them.

A *bare* form is a syllable without accents, and its *variants* are the syllables that it may stand
for. Its *doubt* is the log of how much likelier it is in text that has lost its accents.
"""

import struct
from array import array
from collections.abc import Callable, Mapping, Sequence
from itertools import groupby
from typing import NamedTuple

from seamorph.reference._model import look_up, mix
from seamorph.reference._text import Unit, class_key, sign_key
from seamorph.reference._vietnamese import scan

_NAT = 8
_FOREIGN, _ENOUGH_DOUBT, _CAUTION, _BEAM = _NAT, 6 * _NAT, 12 * _NAT, 6 * _NAT
_CONTEXT = 8
_STOPS = {sign_key(sign, repeated) for sign in ".!?…" for repeated in (False, True)}
# Replaces the older token of a state if no trigram can start with it. It sorts last.
_FORGOTTEN = 1 << 16


class Token(NamedTuple):
    """The n-gram model's record of a token. `Token` in `src/ngrams.rs` documents the fields."""

    key: int
    weight: int
    capital: int
    doubt: int
    place: int
    others: int
    is_english: int


class Ngrams:
    """The trigram model of syllables. A line's score is the sum of its n-grams' weights."""

    def __init__(self, sections: Mapping[str, bytes]) -> None:
        def table(name: str) -> "array[int]":
            return array("I", sections.get(f"ngrams.{name}", b""))

        rows = struct.iter_unpack("<QhbbBBBx", sections.get("ngrams.tokens", b""))
        self.tokens, self._index = [Token(*row) for row in rows], table("index")
        self._grams = {
            size: (table(f"{name}_starts"), table(f"{name}s"))
            for size, name in ((2, "pair"), (3, "triple"))
        }

    def id(self, unit: Unit) -> int:
        return look_up(self._index, class_key("space") if unit.key in _STOPS else unit.key)

    def weight(self, *ids: int) -> int | None:
        """Returns the weight of a bigram or trigram, which is hashed by its bare forms, or None."""
        (starts, entries), packed = self._grams[len(ids)], 0
        for token_id in ids:
            packed = packed << 16 | token_id - self.tokens[token_id].place
        hashed = mix(mix(0, packed) >> 29, packed)
        bucket, code = (hashed >> 32) * (len(starts) - 1) >> 32, hashed % 2**32 >> 8 + 5 * len(ids)
        for token_id in ids:
            code = code << 5 | self.tokens[token_id].place
        found = (e for e in entries[starts[bucket] : starts[bucket + 1]] if e >> 8 == code)
        return next(((entry + 128) % 256 - 128 for entry in found), None)


def restorer(sections: Mapping[str, bytes]) -> Callable[[list[Unit]], None]:
    ngrams = Ngrams(sections)
    return lambda units: _restore(ngrams, units) if ngrams.tokens else None


def _restore(ngrams: Ngrams, units: list[Unit]) -> None:
    """Gives the units the keys of their accented variants, if a run seems to have lost accents."""
    ids = [ngrams.id(unit) for unit in units]
    accented = [_has_accent(unit.key) for unit in units]
    words = [index for index, unit in enumerate(units) if unit.kind == "word"]
    runs = [list(run) for has_accent, run in groupby(words, accented.__getitem__) if not has_accent]
    enough = _ENOUGH_DOUBT * any(accented)
    doubtful = [r for r in runs if _doubt([(ngrams.tokens[ids[i]], units[i]) for i in r]) > enough]
    if not doubtful:
        return
    free = {index for run in doubtful for index in run}
    has_case = any(unit.shape == scan.LOWER for unit in units)
    columns = []
    searched = range(len(units))[max(min(free) - _CONTEXT, 0) : max(free) + 1 + _CONTEXT]
    for index in searched:
        unit, own = units[index], ids[index]
        is_code = has_case and unit.shape in (scan.CAPITALS, scan.ACRONYM)
        is_code |= _is_ending(units, index)
        is_inside = index > 1 and not scan.opens_sentence(units, index)
        is_name = has_case and is_inside and scan.is_capitalised(unit)
        cost = 0 if index in free else _CAUTION >> min(len(doubtful), 4)
        variants = range(own, own + 1 + (0 if is_code else ngrams.tokens[own].others))
        columns.append(
            {n: is_name * ngrams.tokens[n].capital - (n != own) * cost for n in variants}
        )
    for index, variant in zip(searched, _best_path(ngrams, columns), strict=True):
        if variant != ids[index]:
            unit = units[index]
            unit.key = ngrams.tokens[variant].key
            unit.shape -= 3 * (scan.FOREIGN_LOWER <= unit.shape <= scan.ACRONYM)
    scan.mark_headlines(units)


def _is_ending(units: list[Unit], index: int) -> bool:
    """Whether a unit directly follows a word-initial dot, as in .com."""
    dot = units[index - 1]
    is_tight = index > 1 and dot.key == sign_key(".", False) and dot.end == units[index].start
    return is_tight and (index == 2 or units[index - 2].end < dot.start)


def _has_accent(key: int) -> bool:
    return key >> 62 == 0 and any(0 < byte < ord("a") for byte in key.to_bytes(8, "big"))


def _doubt(run: Sequence[tuple[Token, Unit]]) -> int:
    """Sums a run's doubt. Beside a foreign word, "the" and "to" may be English, and add none."""
    foreign = sum(unit.shape == scan.FOREIGN_LOWER and not t.others for t, unit in run)
    bare = (token for token, _ in run if token.others and not (foreign and token.is_english))
    return sum(token.doubt for token in bare) - _FOREIGN * foreign


def _best_path(ngrams: Ngrams, columns: Sequence[Mapping[int, int]]) -> list[int]:
    """Picks each unit's variant by beam search. A column maps variants' ids to extra scores."""
    # For each column and each state (the last two tokens): the best score, and the previous state.
    states = [{(_FORGOTTEN, 0): (0, (0, 0))}]
    for column in columns:
        reached: dict[tuple[int, int], tuple[int, tuple[int, int]]] = {}
        for (far, near), (score, _) in states[-1].items():
            for variant, gain in column.items():
                pair = ngrams.weight(near, variant)
                is_triple = pair is not None and far != _FORGOTTEN
                triple = ngrams.weight(far, near, variant) if is_triple else None
                total = score + ngrams.tokens[variant].weight + gain + (pair or 0) + (triple or 0)
                state = _FORGOTTEN if pair is None else near, variant
                if state not in reached or total > reached[state][0]:
                    reached[state] = total, (far, near)
        best = max(score for score, _ in reached.values())
        states.append({s: reached[s] for s in sorted(reached) if reached[s][0] >= best - _BEAM})
    state, path = max(states[-1], key=lambda last: states[-1][last][0]), []
    for reached in reversed(states[1:]):
        path.append(state[1])
        state = reached[state][1]
    return path[::-1]
