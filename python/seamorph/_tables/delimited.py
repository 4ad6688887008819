"""CSV and TSV."""

import csv
import io
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from itertools import islice
from typing import Any, BinaryIO, NamedTuple

from seamorph._errors import InputError, LimitError
from seamorph._io.columns import declared_separator
from seamorph._io.reader import BOM, MAX_LINE_CHARACTERS, Text
from seamorph._tables import header
from seamorph._tables.table import Addition, Extended, Table, as_text, in_blocks

_SEPARATORS = ",\t;|"
# A spreadsheet would run a cell that starts so.
_FORMULA = ("=", "+", "-", "@", "\t", "\r")
_SAMPLE_ROWS = 100


class Layout(NamedTuple):
    separator: str
    is_quoted: bool
    #: The number of the first row that is no title.
    top: int
    has_header: bool
    #: Whether a space follows each separator.
    is_padded: bool
    #: Whether the first line only names the separator, as `sep=;` does.
    is_declared: bool


def layout(head: str, wanted: str | None, is_named_so: bool) -> Layout | None:
    """How a file that starts so is laid out, or None if it is plain text. Far less evidence is
    enough if the user asks for a column, or if its name says that it is a table."""
    head, found = head.lstrip(BOM), []
    declared = declared_separator(next(_lines([head]), ""))
    is_declared = bool(declared)
    for separator in declared or _SEPARATORS:
        rows, is_quoted = _sample(head, separator)
        if is_declared:
            rows[:1] = [[]]
        named = None if wanted is None or wanted.isdecimal() else header.named(rows, wanted)
        top = header.top(rows) if named is None else named
        if not (body := [row for row in rows[top:] if row]):
            continue
        width, is_plain = len(body[0]), header.is_plainly_header(body)
        regular = sum(len(row) == width for row in body) / len(body)
        # Prose has a space after each comma, and a line that was cut has bars.
        is_tight = separator != "|" and not any(cell[:1] == " " for cell in body[0])
        is_grid = width > 1 and regular > 0.7
        if named is not None:
            is_table = True
        elif is_named_so or is_declared:
            # A CSV file of one column has its commas in quotes.
            is_table = is_plain or is_grid or (separator == "," and width == regular == 1)
        elif wanted is not None:
            # Plain text has a first column too, which is all of it.
            is_table = is_plain or (is_grid and (is_tight or wanted != "1"))
        else:
            is_table = is_plain and is_tight and is_grid and regular > 0.9 and len(body) > 1
        if is_table:
            has_header = named is not None or header.is_header(body, wanted)
            is_padded = has_header and width > 1 and all(cell[:1] == " " for cell in body[0][1:])
            rank = named is not None, width > 1, regular, width
            found.append(
                (rank, Layout(separator, is_quoted, top, has_header, is_padded, is_declared))
            )
    return max(found, key=lambda one: one[0])[1] if found else None


def has_tabs(lines: Sequence[str]) -> bool:
    """Whether some lines all have as many tabs, as those of a table without a header have."""
    counts = [line.strip(" ").count("\t") for line in lines if line.strip()]
    return len(counts) > 2 and min(counts) == max(counts) > 0


def _reader(lines: Iterable[str], separator: str, is_quoted: bool, is_padded: bool = False) -> Any:
    csv.field_size_limit(MAX_LINE_CHARACTERS)
    quoting: Any = csv.QUOTE_MINIMAL if is_quoted else csv.QUOTE_NONE
    return csv.reader(
        lines, delimiter=separator, quoting=quoting, skipinitialspace=is_padded, strict=True
    )


def _sample(head: str, separator: str) -> tuple[list[list[str]], bool]:
    """The first rows, and whether quotes enclose cells. In many TSV files they are only text."""
    rows: list[list[str]] = []
    try:
        rows += islice(_reader(_lines([head]), separator, True), _SAMPLE_ROWS)
    except csv.Error as error:
        if separator == "\t" and "end of data" not in str(error):
            with suppress(csv.Error):
                return list(islice(_reader(_lines([head]), separator, False), _SAMPLE_ROWS)), False
    return rows, True


def _lines(pieces: Iterable[str]) -> Iterator[str]:
    """The lines with their ends, which a quoted cell must keep."""
    held: list[str] = []
    for piece in pieces:
        held.append(piece)
        if "\n" in piece or "\r" in piece:
            *lines, last = io.StringIO("".join(held), newline="")
            held = [last]
            yield from lines
        elif sum(map(len, held)) > MAX_LINE_CHARACTERS:
            raise LimitError(f"a line is longer than {MAX_LINE_CHARACTERS:,} characters")
    yield from io.StringIO("".join(held), newline="")


class Delimited(Table):
    def __init__(self, text: Text, found: Layout) -> None:
        self.name, self.separator, self.has_header = text.name, found.separator, found.has_header
        self.format = "tsv" if found.separator == "\t" else "csv"
        self.is_for_excel = text.peek().startswith(BOM) or not text.is_utf8
        self.line_end = "\r\n" if "\r\n" in text.peek().partition("\n")[0] + "\n" else "\n"
        lines = (line if n else line.lstrip(BOM) for n, line in enumerate(_lines(text)))
        self._reader = _reader(lines, found.separator, found.is_quoted, found.is_padded)
        rows = self._checked()
        self.title = list(islice(rows, found.top))[found.is_declared :]
        first = next(filter(None, rows))
        columns = first if found.has_header else [str(n + 1) for n in range(len(first))]
        if len(first) == 1 and not found.is_declared:  # Its separator was only one that it lacks.
            self.format, self.separator = "csv", ","
        body = self._padded(rows, len(first), [] if found.has_header else [first])
        super().__init__(text.name, columns, in_blocks(body))

    def _checked(self) -> Iterator[list[str]]:
        self._line = 1
        try:
            for row in self._reader:
                yield row
                self._line = self._reader.line_num + 1
        except csv.Error as error:
            problem = f"not valid CSV ({error}); check its quotes"
            raise InputError(f"{self.name}, line {self._line}: {problem}") from None

    def _padded(
        self, rows: Iterable[list[str]], width: int, first: list[list[str]]
    ) -> Iterator[list[str]]:
        yield from first
        for row in rows:
            if any(row[width:]):
                problem = f"{len(row)} cells under {width} columns; is a cell not quoted?"
                raise InputError(f"{self.name}, line {self._line}: {problem}")
            # With one column, a blank line is an empty cell.
            if row or width == 1:
                yield row if len(row) == width else (row + [""] * width)[:width]


def write(out: BinaryIO, table: Table, added: Addition, blocks: Extended, separator: str) -> None:
    line_end = table.line_end if isinstance(table, Delimited) else "\n"

    def emit(rows: Iterable[Sequence[Any]]) -> None:
        # The writer quotes only the line breaks that its own line ends have.
        lines = _Lines()
        csv.writer(lines, delimiter=separator).writerows(rows)
        out.write("".join(line[:-2] + line_end for line in lines).encode(errors="replace"))
        out.flush()

    names = [[*table.columns, added.name]] if table.has_header else []
    emit([*(list(map(as_text, row)) for row in table.title), *names])
    for block, cells in blocks:
        rows = zip(table.rows(block), map(as_text, cells), strict=True)
        emit(
            [*map(as_text, row), f"'{cell}" if cell.startswith(_FORMULA) else cell]
            for row, cell in rows
        )


class _Lines(list[str]):
    """A file for `csv.writer` that keeps each row apart."""

    write = list.append
