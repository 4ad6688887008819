"""Converts columns between Arrow and the caller's library: pyarrow, pandas or Polars."""

import sys
from typing import Any

from seamorph import _core
from seamorph._analyzer.arguments import wrong_type
from seamorph._extras import require


def strings(column: Any) -> Any:
    """Returns a column that the core can read. An all-null column may have any type."""
    pyarrow, pandas, polars = map(sys.modules.get, ("pyarrow", "pandas", "polars"))
    if polars and isinstance(column, polars.Series):
        return column.cast(polars.String) if column.null_count() == len(column) else column
    if pandas and isinstance(column, pandas.Series):
        pyarrow = require("pyarrow", "arrow")
        try:
            column = pyarrow.array(column)
        except (pyarrow.ArrowInvalid, pyarrow.ArrowTypeError) as error:
            raise TypeError(f"the column must hold strings: {error}") from None
    if not (hasattr(column, "__arrow_c_array__") or hasattr(column, "__arrow_c_stream__")):
        raise wrong_type("column", "a pyarrow, pandas, Polars or other Arrow column", column)
    is_arrow = pyarrow and isinstance(column, pyarrow.Array | pyarrow.ChunkedArray)
    if pyarrow and is_arrow and column.null_count == len(column):
        return pyarrow.nulls(len(column))
    return column


def like(column: Any, words: _core.Words) -> Any:
    """Converts `words` to a column of the same library as `column`."""
    pyarrow, pandas, polars = map(sys.modules.get, ("pyarrow", "pandas", "polars"))
    if polars and isinstance(column, polars.Series):
        return polars.Series(words).alias(column.name)
    if pyarrow and isinstance(column, pyarrow.Array):
        return pyarrow.array(words)
    if pyarrow and isinstance(column, pyarrow.ChunkedArray):
        return pyarrow.chunked_array([pyarrow.array(words)])
    if pyarrow and pandas and isinstance(column, pandas.Series):
        from seamorph._analyzer.pandas_columns import series

        return series(pyarrow.array(words), like=column)
    return words
