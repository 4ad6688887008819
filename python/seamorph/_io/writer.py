"""Output files that are written whole or not at all."""

import os
import re
import stat
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from typing import BinaryIO

from seamorph._errors import InputError, MissingFileError
from seamorph._io.source import Source, source_name

# These name a stream that is already open, even when the shell has pointed it at a file.
_OPEN_STREAM = r"/dev/std(?:out|err)|/(?:dev|proc/\w+)/fd/\d+"


@contextmanager
def whole_file(path: Source, *, inputs: Iterable[Source] = ()) -> Iterator[BinaryIO]:
    """A binary file that takes the place of `path` only if the block ends without an error.

    What can be refused is refused on entry, before the work that fills the file.
    """
    name = os.fsdecode(path)
    existing = _status(name)
    if os.path.isdir(name or ".") or name.endswith(os.sep):
        raise InputError(f"cannot write {name!r}: it names a folder, not a file")
    if existing:
        refuse_inputs(name, existing, inputs)
    if re.fullmatch(_OPEN_STREAM, name) or (existing and not stat.S_ISREG(existing.st_mode)):
        with open(name, "ab") as stream:
            yield stream
        return
    if existing and not os.access(name, os.W_OK):
        raise InputError(f"cannot write {name}: it is read-only")
    target = os.path.realpath(name)  # A symbolic link stays one.
    temporary = os.path.join(os.path.dirname(target), f".seamorph-{os.urandom(6).hex()}.tmp")
    try:
        with _create(temporary, name) as file:
            if existing:
                os.chmod(temporary, stat.S_IMODE(existing.st_mode))
            yield file
            file.flush()
            os.fsync(file.fileno())
        os.replace(temporary, target)
    except BaseException:
        with suppress(OSError):
            os.unlink(temporary)
        raise


def _create(temporary: str, name: str) -> BinaryIO:
    try:
        return open(temporary, "xb")
    except (FileNotFoundError, NotADirectoryError):
        folder = os.path.dirname(name) or os.path.dirname(temporary)
        raise MissingFileError(f"cannot write {name}: there is no folder {folder}") from None
    except OSError as error:
        raise InputError(f"cannot write {name}: {error.strerror}") from None


def refuse_inputs(name: str, output: os.stat_result, inputs: Iterable[Source]) -> None:
    """Raise if the output is a plain file that is also one of the inputs."""
    for source in inputs if stat.S_ISREG(output.st_mode) else ():
        status = _status(0 if source == "-" else source)
        if status and os.path.samestat(status, output):
            raise InputError(f"will not write {name} over its own input, {source_name(source)}")


def _status(file: Source | int) -> os.stat_result | None:
    try:
        return os.stat(file)
    except OSError:
        return None
