"""A pandas column of Arrow lists that survives being saved.

pandas cannot read the name of its own type for such a column back from Parquet, and it writes each
list to CSV as NumPy prints it, which leaves out the middle of a long one.
"""

from typing import Any

from seamorph._extras import require

_pandas = require("pandas", "arrow")


class WordListsDtype(_pandas.ArrowDtype):  # type: ignore[misc, name-defined]
    """A dtype equal to the plain `ArrowDtype`. Parquet records it as `object`, which reads back."""

    __module__ = "seamorph"

    def __str__(self) -> str:
        return "object"

    def __eq__(self, other: object) -> bool:
        if isinstance(other, _pandas.ArrowDtype):
            return bool(self.pyarrow_dtype == other.pyarrow_dtype)
        return bool(other == self.name)

    def __hash__(self) -> int:
        return hash(_pandas.ArrowDtype(self.pyarrow_dtype))

    @classmethod
    def construct_array_type(cls) -> type:
        return WordLists


class WordLists(_pandas.arrays.ArrowExtensionArray):  # type: ignore[misc, name-defined]
    __module__ = "seamorph"

    @property
    def dtype(self) -> Any:
        plain = super().dtype
        # pandas reuses this class for the results of `explode` and the like, which hold no lists.
        return WordListsDtype(plain.pyarrow_dtype) if plain.type is list else plain

    def to_numpy(self, *args: Any, **options: Any) -> Any:
        cells = super().to_numpy(*args, **options)
        if self.dtype.type is list:
            cells = cells.copy()
            for index, cell in enumerate(cells):
                cells[index] = cell.tolist() if hasattr(cell, "tolist") else cell
        return cells


def series(lists: Any, like: Any) -> Any:
    """Wraps an Arrow array of lists in a series with the index and name of `like`."""
    if _pandas.__version__.startswith("2."):  # pandas 2 does not `explode` large lists.
        lists = lists.cast(require("pyarrow", "arrow").list_(lists.type.value_type))
    return _pandas.Series(WordLists(lists), index=like.index, name=like.name)
