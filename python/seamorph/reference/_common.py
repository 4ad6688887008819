"""Scans the units that all languages share: addresses, numbers, foreign words and emoji."""

import re
import unicodedata
from collections.abc import Callable

from seamorph.reference._text import (
    among,
    class_key,
    extends,
    is_digit,
    is_letter,
    is_space,
    sign_key,
    skip,
)

# Whether a punctuation mark joins two runs of letters or digits. The arguments are the left run,
# the mark, the right run, and whether the same mark also comes before or after those runs.
Joins = Callable[[str, str, str, bool], bool]

_LOOK_AHEAD = 64
_DOMAIN = re.compile(r"(?ai)www\..*|.*\.(com|net|org|edu|gov|info|biz|io|ly|me|co|gl|tv|app|th|vn)")
_SUFFIXES = frozenset(
    {
        *"js tsx jsx py php exe apk zip html json".split(),
        *"pdf txt csv docx xls xlsx ppt pptx jpg png mp3 mp4".split(),
    }
)
_LOCAL = re.compile(rf"[A-Za-z0-9._+-]{{0,{_LOOK_AHEAD}}}")
_HOST = re.compile(rf"[A-Za-z0-9.-]{{0,{_LOOK_AHEAD}}}")
_ACCENTED = "à-ãè-êìíðò-õùúýăđĩũơưÀ-ÃÈ-ÊÌÍÐÒ-ÕÙÚÝĂĐĨŨƠƯẠ-ỹ\u0300-\u036f"
_MENTION = re.compile(rf"@[A-Za-z0-9_](?:[A-Za-z0-9_.{_ACCENTED}]*[A-Za-z0-9_{_ACCENTED}])?")
_KEYCAP = re.compile("(?s).\ufe0f*\u20e3")
_PAIR = re.compile("[\U0001f1e6-\U0001f1ff]{2}")
_is_ascii_alphanumeric = among("A-Za-z0-9")
_is_accented = among(_ACCENTED)
_is_pictograph = among("\U0001f000-\U0001faff\u2600-\u27bf\u2b05-\u2b55\u231a-\u23fa")
_prepends = among("\u0600-\u0605\u06dd\u070f\u0890\u0891\u08e2\U000110bd\U000110cd")
_never_runs = among("()[\\]{}\"'\u2018-\u201f")


def scan(text: str, start: int, joins: Joins | None) -> tuple[int, str, int]:
    """Returns the end, kind and key of the unit at `start`. Without `joins`, no runs are joined."""
    first, is_keycap = text[start], _KEYCAP.match(text, start)
    if _is_ascii_alphanumeric(first) and (address := _address(text, start)):
        end, kind = skip(text, address[0], extends), address[1]
    elif mention := _MENTION.match(text, start):
        end, kind = skip(text, mention.end(), extends), "mention"
    elif (is_letter(first) or is_digit(first)) and not is_keycap:
        end, kind = _word_or_number(text, start, joins) if joins else _one_class(text, start)
    elif _is_pictograph(first) or is_keycap or text.startswith("\ufe0f", start + 1):
        end, kind = _grapheme(text, start), "emoji"
    else:
        run = start + 1 if _never_runs(first) else skip(text, start, first.__eq__)
        kind = "punctuation" if unicodedata.category(first)[0] == "P" else "symbol"
        return _grapheme(text, run - 1), kind, sign_key(first, run > start + 1)
    return end, kind, class_key(kind)


def _grapheme(text: str, start: int) -> int:
    """Returns the end of the grapheme at `start`, which may be a flag or a joined emoji."""
    after = text[start + 1 : start + 2]
    is_led = _prepends(text[start]) and after not in "\0" and not is_space(after)
    end = skip(text, start + 1 + bool(is_led or _PAIR.match(text, start)), extends)
    while text[end - 1] == "\u200d" and end < len(text):
        if not (_is_pictograph(text[end]) or unicodedata.category(text[end]) in ("So", "Sm")):
            break
        end = skip(text, end + 1, extends)
    return end


