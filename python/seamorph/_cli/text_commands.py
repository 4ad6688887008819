"""The commands that turn each line of input into one of output, or add a column to a table."""

from collections.abc import Iterable, Iterator
from contextlib import closing
from itertools import chain, count
from typing import BinaryIO

from seamorph._analyzer import arguments
from seamorph._analyzer.base import SIZES
from seamorph._cli import common, inputs
from seamorph._cli.common import Args
from seamorph._cli.inputs import Input
from seamorph._cli.pump import in_order, pump
from seamorph._cli.rendering import CUTTING, SPEAKING, Renderer
from seamorph._files.tables import formats as tables
from seamorph._files.tables.table import Addition, new_name
from seamorph._files.text.source import notify

_COMMANDS = {
    "segment": (
        "cut text into words",
        [
            "--text ฉันชอบแมว",
            "news.txt.gz --words names.txt --output news.cut",
            "posts.csv --column text --output posts.cut.csv",
        ],
    ),
    "tag": (
        "cut text into words and tag them",
        ['--text "Tôi là sinh viên"', "news.txt --format conllu"],
    ),
    "analyze": (
        "give each word its offsets, tag, norm, kind and confidence",
        ["--text อร่อยมากกกก", "posts.txt --format conllu"],
    ),
    "entities": (
        "find people, places, organisations, dates, telephone numbers and the like",
        ['--text "Chị Lan về Huế lúc 14h30"', "news.txt --format jsonl", "posts.csv -o named.csv"],
    ),
    "normalize": (
        "mend encoding and typing order, and drop elongation",
        ["--text อร่อยมากกกก", "--tones new article.txt"],
    ),
    "correct": (
        "normalise, and turn slang and misspellings into standard words",
        ["--text อร่อยจิงๆคับ", "posts.txt --words brands.txt --corrections shorthand.csv"],
    ),
    "sentences": (
        "split text into sentences, one on each line",
        ['--text "Chào bạn. Khỏe không?"', "news.txt --format jsonl"],
    ),
    "terms": (
        "give the terms for a search index, for documents and queries alike",
        ["--text ตู้เย็นสีแดง", "articles.txt --output articles.terms"],
    ),
    "romanize": (
        "write Thai in the Royal Thai General System",
        ["--text ภาษาไทย", "places.csv --column name --readings names.tsv -o romanised.csv"],
    ),
    "pronounce": ("write Thai in IPA, with tones", ["--text ภาษาไทย"]),
    "restore-accents": (
        "give Vietnamese that was typed without accents its accents",
        ['--text "toi la sinh vien"', "queries.txt --output queries.accented.txt"],
    ),
}
# Every command gives a non-empty result for this text, which shows the new column's type.
_EXAMPLE = "#a"


def register(commands: common.Commands) -> None:
    for name, (summary, examples) in _COMMANDS.items():
        parser = common.command(commands, name, summary, examples, _run)
        parser.set_defaults(name=name, streams=True, spaces=False, size="word", sentences=False)
        common.add_input(parser)
        default = _default_format(name)
        choices = ["text", "jsonl", "conllu"] if name in CUTTING else ["text", "jsonl"]
        add = parser.add_argument
        add("--format", choices=choices, help=f"{default} by default; lists in JSON and Parquet")
        common.add_threads(parser)
        if name in CUTTING:
            size = parser.add_mutually_exclusive_group().add_argument
            size(
                "--size", choices=SIZES, help="fine cuts compounds; long joins headwords and names"
            )
            size("--fine", action="store_const", const="fine", dest="size", help="--size fine")
            add("--sentences", action="store_true", help="for conllu: one block for each sentence")
        if name in ("segment", "analyze"):
            add("--spaces", action="store_true", help="keep white space as tokens")
        if name == "normalize":
            add("--tones", choices=["old", "new"], default="old", help="hòa (default) or hoà")
        if name == "correct":
            summary = "from 0 to 1; a higher one does less harm and mends less; 0.5 by default"
            add("--min-confidence", type=float, default=0.5, metavar="X", help=summary)
            summary = "a table of what is written and what is meant, which wins over the speller"
            add("--corrections", action="append", metavar="FILE", help=summary)
        if name == "restore-accents":
            common.add_model_alone(parser, "vi")
        elif name in SPEAKING:
            summary = "a table of words and their Thai respellings"
            add("--readings", action="append", metavar="FILE", help=summary)
            common.add_analyzer(parser, "th")
        else:
            common.add_analyzer(parser)


