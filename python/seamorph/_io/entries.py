"""Tells which cells of a word list's rows are the words, and which their tags."""

import re
from collections.abc import Iterator, Sequence

from seamorph._errors import InputError
from seamorph._io.columns import COUNT, UPOS, Row, heading
from seamorph._io.source import notify

_HEADER_ROWS = 5
# Model-written: the usual headings, and the names that people give parts of speech.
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
_ANY_TAG = re.compile(r"[A-Za-z][!-~]*")
PLAIN_TAG = re.compile(
    r"[A-Z][A-Z0-9_:+$.-]*|[A-Z][a-z]{1,2}|[a-z]{1,2}|[BI]-\w+"
    f"|(?i:{UPOS}|adjective|adverb|pronoun|prep(?:osition)?|conj(?:unction)?|particle|classifier)"
)
_CODE = re.compile(r"(?=.*\d\d)[A-Z0-9#][A-Z0-9_/.:-]*|[A-Z]\d|[0-9a-f-]{24,36}")
_SLASHED = re.compile(f"(.+?) ?/({UPOS})|(.*[^\0-\x7f].*)/([A-Z][A-Za-z]{{0,4}})")

Entry = tuple[str, str]


def entries(rows: list[Row], name: str, has_tabs: bool) -> list[Entry]:
    """Each word with its tag, which may be empty. `word<tab>tag` is the project's own format, and
    so takes any tag. In an export, the same place more often holds a category."""
    tags = _ANY_TAG if has_tabs else PLAIN_TAG
    found = _under_header(rows, name)
    if found is None:
        found = _side_by_side(rows, tags) or list(_without_header(rows, name, tags))
    return _without_slashes(found)


def _under_header(rows: list[Row], name: str) -> list[Entry] | None:
    """The words and tags below a header row, which may follow a title. None without one."""
    for index, (_, cells) in enumerate(rows[:_HEADER_ROWS]):
        headings = list(map(heading, cells))
        body = [row for _, row in rows[index + 1 :]]
        words = _matching(_WORD_HEADING, headings)[:1] or _matching(_THING_HEADING, headings)
        tags, others = _matching(_TAG_HEADING, headings), _matching(_OTHER_HEADING, headings)
        words = [column for column in words if column not in others]
        # คำ and từ are words too, so it takes more than one heading to make their row a header.
        is_alone = index == 0 and headings in (["word"], ["words"])
        is_known = bool(words and (tags or others)) or len(tags + others) > 1
        is_english = index == 0 and words == [0] and len(cells) > 1 and all(map(_is_english, cells))
        is_top = all(sum(map(bool, row)) < 2 for _, row in rows[:index])
        if not (is_alone or is_known or is_english or (is_top and _is_above_ids(cells, body))):
            continue
        if len(words) != 1:
            free = words or [n for n in range(len(cells)) if n not in tags + others]
            words = _word_columns(body, free)
        if len(words) != 1:
            raise InputError(
                f"{name}: cannot tell which of the columns {', '.join(filter(None, cells))} "
                "holds the words; give it the heading 'word'"
            )
        if rivals := set(_matching(_THING_HEADING, headings)) - {*words, *others}:
            passed = ", ".join(cells[n] for n in sorted(rivals))
            notify(f"{name}: reading the column {cells[words[0]]}, and not {passed}")
        # Above numbers, `pos` stands for positive.
        tags = [n for n in tags if not all(COUNT.fullmatch(_cell(row, n)) for row in body)]
        return [
            (_cell(row, words[0]), "_".join(_cell(row, tags[0]).split()) if tags else "")
            for row in body
        ]
    return None


def _side_by_side(rows: list[Row], tags: re.Pattern[str]) -> list[Entry] | None:
    """The words of a list that is one row of them. Two cells may be a word and its category."""
    words = [cell for cell in rows[0][1] if cell] if len(rows) == 1 else []
    if len(words) == 1 and re.fullmatch("[ก-๎ .]+", words[0]):
        words = words[0].split()
    if sum(len(word) > 1 for word in words) < 3 or any(
        COUNT.fullmatch(one) or re.fullmatch(UPOS, one) for one in words
    ):
        return None
    has_tag_and_note = len(words) == 3 and tags.fullmatch(words[1])
    return None if has_tag_and_note else [(word, "") for word in words]


