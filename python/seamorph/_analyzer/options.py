"""Checks a method's options against the core's list, and creates the `Method`."""

from __future__ import annotations

import os

from seamorph import _core
from seamorph._analyzer import arguments
from seamorph._analyzer.method import Method

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

    from seamorph._analyzer.method import Lists

#: For each method: its only language (or None if it supports all), and its options.
METHODS = {name: (lang, options) for name, lang, options in _core.methods()}
DEFAULT_METHOD = next(iter(METHODS))
# For each option: its method, its kind, and its highest value or its choices.
_OPTIONS = {
    name: (method, kind, limit)
    for method, (_, options) in METHODS.items()
    for name, _, kind, limit in options
}
_CHECKS: dict[str, Callable[[str, object, Any], object]] = {
    "number": arguments.number,
    "count": arguments.count,
    "choice": arguments.choice,
    "rules": lambda _name, tables, _limit: tables,
}


def given_options(**options: object) -> dict[str, object]:
    """Returns the options that are not None. Rule files are read now, so that pickles hold them."""
    return {
        name: _rule_tables(name, value) if _OPTIONS[name][1] == "rules" else value
        for name, value in options.items()
        if value is not None
    }


def _rule_tables(name: str, path: object) -> object:
    from seamorph._refine import read_rules

    if not isinstance(path, str | os.PathLike):
        raise arguments.wrong_type(name, "a path", path)
    return read_rules(path)


def make_method(
    model: _core.Model,
    method: str,
    words: dict[str, str | None],
    given: dict[str, Any],
    lists: Lists,
) -> Method:
    """Checks a method's name and options, and creates its `Method`."""
    _core.check_method(arguments.choice("method", method, METHODS), model.lang)
    options = {}
    for name, value in given.items():
        owner, kind, limit = _OPTIONS[name]
        if owner != method:
            raise ValueError(f"{name} is an option of method {owner!r}, not of {method!r}")
        options[name] = _CHECKS[kind](name, value, limit)
    if any(kind == "rules" for _, _, kind, _ in METHODS[method][1]):
        from seamorph._refine import Refine

        return Refine(model, method, words, options, lists)
    return Method(model, method, words, options, lists)
