"""Reads two-column tables that map a written form to its correction or its pronunciation."""

import re

from seamorph._errors import InputError
from seamorph._files.tables.grid import Row, cell_at
from seamorph._files.tables.header import heading, is_id
from seamorph._files.text.source import Source, notify, source_name
from seamorph._files.wordlists.words import read_grid

# Model-written: the usual headings of the two columns.
_WRITTEN = re.compile(
    r"(?:abbr(?:ev(?:iation)?)?|short(?:hand)?|slang|teen ?code|typo|misspelling|wrong|incorrect"
    r"|from|source|original|written|raw|key|input|old|name)s?(?: word| form)?|words?"
    "|(?:từ )?(?:viết tắt|sai|gốc|lóng)|từ|คำ(?:ย่อ|ผิด|แสลง|สแลง|เดิม)?|ชื่อ"
)
_MEANT = re.compile(
    r"(?:full|long|expansion|meaning|meant|standard|correct(?:ion|ed)?|right|to|target|replacement"
    r"|normal(?:i[sz]ed)?|value|output|new|fix|reading|respelling|pronunciation)s?(?: word| form)?"
    "|(?:từ |viết )?(?:đầy đủ|đúng|chuẩn|thay thế)|(?:ý )?nghĩa|คำ(?:เต็ม|ถูก|อ่าน|ที่ถูกต้อง|แก้)|ความหมาย"
)
# The delimiter between the two forms in a list that has no columns.
_ARROW = re.compile(r"\s*(?:[-=]>|→|=|:(?=\s))\s*")


def _headed_columns(row: list[str]) -> tuple[int, int] | None:
    written, meant = (
        [n for n, cell in enumerate(row) if pattern.fullmatch(heading(cell))]
        for pattern in (_WRITTEN, _MEANT)
    )
    return (written[0], meant[0]) if written and meant else None


def _without_empty_columns(rows: list[Row]) -> list[Row]:
    filled = {n for _, row in rows for n, cell in enumerate(row) if cell}
    return [(line, [cell for n, cell in enumerate(row) if n in filled]) for line, row in rows]


def read_pairs(
    path: Source, *, encoding: str | None = None, errors: str = "strict"
) -> dict[str, str]:
    """Maps each written form to its standard form. If a form is repeated, the last row wins."""
    name, grid = source_name(path), read_grid(path, encoding, errors)
    rows = [(n, _ARROW.split(row[0], 1) if len(row) == 1 else row) for n, row in grid.rows]
    if not rows:
        return {}
    rows = _without_empty_columns(rows)
    # Skip any title above the header row.
    first = next((n for n, (_, row) in enumerate(rows) if sum(map(bool, row)) > 1), 0)
    if columns := _headed_columns(rows[first][1]):
        rows = rows[first + 1 :]
    else:
        rows = rows[grid.has_header :]
        is_numbered = all(len(row) > 2 and (is_id(row[0]) or not row[0]) for _, row in rows)
        columns = (1, 2) if is_numbered else (0, 1)
    found: dict[str, str] = {}
    for number, row in rows:
        form, standard = (cell_at(row, n) for n in columns)
        if not (form and standard):
            raise InputError(
                f"{name}, line {number}: each row needs what is written and what is meant, "
                "with a tab or a comma between them"
            )
        if found.get(form, standard) != standard:
            notify(f"{name}, line {number}: {form!r} comes again; taking {standard!r}")
        found[form] = standard
    return found
