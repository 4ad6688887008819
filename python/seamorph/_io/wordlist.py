"""Word lists as people keep them, and tab-separated rule tables."""

import re
import unicodedata
from collections.abc import Iterator

from seamorph._io.columns import content_lines, split_rows
from seamorph._io.entries import entries
from seamorph._io.json_list import json_rows
from seamorph._io.reader import read_lines
from seamorph._io.source import Source, source_name

# What stands before an item of a list, as in `- word`, `1. word` and `12 word`.
_BULLET = re.compile(r"\s*(?:[-*+–] +|[•·▪●] *|\(?\d+[.)](?: +|(?=[^\x00-\x7f])))\t*(?=\S)")
_BARE_NUMBER = re.compile(r" *\d+ +(?=[^\d\s,;])")
_INVISIBLE_EDGES = " \0\u200b\u2060\ufeff"
_SYLLABLE = (
    "(?:ngh?|[cgknpt]h|tr|gi|qu|[bcdđghklmnpqrstvx])?"
    "(?:[aeiouy][\u0300-\u0323]*){1,3}(?:ch|ng|nh|[cmnpt])?"
)
_LATIN_PARTS = "[a-zđ][a-zđ.\u0300-\u0323-]*(?:_[a-zđ0-9.\u0300-\u0323-]+)+"


def clean_word(word: str) -> str:
    """A word composed and trimmed, with spaces for the `_` between Vietnamese syllables."""
    parts = unicodedata.normalize("NFC", word).split()
    if "_" in word:
        parts = [part.replace("_", " ") if _is_vietnamese(part) else part for part in parts]
    return " ".join(parts).strip(_INVISIBLE_EDGES)


def read_words(
    path: Source, *, encoding: str | None = None, errors: str = "strict"
) -> dict[str, str | None]:
    """Each word of a list, with the last tag given for it or None."""
    name = source_name(path)
    lines = list(read_lines(path, encoding=encoding, errors=errors))
    rows = json_rows(lines, name)
    rows = split_rows(_without_bullets(lines), name) if rows is None else rows
    has_tabs = any("\t" in line.strip() for line in lines)
    words: dict[str, str | None] = {}
    for word, tag in entries(rows, name, has_tabs):
        if word := clean_word(word):
            words[word] = tag or words.get(word)
    return words


def read_table(path: Source, *, encoding: str | None = None) -> Iterator[tuple[int, list[str]]]:
    """The line number and trimmed tab-separated fields of each row, spelled as in the file."""
    for number, line in content_lines(read_lines(path, encoding=encoding)):
        yield number, [field.strip() for field in line.split("\t")]


def _is_vietnamese(joined: str) -> bool:
    """True for `Hà_Nội` and `con_trai`, but not for `@some_shop` or `user_name`."""
    letters = unicodedata.normalize("NFD", joined).lower()
    if not re.fullmatch(_LATIN_PARTS, letters):
        return False
    return not letters.isascii() or all(re.fullmatch(_SYLLABLE, s) for s in letters.split("_"))


def _without_bullets(lines: list[str]) -> list[str]:
    """The lines without their bullets or numbers, if most have one. A title above them goes too."""
    content = list(content_lines(lines))
    bullet = _BULLET
    # Words may start with numbers too, but then these neither count up nor stand in a column.
    if len(content) > 1 and all(
        _BARE_NUMBER.match(line) and (line[0] == " " or line.startswith(f"{place} "))
        for place, (_, line) in enumerate(content, 1)
    ):
        bullet = _BARE_NUMBER
    marked = [number for number, line in content if bullet.match(line)]
    if 2 * len(marked) <= len(content):
        return lines
    items = lines[marked[0] - 1 :]
    bare = (line[found.end() :] if (found := bullet.match(line)) else line for line in items)
    return [""] * (marked[0] - 1) + list(bare)