def _default_format(command: str, holds_lists: bool = False) -> str:
    return "jsonl" if holds_lists or command == "analyze" else "text"


def _run(args: Args) -> None:
    analyzers = common.Analyzers(args)
    if args.name == "restore-accents" and analyzers.fixed:
        analyzers.fixed.restore_accents("")  # Fails before any input if the model lacks it.
    if args.name == "correct":
        arguments.number("--min-confidence", args.min_confidence, 1)
    if args.sentences and args.format != "conllu":
        raise ValueError("--sentences needs --format conllu")
    if (args.sentences or args.name == "sentences") and analyzers.fixed:
        analyzers.fixed.sentences("")
    if args.name == "tag" and analyzers.fixed:
        analyzers.fixed._need_tags()

    renderer, args.threads = Renderer(args, analyzers), arguments.thread_count(args.threads)
    with common.output(args) as out, closing(inputs.inputs(args, args.name)) as sources:
        first, named = next(sources), tables.format_by_name(args.output)
        if named in tables.BINARY:
            if args.format == "conllu":
                raise ValueError(f"{args.output}: CoNLL-U is plain text, so give it another name")
            _write_table(args, renderer, first.as_table(), map(Input.as_table, sources), out)
            return
        if first.table and args.format != "conllu":
            _write_table(args, renderer, first, sources, out)
            return
        if named and not (args.format or args.plain or named == _default_format(args.name)):
            notify(f"{args.output} gets plain text; see --format jsonl, or --column 1 for a table")
        args.format = args.format or _default_format(args.name)
        every = chain([first], sources if args.format == "conllu" else _like(first, sources))
        numbers = count(1)

        def emit(lines: list[bytes]) -> None:
            if args.format == "conllu":
                lines = [b"# sent_id = %d\n%b" % (next(numbers), block) for block in lines]
            out.write(b"\n".join([*lines, b""]))
            out.flush()

        pump(inputs.blocks(every), renderer.lines, emit, args.threads)


def _like(first: Input, others: Iterable[Input]) -> Iterator[Input]:
    """Yields the later sources, checking that each can share one output with the first."""

    def shape(source: Input) -> object:
        return source.table and (source.table.format, source.table.columns, source.column)

    for other in others:
        if shape(other) != shape(first) or (other.table and other.table.format == "xlsx"):
            raise ValueError(
                f"{first.name} and {other.name} cannot share one output; read them one by one"
            )
        yield other


def _write_table(
    args: Args, renderer: Renderer, first: Input, others: Iterable[Input], out: BinaryIO
) -> None:
    """Writes the rows of the tables, with the command's result in a new column."""
    table, is_to_file = first.table, args.output not in (None, "-")
    assert table
    target = tables.format_to_write(table, args.output)
    if target in tables.BINARY and out.isatty():
        raise ValueError(f"{first.name} gives a file that is no text; name one with --output")
    if table.title and target not in ("csv", "tsv", "xlsx"):
        notify(f"{first.name}: leaving out the title")
    holds_lists = target in ("jsonl", "json", "parquet")
    args.format = args.format or _default_format(args.name, holds_lists)
    render = renderer.cells if args.format == "text" else renderer.values

    def added_to(block: object) -> list[object]:
        texts = table.texts(block, first.column)
        done = iter(render([text for text in texts if text is not None]))
        return [None if text is None else next(done) for text in texts]

    own = table.columns[first.column].strip()
    name = new_name(f"{own}_{args.name.replace('-', '_')}", table.distinct_columns())
    later = (block for other in _like(first, others) if other.table for block in other.table.blocks)
    blocks = in_order(chain(table.blocks, later), added_to, args.threads)
    tables.writer(target, table, is_to_file)(
        out, table, Addition(name, render([_EXAMPLE])[0]), blocks
    )
