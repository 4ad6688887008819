"""Checks the arguments of the public interface, so that each error names its cause."""

from __future__ import annotations

import os

from seamorph._core import clean_word

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable, Mapping
    from typing import Any

    Words = Iterable[str] | Mapping[str, str | None] | str | os.PathLike[str]
    Pairs = Mapping[str, str] | str | os.PathLike[str]

MAX_WORDS = 5_000_000
MAX_THREADS = 256


def wrong_type(name: str, expected: str, value: object) -> TypeError:
    """The error for an argument of the wrong type."""
    return TypeError(f"{name} must be {expected}, not {type(value).__name__}")


def choice(name: str, value: object, choices: Iterable[str]) -> str:
    """Checks that a value is one of the `choices`, and returns it."""
    if not isinstance(value, str):
        raise wrong_type(name, "str", value)
    if value not in choices:
        raise ValueError(f"unknown {name} {value!r}: use one of {', '.join(map(repr, choices))}")
    return value


def count(name: str, value: object, highest: int | None = None) -> int:
    """Checks that a value is an integer from 1 to `highest`, and returns it."""
    if isinstance(value, bool) or not hasattr(value, "__index__"):
        raise wrong_type(name, "int", value)
    number: int = value.__index__()
    if number < 1:
        raise ValueError(f"{name} must be at least 1, not {number}")
    if highest is not None and number > highest:
        raise ValueError(f"{name} must be from 1 to {highest}, not {number}")
    return number


def number(name: str, value: object, highest: float) -> float:
    """Checks that a value is a number from 0 to `highest`, and returns it as a float."""
    if isinstance(value, bool) or not isinstance(value, int | float):
        raise wrong_type(name, "a number", value)
    if not 0 <= value <= highest:
        raise ValueError(f"{name} must be from 0 to {highest}, not {value}")
    return float(value)


def thread_count(threads: object) -> int:
    """The number of threads: by default, one for each core that this process may use."""
    if threads is not None:
        return min(count("threads", threads), MAX_THREADS)
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def check_iterable(name: str, values: object) -> None:
    """Rejects non-iterables, strings (which yield letters) and data frames (column names)."""
    if isinstance(values, str | bytes) or not hasattr(values, "__iter__"):
        raise wrong_type(name, "an iterable of str", values)
    _refuse_table(name, values, "text")


def _refuse_table(name: str, values: object, column: str) -> None:
    if hasattr(type(values), "columns"):
        raise TypeError(f'{name} must be one column and not a whole table, as in frame["{column}"]')


def strings(name: str, values: Iterable[str]) -> list[str]:
    """Checks that every item of an iterable is a string, and returns them as a list."""
    check_iterable(name, values)
    items = list(values)
    if not all(issubclass(kind, str) for kind in set(map(type, items))):
        index = next(index for index, item in enumerate(items) if not isinstance(item, str))
        raise wrong_type(f"{name}[{index}]", "str", items[index])
    return items


def _of_column(words: Any) -> Any:
    """Converts a Polars, pyarrow or pandas column to a list or a mapping, without its nulls.

    Any other value is returned unchanged.
    """
    if hasattr(words, "dropna") and hasattr(words, "to_dict") and _is_from_words_to_tags(words):
        return {word: tag if isinstance(tag, str) else None for word, tag in words.items()}
    for method in "drop_nulls", "drop_null", "dropna":
        if hasattr(words, method):
            column = getattr(words, method)()
            return column.to_pylist() if hasattr(column, "to_pylist") else list(column)
    return words


def _is_from_words_to_tags(series: Any) -> bool:
    """Whether a pandas series maps words to tags. An all-ASCII index is taken for row labels."""
    from seamorph._files.wordlists.entries import PLAIN_TAG

    return (
        all(isinstance(word, str) for word in series.index)
        and not "".join(series.index).isascii()
        and all(isinstance(tag, str) and PLAIN_TAG.fullmatch(tag) for tag in series.dropna())
    )


def user_words(words: Words | None, name: str = "words") -> dict[str, str | None]:
    """Returns the user's words with their tags, from any value that `words=` accepts."""
    if words is None:
        return {}
    from collections.abc import Mapping

    from seamorph._errors import LimitError
    from seamorph._files.wordlists.words import read_words

    if isinstance(words, str | os.PathLike):
        words = read_words(words)
    _refuse_table(name, words, "word")
    given = _of_column(words)
    tags = given if isinstance(given, Mapping) else {}
    cleaned: dict[str, str | None] = {}
    for word in strings(name, given):
        tag = tags.get(word)
        if not (tag is None or isinstance(tag, str)):
            raise wrong_type(f"the tag of {word!r}", "str or None", tag)
        if tag is not None and (len(tag.split()) != 1 or not tag.isprintable()):
            raise ValueError(f"the tag of {word!r} must be one printable word, not {tag!r}")
        if len(word.strip().splitlines()) > 1:
            raise ValueError(f"a word cannot hold a line break: {word!r}")
        if clean := clean_word(word):
            cleaned[clean] = tag.strip() if tag else cleaned.get(clean)
    if len(cleaned) > MAX_WORDS:
        raise LimitError(f"there are {len(cleaned)} words; the limit is {MAX_WORDS}")
    # Sorted, so that a set of words gives the same pickle in every process.
    return dict(sorted(cleaned.items()))


def pairs(name: str, given: Pairs | None) -> dict[str, str]:
    """The user's corrections or readings, from a mapping or from a table of two columns."""
    if given is None:
        return {}
    from seamorph._files.wordlists.pairs import read_pairs

    if isinstance(given, str | os.PathLike):
        given = read_pairs(given)
    if not hasattr(given, "items") or hasattr(type(given), "columns"):
        raise wrong_type(name, "a mapping or a path", given)
    for pair in given.items():
        if wrong := [one for one in pair if not isinstance(one, str)]:
            raise wrong_type(f"{name}: each side of {pair!r}", "str", wrong[0])
    return {clean_word(written): clean_word(meant) for written, meant in given.items()}
