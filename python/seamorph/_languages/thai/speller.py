"""What the speller knows of Thai: its slang, its polite particles, and what must stay."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from functools import cache, cached_property

from seamorph import _core
from seamorph._languages.thai.slips import Slips
from seamorph._speller import Piece, Speller, edge, merge
from seamorph._usage import EDGE, Usage, shipped_rows, stand_in

_THAI = re.compile("[ก-ฮะ-ฺเ-ไ็-์]+")
_MOST_PIECES = 3
_LONGEST = 20
# Only words this frequent are offered, and rarer ones raise suspicion.
_COMMON_COST = 14.0
# What an unlisted word costs: to be one at all, and for each letter.
_UNKNOWN_COST, _LETTER_COST = 11.0, 1.3
# The counts come from news and chat, so a word that they hardly have may be common elsewhere.
_LISTED_COST = 13.5
# What it takes beyond the slip's own cost to change edited prose, a real word or a likely name.
_PROSE, _REAL_WORD, _NAME = 2.0, 1.5, 4.0
# A word whose two pairs sum to more than this fits where it stands.
_WEAK = 0.0
# Edited text has a pair this strong often enough that it is meant as it stands.
_ATTESTED = 1.5

# Model-written lists: the words before a name, and those after which คะ takes its high tone.
_TITLES = frozenset("นาย นาง นางสาว น.ส. ด.ช. ด.ญ. ดร. ชื่อ นามสกุล แซ่ ตำบล อำเภอ ต. อ. จ. #".split())
_ASKING = frozenset(
    "ไหม หรือ เหรอ หรอ เปล่า หรือเปล่า รึเปล่า หรือยัง หรือไม่ ใช่ไหม อะไร ไร ไหน ที่ไหน ทำไม ยังไง ไง "
    "อย่างไร เท่าไร เท่าไหร่ ไหร่ เมื่อไร เมื่อไหร่ กี่ ใคร บ้าง ป่ะ ปะ รึ ไม มะ ม่ะ มั้ง มัย ป่าว".split()
)
_COAXING = frozenset("นะ น่ะ สิ ซิ ล่ะ ละ หล่ะ ยัง".split())
_POLITE = ("คะ", "ค่ะ")
_LONGEST_CLAUSE = 12


@cache
def _slang() -> dict[str, tuple[str, bool]]:
    """Each form of the social lexicon that has a standard word, and whether it is a word too."""
    rows = shipped_rows("th", "social")
    return {form: (standard, use == "in context") for form, _, standard, use, *_ in rows if use}


@cache
def _vocabulary(usage: Usage) -> Slips:
    common = (word for word, cost in usage.costs.items() if cost <= _COMMON_COST)
    return Slips(
        word
        for word in common
        if len(word) > 1 and _THAI.fullmatch(word) and _slang().get(word, ("", True))[1]
    )


class ThaiSpeller(Speller):
    """Corrects Thai words, also where a slip has broken one into pieces."""

    @cached_property
    def _vocabulary(self) -> Slips:
        return _vocabulary(self.usage)

    def slips(self, written: str) -> Mapping[str, float]:
        return self._vocabulary.behind(written) if len(written) <= _LONGEST else {}

    def cost(self, piece: Piece) -> float:
        cost = self.usage.costs.get(piece.form, _UNKNOWN_COST + _LETTER_COST * len(piece.form))
        return min(cost, _LISTED_COST) if piece.known else cost

    def pieces(self, source: str, tokens: list[_core.Token]) -> list[Piece]:
        is_chat = self.usage.chattiness(token.norm for token in tokens) > 0
        pieces, is_name = [edge(0)], False
        for token in tokens:
            start, end, tag, norm = token.start, token.end, token.tag, token.norm
            kind, known = token.kind, token.known
            if start > pieces[-1].end and len(pieces) > 1:
                pieces.append(edge(start))
                # A family name follows a given one; a hashtag runs on to the next space.
                is_name = is_name and tag == "PROPN"
            else:
                is_name = is_name and (tag == "PROPN" or not known or pieces[-1].norm == "#")
            is_name = is_name or pieces[-1].norm in _TITLES
            caution = None
            if (
                kind == "word"
                and _THAI.fullmatch(norm)
                and not (is_name or norm in self.users_words)
            ):
                caution = _PROSE * (not is_chat) + _REAL_WORD * known + _NAME * (tag == "PROPN")
            form = stand_in(norm, kind)
            pieces.append(Piece(start, end, form, norm, known or caution is None, caution))
        pieces.append(edge(pieces[-1].end))
        self._standardise(pieces, is_chat)
        _set_polite_tones(pieces)
        return pieces

    def _standardise(self, pieces: list[Piece], is_chat: bool) -> None:
        """Replaces the forms of the social lexicon."""
        slang, strength = _slang(), self.usage.strength
        # The doubtful forms go last, to be judged among standard neighbours.
        listed = [(slang[p.form][1], at) for at, p in enumerate(pieces) if p.form in slang]
        for is_word_too, at in sorted(listed):
            left, piece, right = pieces[at - 1 : at + 2]
            if piece.caution is None:
                continue
            standard = slang[piece.form][0]
            if is_word_too:
                meant, written = (
                    (strength(left.form, word), strength(word, right.form))
                    for word in (standard, piece.form)
                )
                if max(written) > _ATTESTED or sum(meant) < (0 if is_chat else 2 * _PROSE):
                    piece.caution = None
                    continue
            merge(pieces, at, at + 1, "slang", [standard])

    def suspects(self, pieces: Sequence[Piece]) -> Iterator[tuple[int, int]]:
        costs, strength = self.usage.costs, self.usage.strength
        forms = [piece.form for piece in pieces]
        links = list(map(strength, forms, forms[1:]))
        is_odd = [not p.known or costs.get(p.form, math.inf) > _COMMON_COST for p in pieces]
        for first in range(1, len(pieces) - 1):
            for end in range(first + 1, first + _MOST_PIECES + 1):
                if pieces[end - 1].caution is None or forms[end - 1] in _POLITE:
                    break
                if end - first > 1 and links[end - 2] > _WEAK and not any(is_odd[first:end]):
                    break
                is_weak = end - first < _MOST_PIECES and sum(links[first - 1 : end]) <= _WEAK
                if (is_weak or any(is_odd[first:end])) and len(forms[first]) + end - first > 2:
                    yield first, end


def _set_polite_tones(pieces: list[Piece]) -> None:
    """คะ closes a question or follows นะ, and ค่ะ closes a statement. Writers often swap them."""
    for at, piece in enumerate(pieces):
        if piece.form not in _POLITE or (piece.caution is None and not piece.edit):
            continue
        before = [other.form for other in pieces[max(at - _LONGEST_CLAUSE, 0) : at]]
        last = next((form for form in reversed(before) if form != EDGE), EDGE)
        if last in _COAXING or (last in _ASKING and "ไม่" not in before[-3:] and last != "บ้าง"):
            meant = "คะ"
        elif _ASKING.isdisjoint(before) and _is_statement(before):
            meant = "ค่ะ"
        else:
            continue
        if meant != piece.form:
            merge(pieces, at, at + 1, "slang" if piece.edit else "real-word", [meant])


def _is_statement(before: Sequence[str]) -> bool:
    """A single word before the particle may be a call, as in พี่คะ, which takes the high tone."""
    return len(before) > 1 and (EDGE not in before[-2:] or before[-1] in ("ขอบคุณ", "สวัสดี"))
