"""The base class of the table formats, and the choice of the text column."""

from __future__ import annotations

import datetime
import json
import re
from collections.abc import Container, Iterable, Iterator, Sequence
from itertools import chain, count
from typing import Any, NamedTuple

from seamorph._core import looks_like_bare_syllable
from seamorph._errors import InputError, LimitError
from seamorph._files.tables.header import heading, is_native
from seamorph._files.text.source import notify

# The column limit of a spreadsheet.
MOST_COLUMNS = 1 << 14
# Rows per block, in formats where the reader chooses the block size.
BLOCK_ROWS = 2048
# Model-written: the usual headings of a column of text.
TEXT_HEADING = re.compile(
    "(?:full )?texts?|contents?|comments?|messages?|posts?|reviews?|body|sentences?|tweets?|caption"
    "|ข้อความ|เนื้อหา|ความคิดเห็น|รีวิว|nội dung|văn bản|bình luận|tin nhắn|noi dung|binh luan"
)
# The size of the sample from which the text column is detected.
SAMPLE_ROWS, _SAMPLE_CHARACTERS = 200, 200
# The most column names that a message lists.
_MOST_LISTED = 40

# A batch of rows, in the format's own representation.
Block = Any
# Each block, with its cells of the added column.
Extended = Iterable[tuple[Block, list[Any]]]


class Addition(NamedTuple):
    """The name of the added column, and an example cell that shows its type."""

    name: str
    example: Any


class Table:
    """A table that is read in blocks of rows. In this base class each row is a list of cells.

    Attributes:
        title: The rows above the header row.
        has_header: Whether there is a header row. Without one, columns are named by their numbers.
        is_for_excel: Whether CSV output needs a byte-order mark, by which Excel recognises UTF-8.
        is_text: Whether the file could also be read as plain text.
    """

    format = ""
    title: Sequence[Sequence[Any]] = ()
    has_header = True
    is_for_excel = False
    is_text = True

    def __init__(self, name: str, columns: list[str], blocks: Iterable[Block]) -> None:
        if len(columns) > MOST_COLUMNS:
            raise LimitError(f"{name} has {len(columns):,} columns; the limit is {MOST_COLUMNS:,}")
        self.name, self.columns, self.blocks = name, columns, iter(blocks)

    def rows(self, block: Block) -> Iterable[Sequence[Any]]:
        """The cells of each row, in the order of the columns."""
        return list(block)

    def cells(self, block: Block, column: int) -> list[Any]:
        return [row[column] for row in block]

    def texts(self, block: Block, column: int) -> list[str | None]:
        """The cells of a column as text, with None for missing values."""
        cells = self.cells(block, column)
        if any(isinstance(cell, list | dict) for cell in cells):
            raise InputError(f"{self.name}: column {self.columns[column]!r} holds lists or objects")
        return [None if cell is None or cell != cell else as_text(cell) for cell in cells]

    def column(self, wanted: str | None) -> int:
        """The index of the column with this name or number, or else of the only text column."""
        names = [" ".join(name.split()) or str(n) for n, name in enumerate(self.columns, 1)]
        listed = _listed(names)
        if self.title:
            notify(f"{self.name}: the table starts in row {len(self.title) + 1}, under a title")
        if not self.has_header:
            notify(f"{self.name}: the first row is data; for a header, give --column a name in it")
        if wanted is not None:
            if (found := find(self.columns, wanted)) is not None:
                return found
            if wanted.isdecimal() and 1 <= int(wanted) <= len(self.columns):
                return int(wanted) - 1
            raise InputError(f"{self.name} has no column {wanted!r}; it has {listed}")
        texts = self._columns_of_text()
        if len(texts) != 1:
            some = f"; {_listed([names[n] for n in texts])} hold text" if texts else ""
            plain = ", or read it as plain text with --plain" if self.is_text else ""
            raise InputError(
                f"{self.name} is a table with the columns {listed}{some}. "
                f"Choose one with --column{plain}"
            )
        notify(f"{self.name} is a table; reading its column {self.columns[texts[0]]!r}")
        return texts[0]

    def distinct_columns(self) -> list[str]:
        """The column names made unique and non-blank, for formats that require that."""
        names: dict[str, None] = {}
        taken = set(self.columns)
        for number, name in enumerate(self.columns, 1):
            if name in names or not name.strip():
                taken.add(name := new_name(name.strip() or f"column_{number}", taken))
            names[name] = None
        return list(names)

    def _columns_of_text(self) -> list[int]:
        first = next(self.blocks, None)
        self.blocks = chain(() if first is None else [first], self.blocks)
        numbers = range(len(self.columns))
        samples = [[] if first is None else self.cells(first, n)[:SAMPLE_ROWS] for n in numbers]
        for is_text in _is_ours, _is_phrase:
            found = [n for n in numbers if _is_common(samples[n], is_text)]
            if found:
                return found
        return [n for n in numbers if TEXT_HEADING.fullmatch(heading(self.columns[n]))]


class Lines(Table):
    """Plain text as a table of one column."""

    format = "csv"

    def __init__(self, name: str, blocks: Iterable[list[str]]) -> None:
        super().__init__(name, ["text"], ([[line] for line in lines] for lines in blocks))


def new_name(name: str, taken: Container[str]) -> str:
    """Returns `name`, with a numeric suffix if it is already taken."""
    names = chain([name], (f"{name}_{number}" for number in count(2)))
    return next(one for one in names if one not in taken)


def _listed(names: list[str]) -> str:
    more = f" and {len(names) - _MOST_LISTED:,} more" if len(names) > _MOST_LISTED else ""
    return ", ".join(names[:_MOST_LISTED]) + more


def _is_ours(cell: str) -> bool:
    """Whether a cell is in Thai or Vietnamese, including Vietnamese without accents."""
    if is_native(cell):
        return True
    words = re.findall("[a-z]+", cell[:_SAMPLE_CHARACTERS].lower())
    syllables = sum(map(looks_like_bare_syllable, words))
    return " " in cell and syllables >= max(3, 0.8 * len(words))


def _is_phrase(cell: str) -> bool:
    return bool(re.search("[A-Za-z]{2} [A-Za-z]{2}", cell))


def _is_common(cells: list[Any], test: Any) -> bool:
    filled = [cell for cell in cells if isinstance(cell, str) and cell.strip()]
    return 4 * sum(map(test, filled)) > len(filled)


def find(columns: Sequence[str], wanted: str) -> int | None:
    """The index of the column named `wanted`. An exact match wins over a normalised one."""
    if wanted in columns:
        return columns.index(wanted)
    return next((n for n, name in enumerate(columns) if heading(name) == heading(wanted)), None)


def as_text(cell: Any) -> str:
    """Converts a cell of any type to text."""
    if isinstance(cell, str):
        return cell
    if isinstance(cell, bytes):
        return cell.decode(errors="backslashreplace")
    if isinstance(cell, list | tuple | dict):
        return json.dumps(cell, ensure_ascii=False, default=as_text)
    if isinstance(cell, datetime.date | datetime.time):
        return cell.isoformat()
    return "" if cell is None else str(cell)


def in_blocks(rows: Iterable[Any]) -> Iterator[list[Any]]:
    block = []
    for row in rows:
        block.append(row)
        if len(block) == BLOCK_ROWS:
            yield block
            block = []
    if block:
        yield block
