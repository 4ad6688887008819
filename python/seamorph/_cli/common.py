"""The options that several commands share, and the analysers and files that they select."""

from __future__ import annotations

import argparse
import os
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from itertools import groupby
from pathlib import Path
from typing import Any, BinaryIO, TypeVar, cast

from seamorph import _core
from seamorph._analyzer import Analyzer, models
from seamorph._analyzer.options import DEFAULT_METHOD, METHODS
from seamorph._errors import InputError
from seamorph._files.text.writer import refuse_inputs, whole_file
from seamorph._files.wordlists.pairs import read_pairs
from seamorph._files.wordlists.words import read_words

Args = argparse.Namespace
# argparse has no public name for what `add_subparsers` returns.
Commands = Any
Item = TypeVar("Item")

_METHOD_OPTIONS = {
    option[0]: (method, option) for method, (_, options) in METHODS.items() for option in options
}
_VALUES: dict[str, dict[str, Any]] = {
    "number": {"type": float, "metavar": "X"},
    "count": {"type": int},
    "choice": {},
    "rules": {"metavar": "PATH"},
}
_MODEL_HELP = "a model file, or th or vi for a default model"


class _Once(argparse.Action):
    """Stores an option and rejects a repeat of it, which argparse would silently accept."""

    def __call__(self, parser: Any, args: Args, value: Any, option: str | None = None) -> None:
        if getattr(args, self.dest) is not None:
            parser.error(f"{option} takes one value; run the command again for the next")
        setattr(args, self.dest, value)


