"""Reads word lists in any supported format, and tab-separated rule tables."""

import re
from collections.abc import Iterator

from seamorph._core import clean_word
from seamorph._files.tables.grid import Grid
from seamorph._files.tables.json.wordlist import json_grid
from seamorph._files.tables.xlsx.detection import read_workbook
from seamorph._files.text.reader import read_lines
from seamorph._files.text.source import Source, notify, source_name
from seamorph._files.wordlists.columns import content_lines, split_rows
from seamorph._files.wordlists.entries import entries, is_telling
from seamorph._files.wordlists.markup import markdown_table, without_markup

_MORE_THAN_A_WORD = re.compile(r"[,;]\D|: |=| [-–] | \(| \d+ [a-z]{1,2}$|^[^A-Z]+ \d+$")
_TWO_WORDS = re.compile(r"[,;]\D")


def read_grid(path: Source, encoding: str | None, errors: str) -> Grid:
    """Reads a list's cells from XLSX, JSON, a Markdown table or delimited text."""
    name = source_name(path)
    if data := read_workbook(path):
        from seamorph._files.tables.xlsx.wordlist import sheet_grid

        return sheet_grid(name, data)
    lines = list(read_lines(path, encoding=encoding, errors=errors))
    return json_grid(lines, name) or markdown_table(lines, name) or _of_text(name, lines)


def read_words(
    path: Source, *, encoding: str | None = None, errors: str = "strict"
) -> dict[str, str | None]:
    """Each word of a list, with the last tag given for it or None."""
    name = source_name(path)
    grid = read_grid(path, encoding, errors)
    words: dict[str, str | None] = {}
    for word, tag in entries(grid, name):
        if word := clean_word(word):
            words[word] = tag or words.get(word)
    if grid.rows and not words:
        notify(f"{name} has no words under its header")
    odd = list(filter(_MORE_THAN_A_WORD.search, words))
    if odd := odd if 3 * len(odd) > len(words) else list(filter(_TWO_WORDS.search, odd)):
        hint = "each word needs its own line, and a note, a tag or a count a tab before it"
        notify(f"{name}: {odd[0]!r} is read as one word; {hint}")
    return words


def read_table(path: Source, *, encoding: str | None = None) -> Iterator[tuple[int, list[str]]]:
    """Yields each row's line number and trimmed tab-separated fields, without normalising them."""
    for number, line in content_lines(read_lines(path, encoding=encoding)):
        yield number, [field.strip() for field in line.split("\t")]


def _of_text(name: str, lines: list[str]) -> Grid:
    return split_rows(without_markup(lines, name), name, is_telling)
