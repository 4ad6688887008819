"""Decides which cells of a word list hold the words, and which hold their tags."""

import re
from collections.abc import Sequence

from seamorph._errors import InputError
from seamorph._files.tables import header
from seamorph._files.tables.grid import Grid, cell_at
from seamorph._files.tables.header import HEAD_ROWS, NUMBER, UPOS, heading, is_id, is_upos
from seamorph._files.text.source import notify
from seamorph._files.wordlists.columns import has_tag_or_count

# Model-written: common column headings, and common names of parts of speech.
_WORD_HEADING = re.compile(
    "words?|terms?|tokens?|entry|form|text|name|คำ|คำศัพท์|ศัพท์|từ|từ vựng|từ ngữ"
    r"|(?:\w+ )?(?:th|vi)|thai|vietnamese|ภาษาไทย|tiếng việt"
)
_THING_HEADING = re.compile(
    r"(?:\w+ )?(?:names?|products?|items?|brands?|keywords?|titles?)|ชื่อ.*|สินค้า|รายการ|คำค้น.*"
    "|tên(?: .+)?|sản phẩm|từ kh(?:óa|oá)"
)
_TAG_HEADING = re.compile("tags?|u?pos(?: tag)?|part of speech|ชนิด(?:ของ)?คำ|từ loại|loại từ|nhãn")
_OTHER_HEADING = re.compile(
    r"counts?|freq(?:uency)?|weight|(?:\w+ )?(?:id|code)|notes?|meaning|no\.?|index|sku|price"
    "|category|type|group|ความถี่|จำนวน|ลำดับ(?:ที่)?|ความหมาย|หมายเหตุ|รหัส(?:สินค้า)?|ราคา|หมวด(?:หมู่)?|ประเภท"
    "|tần s(?:ố|uất)|số lần|stt|nghĩa|ghi chú|mã(?: sp| hàng| sản phẩm| số)?|giá|loại|danh mục"
    r"|(?:\w+ )?en|english|ภาษาอังกฤษ|tiếng anh"
)
_HEADING = re.compile(
    "|".join(one.pattern for one in (_WORD_HEADING, _THING_HEADING, _TAG_HEADING, _OTHER_HEADING))
)
_ANY_TAG = re.compile(r"[A-Za-z][!-~]*")
PLAIN_TAG = re.compile(
    r"[A-Z][A-Z0-9_:+$.-]*|[A-Z][a-z]{1,2}|[a-z]{1,2}|[BI]-\w+"
    f"|(?i:{UPOS}|adjective|adverb|pronoun|prep(?:osition)?|conj(?:unction)?|particle|classifier)"
)
_SLASHED = re.compile(f"(.+?) ?/({UPOS})|(.*[^\0-\x7f].*)/([A-Z][A-Za-z]{{0,4}})")
# A heading may also be a listed word, so a header row needs more than one piece of evidence.
_SIGNS_OF_HEADER = 2

Entry = tuple[str, str]
Cells = Sequence[list[str]]


def is_telling(cells: list[str]) -> bool:
    """Whether a row is clearly split right: it has a tag or a count, or only known headings."""
    return has_tag_or_count(cells) or all(_HEADING.fullmatch(heading(cell)) for cell in cells)


def entries(grid: Grid, name: str) -> list[Entry]:
    """Each word with its tag, which may be empty."""
    rows = [cells for _, cells in grid.rows]
    if not rows:
        return []
    if (top := 0 if grid.has_header else _header(rows)) is not None:
        found = _under_header(rows[top], rows[top + 1 :], name, top)
    elif _are_side_by_side(rows):
        found = [(cell, "") for row in rows for cell in row if cell]
        notify(f"{name}: reading each of its {len(found)} cells as a word")
    else:
        found = _without_header(grid, name)
    return _without_slashes(found)


def _header(rows: Cells) -> int | None:
    """The index of the header row, or None. A header must have rows below it, unless it is one of
    seamorph's own: `word`, `words` or `word,tag`."""
    if list(map(heading, rows[0])) in (["word"], ["words"], ["word", "tag"]):
        return 0
    top = header.find(rows[:HEAD_ROWS], _HEADING, _SIGNS_OF_HEADER)
    return None if top is None or top + 1 == len(rows) else top


def _under_header(names: list[str], body: Cells, name: str, titles: int) -> list[Entry]:
    def matching(pattern: re.Pattern[str]) -> list[int]:
        return [n for n, cell in enumerate(names) if pattern.fullmatch(heading(cell))]

    tags, others = matching(_TAG_HEADING), matching(_OTHER_HEADING)
    words = [n for n in matching(_WORD_HEADING)[:1] or matching(_THING_HEADING) if n not in others]
    is_named = len(words) == 1
    if not is_named:
        free = [n for n in range(len(names)) if n not in tags + others]
        words = _word_columns(body, words or free)
    if len(words) != 1:
        raise InputError(
            f"{name}: cannot tell which of the columns {', '.join(filter(None, names))} "
            "holds the words; give it the heading 'word'"
        )
    # Above a column of numbers, `pos` means positive and not part of speech.
    tags = [n for n in tags if not all(NUMBER.fullmatch(cell_at(row, n)) for row in body)][:1]
    rest = (n for n in range(max(map(len, [names, *body]))) if n not in words + tags)
    passed = [n for n in rest if not all(is_id(cell_at(row, n) or "0") for row in body)]
    if passed or titles or not is_named:
        listed = ", ".join(cell_at(names, n) or str(n + 1) for n in passed)
        notify(
            f"{name}: reading the column {names[words[0]]}{', and not ' * bool(passed)}{listed}"
            + "; the rows above its header are a title" * bool(titles)
        )
    return [
        (cell_at(row, words[0]), "_".join(cell_at(row, tags[0]).split()) if tags else "")
        for row in body
    ]


