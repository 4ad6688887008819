"""Finds and loads models."""

import os

from seamorph import _core
from seamorph._errors import LimitError, MissingFileError, ModelError

LANGUAGES = tuple(code for code, *_ in _core.languages())
CODES = " or ".join(map(repr, LANGUAGES))
DATA = os.path.join(os.path.dirname(os.path.dirname(__file__)), "data")
MAX_MODEL_BYTES = 1 << 30

_shipped: dict[str, _core.Model] = {}
_entities: dict[str, _core.Entities] = {}
_spellers: dict[str, _core.Speller] = {}
_readings: list[_core.Readings] = []


def check_language(lang: object) -> str:
    """Return the code of a supported language, or say what is wrong with it."""
    if not isinstance(lang, str):
        raise TypeError(f"lang must be str, not {type(lang).__name__}")
    if lang not in LANGUAGES:
        raise ValueError(f"unknown language {lang!r}: use {CODES}")
    return lang


def shipped_path(lang: str) -> str:
    """The file of a language's default model."""
    return os.path.join(DATA, f"{lang}.model")


def shipped(lang: str) -> _core.Model:
    """A language's default model, which the whole process shares."""
    if lang not in _shipped:
        _shipped[lang] = _core.Model.installed(shipped_path(lang))
    return _shipped[lang]


def entities(lang: str) -> _core.Entities:
    """A language's network of entities, which the whole process shares."""
    if lang not in _entities:
        _entities[lang] = _core.Entities.installed(os.path.join(DATA, f"{lang}.entities"))
    return _entities[lang]


def speller(lang: str) -> _core.Speller:
    """A language's speller, which the whole process shares."""
    if lang not in _spellers:
        path = os.path.join(DATA, f"{lang}.speller")
        _spellers[lang] = _core.Speller.installed(path, shipped(lang))
    return _spellers[lang]


def readings() -> _core.Readings:
    """What Thai is read aloud by, which the whole process shares."""
    if not _readings:
        _readings.append(_core.Readings.installed(os.path.join(DATA, "th.readings")))
    return _readings[0]


def load(path: str) -> _core.Model:
    """Load a model file into memory."""
    try:
        return _core.Model(read_bytes(path))
    except ModelError as error:
        raise ModelError(f"{path}: {error}") from None


def read_bytes(path: str) -> bytes:
    """The bytes of a model file, which may be gzipped."""
    import gzip
    import zlib

    if not os.path.exists(path) and path.replace("-", "").isalpha() and len(path) < 11:
        raise ValueError(f"unknown language {path!r}: use {CODES}, or the path of a model file")
    try:
        with open(path, "rb") as file:
            stream = gzip.GzipFile(fileobj=file) if file.peek(2)[:2] == b"\x1f\x8b" else file
            data = bytearray(stream.read(8))
            # Whatever else it is, it is not worth reading on.
            while data.startswith(b"SEAMORPH") and (block := stream.read(1 << 20)):
                data += block
                if len(data) > MAX_MODEL_BYTES:
                    raise LimitError(f"{path}: a model is limited to {MAX_MODEL_BYTES} bytes")
    except FileNotFoundError:
        raise MissingFileError(f"{path}: there is no such model file") from None
    except (EOFError, zlib.error, gzip.BadGzipFile) as error:
        raise ModelError(f"the model is damaged: {error}") from None
    except OSError as error:
        raise ModelError(f"the model cannot be read: {error.strerror}") from None
    return bytes(data)
