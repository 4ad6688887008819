"""Reads Vietnamese letters however they are encoded, and tells syllables from foreign words."""

import re
import unicodedata
from typing import NamedTuple

from seamorph.reference._model import GOLDEN, MASK
from seamorph.reference._text import is_invisible

_CODES = {letter: code for code, letter in enumerate("ăâêôơưđ", 1)}
_TONES = {"\u0300": 1, "\u0301": 2, "\u0309": 3, "\u0303": 4, "\u0323": 5, "\u0340": 1, "\u0341": 2}
# Each composed character: its letter in lower case, and its tone.
FORMS = (
    {
        case(unicodedata.normalize("NFC", letter + mark)): (letter, _TONES.get(mark, 0))
        for letter in "abcdefghijklmnopqrstuvwxyzăâêôơưđ"
        for mark in (["", *_TONES] if letter in "aăâeêioôơuưy" else [""])
        for case in (str.lower, str.upper)
    }
    | dict.fromkeys("ðÐ", ("đ", 0))
    | dict.fromkeys("ƣƢ", ("ư", 0))
)
_WITH_MARK = {unicodedata.normalize("NFD", letter): letter for letter in "ăâêôơư"}
_SYLLABLE = re.compile(
    "(qu(?=[aăâeêioôơuưy])|gi(?=[aăâeêioôơuưy])|(?!gi[aăâeêioôơuưy])(?:ngh?|[cgknpt]h|tr|[bcdđghklmnprstvx])?)"
    "(a(?:ch?|n[gh]?|[imoptuy])?|ă(?:ng?|[cmpt])|â(?:ng?|[cmptuy])|e(?:ng?|[cmopt])?|ê(?:ch?|n[gh]?|[mptu])?"
    "|i(?:ch|nh?|[amptu])?|iê(?:ng?|[cmptu])|o(?:ng?|oc|ong|[cimpt])?|oa(?:ch?|n[gh]?|[imopty])?|oă(?:ng?|[cmpt])"
    "|oe[mnot]?|ô(?:ng?|[cimpt])?|ơ[imnpt]?|u(?:ng?|[acimptơ])?|uâ(?:ng?|[ty])|uê(?:ch|nh|u)?|uô(?:ng?|[cimt])"
    "|uy(?:ch|ê[nt]|nh?|[aptu])?|ư(?:ng?|[acimtu])?|ươ(?:ng?|[cimptu])|y(?:ch|nh?|[pt])?|yê(?:ng?|[mtu]))"
)


class Spelling(NamedTuple):
    """A run of letters in lower case, with its tones and capitals stored separately."""

    letters: str
    tones: frozenset[int]
    capitals: list[bool]
    end: int

    def syllable_key(self) -> int | None:
        """The look-up key, the same for kì and kỳ, if this is a syllable."""
        match = _SYLLABLE.fullmatch(self.letters)
        if not match or len(self.tones) > 1 or len(self.letters) > 7:
            return None
        letters = match[1] + "i" if match[1] and match[2] == "y" else self.letters
        return max(self.tones, default=0) << 56 | _packed(letters)

    def foreign_key(self) -> int:
        tones = sum(1 << tone >> 1 for tone in self.tones)
        return ((_packed(self.letters) ^ tones << 40) * GOLDEN & MASK) >> 2 | 1 << 62


def _packed(letters: str) -> int:
    """Packs letters into 64 bits, a byte for each. The bytes of a long word wrap around."""
    packed = 0
    for letter in letters:
        packed = (packed << 8 | packed >> 56) + _CODES.get(letter, ord(letter)) & MASK
    return packed


def read(text: str, start: int) -> Spelling:
    """Decodes the run of Vietnamese letters at `start`."""
    letters: list[str] = []
    tones, capitals, end = set(), [], start
    while end < len(text):
        c = text[end]
        if c in FORMS:
            letters.append(FORMS[c][0])
            tones.add(FORMS[c][1])
            capitals.append(c.isupper())
        elif letters and letters[-1] + c in _WITH_MARK:
            letters[-1] = _WITH_MARK[letters[-1] + c]
        elif letters and (c in _TONES or is_invisible(c)):
            tones.add(_TONES.get(c, 0))
        else:
            break
        end += 1
    return Spelling("".join(letters), frozenset(tones - {0}), capitals, end)


def is_syllable(text: str) -> bool:
    spelling = read(text, 0)
    return spelling.end == len(text) and spelling.syllable_key() is not None
