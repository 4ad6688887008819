"""`seamorph stats` and `seamorph discover`. They import what they need only when they run."""

from __future__ import annotations

import os
from collections.abc import Iterator
from contextlib import ExitStack
from typing import TYPE_CHECKING

from seamorph._analyzer import arguments
from seamorph._cli import common, inputs
from seamorph._cli.common import Args
from seamorph._files.tables.json.records import json_line
from seamorph._files.text.writer import whole_file

if TYPE_CHECKING:
    from seamorph._statistics.posts import Batch

_IMAGE_FORMATS = ("png", "svg", "pdf")


def register(commands: common.Commands) -> None:
    summary = "count the words and elongations of posts, one to a line"
    examples = ["posts.txt.gz", "posts.txt --format json --plot elongation.png"]
    stats = common.command(commands, "stats", summary, examples, _stats)
    add = stats.add_argument
    add("--format", choices=["text", "json", "jsonl"], default="text", help="text by default")
    add("--json", dest="format", action="store_const", const="json", help="same as --format json")
    add("--plot", metavar="IMAGE", help="draw two charts into a .png, .svg or .pdf file")
    add("--top", type=common.positive, default=20, metavar="N", help="list N words; 20 by default")

    summary = "rank likely new words, as a list that --words reads"
    discover = common.command(
        commands, "discover", summary, ["posts.txt --output new.txt"], _discover
    )
    add = discover.add_argument
    add("--top", type=common.positive, default=500, metavar="N", help="500 by default")
    add("--min-count", type=common.positive, default=3, metavar="N", help="3 by default")

    for parser in stats, discover:
        common.add_input(parser)
        common.add_analyzer(parser)
        common.add_threads(parser)


def _posts(args: Args, label: str) -> Iterator[Batch]:
    from seamorph._statistics.posts import batches

    analyzers = common.Analyzers(args)
    return batches(inputs.blocks(inputs.inputs(args, label)), analyzers.of_text)


def _stats(args: Args) -> None:
    from seamorph._extras import require
    from seamorph._statistics import charts
    from seamorph._statistics.stats import count

    with ExitStack() as files:
        out = files.enter_context(common.output(args))
        if args.plot:
            image_format = os.path.splitext(args.plot)[1][1:].lower()
            if image_format not in _IMAGE_FORMATS:
                raise ValueError(f"{args.plot}: the name must end in .png, .svg or .pdf")
            require("matplotlib", "plot")
            image = files.enter_context(whole_file(args.plot, inputs=common.input_files(args)))
        result = count(_posts(args, "stats"), arguments.thread_count(args.threads))
        is_table = args.format == "text"
        report = result.table(args.top) if is_table else json_line(result.to_dict(args.top))
        out.write(f"{report}\n".encode())
        if args.plot:
            image.write(charts.draw(result, args.top, image_format))


def _discover(args: Args) -> None:
    from seamorph._statistics.discovery import rank

    with common.output(args) as out:
        threads = arguments.thread_count(args.threads)
        words = rank(_posts(args, "discover"), args.top, args.min_count, threads)
        out.write("".join(f"{word.word}\t{word.occurrences}\n" for word in words).encode())
