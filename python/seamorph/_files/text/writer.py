"""Atomic output: a file is written completely or not at all."""

import errno
import os
import re
import stat
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from typing import BinaryIO

from seamorph._errors import InputError, MissingFileError
from seamorph._files.text.source import Source, source_name

# Paths of streams that are already open, even when the shell has redirected them to a file.
_OPEN_STREAM = r"/dev/std(?:out|err)|/(?:dev|proc/\w+)/fd/\d+"
_NOT_ON_WINDOWS = r'[<>:"|?*\0-\x1f]'
_IN_USE = "it may be open in another program"


@contextmanager
def whole_file(path: Source, *, inputs: Iterable[Source] = ()) -> Iterator[BinaryIO]:
    """Opens a binary file that replaces `path` only if the block ends without an error.

    The path is checked on entry, so that a bad one fails before any work is done.
    """
    name = os.fsdecode(path)
    existing = _status(name)
    if os.path.isdir(name or ".") or not os.path.basename(name):
        raise InputError(f"cannot write {name!r}: it names a folder, not a file")
    if existing:
        refuse_inputs(name, existing, inputs)
    if re.fullmatch(_OPEN_STREAM, name) or (existing and not stat.S_ISREG(existing.st_mode)):
        with open(name, "ab") as stream:
            yield stream
        return
    if problem := _problem(name, bool(existing)):
        raise InputError(f"cannot write {name}: {problem}")
    target = os.path.realpath(name)  # Keep a symbolic link, and replace its target.
    temporary = os.path.join(os.path.dirname(target), f".seamorph-{os.urandom(6).hex()}.tmp")
    try:
        with _create(temporary, name) as file:
            if existing:
                os.chmod(temporary, stat.S_IMODE(existing.st_mode))
            yield file
            file.flush()
            os.fsync(file.fileno())
    except BaseException:
        with suppress(OSError):
            os.unlink(temporary)
        raise
    try:
        os.replace(temporary, target)
    except OSError as error:
        cause = _IN_USE if isinstance(error, PermissionError) else error.strerror
        raise InputError(f"cannot write {name}: {cause}; the result is in {temporary}") from None


def _problem(name: str, exists: bool) -> str | None:
    """The reason why the file `name` cannot be created or replaced, or None."""
    if exists and not os.access(name, os.W_OK):
        return "it is read-only"
    if os.name == "nt" and (sign := re.search(_NOT_ON_WINDOWS, os.path.basename(name))):
        return f"Windows allows no {sign[0]!r} in the name of a file"
    try:
        if exists and os.name == "nt":
            open(name, "r+b").close()
            os.rename(name, name)  # Fails even if another program only has it open to read.
        else:
            os.lstat(name)
    except PermissionError as error:
        return _IN_USE if exists else error.strerror
    except OSError as error:
        return error.strerror if error.errno == errno.ENAMETOOLONG else None
    return None


def _create(temporary: str, name: str) -> BinaryIO:
    try:
        return open(temporary, "xb")
    except (FileNotFoundError, NotADirectoryError):
        folder = os.path.dirname(name) or os.path.dirname(temporary)
        raise MissingFileError(f"cannot write {name}: there is no folder {folder}") from None
    except OSError as error:
        raise InputError(f"cannot write {name}: {error.strerror}") from None


def refuse_inputs(name: str, output: os.stat_result, inputs: Iterable[Source]) -> None:
    """Raises if the output is a regular file that is also one of the inputs."""
    for source in inputs if stat.S_ISREG(output.st_mode) else ():
        status = _status(0 if source == "-" else source)
        if status and (os.path.samestat(status, output) if output.st_ino else _is_at(source, name)):
            raise InputError(f"will not write {name} over its own input, {source_name(source)}")


def _is_at(source: Source, name: str) -> bool:
    """Compares by path, for network drives that report inode 0 for every file."""
    return len({os.path.normcase(os.path.realpath(path)) for path in (source, name)}) == 1


def _status(file: Source | int) -> os.stat_result | None:
    try:
        return os.stat(file)
    except OSError:
        return None
