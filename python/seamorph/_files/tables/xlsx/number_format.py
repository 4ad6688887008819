"""Applies Excel number formats that display an integer as a code, such as with leading zeros."""

import re

# `[<=99999999]` picks a section of a format, and `[$-41E]` only names a locale.
_BRACKETS, _AT_MOST = re.compile(r"\[[^]]*]"), re.compile(r"\[<=(\d+)]")
_PIECE = re.compile(r'"([^"]*)"|\\(.)|([-+() ])|([0#])|(.)')


def shown(number: int, format: str) -> str | None:
    """Formats an integer by a pattern such as `000-000-0000`. None if it is an ordinary number."""
    sections = format.split(";")
    while len(sections) > 1 and (most := _AT_MOST.search(sections[0])) and number > int(most[1]):
        del sections[0]
    pieces = _PIECE.findall(_BRACKETS.sub("", sections[0]))
    places = [place for *_, place, _ in pieces if place]
    if number < 0 or not places or any(other for *_, other in pieces):
        return None
    digits, text, left = str(number), "", len(places)
    for *literals, place, _ in reversed(pieces):
        if place:
            left -= 1
            # The leftmost placeholder takes all remaining digits.
            own, digits = (digits[-1:], digits[:-1]) if left else (digits, "")
            text = (own or place.strip("#")) + text
        else:
            text = "".join(literals) + text
    is_padded = places.count("0") > 1 or re.sub(r"\D", "", text) != str(number)
    return text.strip() if is_padded else None
