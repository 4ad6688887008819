"""Checks a method's options against the core's list, and makes what does the work."""

from __future__ import annotations

import os

from seamorph import _arguments, _core

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

    from seamorph._refine import Refiner

#: For each method its one language, or None if it serves all; and its options.
METHODS = {name: (lang, options) for name, lang, options in _core.methods()}
DEFAULT = next(iter(METHODS))
_CHECKS: dict[str, Callable[[str, object, Any], object]] = {
    "number": _arguments.number,
    "count": _arguments.count,
    "choice": _arguments.choice,
}


def rule_tables(path: object) -> object:
    """The tables that `rules=` names."""
    from seamorph._refine import read_rules

    if not isinstance(path, str | os.PathLike):
        raise _arguments.wrong_type("rules", "a path", path)
    return read_rules(path)


def make(
    model: _core.Model,
    method: str,
    words: dict[str, str | None],
    given: dict[str, Any],
    without: list[str],
) -> tuple[_core.Analyzer, Refiner | None]:
    """The core's analyser, and the rules that it calls if its method has any."""
    _core.check_method(_arguments.choice("method", method, METHODS), model.lang)
    owners = {option[0]: name for name, (_, options) in METHODS.items() for option in options}
    for name in given.keys() - {option[0] for option in METHODS[method][1]}:
        raise ValueError(f"{name} is an option of method {owners[name]!r}, not of {method!r}")
    options: dict[str, object] = {}
    refiner = None
    for name, _, kind, limit in METHODS[method][1]:
        if kind == "rules":
            from seamorph._refine import Refiner

            options[name] = refiner = Refiner(model, given.get(name, {}))
        elif name in given:
            options[name] = _CHECKS[kind](name, given[name], limit)
    return _core.Analyzer(model, method, list(words.items()), options, without), refiner
