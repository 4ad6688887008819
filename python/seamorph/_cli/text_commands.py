"""The commands that turn each line of input into one of output."""

from collections import deque
from collections.abc import Callable, Iterable
from concurrent.futures import Future, ThreadPoolExecutor
from itertools import groupby
from typing import BinaryIO

from seamorph import _arguments
from seamorph._analyzer import Analyzer
from seamorph._cli import common, formats
from seamorph._cli.common import Args

_COMMANDS = {
    "segment": (
        "cut text into words",
        ["--text ฉันชอบแมว", "news.txt.gz --words names.txt --output news.cut"],
    ),
    "tag": (
        "cut text into words and tag them",
        ['--text "Tôi là sinh viên"', "news.txt --format conllu"],
    ),
    "analyze": (
        "give each word its offsets, tag, norm, kind and confidence",
        ["--text อร่อยมากกกก", "posts.txt --format conllu"],
    ),
    "normalize": (
        "mend encoding and typing order, and drop elongation",
        ["--text อร่อยมากกกก", "--tones new article.txt"],
    ),
    "correct": (
        "normalise, and turn slang and misspellings into standard words",
        ["--text อร่อยจิงๆคับ", "posts.txt --words brands.txt"],
    ),
    "sentences": (
        "split text into sentences, one on each line",
        ['--text "Chào bạn. Khỏe không?"', "news.txt --format jsonl"],
    ),
    "terms": (
        "give the terms for a search index, for documents and queries alike",
        ["--text ตู้เย็นสีแดง", "articles.txt --output articles.terms"],
    ),
    "restore-accents": (
        "give Vietnamese that was typed without accents its accents",
        ['--text "toi la sinh vien"', "queries.txt --output queries.accented.txt"],
    ),
}
# The first gives one field for each word, the second two and the third three.
_CUTTING = ("segment", "tag", "analyze")


def register(commands: common.Commands) -> None:
    for name, (summary, examples) in _COMMANDS.items():
        parser = common.command(commands, name, summary, examples, _run)
        parser.set_defaults(name=name, streams=True, spaces=False, fine=False, sentences=False)
        common.add_input(parser)
        default = "jsonl" if name == "analyze" else "text"
        choices = ["text", "jsonl", "conllu"] if name in _CUTTING else ["text", "jsonl"]
        add = parser.add_argument
        add("--format", choices=choices, default=default, help=f"{default} by default")
        add("--threads", type=common.positive, metavar="N", help="one for each core by default")
        if name in _CUTTING:
            add("--fine", action="store_true", help="cut compounds into their parts")
            add("--sentences", action="store_true", help="for conllu: one block for each sentence")
        if name in ("segment", "analyze"):
            add("--spaces", action="store_true", help="keep white space as tokens")
        if name == "normalize":
            add("--tones", choices=["old", "new"], default="old", help="hòa (default) or hoà")
        if name == "correct":
            summary = "from 0 to 1; a higher one does less harm and mends less; 0.5 by default"
            add("--min-confidence", type=float, default=0.5, metavar="X", help=summary)
        if name == "restore-accents":
            common.add_model_alone(parser, "vi")
        else:
            common.add_analyzer(parser)


def _run(args: Args) -> None:
    analyzers = common.Analyzers(args)
    if args.name == "restore-accents" and analyzers.fixed:
        analyzers.fixed.restore_accents("")  # A model that cannot is reported before any input.
    if args.name == "correct":
        _arguments.number("--min-confidence", args.min_confidence, 1)
    if args.sentences and args.format != "conllu":
        raise ValueError("--sentences needs --format conllu")
    if (args.sentences or args.name == "sentences") and analyzers.fixed:
        analyzers.fixed.sentences("")
    if args.name == "tag" and analyzers.fixed:
        analyzers.fixed._need_tags()

    def render(block: list[str]) -> bytes:
        runs = [(analyzers.fixed, block)] if analyzers.fixed else groupby(block, analyzers.of_text)
        lines = [line for analyzer, run in runs for line in _render(args, analyzer, list(run))]
        return b"\n".join([*lines, b""])

    with common.output(args) as out:
        _pump(
            common.input_blocks(args, args.name), render, out, _arguments.thread_count(args.threads)
        )


def _pump(
    blocks: Iterable[list[str]], render: Callable[[list[str]], bytes], out: BinaryIO, threads: int
) -> None:
    """Renders blocks in threads, and writes each in order as soon as it is ready."""

    def write(rendered: Future[bytes], previous: Future[None] | None) -> None:
        if previous:
            previous.result()  # Nothing is written after a block that failed.
        out.write(rendered.result())
        out.flush()

    workers, writer = ThreadPoolExecutor(threads), ThreadPoolExecutor(1)
    written: deque[Future[None]] = deque()
    try:
        for block in blocks:
            previous = written[-1] if written else None
            written.append(writer.submit(write, workers.submit(render, block), previous))
            while written and (len(written) > 2 * threads or written[0].done()):
                written.popleft().result()
    except KeyboardInterrupt:
        written.clear()
        raise
    finally:
        # What was read before a bad line is still written.
        try:
            for pending in written:
                pending.result()
        finally:
            for pool in workers, writer:
                pool.shutdown(wait=False, cancel_futures=True)


def _render(args: Args, analyzer: Analyzer, lines: list[str]) -> list[bytes]:
    if args.format == "text" and args.name in _CUTTING:
        fields = _CUTTING.index(args.name) + 1
        return analyzer._engine.join_batch(lines, 1, fields, args.spaces, args.fine)
    if args.sentences:
        lines = [sentence for line in lines for sentence in analyzer.sentences(line)]
    if args.name in ("sentences", "terms"):
        is_terms = args.name == "terms"
        lists = analyzer.terms_batch(lines, 1) if is_terms else map(analyzer.sentences, lines)
        join = formats.json_line if args.format == "jsonl" else (" " if is_terms else "\n").join
        lines = list(map(join, lists))
    elif args.name in _CUTTING:
        lines = [_render_line(args, analyzer, line) for line in lines]
    else:
        lines = _rewrite(args, analyzer, lines)
        lines = list(map(formats.json_line, lines)) if args.format == "jsonl" else lines
    return [line.encode(errors="replace") for line in lines]


def _rewrite(args: Args, analyzer: Analyzer, lines: list[str]) -> list[str]:
    if args.name == "correct":
        return analyzer.correct_batch(lines, 1, min_confidence=args.min_confidence)
    if args.name == "normalize":
        return [analyzer.normalize(line, tones=args.tones) for line in lines]
    return list(map(analyzer.restore_accents, lines))


def _render_line(args: Args, analyzer: Analyzer, line: str) -> str:
    if args.format == "conllu":
        tokens = analyzer.analyze(line, False, args.fine)
        return formats.conllu_block(line, tokens, args.name != "segment", args.name == "analyze")
    if args.name == "segment":
        return formats.json_line(analyzer.segment(line, args.spaces, args.fine))
    tokens = analyzer.analyze(line, args.spaces, args.fine)
    if args.name == "tag":
        return formats.json_line([(token.text, token.tag) for token in tokens])
    return formats.json_line(list(map(formats.token_record, tokens)))
