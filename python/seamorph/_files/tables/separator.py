"""Detects the delimiter of a table or a word list, and splits its lines into cells."""

import csv
import re
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from itertools import islice

from seamorph._errors import InputError
from seamorph._files.tables.grid import Row
from seamorph._files.text.reader import MAX_LINE_CHARACTERS
from seamorph._files.text.source import notify

# Candidate delimiters; the first wins a tie. The semicolon precedes the comma, because files that
# use semicolons may have decimal commas.
_MARKS = "\t;,|"
#: The delimiter of a single-column file. U+FFFF is a noncharacter, so text does not contain it.
NO_MARK = "\uffff"
_DECLARATION = re.compile(r'"?sep=(.)"?[,;\s]*', re.IGNORECASE)
_QUOTED = re.compile(r'(?:^|(?<=[\t;,|])) *"([^"]*(?:""[^"]*)*)"', re.MULTILINE)
_BLANKED = str.maketrans(dict.fromkeys(f"{_MARKS}\r\n", " "))
# Where quotes may be literal, a quote that is not closed within this many lines is literal.
_MOST_LINES = 1000


def declared(line: str) -> str | None:
    """The delimiter declared by a first line such as Excel's `sep=;`, or None."""
    found = _DECLARATION.fullmatch(line.lstrip(" "))
    return found[1] if found else None


def find(text: str, is_telling: Callable[[list[str]], bool]) -> str | None:
    """The delimiter of a text, or None if it has one column.

    A delimiter wins if `is_telling` accepts a row that it splits, such as a header row, or else if
    most rows have it. A single tab is enough, since running text seldom has one.
    """
    unquoted = _QUOTED.sub(lambda found: found[1].translate(_BLANKED), text)
    lines = [line for line in re.split("[\r\n]", unquoted) if line.strip(f" {_MARKS}")]
    ranks = {}
    for mark in filter(unquoted.__contains__, _MARKS):
        rows = [line.split(mark) for line in lines if mark in line]
        is_usual = 2 * len(rows) > len(lines)
        is_told = (mark == "\t" and is_usual) or any(map(is_telling, rows))
        if rows and (is_told or is_usual or mark == "\t"):
            ranks[mark] = is_told, len(rows)
    return max(ranks, key=ranks.__getitem__, default=None)


class Rows:
    """Splits lines, which must include their line endings, into numbered rows of cells.

    With commas, semicolons and bars, quoting follows CSV. Tab-separated and single-column files
    have no such standard, and their quotes are often literal. In those, a row is read literally if
    that gives the usual number of cells, unless the file has been seen to quote its cells.

    Args:
        name: The file's name in messages. Without one, no notices are printed.
        also_quoted: A pattern for other content that makes the file quote a cell, besides quotes
            and delimiters. `^` matches every cell.
        is_padded: Whether a space follows each delimiter.
    """

    def __init__(
        self,
        lines: Iterable[str],
        mark: str,
        name: str | None = None,
        also_quoted: str = "",
        is_padded: bool = False,
    ) -> None:
        csv.field_size_limit(MAX_LINE_CHARACTERS)
        self._lines, self._mark, self._name, self._is_padded = iter(lines), mark, name, is_padded
        self._needs_quotes = re.compile("|".join(filter(None, ['"', also_quoted])))
        self._ahead = deque[str]()
        self._number, self._width, self._has_told = 1, 0, False
        # Whether the file quotes its cells, or None while that is unknown.
        self._quotes: bool | None = None if mark in ("\t", NO_MARK) else True

    def __iter__(self) -> Iterator[Row]:
        while line := self._ahead.popleft() if self._ahead else next(self._lines, ""):
            cells, taken = self._plain(line), 1
            if '"' in line:
                cells, taken = self._with_quotes(line, cells)
            yield self._number, cells
            self._number, self._width = self._number + taken, len(cells) or self._width

    def _plain(self, line: str) -> list[str]:
        cells = line.split(self._mark) if (line := line.rstrip("\r\n")) else []
        return [cell.lstrip(" ") for cell in cells] if self._is_padded else cells

    def _from(self, line: str) -> Iterator[str]:
        """Yields `line`, and then the following lines without consuming them."""
        yield line
        yield from list(self._ahead)
        for later in self._lines:
            self._ahead.append(later)
            yield later

    def _with_quotes(self, line: str, plain: list[str]) -> tuple[list[str], int]:
        """The cells of a row whose first line has a quotation mark, and its number of lines."""
        is_lax = self._mark in ("\t", NO_MARK)
        lines = islice(self._from(line), _MOST_LINES if is_lax and not self._quotes else None)
        reader = csv.reader(
            lines, delimiter=self._mark, skipinitialspace=self._is_padded, strict=True
        )
        try:
            quoted = next(reader)
        except csv.Error as error:
            if not is_lax:
                problem = f"not valid CSV ({error}); check its quotes"
                raise InputError(f"{self._name}, line {self._number}: {problem}") from None
            quoted = plain
        if quoted == plain:
            self._quotes = not is_lax
            return plain, 1
        later = list(islice(self._ahead, reader.line_num - 1))
        width = self._width if self._width > 1 else len(quoted)
        stands = all(len(self._plain(one)) == width for one in (line, *later))
        if later and stands and (width > 1 or self._quotes is False):
            if not self._quotes:
                self._tell("reading its quote as text, since the lines up to the next one are rows")
                return plain, 1
            self._tell("its quote joins lines that look like rows into one; is it a stray?")
        elif later and not self._quotes:
            self._tell("its quote joins several lines into one row")
        elif stands and is_lax:
            changed = (new for new, old in zip(quoted, plain, strict=False) if new != old)
            is_needed = len(quoted) == width and all(map(self._needs_quotes.search, changed))
            is_always = self._needs_quotes.match("")
            if not (is_always or (is_needed and self._quotes is not False)):
                return plain, 1
        if self._quotes is None:
            self._quotes = True
        for _ in later:
            self._ahead.popleft()
        return quoted, 1 + len(later)

    def _tell(self, what: str) -> None:
        if self._name and not self._has_told:
            notify(f"{self._name}, line {self._number}: {what}")
        self._has_told = True