def _are_side_by_side(rows: Cells) -> bool:
    """Whether every cell is a word: the cells form no columns, and none is a tag or a count.

    Rows of two cells do not qualify, since they may hold a word and its category.
    """
    filled = [[cell for cell in row if cell] for row in rows]
    widths = {sum(len(cell) > 1 for cell in row) for row in filled}
    if max(widths) < 3 or (len(rows) > 1 and len(widths) == 1):
        return False
    cells = [cell for row in filled for cell in row]
    has_tag_and_note = all(len(row) < 2 or PLAIN_TAG.fullmatch(row[1]) for row in filled)
    if any(NUMBER.fullmatch(cell) or is_upos(cell) for cell in cells):
        return False
    if len(rows) == 1:
        return not (has_tag_and_note and len(cells) == 3)
    # Rule out categories, which repeat, and translations, which are in another script.
    later = [cell for row in filled for cell in row[1:]]
    is_alike = 2 * sum(map(str.isascii, later)) < len(later) or "".join(cells).isascii()
    return is_alike and len(set(cells)) == len(cells) and not has_tag_and_note


def _without_header(grid: Grid, name: str) -> list[Entry]:
    """Reads the entries of a list that has no header row.

    The word is the first cell that is not an id, a tag or a category. The next cell that is not a
    number or a code may be its tag.
    """
    rows, first = [cells for _, cells in grid.rows], 0
    while all(any(row[first + 1 :]) for row in rows) and _is_beside_words(rows, first):
        first += 1
    cells = [list(filter(None, row[first:] + row[:first])) for row in rows]
    rests = [[cell for cell in row[1:] if not is_id(cell)] for row in cells]
    # `word<tab>tag` is seamorph's own format, so it accepts any tag. If much of the column holds
    # something else, as in an export or a table of abbreviations, only `PLAIN_TAG` is accepted.
    fits = [bool(_ANY_TAG.fullmatch(rest[0])) for rest in rests if rest]
    pattern = _ANY_TAG if grid.mark == "\t" and 4 * sum(fits) >= 3 * len(fits) else PLAIN_TAG
    tags = [rest.pop(0) if rest and pattern.fullmatch(rest[0]) else "" for rest in rests]
    ignored = (
        (number, rest[0]) for (number, _), rest in zip(grid.rows, rests, strict=True) if rest
    )
    if found := next(ignored, None):
        notify(
            f"{name}, line {found[0]}: ignoring {found[1]!r} and other cells that are no tags; "
            "each word needs its own line, and the header word,tag would make them tags"
        )
    elif first and not all(is_upos(row[0]) for row in rows):
        notify(f"{name}: reading its column {first + 1}, since the first holds numbers or codes")
    return [(row[0], tag) for row, tag in zip(cells, tags, strict=True)]


def _is_beside_words(rows: Cells, column: int) -> bool:
    """Whether a column holds only row numbers, tags or categories for a later column's words."""
    cells = [row[column] for row in rows]
    if all(map(is_upos, cells)):
        return True
    later = _word_columns(rows, range(column + 1, max(map(len, rows))))
    is_group = 2 * len(set(cells)) <= len(cells) and any(
        len({cell_at(row, other) for row in rows}) == len(rows) for other in later
    )
    is_native = any(not cell_at(row, other).isascii() for other in later for row in rows)
    # In `555,INTJ` and `A380,aeroplane`, the first cell is the word and not an id.
    is_numbered = len(rows) > 1 and all(map(str.isdigit, cells)) and bool(later)
    return is_group or is_numbered or (is_native and all(map(is_id, cells)))


def _word_columns(rows: Cells, columns: Sequence[int]) -> list[int]:
    """Selects the `columns` that may hold the words, preferring Thai or Vietnamese ones."""
    cells = {column: [cell for row in rows if (cell := cell_at(row, column))] for column in columns}
    found = [n for n in columns if not all(is_id(cell) or is_upos(cell) for cell in cells[n])]
    return [n for n in found if not "".join(cells[n]).isascii()] or found


def _without_slashes(found: list[Entry]) -> list[Entry]:
    """Splits `word/NOUN`. A tag that is not UPOS counts only if every word has a tag."""
    matches = [None if tag else _SLASHED.fullmatch(word) for word, tag in found]
    is_all_tagged = all(matches)
    return [
        (match[1] or match[3], match[2] or match[4])
        if match and (match[1] or is_all_tagged)
        else entry
        for entry, match in zip(found, matches, strict=True)
    ]
