"""What the speller knows of Vietnamese. It mends the syllables that cannot exist, and shorthand."""

from __future__ import annotations

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from functools import cache

from seamorph import _core
from seamorph._speller import Piece, Speller, edge, merge
from seamorph._usage import EDGE, Usage, stand_in

# Model-written: chat shorthand that means nothing else.
_SHORTHAND = dict(
    entry.split("=")
    for entry in "ko=không,hok=không,khg=không,dc=được,đc=được,j=gì,ntn=như thế nào,"
    "cx=cũng,bik=biết,wá=quá,iu=yêu,mik=mình,mk=mình,thik=thích,"
    "rùi=rồi,nhìu=nhiều,zui=vui,zậy=vậy,trc=trước,ngta=người ta,"
    "bjo=bây giờ,nhg=nhưng".split(",")
)
_SYLLABLES = re.compile(r"[^\s\u200b]+")
_LETTERS = re.compile("[a-zđ\u0300-\u0323]{2,12}")
_TONES = "\u0300\u0301\u0309\u0303\u0323"
_MARKS = re.compile("[\u0300-\u0323]")
# Onsets and vowels that do not go together.
_MISMATCH = re.compile("(?:c|ng)[eiy]|ge|(?:k|n?gh)[aou]")
_SAME_ONSET = re.compile("^c(?!h)|(?<=g)h")
_TELEX = {"aa": "â", "aw": "ă", "ee": "ê", "oo": "ô", "ow": "ơ", "uw": "ư", "dd": "đ"}
_TELEX_TONES = dict(zip("fsrxj", _TONES, strict=True))

_COMMON_COST = 13.0
# What a string that is no syllable costs. Without Vietnamese letters it is likely a foreign word.
_IMPOSSIBLE_COST, _FOREIGN_COST = 22.0, 12.0
_RULE, _MARK, _LETTER, _SECOND_MARK = 1.0, 4.0, 7.0, 3.0


def _parts(syllable: str) -> tuple[str, str]:
    """The letters of a syllable without its tones, and those tones."""
    letters = unicodedata.normalize("NFD", syllable)
    plain = "".join(letter for letter in letters if letter not in _TONES)
    return unicodedata.normalize("NFC", plain), "".join(c for c in letters if c in _TONES)


def _bare(syllable: str) -> str:
    return _MARKS.sub("", unicodedata.normalize("NFD", syllable)).replace("đ", "d")


def can_exist(syllable: str) -> bool:
    """Whether Vietnamese spelling allows a syllable in lower case."""
    decomposed = unicodedata.normalize("NFD", syllable)
    # A stop takes the acute or the dot. Plain ASCII may be typed without any marks, or be English.
    lacks_tone = re.fullmatch("[^\u0301\u0323]*(?:[cpt]|ch)", decomposed) and not syllable.isascii()
    return _core.is_syllable(syllable) and not (lacks_tone or _MISMATCH.match(decomposed))


def _respelt(letters: str) -> str:
    """One spelling for c and k, for g and gh, and for ng and ngh."""
    return _SAME_ONSET.sub(lambda onset: "k" if onset[0] == "c" else "", letters)


@cache
def _by_skeleton(usage: Usage) -> dict[str, list[str]]:
    """The common syllables by their bare letters, and by those less any one."""
    index = defaultdict(list)
    for syllable, cost in usage.costs.items():
        if cost <= _COMMON_COST and can_exist(syllable):
            for skeleton in _skeletons(_bare(syllable)):
                index[skeleton].append(syllable)
    return dict(index)


def _skeletons(bare: str) -> list[str]:
    return list(dict.fromkeys([bare, *(bare[:at] + bare[at + 1 :] for at in range(len(bare)))]))


def _from_telex(written: str) -> tuple[str, str]:
    """What an input method would have made of these keys."""
    letters, tone = _parts(written)
    for keys, letter in _TELEX.items():
        letters = letters.replace(keys, letter)
    if key := re.search("(?<=[aăâeêioôơuưy])[^fsrxj]*([fsrxj])", letters):
        letters, tone = letters[: key.start(1)] + letters[key.end(1) :], _TELEX_TONES[key[1]]
    return letters.replace("ưo", "ươ").replace("uơ", "ươ"), tone


class VietnameseSpeller(Speller):
    """Corrects syllable by syllable."""

    def pieces(self, source: str, tokens: list[_core.Token]) -> list[Piece]:
        pieces = [edge(0)]
        for token in tokens:
            start, end, norm, kind = token.start, token.end, token.norm, token.kind
            spans = [found.span() for found in _SYLLABLES.finditer(source, start, end)]
            if (
                kind != "word"
                or norm.lower() in self.users_words
                or len(spans) != len(norm.split())
            ):
                pieces.append(Piece(start, end, stand_in(norm.lower(), kind), norm))
                continue
            for span, syllable in zip(spans, norm.split(), strict=True):
                form = syllable.lower()
                # Names and codes show themselves by their capitals.
                opens = pieces[-1].form == EDGE and syllable.istitle() and len(spans) == 1
                is_open = syllable.islower() or (opens and not syllable.isascii())
                pieces.append(Piece(*span, form, syllable, can_exist(form), 0 if is_open else None))
                is_unit = pieces[-2].form == "<number>"
                if form in _SHORTHAND and (is_open or (opens and len(form) > 1)) and not is_unit:
                    merge(pieces, len(pieces) - 1, len(pieces), "slang", [_SHORTHAND[form]])
        return [*pieces, edge(pieces[-1].end)]

    def suspects(self, pieces: Sequence[Piece]) -> Iterator[tuple[int, int]]:
        for at, piece in enumerate(pieces):
            if piece.caution is None or piece.known:
                continue
            following = pieces[at + 1]
            starts_name = piece.norm.istitle() and following.norm.istitle()
            if not starts_name and _LETTERS.fullmatch(unicodedata.normalize("NFD", piece.form)):
                yield at, at + 1

    def cost(self, piece: Piece) -> float:
        letters, tone = _from_telex(piece.form)
        # Keys that an input method left alone give themselves away by two such marks.
        is_telex = len(piece.form) - len(letters) > 1 and bool(tone)
        is_foreign = piece.form.isascii() and not (is_telex or _core.is_syllable(piece.form))
        if is_foreign:
            return min(self.usage.costs.get(piece.form, _FOREIGN_COST), _FOREIGN_COST)
        # Raw text has the names and loans that break the rules, but common slips too.
        return self.usage.costs.get(piece.form, _IMPOSSIBLE_COST) + _MARK

    def slips(self, written: str) -> Mapping[str, float]:
        index, bare, telex = _by_skeleton(self.usage), _bare(written), _from_telex(written)
        letters, tone = _parts(written)
        keys = [*_skeletons(bare), _bare(telex[0])]
        found = {}
        for meant in dict.fromkeys(word for key in keys for word in index.get(key, ())):
            their_letters, their_tone = _parts(meant)
            marks = {c for c in letters if not c.isascii()} - set(their_letters)
            changes = len(marks) + (tone != their_tone)
            is_respelt = (_respelt(letters), tone) == (_respelt(their_letters), their_tone)
            if is_respelt or (their_letters, their_tone) == telex:
                found[meant] = _RULE
            elif _bare(meant) == bare:
                found[meant] = _MARK + _SECOND_MARK * max(changes - 1, 0)
            elif len(bare) > 2 and not set(_skeletons(bare)).isdisjoint(_skeletons(_bare(meant))):
                found[meant] = _LETTER + _SECOND_MARK * changes
        return found

    def respell(self, written: str, meant: str) -> str:
        return meant.capitalize() if written[0].isupper() else meant
