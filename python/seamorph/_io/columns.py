"""Cutting the lines of a word list into cells, whichever program or person wrote them."""

import csv
import re
import unicodedata
from collections.abc import Iterable, Iterator

from seamorph._errors import InputError
from seamorph._io.source import notify

Row = tuple[int, list[str]]
_Line = tuple[int, str]

# A count or a frequency, as spreadsheets in any locale write one.
COUNT = re.compile(r"[-+]?[.,]?\d[\d.,'’\s]*(?:[eE][-+]?\d+)?%?")

# `# note`, `## note` and `#a note`, but not the hashtag `#ปัง`, with or without more columns.
_COMMENT = re.compile(r'\s*(?:#(?: |#|$)|#[^\s,;]+ +[^\s,;#]|"# )')
_END_COMMENT = re.compile(r"(?<=\s)#(?:\s.*)?$")
_DECLARATION = re.compile(r'"?sep=(.)"?[,;\s]*', re.IGNORECASE)
_QUOTED_COLUMN = re.compile(r'^"[^"\s][^"]*"?\t|\t"[^"\s]|[^"\s]"\t')
_FENCE = re.compile(r"```\w*")
_GROUPED_NUMBER = re.compile(r"\d{1,3}(?:,\d{3})+")
UPOS = "ADJ|ADP|ADV|AUX|CCONJ|DET|INTJ|NOUN|NUM|PART|PRON|PROPN|PUNCT|SCONJ|SYM|VERB"


def heading(cell: str) -> str:
    """A column's name, however it was typed."""
    return " ".join(unicodedata.normalize("NFC", cell).casefold().replace("_", " ").split())


def declared_separator(line: str) -> str | None:
    """The separator that a first line such as Excel's `sep=;` names."""
    found = _DECLARATION.fullmatch(line.lstrip(" "))
    return found[1] if found else None


def content_lines(lines: Iterable[str]) -> Iterator[_Line]:
    """The lines that are neither blank nor comments, with their numbers."""
    for number, line in enumerate(lines, 1):
        if line.strip() and not _COMMENT.match(line):
            yield number, line


def split_rows(lines: Iterable[str], name: str) -> list[Row]:
    """The trimmed cells of each row that holds anything. One separator serves a whole file."""
    content = [
        (number, line if '"' in line else _END_COMMENT.sub("", line))
        for number, line in content_lines(lines)
        if not _FENCE.fullmatch(line)
    ]
    if content and (declared := declared_separator(content[0][1])):
        separator, content = declared, content[1:]
    else:
        separator = _separator([line.strip() for _, line in content], name)
    rows: Iterable[Row]
    if separator == " ":
        rows = ((number, line.rsplit(None, 1)) for number, line in content)
    elif separator == "\t" and not any(_QUOTED_COLUMN.search(line) for _, line in content):
        # In a file typed by hand, a quotation mark may be a word, so it starts no quoted cell.
        rows = ((number, [*map(_unquote, line.split("\t"))]) for number, line in content)
    else:
        rows = _csv_rows(content, separator, name)
    trimmed = ((number, [cell.strip() for cell in cells]) for number, cells in rows)
    return [(number, cells) for number, cells in trimmed if any(cells)]


def _separator(lines: list[str], name: str) -> str:
    unquoted = [re.sub(r'"[^"]+"', "_", line) for line in lines]
    # Tabs separate, unless they are strays in a file of commas or semicolons.
    csv_lines = sum("\t" not in line and ("," in line or ";" in line) for line in unquoted)
    if any("\t" in line for line in unquoted) and 2 * csv_lines <= len(lines):
        return "\t"
    # The semicolon goes first: where it separates, a comma may be a decimal point.
    for mark in ";,":
        marked = [line for line in unquoted if mark in line and not _GROUPED_NUMBER.fullmatch(line)]
        column = re.compile(rf"\D{mark} *(?:[A-Z]+|\d+) *(?:{mark}|$)")
        if 2 * len(marked) > len(lines) or any(map(column.search, marked)):
            return mark
    if 2 * sum("|" in line.strip("| ") for line in unquoted) > len(lines):
        return "|"
    if _ends_in_a_column(lines):
        notify(f"{name}: reading what follows the last space of each line as a tag or a count")
        return " "
    return "\t"


def _ends_in_a_column(lines: list[str]) -> bool:
    """Whether all lines are like `học sinh NOUN` or `học sinh 12`, yet not like `iPhone 15`."""
    if not lines or not all(re.search(rf" (?:{UPOS}|\d+)$", line) for line in lines):
        return False
    words = {line.rsplit(None, 1)[0] for line in lines}
    return len(words) >= 3 or not any(line[-1].isdigit() for line in lines)


def _unquote(cell: str) -> str:
    quoted = re.fullmatch(r'"((?:[^"]|"")+)"', cell.strip()) if '"' in cell else None
    return quoted[1].replace('""', '"') if quoted else cell


def _csv_rows(content: list[_Line], separator: str, name: str) -> Iterator[Row]:
    padding = re.compile(f'(?<=") +(?={re.escape(separator)})')
    lines = (padding.sub("", line.strip(" ")) + "\n" for _, line in content)
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=True)
    start = 0
    try:
        for cells in reader:
            number, line = content[start]
            yield number, [line] if _GROUPED_NUMBER.fullmatch(line.strip()) else cells
            start = reader.line_num
    except csv.Error as error:
        raise InputError(
            f"{name}, line {content[start][0]}: not valid CSV ({error}); check its quotes"
        ) from None
