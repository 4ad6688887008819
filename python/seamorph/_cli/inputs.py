"""What a command reads: lines of plain text, or the rows of tables."""

import os
import sys
from collections.abc import Generator, Iterable, Iterator
from itertools import chain
from typing import NamedTuple

from seamorph._cli.common import Args
from seamorph._files.tables import formats
from seamorph._files.tables.table import Lines, Table
from seamorph._files.text.progress import Progress
from seamorph._files.text.reader import Text


class Input(NamedTuple):
    """One source: a table with its column of text, or else blocks of lines."""

    name: str
    table: Table | None = None
    column: int = 0
    lines: Iterable[list[str]] = ()

    def blocks(self) -> Iterable[list[str]]:
        """Returns blocks of the source's lines, or of the non-missing cells of its text column."""
        if (table := self.table) is None:
            return self.lines
        cells = (table.texts(block, self.column) for block in table.blocks)
        return ([cell for cell in block if cell is not None] for block in cells)

    def as_table(self) -> "Input":
        return self if self.table else Input(self.name, Lines(self.name, self.lines))


def inputs(args: Args, label: str) -> Generator[Input, None, None]:
    """Yields each source. Long input gets a progress bar, unless results stream to the terminal."""
    if args.text is not None:
        if args.files or args.column is not None:
            raise ValueError("give either --text, or files and their --column")
        lines = args.text.replace("\r\n", "\n").replace("\r", "\n").removesuffix("\n").split("\n")
        yield Input("--text", lines=[lines])
        return
    sources = args.files or ["-"]
    sizes = [os.path.getsize(source) if os.path.isfile(source) else 0 for source in sources]
    streams = getattr(args, "streams", False) and not args.output and sys.stdout.isatty()
    is_long = sum(sizes) > 1 << 20 or not (all(sizes) or sys.stdin is None or sys.stdin.isatty())
    total = sum(sizes) if all(sizes) else None
    with Progress(label, total, "bytes", visible=is_long and not streams) as bar:
        for source in sources:
            text = Text(source, args.encoding, args.errors, bar.advance)
            if not args.plain and (table := formats.open_table(source, text, args.column)):
                yield Input(text.name, table, table.column(args.column))
            else:
                yield Input(text.name, lines=text.blocks())


def blocks(sources: Iterable[Input]) -> Iterator[list[str]]:
    """The texts of all sources, a block at a time."""
    return chain.from_iterable(source.blocks() for source in sources)
