"""The package's exceptions. Each also derives from the built-in that a caller would expect."""


class SeamorphError(Exception):
    """The base class of every exception that seamorph defines.

    >>> try:
    ...     seamorph.Analyzer("missing.model")
    ... except seamorph.SeamorphError as error:
    ...     print(error)
    missing.model: there is no such model file
    """

    __module__ = "seamorph"


class InputError(SeamorphError, ValueError):
    """A text file, word list, rule table or corpus is malformed or cannot be read."""


class MissingFileError(SeamorphError, FileNotFoundError):
    """A file that was named does not exist."""


class ModelError(SeamorphError, ValueError):
    """A model file is damaged, too new or not a seamorph model, or lacks what a call needs."""


class LimitError(SeamorphError, ValueError):
    """An input exceeds one of the documented limits."""


class OutOfMemoryError(LimitError, MemoryError):
    """An input does not fit the memory that the process may use."""


class MissingExtraError(SeamorphError, ImportError):
    """A feature needs a package that is not installed."""
