"""Unicode normalisation in linear time."""

import re
import unicodedata
from itertools import groupby

# A long run of characters that may be combining marks, which are neither letters nor spaces. Real
# text has no run of marks this long.
_PILE = re.compile(r"[^\w\s\0-\u02ff]{32,}")


def in_order(text: str) -> str:
    """Sorts long runs of combining marks, which `unicodedata` would do in quadratic time."""
    return _PILE.sub(_sorted, text)


def composed(text: str) -> str:
    return unicodedata.normalize("NFC", in_order(text))


def _sorted(pile: re.Match[str]) -> str:
    apart = "".join(unicodedata.normalize("NFD", c) for c in pile[0])
    runs = groupby(apart, lambda c: unicodedata.combining(c) > 0)
    return "".join(c for _, run in runs for c in sorted(run, key=unicodedata.combining))