def _is_above_ids(cells: list[str], body: Sequence[list[str]]) -> bool:
    """Whether a row heads a column of numbers or codes that stands before the words."""
    return (
        _are_ids(body, 0)
        and not _is_id(cells[0])
        and len(cells) >= len(body[0])
        and (len(body) > 1 or not cells[0])
        and bool(_word_columns(body, range(1, len(cells))))
    )


def _without_header(rows: list[Row], name: str, tags: re.Pattern[str]) -> Iterator[Entry]:
    """The word is the first cell that is no id, tag or category, and the next that is no number or
    code may be its tag."""
    table = [cells for _, cells in rows]
    first = 0
    while table and all(any(row[first + 1 :]) for row in table) and _is_beside_words(table, first):
        first += 1
    warned = False
    for number, cells in rows:
        word, *rest = filter(None, cells[first:] + cells[:first])
        tag = next((cell for cell in rest if not _is_id(cell)), "")
        if tag and not tags.fullmatch(tag):
            if not warned:
                notify(
                    f"{name}, line {number}: ignoring {tag!r} and other cells that are no tags; "
                    "each word needs its own line, and the header word,tag would make them tags"
                )
            tag, warned = "", True
        yield word, tag


def _is_beside_words(rows: Sequence[list[str]], column: int) -> bool:
    """Whether a column only numbers, tags or groups the words of a later one."""
    cells = [row[column] for row in rows]
    if all(re.fullmatch(UPOS, cell) for cell in cells):
        return True
    later = _word_columns(rows, range(column + 1, max(map(len, rows))))
    is_group = 2 * len(set(cells)) <= len(cells) and any(
        len({_cell(row, other) for row in rows}) == len(rows) for other in later
    )
    is_native = any(not _cell(row, other).isascii() for other in later for row in rows)
    # 555,INTJ and A380,aeroplane are words with a tag and a meaning.
    is_numbered = len(rows) > 1 and all(map(str.isdigit, cells)) and bool(later)
    return is_group or is_numbered or (is_native and _are_ids(rows, column))


def _word_columns(rows: Sequence[list[str]], columns: Sequence[int]) -> list[int]:
    """Those of some columns that may hold the words: in Thai or Vietnamese, if any is."""
    cells = {column: [cell for row in rows if (cell := _cell(row, column))] for column in columns}
    found = [n for n in columns if not all(_is_id(c) or re.fullmatch(UPOS, c) for c in cells[n])]
    return [n for n in found if not "".join(cells[n]).isascii()] or found


def _without_slashes(found: list[Entry]) -> list[Entry]:
    """Parts `word/NOUN`. Another tag than UPOS counts only if every word has one."""
    matches = [None if tag else _SLASHED.fullmatch(word) for word, tag in found]
    is_all_tagged = all(matches)
    return [
        (match[1] or match[3], match[2] or match[4])
        if match and (match[1] or is_all_tagged)
        else entry
        for entry, match in zip(found, matches, strict=True)
    ]


def _is_id(cell: str) -> bool:
    return bool(COUNT.fullmatch(cell) or _CODE.fullmatch(cell))


def _are_ids(rows: Sequence[list[str]], column: int) -> bool:
    return bool(rows) and all(_is_id(row[column]) and any(row[column + 1 :]) for row in rows)


def _is_english(cell: str) -> bool:
    return cell.isascii() and not _is_id(cell) and not re.fullmatch(UPOS, cell)


def _matching(heading: re.Pattern[str], cells: list[str]) -> list[int]:
    return [index for index, cell in enumerate(cells) if heading.fullmatch(cell)]


def _cell(cells: list[str], index: int) -> str:
    return cells[index] if index < len(cells) else ""
