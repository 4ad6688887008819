"""Reads the JSON layouts that pandas writes for a data frame."""

from typing import Any


def rows_of_pandas(whole: Any) -> list[dict[str, Any]]:
    """The rows of a data frame with the `orient` `columns` (the default), `index` or `split`.

    Any other value gives no rows.
    """
    if not (isinstance(whole, dict) and whole):
        return []
    if whole.keys() - {"index"} == {"columns", "data"} and are(whole["data"], list):
        names = list(map(str, whole["columns"]))
        rows = [dict(zip(names, row, strict=True)) for row in whole["data"]]
        labels = whole.get("index", range(len(rows)))
        return [{"index": label, **row} for label, row in zip(labels, rows, strict=True)]
    if not are(columns := list(whole.values()), dict):
        return []
    if all(map(str.isdecimal, whole)) and not all(map(str.isdecimal, columns[0])):
        return [{"index": label, **row} for label, row in whole.items()]
    if all(one.keys() == columns[0].keys() and all(map(str.isdecimal, one)) for one in columns):
        return [{"index": n, **{name: one[n] for name, one in whole.items()}} for n in columns[0]]
    return []


def are(items: Any, kind: type) -> bool:
    """Whether `items` is a list whose items are all of type `kind`."""
    return isinstance(items, list) and all(isinstance(item, kind) for item in items)
