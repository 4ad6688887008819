"""The package's own errors. Each is also the built-in error that a caller would expect."""


class SeamorphError(Exception):
    """The base of every error that seamorph defines.

    >>> try:
    ...     seamorph.Analyzer("missing.model")
    ... except seamorph.SeamorphError as error:
    ...     print(error)
    missing.model: there is no such model file
    """

    __module__ = "seamorph"


class InputError(SeamorphError, ValueError):
    """A text file, word list, rule table or corpus cannot be read as it stands."""


class MissingFileError(SeamorphError, FileNotFoundError):
    """A file that was named does not exist."""


class ModelError(SeamorphError, ValueError):
    """A model file is damaged, foreign or too new, or lacks what was asked of it."""


class LimitError(SeamorphError, ValueError):
    """An input is past one of the documented limits."""


class OutOfMemoryError(LimitError, MemoryError):
    """An input does not fit the memory that the process may use."""


class MissingExtraError(SeamorphError, ImportError):
    """A feature needs a package that is not installed."""
