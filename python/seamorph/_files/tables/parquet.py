"""Reads and writes Parquet with pyarrow."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import chain
from typing import Any, BinaryIO

from seamorph._errors import InputError
from seamorph._extras import require
from seamorph._files.tables.table import BLOCK_ROWS, Addition, Extended, Table, as_text

_arrow, _parquet = require("pyarrow", "arrow"), require("pyarrow.parquet", "arrow")


class Parquet(Table):
    """A Parquet file, whose blocks are Arrow record batches."""

    format, is_text = "parquet", False

    def __init__(self, name: str, file: str | BinaryIO) -> None:
        try:
            self._file = _parquet.ParquetFile(file)
        except (_arrow.ArrowException, OSError) as error:
            raise InputError(f"{name} is a damaged Parquet file: {error}") from None
        self.schema = self._file.schema_arrow
        super().__init__(name, self.schema.names, self._batches())

    def _batches(self) -> Iterator[Any]:
        try:
            yield from self._file.iter_batches(4 * BLOCK_ROWS)
        except (_arrow.ArrowException, OSError) as error:
            raise InputError(f"{self.name} is a damaged Parquet file: {error}") from None

    def cells(self, block: Any, column: int) -> list[Any]:
        return self._values(block.column(column))

    def rows(self, block: Any) -> Iterator[Sequence[Any]]:
        return zip(*map(self._values, block.columns), strict=True)

    def _values(self, column: Any) -> list[Any]:
        """A column's Python values. Dates and times that Python cannot represent become text."""
        try:
            return list(column.to_pylist())
        except (OverflowError, ValueError, _arrow.ArrowException) as error:
            with suppress(_arrow.ArrowException):
                texts = column.cast(_arrow.string()).to_pylist()
                # Arrow writes a placeholder for a year of over five digits.
                if not any("out of range" in text for text in texts if text):
                    return list(texts)
            problem = f"a column of {column.type} has a value that only Parquet can hold ({error})"
            raise InputError(f"{self.name}: {problem}; write Parquet instead") from None


def _array(cells: Sequence[Any], kind: Any = None) -> Any:
    """An Arrow array of type `kind`, or of the inferred type. Cells that fit none become text."""
    with suppress(_arrow.ArrowException, OverflowError):
        try:
            array = _arrow.array(cells, kind)
        except UnicodeError:
            array = _arrow.array(_as_utf8(cells), kind)
        if "struct<>" not in str(array.type):  # Parquet has no type for an empty object.
            return array
    return _arrow.array([None if cell is None else _as_utf8(as_text(cell)) for cell in cells])


def _as_utf8(value: Any) -> Any:
    """Replaces lone surrogates, which JSON allows and Arrow does not, with U+FFFD."""
    if isinstance(value, str):
        return re.sub("[\ud800-\udfff]", "\ufffd", value)
    if isinstance(value, dict):
        return {_as_utf8(key): _as_utf8(item) for key, item in value.items()}
    return list(map(_as_utf8, value)) if isinstance(value, list) else value


def _batches(table: Table, blocks: Extended) -> Iterator[tuple[Any, list[Any]]]:
    if isinstance(table, Parquet):
        yield from blocks
        return
    parts = ((list(table.rows(block)), cells) for block, cells in blocks)
    # Only CSV and TSV can be streamed. In other formats a column's type depends on all its cells.
    for group in ([part] for part in parts) if table.format in ("csv", "tsv") else [list(parts)]:
        rows = [row for rows, _ in group for row in rows]
        columns = [_array([row[n] for row in rows]) for n in range(len(table.columns))]
        yield (
            _arrow.record_batch(columns, names=table.distinct_columns()),
            [cell for _, cells in group for cell in cells],
        )


def write(out: BinaryIO, table: Table, added: Addition, blocks: Extended) -> None:
    field = _arrow.field(added.name, _arrow.array([added.example]).type)
    batches = (
        batch.append_column(field, _array(cells, field.type))
        for batch, cells in _batches(table, blocks)
    )
    first = next(batches, None)
    texts = _arrow.schema([(name, _arrow.string()) for name in table.distinct_columns()])
    schema = getattr(table, "schema", texts).append(field) if first is None else first.schema
    try:
        with _parquet.ParquetWriter(out, schema) as writer:
            for batch in chain([] if first is None else [first], batches):
                writer.write_batch(batch)
    except _arrow.ArrowException as error:
        raise InputError(f"{table.name} cannot be written as Parquet: {error}") from None
