"""Finds and loads models."""

import os

from seamorph import _core
from seamorph._errors import MissingFileError

LANGUAGES = tuple(code for code, *_ in _core.languages())
CODES = " or ".join(map(repr, LANGUAGES))
DATA = os.path.join(os.path.dirname(os.path.dirname(__file__)), "data")

_shipped: dict[str, _core.Model] = {}


def check_language(lang: object) -> str:
    """Returns `lang` if it is the code of a supported language, and raises an error otherwise."""
    if not isinstance(lang, str):
        raise TypeError(f"lang must be str, not {type(lang).__name__}")
    if lang not in LANGUAGES:
        raise ValueError(f"unknown language {lang!r}: use {CODES}")
    return lang


def shipped(lang: str) -> _core.Model:
    """A language's default model with its companion files, which the whole process shares."""
    if lang not in _shipped:
        _shipped[lang] = _core.Model.installed(os.path.join(DATA, f"{lang}.model"))
    return _shipped[lang]


def load(path: str) -> _core.Model:
    """Loads a user's model file, which may be gzipped."""
    try:
        return _core.Model.open(path)
    except FileNotFoundError:
        if path.replace("-", "").isalpha() and len(path) < 11:
            hint = f"use {CODES}, or the path of a model file"
            raise ValueError(f"unknown language {path!r}: {hint}") from None
        raise MissingFileError(f"{path}: there is no such model file") from None
