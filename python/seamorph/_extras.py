"""Imports the packages that only some features need."""

from importlib import import_module
from typing import Any

from seamorph._errors import MissingExtraError


def require(module: str, extra: str) -> Any:
    """Imports a module, or raises an error that says what to install."""
    package = module.partition(".")[0]
    try:
        import_module(package)
    except ModuleNotFoundError as error:
        if error.name != package:
            raise
        raise MissingExtraError(
            f"this needs {package}: run `pip install {package}`, "
            f'or `pip install ".[{extra}]"` in a clone of seamorph'
        ) from None
    return import_module(module)
