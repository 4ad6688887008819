"""Hands a column of words back in the form in which its texts came."""

import sys
from typing import Any

from seamorph import _core
from seamorph._arguments import wrong_type


def check(column: object) -> None:
    """Refuse whatever does not offer the Arrow C interface."""
    if not (hasattr(column, "__arrow_c_array__") or hasattr(column, "__arrow_c_stream__")):
        raise wrong_type("column", "a pyarrow, pandas, Polars or other Arrow column", column)


def like(column: Any, words: _core.Words) -> Any:
    """`words` as a column of the library that `column` comes from, which is thus imported."""
    pyarrow, pandas, polars = map(sys.modules.get, ("pyarrow", "pandas", "polars"))
    if polars and isinstance(column, polars.Series):
        return polars.Series(words).alias(column.name)
    if pyarrow and isinstance(column, pyarrow.Array):
        return pyarrow.array(words)
    if pyarrow and isinstance(column, pyarrow.ChunkedArray):
        return pyarrow.chunked_array([pyarrow.array(words)])
    if pyarrow and pandas and isinstance(column, pandas.Series):
        values = pandas.arrays.ArrowExtensionArray(pyarrow.array(words))
        return pandas.Series(values, index=column.index, name=column.name)
    return words