def _address(text: str, start: int) -> tuple[int, str] | None:
    """Returns the end and kind of the URL or e-mail address at `start`, if there is one."""

    def host(index: int) -> str:
        found = next(_HOST.finditer(text, index))
        # The host excludes a last label that is only the start of a syllable, as in TP.Thủ Đức.
        is_cut_short = _is_accented(text[found.end() : found.end() + 1])
        return (re.sub("[^.-]+$", "", found[0]) if is_cut_short else found[0]).rstrip(".-")

    local = next(_LOCAL.finditer(text, start)).end()
    if text.startswith("@", local) and "." in host(local + 1):
        return local + 1 + len(host(local + 1)), "email"
    end = start + len(host(start))
    if text.startswith("://", end):
        return _url_tail(text, end + 3), "url"
    if _DOMAIN.fullmatch(text, start, end):
        return _url_tail(text, end) if text.startswith(tuple("/?:"), end) else end, "url"
    return None


def _url_tail(text: str, start: int) -> int:
    """Returns the end of a URL, excluding the punctuation of the surrounding sentence."""
    depth, end = 0, start
    for index in range(start, len(text)):
        c = text[index]
        depth += (c in "([") - (c in ")]")
        if not ("!" <= c <= "~" or _is_accented(c)) or c in '<>"|' or depth < 0:
            break
        if c not in ".,;:!?'([":
            end = index + 1
    return end


def _one_class(text: str, start: int) -> tuple[int, str]:
    test, kind = (is_digit, "number") if is_digit(text[start]) else (is_letter, "word")
    return skip(text, start + 1, lambda c: test(c) or extends(c)), kind


def _is_part(c: str) -> bool:
    return is_letter(c) or is_digit(c) or extends(c)


def _word_or_number(text: str, start: int, joins: Joins) -> tuple[int, str]:
    """Scans letters and digits, and the punctuation that joins them: 08:45, 1,250,000, Su-30."""
    part, end = start, skip(text, start + 1, _is_part)
    while is_letter(text[end + 1 : end + 2]) or is_digit(text[end + 1 : end + 2]):
        sign, near = text[end], text[end + 1 : end + _LOOK_AHEAD]
        right = near[: skip(near, 0, _is_part)]
        after = end + 1 + len(right)
        comes_again = text.startswith(sign, after) and _is_ascii_alphanumeric(
            text[after + 1 : after + 2]
        )
        chained = comes_again or (part > start and text[part - 1] == sign)
        left = text[part:end]
        if not (_always_joins(left, sign, right) or joins(left, sign, right, chained)):
            break
        part, end = end + 1, skip(text, after, _is_part)
    whole = text[start:end]
    if not any(map(is_letter, whole)):
        return end, "number"
    return _name_signs(text, start, end) if whole.isascii() else end, "word"


def _name_signs(text: str, start: int, end: int) -> int:
    """Returns the end of a Latin name, including the symbols in it: C++, C#, Disney+."""
    is_sharp = end == start + 1 and text.startswith("#", end)
    last = end + 1 if is_sharp else skip(text, end, "+".__eq__)
    after = text[last : last + 1]
    if is_letter(after) or extends(after):
        return end
    is_part = not is_digit(after) if is_sharp else last > end + 1 or not after or is_space(after)
    return last if is_part else end


def _always_joins(left: str, sign: str, right: str) -> bool:
    if is_digit(left[-1]) and is_digit(right[0]):
        return sign in ".:/"
    if sign == ".":
        is_file = (left + right).isascii() and right.lower() in _SUFFIXES
        return is_file or re.fullmatch("[A-Z]{1,2}\\.[A-Z]+", left + sign + right) is not None
    return sign in "'’" and is_letter(left[-1]) and is_letter(right[0])
