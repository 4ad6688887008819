"""Stands in for `romanize` of `pythainlp.transliterate`."""

from seamorph.compat._shared import analyzer, require_one_of

__all__ = ["romanize"]

_ENGINES = "royin", "thai2rom", "thai2rom_onnx", "tltk", "lookup"


def romanize(text: str, engine: str = "royin", fallback_engine: str = "royin") -> str:
    """Thai text in the Royal Thai General System.

    Args:
        text: A word, or a longer text. As in the original, no spaces are added between words.
        engine: Any of the original's engines. All select the same model.
        fallback_engine: As for `engine`.

    >>> romanize("ภาษาไทย")
    'phasathai'
    """
    require_one_of("engine", engine, *_ENGINES)
    require_one_of("fallback_engine", fallback_engine, *_ENGINES)
    if not isinstance(text, str):
        return ""
    return " ".join(part.replace(" ", "") for part in map(analyzer("th").romanize, text.split(" ")))
