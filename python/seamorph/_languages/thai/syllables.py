"""Thai character clusters and written syllables."""

import re
from collections.abc import Iterator
from functools import cache

from seamorph import _core
from seamorph._analyzer import arguments, functions, models

_MOST_CLUSTERS = 6
# The peak memory in bytes for each character of a result, and of the word that is being split.
_FOOTPRINT, _WORD_FOOTPRINT = 100, 500
_LINE = re.compile(f"[^{_core.line_breaks()}]+")

_C = "[ก-ฮ]"
_ONSET = f"(?:[กขคปพผตบดฟ][รล]|[กขค]ว|ห[งญนมยรลว]|อย|[ทจซศส]ร|{_C})"
_TONE = "[่-๋]?"
_SILENT = f"(?:{_C}{{1,2}}[ิุ]?์)?"
_FINAL = "[ก-จช-ญฎ-ปพ-รลว-สฬ]"
# The syllables that Thai spelling allows. It covers names and loanwords that no list has.
_SYLLABLE = re.compile(
    f"(?:เ{_ONSET}(?:ี{_TONE}ย|ื{_TONE}อ|[ิ็]?{_TONE})(?:า?ะ|อะ?|า|{_SILENT}{_FINAL})?"
    f"|[แโ]{_ONSET}็?{_TONE}(?:ะ|{_SILENT}{_FINAL})?"
    f"|[ใไ]{_ONSET}{_TONE}ย?"
    f"|{_ONSET}(?:{_TONE}[ะำ]|ั{_TONE}วะ|รร{_FINAL}?|{_TONE}{_SILENT}{_FINAL}"
    f"|(?:[ัิีึุู]{_TONE}|ื{_TONE}อ?|็?{_TONE}[าอว]){_SILENT}{_FINAL}?)){_SILENT}"
)
# The costs of a listed syllable, a well-formed one, and a cluster that belongs to neither.
_LISTED, _WELL_FORMED, _STRAY = 10, 14, 19


def clusters(text: str) -> list[str]:
    """Splits Thai text into character clusters: the units inside which no word can end.

    Numbers, Latin words and the like stay whole, and white space is left out.

    Args:
        text: Any string. Each line is analysed separately.

    >>> seamorph.clusters("ประเทศไทย")
    ['ป', 'ระ', 'เท', 'ศ', 'ไท', 'ย']
    """
    if not isinstance(text, str):
        raise arguments.wrong_type("text", "str", text)
    _core.require_memory(len(text) * _FOOTPRINT)
    return [line[start:end] for line in _LINE.findall(text) for start, end in _core.clusters(line)]


def syllables(text: str) -> list[str]:
    """Splits Thai text into written syllables.

    A syllable whose vowel is not written, such as the first of สบาย, stays joined to the next.
    Numbers, Latin words and the like stay whole.

    Args:
        text: Any string. Each line is analysed separately.

    >>> seamorph.syllables("ประเทศไทย")
    ['ประ', 'เทศ', 'ไทย']
    """
    analyzer = functions.default(text, "th")
    words = analyzer.segment(text, fine=True)
    _core.require_memory(len(text) * _FOOTPRINT + max(map(len, words), default=0) * _WORD_FOOTPRINT)
    return [syllable for word in words for syllable in of_word(word)]


@cache
def _listed() -> frozenset[str]:
    return frozenset(models.shipped("th").section("syllables").decode().split())


def of_word(word: str, listed: frozenset[str] | None = None) -> Iterator[str]:
    """Splits a word at the lowest cost into listed or well-formed syllables and lone clusters."""
    listed = _listed() if listed is None else listed
    starts = [0, *(start for start, _ in _core.clusters(word)[1:]), len(word)]
    # For the suffix from each cluster: its lowest cost, and the end of its first syllable.
    best = [(0, 0)] * len(starts)
    for first in reversed(range(len(starts) - 1)):
        choices = []
        for end in range(first + 1, min(first + _MOST_CLUSTERS + 1, len(starts))):
            piece = word[starts[first] : starts[end]]
            if len(piece) > 1 and (piece in listed or _SYLLABLE.fullmatch(piece)):
                choices.append((best[end][0] + (_LISTED if piece in listed else _WELL_FORMED), end))
        best[first] = min([*choices, (best[first + 1][0] + _STRAY, first + 1)])

    first = start = 0
    while first < len(starts) - 1:
        first = best[first][1]
        rest = word[starts[first] : starts[first] + _MOST_CLUSTERS + 1]
        is_lone = starts[first] - start == 1 and "ก" <= word[start] <= "ฮ"
        # A final lone letter, the repeats of an elongation and a dot join the syllable before them.
        is_tail = rest[:1] == "." or (rest and not rest.strip(rest[0]) and "ก" <= rest[0] <= "ฮ")
        if not rest or not (is_lone or is_tail):
            yield word[start : starts[first]]
            start = starts[first]
