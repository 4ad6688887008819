"""Word lists as people keep them, and tab-separated rule tables."""

import re
import unicodedata
from collections.abc import Iterator
from itertools import dropwhile

from seamorph._io.columns import COUNT, UPOS, Row, content_lines, split_rows
from seamorph._io.reader import read_lines
from seamorph._io.source import Source, notify, source_name

_HEADER_ROWS = 5
_WORD_HEADING = re.compile(
    "words?|terms?|tokens?|entry|form|text|name|คำ|คำศัพท์|ศัพท์|từ|từ vựng|từ ngữ"
)
_TAG_HEADING = re.compile("tags?|u?pos(?: tag)?|part of speech|ชนิด(?:ของ)?คำ|từ loại|loại từ|nhãn")
_OTHER_HEADING = re.compile(
    "counts?|freq(?:uency)?|weight|id|notes?|meaning"
    "|ความถี่|จำนวน|ลำดับ|ความหมาย|หมายเหตุ|tần s(?:ố|uất)|số lần|stt|nghĩa|ghi chú"
)
_TAG = re.compile(r"[A-Za-z][!-~]*")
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
    rows = split_rows(read_lines(path, encoding=encoding, errors=errors), name)
    words: dict[str, str | None] = {}
    entries = _under_header(rows)
    for word, tag in _without_header(rows, name) if entries is None else entries:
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


def _under_header(rows: list[Row]) -> list[tuple[str, str]] | None:
    """The words and tags below a header row, which may follow a title. None without one."""
    for index, (_, cells) in enumerate(rows[:_HEADER_ROWS]):
        headings = [clean_word(cell).lower().replace("_", " ") for cell in cells]
        word, tag = _find(_WORD_HEADING, headings), _find(_TAG_HEADING, headings)
        if word is None:
            continue
        # คำ and từ are words too, so it takes a second heading to make their row a header.
        alone = index == 0 and headings in (["word"], ["words"])
        if alone or tag is not None or _find(_OTHER_HEADING, headings) is not None:
            return [
                (_cell(row, word), "_".join(_cell(row, tag).split()))
                for _, row in rows[index + 1 :]
            ]
    return None


def _without_header(rows: list[Row], name: str) -> Iterator[tuple[str, str]]:
    """The first cell is the word, and the next that is no count is its tag."""
    # A first column of row numbers, counts or tags is not the words.
    numbered = len(rows) > 1 and all(cells[0].isdigit() and any(cells[1:]) for _, cells in rows)
    tags_first = all(re.fullmatch(UPOS, cells[0]) and any(cells[1:]) for _, cells in rows)
    warned = False
    for number, cells in rows:
        if numbered or tags_first:
            cells = cells[1:] + cells[:1]
        word, *rest = dropwhile(lambda cell: not cell, cells)
        tag = next((cell for cell in rest if not COUNT.fullmatch(cell)), "")
        if tag and not _TAG.fullmatch(tag):
            if not warned:
                notify(f"{name}, line {number}: ignoring {tag!r} and other cells that are no tags")
            tag, warned = "", True
        yield word, tag


def _find(heading: re.Pattern[str], cells: list[str]) -> int | None:
    return next((index for index, cell in enumerate(cells) if heading.fullmatch(cell)), None)


def _cell(cells: list[str], index: int | None) -> str:
    return cells[index] if index is not None and index < len(cells) else ""
