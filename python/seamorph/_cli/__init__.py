"""The `seamorph` command. Each module here adds some of its subcommands."""

import argparse
import errno
import io
import os
import signal
import sys
import warnings
from collections.abc import Sequence
from contextlib import suppress
from typing import NoReturn

from seamorph import __version__
from seamorph._cli import corpus_commands, explain, model_commands, text_commands
from seamorph._errors import SeamorphError
from seamorph._files.text.source import notify, notify_once

_EXAMPLES = """examples:
  seamorph segment --text ฉันชอบแมว
  seamorph tag news.txt.gz --format conllu --output news.conllu
  seamorph correct posts.csv --column text --output posts.xlsx
  seamorph train corpus.conllu --lang th --output my.model

`seamorph COMMAND --help` has the options and examples of each command."""
_FAILED, _INTERRUPTED = 1, 130


def run() -> NoReturn:
    """Runs the program. SIGTERM and SIGHUP act like Ctrl-C, so that no partial file remains."""
    stopped_by = signal.SIGINT

    def stop(number: int, _frame: object) -> NoReturn:
        nonlocal stopped_by
        stopped_by = signal.Signals(number)
        raise KeyboardInterrupt

    for name in "SIGTERM", "SIGHUP":
        # A signal that is ignored, as under nohup, stays ignored.
        if hasattr(signal, name) and signal.getsignal(getattr(signal, name)) == signal.SIG_DFL:
            signal.signal(getattr(signal, name), stop)
    if (status := main()) == _INTERRUPTED:
        # Python's own exit would wait for the threads, whose results nobody wants any more.
        os._exit(128 + stopped_by)
    sys.exit(status)


def main(argv: Sequence[str] | None = None) -> int:
    """Run the command, and return its exit status."""
    for stream in sys.stdout, sys.stderr:
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    notify_once.cache_clear()
    try:
        args = _parser().parse_args(argv)
        if os.name == "nt" and getattr(args, "files", None):
            args.files = [path for name in args.files for path in _matches(name)]
        if (
            sys.stdout is None
            and (getattr(args, "output", None) or getattr(args, "out", "-")) == "-"
        ):
            raise ValueError("standard output is closed")
        with warnings.catch_warnings():
            warnings.showwarning = lambda message, *_, **__: notify(f"warning: {message}")
            args.run(args)
        _flush()
    except KeyboardInterrupt:
        return _INTERRUPTED
    except (SeamorphError, ValueError, OSError, MemoryError) as error:
        if _is_closed_pipe(error):
            return 0
        notify(f"error: {str(error) or 'there is not enough memory for this input'}")
        return _FAILED
    finally:
        with suppress(OSError):
            _flush()
    return 0


def _matches(name: str) -> list[str]:
    """Expands the wildcards in a file name, which Windows shells leave to the program."""
    import glob

    if not {*name} & {*"*?"}:
        return [name]
    if not (found := sorted(glob.glob(name.replace("[", "[[]")))):
        raise ValueError(f"{name}: no such file")
    return found


def _is_closed_pipe(error: Exception) -> bool:
    """Whether an error is a write to a closed pipe. Windows reports that as EINVAL."""
    is_invalid = isinstance(error, OSError) and (error.errno, error.filename) == (
        errno.EINVAL,
        None,
    )
    return isinstance(error, BrokenPipeError) or (os.name == "nt" and is_invalid)


def _flush() -> None:
    try:
        if sys.stdout is not None:
            sys.stdout.flush()
    except OSError:
        # Otherwise Python would complain again as it flushes on its way out.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        raise


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="seamorph",
        description="Cuts, tags, normalises and corrects Thai and Vietnamese text.",
        epilog=_EXAMPLES,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("--version", action="version", version=f"seamorph {__version__}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for module in text_commands, model_commands, corpus_commands, explain:
        module.register(commands)
    return parser
