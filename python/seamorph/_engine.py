"""Turns a method and its options into what does the work."""

from __future__ import annotations

import os

from seamorph import _arguments, _core

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from seamorph._refine import Refiner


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
    """The core's analyser, and for `refine` the rules that it calls."""
    options: dict[str, Any] = _arguments.method_options(method, model.lang, given)
    parameter, refiner = None, None
    if method == "refine":
        from seamorph._refine import Refiner

        refiner = Refiner(model.tags, options["rules"])
    elif method == "two-pass":
        if (passes := _arguments.count("passes", options["passes"])) > 2:
            raise ValueError(f"passes must be 1 or 2, not {passes}")
        epsilon = _arguments.number("epsilon", options["epsilon"], 1)
        parameter = epsilon if passes == 2 else None
    elif method == "wfst" and options["threshold"] is not None:
        parameter = _arguments.number("threshold", options["threshold"], 1000)
    elif method == "vowel":
        if words:
            raise ValueError("method 'vowel' has no lexicon, so it cannot take words")
        granularity = _arguments.choice(
            "granularity", options["granularity"], _arguments.GRANULARITIES
        )
        method = f"vowel.{granularity}"
    engine = _core.Analyzer(model, method, list(words.items()), refiner or parameter, without)
    return engine, refiner
