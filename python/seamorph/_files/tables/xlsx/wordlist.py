"""Reads a word list from a workbook."""

from seamorph._files.tables.grid import Grid
from seamorph._files.tables.xlsx.workbook import Workbook
from seamorph._files.text.source import notify


def sheet_grid(name: str, data: bytes) -> Grid:
    """The cells of the first sheet that is not empty."""
    book = Workbook(name, data)
    if len(book.titles) > 1:
        notify(f"{name} has several sheets; reading only {book.titles[0]!r}")
    rows = (
        ["" if cell is None else str(cell).strip() for cell in row]
        for row in book.rows(book.titles[0])
    )
    return Grid.of(enumerate(rows, 1))