def command(
    commands: Commands, name: str, summary: str, examples: list[str], run: Callable[[Args], None]
) -> argparse.ArgumentParser:
    """Add a subcommand."""
    parser: argparse.ArgumentParser = commands.add_parser(
        name,
        help=summary,
        description=f"{summary[0].upper()}{summary[1:]}.",
        epilog="examples:\n" + "\n".join(f"  seamorph {name} {example}" for example in examples),
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    parser.set_defaults(run=run)
    return parser


def positive(text: str) -> int:
    """Parses an argument as a positive integer."""
    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError(f"{text!r} is not a whole number of at least 1")
    return int(text)


def utf8(argument: str) -> str:
    """Decodes an argument as UTF-8, which terminals send even where the locale says ASCII."""
    if sys.getfilesystemencoding() in ("ascii", "utf-8"):
        try:
            return os.fsencode(argument).decode()
        except UnicodeError:
            raise argparse.ArgumentTypeError("the text is not valid UTF-8") from None
    return argument


def add_encoding(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--encoding", metavar="E", help="of the input; detected by default")
    parser.add_argument(
        "--errors",
        choices=["strict", "replace"],
        default="strict",
        help="'replace' goes on past damaged bytes",
    )


def add_input(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add(
        "files",
        nargs="*",
        metavar="FILE",
        help="text or a table, gzipped or not; standard input by default",
    )
    add("--text", type=utf8, metavar="T", help="read this text instead")
    add("--output", "-o", metavar="FILE", help="write here, whole or not at all; .gz compresses")
    table = parser.add_mutually_exclusive_group().add_argument
    table(
        "--column",
        action=_Once,
        type=utf8,
        metavar="NAME",
        help="the column of text in a CSV, TSV, JSON, Parquet or XLSX table",
    )
    table(
        "--plain", action="store_true", help="read the input as plain text, even if it is a table"
    )
    add_encoding(parser)


def add_analyzer(parser: argparse.ArgumentParser, lang: str | None = None) -> None:
    """Adds the analyser's options. `lang` is given if the command supports only that language."""
    add = parser.add_argument_group("analyser").add_argument
    summary = "the only one there is" if lang else "by default, the script decides"
    add("--lang", choices=[lang] if lang else models.LANGUAGES, default=lang, help=summary)
    add("--model", metavar="PATH", help=_MODEL_HELP)
    default = DEFAULT_METHOD
    add("--method", choices=list(METHODS), default=default, help=f"{default} by default")
    add("--words", action="append", metavar="FILE", help="a list of words that must come out whole")
    add(
        "--without",
        action="append",
        metavar="FILE",
        help="a list of words that must never come out whole",
    )
    for method, (name, summary, kind, limit) in _METHOD_OPTIONS.values():
        choices = limit if kind == "choice" else range(1, limit + 1) if kind == "count" else None
        add(f"--{name}", choices=choices, help=f"{method}: {summary}", **_VALUES[kind])


def add_model_alone(parser: argparse.ArgumentParser, lang: str) -> None:
    """Adds only `--lang` and `--model`, for a command that ignores methods and word lists."""
    parser.add_argument("--lang", choices=[lang], default=lang, help="the only one there is")
    parser.add_argument("--model", metavar="PATH", help=_MODEL_HELP)
    parser.set_defaults(
        method=DEFAULT_METHOD, **dict.fromkeys(["words", "without", *_METHOD_OPTIONS])
    )


def word_list(paths: list[str] | None, args: Args) -> dict[str, str | None]:
    """The words of an option such as `--words`, which may be given several times."""
    words: dict[str, str | None] = {}
    for path in filter(None, paths or ()):
        words |= {
            word: tag or words.get(word) for word, tag in _read(read_words, path, args).items()
        }
    return words


def _read(read: Callable[..., Item], path: str, args: Args) -> Item:
    """Reads a list. `--encoding` describes the input, so it applies only if detection fails."""
    try:
        return read(path)
    except InputError:
        return read(path, encoding=args.encoding, errors=args.errors)


def add_threads(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--threads", type=positive, metavar="N", help="one for each core by default"
    )


class Analyzers:
    """The analyser that the options ask for, or one for each script if they name no language."""

    def __init__(self, args: Args) -> None:
        self._args = args
        self._words, self._without = word_list(args.words, args), word_list(args.without, args)
        self._tables: dict[str, dict[str, str]] = {"corrections": {}, "readings": {}}
        for name, table in self._tables.items():
            for path in getattr(args, name, None) or ():
                table |= _read(read_pairs, path, args)
        self._by_language: dict[str, Analyzer] = {}
        lang = args.lang or METHODS[args.method][0]
        # As in Python, the code of a language names its default model, unless a file has that name.
        is_code = args.model in models.LANGUAGES and not os.path.isfile(args.model)
        source = args.model if is_code else Path(args.model) if args.model else lang
        self.fixed = self._make(source) if source else None
        if self.fixed is None:
            # A wrong option is reported before any text is read.
            self.of_language(models.LANGUAGES[0])
        elif args.lang and args.lang != self.fixed.lang:
            raise ValueError(f"{args.model} is a model for {self.fixed.lang}, not {args.lang}")

    def _make(self, source: str | Path) -> Analyzer:
        options = {name: getattr(self._args, name) for name in _METHOD_OPTIONS}
        options |= {"without": self._without, **self._tables}
        return Analyzer(source, self._args.method, self._words, **options)

    def of_language(self, lang: str) -> Analyzer:
        if self.fixed is None and lang not in self._by_language:
            self._by_language.setdefault(lang, self._make(lang))
        return self.fixed or self._by_language[lang]

    def of_text(self, text: str) -> Analyzer:
        return self.fixed or self.of_language(_core.detect(text))

    def map(
        self, work: Callable[[Analyzer, list[str]], list[Item]], texts: list[str]
    ) -> list[Item]:
        """Calls `work` on each run of texts that share an analyser, and joins the results."""
        runs = [(self.fixed, texts)] if self.fixed else groupby(texts, self.of_text)
        return [item for analyzer, run in runs for item in work(analyzer, list(run))]


def input_files(args: Args) -> list[str]:
    """Returns every file that the command reads, so that it can refuse to overwrite one."""
    named = [getattr(args, name, None) for name in ("model", "base", "lexicon")]
    if rules := getattr(args, "rules", None):
        from seamorph._refine.tables import rule_files

        named += [file for _, file in rule_files(rules)]
    lists = "words", "without", "corrections", "readings"
    named += [path for name in lists for path in getattr(args, name, None) or ()]
    reads_stdin = hasattr(args, "files") and not args.files and args.text is None
    return [*getattr(args, "files", []), *filter(None, named), *(["-"] if reads_stdin else [])]


@contextmanager
def output(args: Args) -> Iterator[BinaryIO]:
    """Opens the command's output: standard output, or a file that is written atomically."""
    if not args.output or args.output == "-":
        refuse_inputs("standard output", os.fstat(sys.stdout.fileno()), input_files(args))
        yield sys.stdout.buffer
        return
    with whole_file(args.output, inputs=input_files(args)) as out:
        if args.output.lower().endswith(".gz"):
            import gzip

            with gzip.GzipFile("", "wb", 6, out, mtime=0) as compressed:
                yield cast(BinaryIO, compressed)
        else:
            yield out
