"""Numbered rows of text cells: the common form of word lists in every file format."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

# The number of a row's first line, and its cells.
Row = tuple[int, list[str]]


class Grid(NamedTuple):
    """The non-empty rows of a list, with their cells trimmed.

    Attributes:
        mark: The delimiter, if the file is delimited text.
        has_header: Whether the format itself makes the first row a header.
    """

    rows: list[Row]
    mark: str | None = None
    has_header: bool = False

    @classmethod
    def of(cls, rows: Iterable[Row], mark: str | None = None, has_header: bool = False) -> "Grid":
        """Builds a grid from the rows that are not empty."""
        return cls([(number, cells) for number, cells in rows if any(cells)], mark, has_header)


def cell_at(cells: Sequence[str], index: int) -> str:
    """The cell in a column, or an empty string if the row is too short."""
    return cells[index] if index < len(cells) else ""


def fitted(cells: list[str], width: int) -> list[str]:
    """A row padded with empty cells, or truncated, to `width` columns."""
    return cells if len(cells) == width else (cells + [""] * width)[:width]
